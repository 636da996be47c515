import { dot } from "@birkhoff/core/linear/vector";
import type { Descriptors } from "./descriptors.ts";
import type { Energy } from "./term.ts";

/**
 * A Gaussian process over descriptors, observed in its value and gradient at some centres.
 * Each centre has `width` observations: the gradient, and then the value.
 */
export class Kernel {
  private readonly slots: Int32Array;
  private readonly places: Float64Array[];
  private readonly jacobians: Float64Array[];
  /** The covariance, and its first three derivatives by half the squared distance. */
  private readonly profile = new Float64Array(4);

  constructor(
    private readonly descriptors: Descriptors,
    centres: readonly ArrayLike<number>[],
    private readonly length: number,
  ) {
    this.slots = descriptors.slots();
    this.places = centres.map((centre) => descriptors.at(centre));
    this.jacobians = centres.map((centre) => {
      descriptors.geometry.place(centre);
      return descriptors.differentiate(new Float64Array(this.slots.length));
    });
  }

  /** Writes the covariances of the observations, on and below the diagonal, in rows of their number. */
  covariances(out: Float64Array): void {
    const { places, jacobians, profile, slots } = this;
    const { width, dimension: n } = this.descriptors.geometry;
    const size = places.length * width;
    const [here, there] = [new Float64Array(width), new Float64Array(width)];
    const gap = new Float64Array(this.descriptors.count);
    for (let i = 0; i < places.length; i++) {
      for (let j = 0; j <= i; j++) {
        const corner = (i * size + j) * width;
        this.compare(places[i], places[j], gap);
        this.pullBack(jacobians[i], gap, here);
        this.pullBack(jacobians[j], gap, there);
        for (let e = 0; e < slots.length; e++) {
          if (slots[e] === n) continue;
          const [row, entry] = [corner + slots[e] * size, -profile[1] * jacobians[i][e]];
          for (let f = e - (e % 6), end = f + 6; f < end; f++) out[row + slots[f]] += entry * jacobians[j][f];
        }
        for (let a = 0; a < n; a++) {
          for (let b = 0; b < n; b++) out[corner + a * size + b] -= profile[2] * here[a] * there[b];
          out[corner + a * size + n] = profile[1] * here[a];
          out[corner + n * size + a] = -profile[1] * there[a];
        }
        out[corner + n * size + n] = profile[0];
      }
    }
  }

  /** The mean of the process, given the observations times the inverse of their covariance. */
  weighted(weights: Float64Array): Energy {
    const { descriptors, places, profile, slots } = this;
    const { geometry, count } = descriptors;
    const { width, dimension: n } = geometry;
    const tilts = this.jacobians.map((jacobian, i) => {
      const tilt = new Float64Array(count);
      for (const [e, slot] of slots.entries()) {
        if (slot < n) tilt[Math.floor(e / 6)] += jacobian[e] * weights[i * width + slot];
      }
      return tilt;
    });
    const [place, gap, pulls, partner] = [0, 1, 2, 3].map(() => new Float64Array(count));
    const [u, v, jacobian] = [width, width, slots.length].map((size) => new Float64Array(size));
    return (withHessian) => {
      let energy = 0;
      let bend = 0;
      descriptors.measure(place);
      if (withHessian) descriptors.differentiate(jacobian);
      pulls.fill(0);
      for (let i = 0; i < places.length; i++) {
        this.compare(place, places[i], gap);
        const tilt = tilts[i];
        const height = weights[i * width + n];
        const lean = dot(tilt, 0, gap, 0, count);
        const radial = height * profile[1] - lean * profile[2];
        const slope = profile[1];
        energy += height * profile[0] - lean * slope;
        bend += radial;
        for (let d = 0; d < count; d++) pulls[d] += radial * gap[d] - slope * tilt[d];
        if (!withHessian) continue;
        const half = (height * profile[2] - lean * profile[3]) / 2;
        for (let d = 0; d < count; d++) partner[d] = half * gap[d] - profile[2] * tilt[d];
        this.pullBack(jacobian, gap, u);
        this.pullBack(jacobian, partner, v);
        geometry.addProduct(u, 0, v, 0);
      }
      descriptors.pass(pulls, bend, withHessian);
      return energy;
    };
  }

  /** Fills `gap` and the profile, which is Matérn's of order 7/2. */
  private compare(one: Float64Array, other: Float64Array, gap: Float64Array): void {
    const { profile } = this;
    let squared = 0;
    for (let d = 0; d < gap.length; d++) {
      gap[d] = one[d] - other[d];
      squared += gap[d] * gap[d];
    }
    const rate = 1 / (this.length * this.length);
    const x = Math.sqrt(squared * rate);
    const decay = Math.exp(-x) / 15;
    profile[0] = decay * (15 + x * (15 + x * (6 + x)));
    profile[1] = -decay * rate * (3 + x * (3 + x));
    profile[2] = decay * rate * rate * (1 + x);
    profile[3] = -decay * rate * rate * rate;
  }

  /** Takes a gradient by the descriptors to one by the coordinates. */
  private pullBack(jacobian: Float64Array, vector: Float64Array, out: Float64Array): void {
    const { slots } = this;
    for (let a = 0; a < out.length; a++) out[a] = 0;
    for (let d = 0, e = 0; d < vector.length; d++) {
      const part = vector[d];
      for (const end = e + 6; e < end; e++) out[slots[e]] += part * jacobian[e];
    }
  }
}
