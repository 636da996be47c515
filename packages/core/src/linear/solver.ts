import { ProfileMatrix } from "./profile.ts";
import { SimdProfileMatrix } from "./profile-simd.ts";

/** A symmetric matrix `K` that is filled, factored in place and then solved with. `W` is diagonal. */
export interface LinearSolver {
  readonly size: number;
  /** Entry (row, column) of the lower triangle is at `rowOffset[row] + column`. Zero them all before filling. */
  readonly entries: Float64Array;
  readonly rowOffset: Int32Array;
  /** Multiplications in one real factorisation. */
  readonly cost: number;
  /** The inertia: how many eigenvalues were negative in the last real factorisation. */
  readonly negativePivots: number;
  /** out ← K·x, before the factors take the place of `K`. */
  multiply(x: Float64Array, out: Float64Array): void;
  /** Factors `K + shift·W`. A large matrix may be done a range of rows at a time, in order. */
  factor(weights: Float64Array, shift?: number, start?: number, end?: number): void;
  /** Factors `K + i·damping·W`. No pivot can vanish, since the imaginary part is definite. */
  factorDamped(weights: Float64Array, damping: number, start?: number, end?: number): void;
  /** Solves in place with the last factors. The solution's imaginary part goes to `leftover`. */
  solve(vector: Float64Array, leftover: Float64Array): void;
}

/** Makes a solver for the matrix whose rows have their first nonzero entries in these columns. */
export type CreateSolver = (firstColumn: Int32Array) => LinearSolver;

/** SIMD repays its loading and padding from either of these, and easy problems in a few coordinates reach neither. */
const LEAST_FOR_SIMD = [
  { meanWidth: 14, entries: 600 },
  { meanWidth: 7, entries: 20_000 },
];

export const createSolver: CreateSolver = (firstColumn) => {
  const size = firstColumn.length;
  let stored = 0;
  for (let row = 0; row < size; row++) stored += row - firstColumn[row] + 1;
  const repays = LEAST_FOR_SIMD.some(
    ({ meanWidth, entries }) => stored >= Math.max(entries, meanWidth * size),
  );
  return (repays ? SimdProfileMatrix.create(firstColumn) : undefined) ?? new ProfileMatrix(firstColumn);
};
