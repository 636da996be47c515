import { Cholesky } from "@birkhoff/core/linear/cholesky";
import { block, type Matrix, matrix, multiply } from "@birkhoff/core/linear/dense";
import type { Described, Kernel } from "./kernel.ts";

/** A pivot that rounding has eaten is raised to this share of its diagonal entry. */
const LEAST_PIVOT = 1e-13;

/** A point whose observations are in the matrix. */
export interface Centre extends Described {
  readonly point: ArrayLike<number>;
  /** Which of them, and from which row of the matrix on. */
  readonly kept: readonly number[];
  readonly first: number;
}

/** The Cholesky factor of the observations' covariance. It grows by one point at a time, so no fit starts afresh. */
export class Covariance {
  readonly factor = new Cholesky();
  readonly centres: Centre[] = [];

  /** An observation is left out if the others foretell it to within `redundancy` times its noise's variance. */
  constructor(
    readonly kernel: Kernel,
    private readonly redundancy: number,
  ) {}

  /** Keeps the first `count` centres only. */
  truncate(count: number): void {
    this.factor.truncate(this.centres[count]?.first ?? Infinity);
    this.centres.splice(count);
  }

  /** `noises` are the variances of the point's observations. */
  add(point: ArrayLike<number>, noises: readonly number[]): void {
    const { kernel, factor, centres } = this;
    const { width } = kernel;
    const { size } = factor;
    const described = kernel.describe(point);
    const own = matrix(width, width);
    const across = matrix(width, size);
    for (const centre of centres) {
      const { kept, first } = centre;
      kernel.covariances(described, centre, own.data);
      for (let a = 0; a < width; a++) {
        for (let k = 0; k < kept.length; k++)
          across.data[a * size + first + k] = own.data[a * width + kept[k]];
      }
    }
    kernel.covariances(described, described, own.data);
    for (const [a, noise] of noises.entries()) own.data[a * (width + 1)] += noise;
    if (size > 0) factor.solveLower(across);
    const kept = this.redundancy > 0 ? this.informative(own, across, noises) : [...noises.keys()];
    const rows = matrix(kept.length, size + kept.length);
    for (const [k, a] of kept.entries()) {
      rows.data.set(block(across, a, 0, 1, size).data.subarray(0, size), k * rows.stride);
      for (let m = 0; m <= k; m++) rows.data[k * rows.stride + size + m] = own.data[a * width + kept[m]];
    }
    const floors = Float64Array.from(kept, (a) => LEAST_PIVOT * own.data[a * (width + 1)]);
    factor.extend(rows, floors, true);
    centres.push({ ...described, point, kept, first: size });
  }

  /** Cholesky's method with pivoting on the Schur complement: the least known observation first. */
  private informative(own: Matrix, across: Matrix, noises: readonly number[]): number[] {
    const { rows: width } = own;
    const unknown = matrix(width, width, own.data.slice());
    if (across.columns > 0)
      multiply(unknown, across, across, { alpha: -1, beta: 1, transposeB: true, lower: true });
    const left = unknown.data;
    const column = new Float64Array(width);
    const kept: number[] = [];
    while (kept.length < width) {
      let [best, most] = [-1, this.redundancy];
      for (let a = 0; a < width; a++) {
        const relativeVariance = left[a * (width + 1)] / noises[a];
        if (relativeVariance > most) [best, most] = [a, relativeVariance];
      }
      if (best < 0) break;
      kept.push(best);
      const pivot = Math.sqrt(left[best * (width + 1)]);
      for (let a = 0; a < width; a++) column[a] = left[Math.max(a, best) * width + Math.min(a, best)] / pivot;
      for (let a = 0; a < width; a++)
        for (let b = 0; b <= a; b++) left[a * width + b] -= column[a] * column[b];
    }
    return kept;
  }
}
