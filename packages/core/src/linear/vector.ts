// Vectors lie side by side in flat arrays, so each function takes where they start and their length.

export function dot(a: Float64Array, aAt: number, b: Float64Array, bAt: number, n: number): number {
  let sum = 0;
  for (let k = 0; k < n; k++) sum += a[aAt + k] * b[bAt + k];
  return sum;
}

export function norm(a: Float64Array, at: number, n: number): number {
  return Math.sqrt(dot(a, at, a, at, n));
}

export function distance(a: Float64Array, aAt: number, b: Float64Array, bAt: number, n: number): number {
  let sum = 0;
  for (let k = 0; k < n; k++) {
    const gap = a[aAt + k] - b[bAt + k];
    sum += gap * gap;
  }
  return Math.sqrt(sum);
}

export function copy(to: Float64Array, toAt: number, from: Float64Array, fromAt: number, n: number): void {
  for (let k = 0; k < n; k++) to[toAt + k] = from[fromAt + k];
}

/** The greatest length among vectors of `n` numbers. NaN if any is. */
export function longest(vectors: Float64Array, n: number): number {
  let most = 0;
  for (let at = 0; at + n <= vectors.length; at += n) most = Math.max(most, dot(vectors, at, vectors, at, n));
  return Math.sqrt(most);
}

/** The last interval of a rising list that starts at or before `value`. */
export function intervalOf(rising: Float64Array, value: number): number {
  let low = 0;
  let high = rising.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (rising[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}
