import type { Geometry, Layout } from "./geometry.ts";

/** The numbers by which the kernel compares configurations: inverse distances, then weighted coordinates. */
export class Descriptors {
  readonly slots: Int32Array;

  /** Each of the `pairs` has its own scale. `coordinates` is empty where moving all the atoms together changes nothing. */
  constructor(
    private readonly geometry: Geometry,
    observed: Layout,
    private readonly pairs: readonly number[],
    private readonly scales: readonly number[],
    private readonly coordinates: Int32Array,
    private readonly weight: number,
  ) {
    this.slots = new Int32Array(6 * (pairs.length + coordinates.length)).fill(observed.width - 1);
    for (const [d, p] of pairs.entries()) this.slots.set(observed.slots.subarray(6 * p, 6 * p + 6), 6 * d);
    for (const k of coordinates.keys()) this.slots[6 * (pairs.length + k)] = k;
  }

  private of(d: number): number {
    return this.scales[d] / this.geometry.distances[this.pairs[d]];
  }

  measure(out: Float64Array): Float64Array {
    const { pairs, coordinates, weight } = this;
    for (let d = 0; d < pairs.length; d++) out[d] = this.of(d);
    for (let k = 0; k < coordinates.length; k++)
      out[pairs.length + k] = weight * this.geometry.point[coordinates[k]];
    return out;
  }

  differentiate(out: Float64Array): Float64Array {
    const { pairs, coordinates } = this;
    const { distances, directions } = this.geometry;
    for (let d = 0; d < pairs.length; d++) {
      const slope = this.of(d) / distances[pairs[d]];
      for (let a = 0; a < 3; a++) {
        out[6 * d + a] = slope * directions[3 * pairs[d] + a];
        out[6 * d + 3 + a] = -out[6 * d + a];
      }
    }
    for (let k = 0; k < coordinates.length; k++) out[6 * (pairs.length + k)] = this.weight;
    return out;
  }

  /** Hands an energy's first and pure second derivatives by the descriptors on to the geometry. */
  chain(first: Float64Array, second: Float64Array, withHessian: boolean): void {
    const { pairs, coordinates, weight, geometry } = this;
    const { distances, slopes, bends, gradient, width } = geometry;
    for (let d = 0; d < pairs.length; d++) {
      const r = distances[pairs[d]];
      const slope = -this.of(d) / r;
      slopes[pairs[d]] += first[d] * slope;
      bends[pairs[d]] += slope * (second[d] * slope - (2 * first[d]) / r);
    }
    for (let k = 0; k < coordinates.length; k++) {
      gradient[coordinates[k]] += first[pairs.length + k] * weight;
      if (withHessian)
        geometry.hessian[coordinates[k] * (width + 1)] += second[pairs.length + k] * weight * weight;
    }
  }
}
