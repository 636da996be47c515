import { Cholesky } from "@birkhoff/core/linear/cholesky";
import { block, copyMatrix, type Matrix, matrix } from "@birkhoff/core/linear/dense";
import { dot } from "@birkhoff/core/linear/vector";

const ROUNDS = 8;
/** The first guess at a group's size counts as this many observations of it. */
const CONVICTION = 0.02;
/** A ridge is at least this share of its diagonal entry, or rounding would swamp it. */
const LEAST_RIDGE = 1e-13;

/** Features whose weights are expected to be alike in size. */
export interface Group {
  /** A first guess at that size. */
  readonly size: number;
}

export interface Regression {
  readonly weights: Float64Array;
  /** The variance of what the features leave unexplained. */
  readonly variance: number;
  /** The logarithm of the data's probability, but for the whitening and a constant. */
  readonly evidence: number;
}

/**
 * Ridge regression that finds each group's ridge from the data (MacKay, Bayesian Interpolation, 1992).
 * `products` holds those of the whitened features with one another, and in its last row with the data.
 */
export function regress(products: Matrix, groups: readonly Group[], observations: number): Regression {
  const size = groups.length;
  const squares = products.data[products.data.length - 1];
  const priors = new Map(groups.map((group) => [group, group.size ** 2]));
  const [factor, square] = [new Cholesky(), matrix(size, size)];
  let variance = 1e-2;
  for (let round = 1; ; round++) {
    const ridges = groups.map(
      (group, i) => variance / (priors.get(group) ?? 1) + LEAST_RIDGE * products.data[i * (size + 2)],
    );
    copyMatrix(square, block(products, 0, 0, size, size));
    for (const [i, ridge] of ridges.entries()) square.data[i * (size + 1)] += ridge;
    factor.truncate(0);
    factor.extend(square, Float64Array.from(ridges));
    const weights = products.data.slice(size * (size + 1), -1);
    factor.solveLower(weights);
    const misfit = Math.max(squares - dot(weights, 0, weights, 0, size), 1e-14 * squares, 1e-30);
    factor.solveUpper(weights);
    if (round === ROUNDS) {
      const volume = ridges.reduce((sum, ridge, i) => sum + Math.log(factor.entry(i, i) ** 2 / ridge), 0);
      return { weights, variance, evidence: -(observations * Math.log(misfit) + volume) / 2 };
    }
    const determined = inverseDiagonal(factor).map((entry, i) => Math.max(0, 1 - entry * ridges[i]));
    const [penalty, used] = [
      weights.reduce((sum, weight, i) => sum + ridges[i] * weight ** 2, 0),
      determined.reduce((sum, share) => sum + share, 0),
    ];
    variance = Math.max(misfit - penalty, 1e-3 * misfit) / Math.max(observations - used, 1);
    for (const group of priors.keys()) {
      let [sum, count] = [CONVICTION * group.size ** 2, CONVICTION];
      for (let i = 0; i < size; i++) {
        if (groups[i] === group) [sum, count] = [sum + weights[i] ** 2, count + determined[i]];
      }
      priors.set(group, sum / count);
    }
  }
}

/** The diagonal of `(L Lᵀ)⁻¹`. */
function inverseDiagonal(factor: Cholesky): number[] {
  const { size } = factor;
  const columns = matrix(size, size);
  for (let i = 0; i < size; i++) columns.data[i * (size + 1)] = 1;
  factor.solveLower(columns);
  return Array.from({ length: size }, (_, i) => dot(columns.data, i * size, columns.data, i * size, size));
}
