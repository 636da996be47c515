import { dot } from "./vector.ts";

// For code that is not hot, and so keeps each vector in an array of its own.

export function inner(a: Float64Array, b: Float64Array): number {
  return dot(a, 0, b, 0, a.length);
}

export function lengthOf(a: Float64Array): number {
  return Math.sqrt(inner(a, a));
}

/** `a ← a + factor·b` */
export function addTo(a: Float64Array, factor: number, b: ArrayLike<number>): Float64Array {
  for (let i = 0; i < a.length; i++) a[i] += factor * b[i];
  return a;
}

export function plus(a: Float64Array, factor: number, b: ArrayLike<number>): Float64Array {
  // Several times quicker than `slice` for a short array.
  const sum = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) sum[i] = a[i] + factor * b[i];
  return sum;
}

export function times(factor: number, a: Float64Array): Float64Array {
  return addTo(new Float64Array(a.length), factor, a);
}

export function unit(a: Float64Array): Float64Array {
  return times(1 / (lengthOf(a) || 1), a);
}

/** Takes from `a`, in place, its parts along an orthonormal `basis`. */
export function projectOut(a: Float64Array, basis: readonly Float64Array[]): Float64Array {
  for (const direction of basis) addTo(a, -inner(a, direction), direction);
  return a;
}

/** Gram–Schmidt. A vector is left out if no more than `least` of the longest's length is new in it. */
export function orthonormal(vectors: readonly Float64Array[], least = 1e-6): Float64Array[] {
  const longest = Math.max(...vectors.map(lengthOf));
  const basis: Float64Array[] = [];
  for (const vector of vectors) {
    const rest = projectOut(projectOut(vector.slice(), basis), basis);
    if (lengthOf(rest) > least * longest) basis.push(unit(rest));
  }
  return basis;
}

/** A vector with no symmetry, the same every time, for an iteration to start from. */
export function irregular(length: number): Float64Array {
  return unit(new Float64Array(length).map((_, i) => ((i * i * 0.618034 + 0.3) % 1) - 0.45));
}
