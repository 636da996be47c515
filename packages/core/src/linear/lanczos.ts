import { addTo, inner, lengthOf, projectOut, unit } from "./arrays.ts";
import { matrix } from "./dense.ts";
import { symmetricEigen } from "./eigen.ts";

/** An eigenvector is followed only if at least this share of the start, squared, lies along it. */
const LEAST_OVERLAP = 0.1;

export interface RitzPair {
  readonly value: number;
  /** The square of the vector's product with the unit start. These sum to 1. */
  readonly weight: number;
  vector(): Float64Array;
}

/**
 * Lanczos's method with full reorthogonalisation: approximate eigenpairs of a symmetric operator, by rising value,
 * in the space across the orthonormal `excluded` vectors.
 */
export function lanczos(
  apply: (vector: Float64Array) => Float64Array,
  start: Float64Array,
  steps: number,
  excluded: readonly Float64Array[] = [],
): RitzPair[] {
  const basis = [unit(projectOut(start.slice(), excluded))];
  const [diagonal, beside]: number[][] = [[], []];
  for (;;) {
    const image = apply(basis[basis.length - 1]);
    const size = lengthOf(image);
    diagonal.push(inner(image, basis[basis.length - 1]));
    projectOut(projectOut(projectOut(image, basis), basis), excluded);
    if (basis.length >= Math.min(steps, start.length - excluded.length) || !(lengthOf(image) > 1e-7 * size))
      break;
    beside.push(lengthOf(image));
    basis.push(unit(image));
  }
  const k = basis.length;
  const tridiagonal = matrix(k, k);
  for (const [i, entry] of diagonal.entries()) tridiagonal.data[i * (k + 1)] = entry;
  for (const [i, entry] of beside.entries()) tridiagonal.data[i * (k + 1) + k] = entry;
  const { values, vectors } = symmetricEigen(tridiagonal);
  return Array.from(values, (value, i) => ({
    value,
    weight: vectors.data[i * k] ** 2,
    vector: () =>
      basis.reduce((sum, one, j) => addTo(sum, vectors.data[i * k + j], one), new Float64Array(start.length)),
  }));
}

/** The pair of negative value whose vector overlaps most with the start, if any overlaps enough. */
export function unstableMode(pairs: readonly RitzPair[]): RitzPair | undefined {
  return pairs
    .filter(({ value, weight }) => value < 0 && weight > LEAST_OVERLAP)
    .sort((a, b) => b.weight - a.weight)[0];
}
