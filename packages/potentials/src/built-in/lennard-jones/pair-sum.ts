import type { Pairs } from "@birkhoff/core/problem/cell";

export type Cluster = Record<"atoms" | "space" | "epsilon" | "sigma" | "cutoff", number>;

/** A pair's energy starts to fade at this share of the cutoff. */
const ONSET = 2 / 3;

/**
 * With `s = (sigma / r)^6`, a pair at separation `d` has the energy `U = 4 epsilon s (s - 1)`. As a function
 * of `r²`, it has the gradient `2U' d` and the Hessian `2U' I + 4U'' d dᵀ`.
 *
 * Towards a cutoff, `U` is multiplied by the step of degree 7 in `r²` that has three continuous derivatives,
 * since the solver's high order needs a smooth force.
 */
export function pairSum(
  { atoms, space, epsilon, sigma, cutoff }: Cluster,
  { count, first, second, separations }: Pairs,
  gradient: Float64Array,
  hessian?: Float64Array,
): number {
  const n = atoms * space;
  const solid = space === 3;
  const onset = cutoff > 0 ? ONSET * ONSET * cutoff * cutoff : Infinity;
  const rate = 1 / (cutoff * cutoff - onset);
  const area = sigma * sigma;
  const depth = 4 * epsilon;
  for (let k = 0; k < n; k++) gradient[k] = 0;
  hessian?.fill(0, 0, n * n);
  let total = 0;
  for (let k = 0; k < count; k++) {
    const i = space * first[k];
    const j = space * second[k];
    const dx = separations[3 * k];
    const dy = separations[3 * k + 1];
    const dz = separations[3 * k + 2];
    const squared = dx * dx + dy * dy + dz * dz;
    const inverse = 1 / squared;
    const ratio = area * inverse;
    const s = ratio * ratio * ratio;
    const weight = depth * s;
    let energy = weight * (s - 1);
    let slope = weight * inverse * (6 - 12 * s);
    let bend = weight * inverse * inverse * (168 * s - 48);
    if (squared > onset) {
      const t = Math.min(1, (squared - onset) * rate);
      const hump = t * (1 - t);
      const step = 1 - t * t * t * t * (35 + t * (-84 + t * (70 - 20 * t)));
      const stepSlope = -280 * rate * hump * hump * hump;
      const stepBend = -1680 * rate * rate * hump * hump * (1 - 2 * t);
      bend = bend * step + 2 * slope * stepSlope + energy * stepBend;
      slope = slope * step + energy * stepSlope;
      energy *= step;
    }
    total += energy;
    gradient[i] -= slope * dx;
    gradient[j] += slope * dx;
    gradient[i + 1] -= slope * dy;
    gradient[j + 1] += slope * dy;
    if (solid) {
      gradient[i + 2] -= slope * dz;
      gradient[j + 2] += slope * dz;
    }
    if (hessian === undefined) continue;
    // The block below the diagonal. The others follow from these.
    const top = i * n + j;
    hessian[top] -= bend * dx * dx + slope;
    hessian[top + n] -= bend * dx * dy;
    hessian[top + n + 1] -= bend * dy * dy + slope;
    if (solid) {
      hessian[top + 2 * n] -= bend * dx * dz;
      hessian[top + 2 * n + 1] -= bend * dy * dz;
      hessian[top + 2 * n + 2] -= bend * dz * dz + slope;
    }
  }
  if (hessian) complete(hessian, n, space);
  return total;
}

/** Every block is symmetric, and each row of blocks sums to zero since moving all the atoms changes nothing. */
function complete(hessian: Float64Array, n: number, space: number): void {
  for (let a = 0; a < space; a++)
    for (let b = 0; b <= a; b++)
      for (let i = 0; i < n; i += space) {
        const upper = (i + b) * n + a;
        const lower = (i + a) * n + b;
        let sum = 0;
        for (let j = 0, row = 0; j < i; j += space, row += space * n) {
          const entry = hessian[lower + j];
          hessian[row + a * n + i + b] = entry;
          sum += entry;
          if (a === b) continue;
          hessian[upper + j] = entry;
          hessian[row + b * n + i + a] = entry;
        }
        for (let at = lower + space * n + i; at < n * n; at += space * n) sum += hessian[at];
        hessian[lower + i] = -sum;
        hessian[upper + i] = -sum;
      }
}

/** As in a cell, `first` is not below `second`. */
export function allPairs({ atoms, space }: Cluster): (q: Float64Array) => Pairs {
  const count = (atoms * (atoms - 1)) / 2;
  const [first, second] = [new Int32Array(count), new Int32Array(count)];
  for (let i = 1, k = 0; i < atoms; i++)
    for (let j = 0; j < i; j++, k++) {
      first[k] = i;
      second[k] = j;
    }
  const pairs = { count, first, second, separations: new Float64Array(3 * count) };
  return (q) => separate(pairs, q, space);
}

function separate(pairs: Pairs, q: Float64Array, space: number): Pairs {
  const { count, separations } = pairs;
  for (let i = space, k = 0; k < 3 * count; i += space) {
    const x = q[i];
    const y = q[i + 1];
    const z = q[i + space - 1];
    for (let j = 0; j < i; j += space, k += 3) {
      separations[k] = q[j] - x;
      separations[k + 1] = q[j + 1] - y;
      if (space === 3) separations[k + 2] = q[j + 2] - z;
    }
  }
  return pairs;
}
