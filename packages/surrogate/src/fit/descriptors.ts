import type { Geometry } from "./geometry.ts";

/** The numbers by which the kernel compares configurations: inverse distances, then weighted coordinates. */
export class Descriptors {
  readonly count: number;
  /** How many ways to move leave them all as they are. */
  readonly rigidMotions: number;

  /** `coordinateWeights` is empty where moving all the atoms together changes nothing. */
  constructor(
    readonly geometry: Geometry,
    private readonly pairs: readonly number[],
    private readonly bond: number,
    private readonly coordinateWeights: readonly number[],
  ) {
    this.count = pairs.length + coordinateWeights.length;
    this.rigidMotions = coordinateWeights.length > 0 ? 0 : Math.min(6, geometry.dimension - 1);
  }

  /** Moves the geometry to `point`. */
  at(point: ArrayLike<number>): Float64Array {
    this.geometry.place(point);
    return this.measure(new Float64Array(this.count));
  }

  measure(out: Float64Array): Float64Array {
    const { pairs, coordinateWeights: weights } = this;
    const { distances, point } = this.geometry;
    for (let d = 0; d < pairs.length; d++) out[d] = this.bond / distances[pairs[d]];
    for (let a = 0; a < weights.length; a++) out[pairs.length + a] = weights[a] * point[a];
    return out;
  }

  /** The gradient of each descriptor has six entries at most. These are their places in a vector. */
  slots(): Int32Array {
    const { pairs, geometry } = this;
    const slots = new Int32Array(6 * this.count).fill(geometry.dimension);
    for (const [d, p] of pairs.entries()) slots.set(geometry.slots.subarray(6 * p, 6 * p + 6), 6 * d);
    for (let d = pairs.length; d < this.count; d++) slots[6 * d] = d - pairs.length;
    return slots;
  }

  /** And these are the entries. */
  differentiate(out: Float64Array): Float64Array {
    const { pairs, coordinateWeights: weights } = this;
    const { distances, directions } = this.geometry;
    for (let d = 0; d < pairs.length; d++) {
      const slope = this.bond / (distances[pairs[d]] * distances[pairs[d]]);
      for (let a = 0; a < 3; a++) {
        out[6 * d + a] = slope * directions[3 * pairs[d] + a];
        out[6 * d + 3 + a] = -out[6 * d + a];
      }
    }
    for (let a = 0; a < weights.length; a++) out[6 * (pairs.length + a)] = weights[a];
    return out;
  }

  /** Passes on an energy's derivatives by the descriptors: `pulls`, and `bend` times the unit matrix. */
  pass(pulls: Float64Array, bend: number, withHessian: boolean): void {
    const { pairs, coordinateWeights: weights } = this;
    const { distances, slopes, bends, gradient, hessian, width } = this.geometry;
    for (let d = 0; d < pairs.length; d++) {
      const r = distances[pairs[d]];
      const slope = -this.bond / (r * r);
      slopes[pairs[d]] += pulls[d] * slope;
      bends[pairs[d]] += slope * (bend * slope - (2 * pulls[d]) / r);
    }
    for (let a = 0; a < weights.length; a++) {
      gradient[a] += pulls[pairs.length + a] * weights[a];
      if (withHessian) hessian[a * width + a] += bend * weights[a] * weights[a];
    }
  }
}
