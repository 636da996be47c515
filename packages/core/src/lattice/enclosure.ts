// Bounds on the derivatives of h over one box, for H in (13) and (14) and for N in Proposition 3.3.
// The paper takes these as given: all below `steepnessOf` is plain interval and matrix arithmetic.
import type { MassWeighting } from "../problem/mass.ts";
import type { Bounds, Range } from "../problem/potential.ts";

/** Upper bounds on |grad h| and on the spectral norm of Hess h, in mass-weighted coordinates. */
export interface Steepness {
  readonly gradient: number;
  readonly hessian: number;
}

export const UNBOUNDED: Steepness = { gradient: Infinity, hessian: Infinity };

/** A relative allowance, far above the rounding of the few operations on each entry. */
const ROUNDING = 1e-10;
/** Past this dimension the cubic cost of a sharp norm is not paid. */
const SHARP_NORM_DIMENSION = 48;

/**
 * From ranges of V and its derivatives to those of h, as (12) defines it. With K = E − V,
 * grad h = −grad V / 2K and Hess h = −(Hess V + grad V grad Vᵀ / K) / 2K.
 */
export function steepnessOf(bounds: Bounds, energy: number, weighting: MassWeighting): Steepness {
  const n = weighting.dimension;
  const leastKinetic = energy - bounds.value[1];
  if (!(leastKinetic > 0 && leastKinetic < Infinity)) return UNBOUNDED;
  // Dividing by the least K first keeps every number near 1, whatever the units.
  const scaled = ([low, high]: Range): Range => [low / leastKinetic, high / leastKinetic];
  const share: Range = [leastKinetic / (energy - bounds.value[0]), 1];
  const slopes = bounds.gradient.map(scaled);
  const sharedSlopes = slopes.map((slope) => product(slope, share));
  const middle = new Float64Array(n * n);
  const radius = new Float64Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = i; j < n; j++) {
      const own = scaled(bounds.hessian[i * n + j]);
      const outer = product(slopes[i], sharedSlopes[j]);
      const entry: Range = [own[0] + outer[0], own[1] + outer[1]];
      middle[i * n + j] = middle[j * n + i] = middleOf(entry);
      radius[i * n + j] = radius[j * n + i] = radiusOf(entry) + ROUNDING * (sizeOf(own) + sizeOf(outer));
    }
  }
  const { backward, diagonal } = weighting;
  const hessian =
    spectralBound(congruent(middle, backward, n, diagonal), n) +
    spectralBound(congruent(radius, backward.map(Math.abs), n, diagonal), n);
  const gradient = weightedSize(slopes, backward);
  if (Number.isNaN(gradient + hessian)) return UNBOUNDED;
  return { gradient: (gradient * (1 + ROUNDING)) / 2, hessian: (hessian * (1 + ROUNDING)) / 2 };
}

/** The largest |x| in a range, for the suprema in (13) and (14). */
export function sizeOf([low, high]: Range): number {
  return Math.max(Math.abs(low), Math.abs(high));
}

function middleOf([low, high]: Range): number {
  return (low + high) / 2;
}

function radiusOf([low, high]: Range): number {
  return (high - low) / 2;
}

function product([a, b]: Range, [c, d]: Range): Range {
  return [Math.min(a * c, a * d, b * c, b * d), Math.max(a * c, a * d, b * c, b * d)];
}

/** A bound on |Bᵀ g| for every g in the ranges. */
function weightedSize(ranges: readonly Range[], backward: Float64Array): number {
  const n = ranges.length;
  let square = 0;
  for (let j = 0; j < n; j++) {
    let middle = 0;
    let radius = 0;
    for (let i = 0; i < n; i++) {
      middle += backward[i * n + j] * middleOf(ranges[i]);
      radius += Math.abs(backward[i * n + j]) * (radiusOf(ranges[i]) + ROUNDING * sizeOf(ranges[i]));
    }
    square += (Math.abs(middle) + radius) ** 2;
  }
  return Math.sqrt(square);
}

/** Bᵀ A B for a symmetric A. */
function congruent(matrix: Float64Array, basis: Float64Array, n: number, diagonal: boolean): Float64Array {
  if (!diagonal) return transposedTimes(transposedTimes(matrix, basis, n), basis, n);
  return matrix.map((entry, k) => entry * basis[Math.floor(k / n) * (n + 1)] * basis[(k % n) * (n + 1)]);
}

/** Aᵀ B. */
function transposedTimes(a: Float64Array, b: Float64Array, n: number): Float64Array {
  const result = new Float64Array(n * n);
  for (let k = 0; k < n; k++) {
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) result[i * n + j] += a[k * n + i] * b[k * n + j];
    }
  }
  return result;
}

/** The spectral norm of a symmetric A is at most the p-th root of the largest row sum of Aᵖ. */
function spectralBound(matrix: Float64Array, n: number): number {
  const crude = largestRowSum(matrix, n);
  if (n > SHARP_NORM_DIMENSION || !(crude > 0 && crude < Infinity)) return crude;
  let power: Float64Array = matrix.map((entry) => entry / crude);
  for (let squaring = 0; squaring < 3; squaring++) power = transposedTimes(power, power, n);
  return crude * largestRowSum(power, n) ** (1 / 8);
}

function largestRowSum(matrix: Float64Array, n: number): number {
  let largest = 0;
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let j = 0; j < n; j++) sum += Math.abs(matrix[i * n + j]);
    largest = Math.max(largest, sum);
  }
  return largest;
}
