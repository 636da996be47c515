import { matrix, multiply } from "@birkhoff/core/linear/dense";
import type { Described, Kernel, Summand } from "./kernel.ts";

/** A centre, with the weights of its gradient and then of its value. */
export interface Weighted extends Described {
  readonly weights: Float64Array;
}

/** The mean of a Gaussian process that has seen its data, less the prior. */
export class PosteriorMean {
  /** The first and the pure second derivatives by the descriptors, at the point last evaluated. */
  readonly slopes: Float64Array;
  readonly bends: Float64Array;
  private readonly count: number;
  private readonly places: Float64Array;
  /** For each centre, the weights of its gradient as one vector of descriptors. */
  private readonly tilts: Float64Array;
  private readonly heights: Float64Array;
  private readonly here: Float64Array;
  private readonly jacobian: Float64Array;
  private readonly gap: Float64Array;
  private readonly partner: Float64Array;

  constructor(
    private readonly kernel: Kernel,
    centres: readonly Weighted[],
  ) {
    const { slots } = kernel.features;
    const count = slots.length / 6;
    this.count = count;
    [this.slopes, this.bends, this.here, this.gap, this.partner] = [0, 1, 2, 3, 4].map(
      () => new Float64Array(count),
    );
    this.jacobian = new Float64Array(slots.length);
    this.places = new Float64Array(centres.length * count);
    this.tilts = new Float64Array(centres.length * count);
    this.heights = Float64Array.from(centres, ({ weights }) => weights[kernel.width - 1]);
    for (const [i, { descriptors, jacobian, weights }] of centres.entries()) {
      this.places.set(descriptors, i * count);
      for (let e = 0; e < slots.length; e++) {
        if (slots[e] < kernel.width - 1)
          this.tilts[i * count + Math.floor(e / 6)] += jacobian[e] * weights[slots[e]];
      }
    }
  }

  /** At the point where the features were last placed. */
  evaluate(withBends: boolean): number {
    const { count, places, tilts, heights, slopes, bends, here, gap } = this;
    const { summands, features } = this.kernel;
    let energy = 0;
    features.measure(here);
    slopes.fill(0);
    bends.fill(0);
    for (let i = 0, at = 0; i < heights.length; i++, at += count) {
      for (let d = 0; d < count; d++) gap[d] = here[d] - places[at + d];
      for (let s = 0; s < summands.length; s++) {
        const { members, profile } = summands[s];
        const lean = this.compare(summands[s], at);
        const slope = profile[1];
        const radial = heights[i] * slope - lean * profile[2];
        energy += heights[i] * profile[0] - lean * slope;
        for (let m = 0; m < members.length; m++) {
          const d = members[m];
          slopes[d] += radial * gap[d] - slope * tilts[at + d];
        }
        if (withBends) for (let m = 0; m < members.length; m++) bends[members[m]] += radial;
      }
    }
    return energy;
  }

  /** Adds the part of the Hessian that couples descriptors, at the point last evaluated. */
  addCouplings(hessian: Float64Array): void {
    const { count, places, tilts, heights, here, gap, partner, jacobian } = this;
    const { observed, dimension: n } = this.kernel.features;
    this.kernel.features.differentiate(jacobian);
    for (const summand of this.kernel.summands) {
      const { members, profile, coordinates } = summand;
      const size = coordinates.length + 1;
      const [u, v, products] = [
        matrix(heights.length, size),
        matrix(heights.length, size),
        matrix(size, size),
      ];
      for (let i = 0, at = 0; i < heights.length; i++, at += count) {
        for (let m = 0; m < members.length; m++) gap[members[m]] = here[members[m]] - places[at + members[m]];
        const lean = this.compare(summand, at);
        const half = (heights[i] * profile[2] - lean * profile[3]) / 2;
        for (let m = 0; m < members.length; m++) {
          const d = members[m];
          partner[d] = half * gap[d] - profile[2] * tilts[at + d];
        }
        summand.pullBack(jacobian, gap, u.data, i * size);
        summand.pullBack(jacobian, partner, v.data, i * size);
      }
      multiply(products, u, v, { transposeA: true });
      for (let a = 0; a < coordinates.length; a++) {
        const row = observed[coordinates[a]] * n;
        for (let b = 0; b < coordinates.length; b++)
          hessian[row + observed[coordinates[b]]] +=
            products.data[a * size + b] + products.data[b * size + a];
      }
    }
  }

  /** Fills a summand's profile for the gap in hand, and returns the product of that gap with a centre's tilt. */
  private compare(summand: Summand, at: number): number {
    const { gap, tilts } = this;
    const { members } = summand;
    let squared = 0;
    let lean = 0;
    for (let m = 0; m < members.length; m++) {
      const d = members[m];
      squared += gap[d] * gap[d];
      lean += gap[d] * tilts[at + d];
    }
    summand.measure(squared);
    return lean;
  }
}
