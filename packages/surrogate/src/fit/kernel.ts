import type { Component, Features } from "./features.ts";

/** A point as the kernel sees it: its descriptors, and their derivatives. */
export interface Described {
  readonly descriptors: Float64Array;
  readonly jacobian: Float64Array;
}

/** A component, laid out for speed. */
export class Summand {
  readonly members: Int32Array;
  /** The observed coordinates that it depends on. */
  readonly coordinates: Int32Array;
  /** The covariance, and its first three derivatives by half the squared distance. */
  readonly profile = new Float64Array(4);
  /** For each member, six places in `coordinates`, or its length for none. */
  private readonly slots: Int32Array;
  private readonly rate: number;
  private readonly variance: number;

  constructor({ slots, observed }: Features, component: Component, length: number) {
    const own = component.descriptors.flatMap((d) => [...slots.subarray(6 * d, 6 * d + 6)]);
    this.members = Int32Array.from(component.descriptors);
    this.coordinates = Int32Array.from(new Set(own.filter((slot) => slot < observed.length))).sort();
    const places = new Map(Array.from(this.coordinates, (slot, k) => [slot, k]));
    this.slots = Int32Array.from(own, (slot) => places.get(slot) ?? places.size);
    this.rate = (length * component.length) ** -2;
    this.variance = component.variance;
  }

  /** Fills the profile, which is Matérn's of order 7/2. */
  measure(squaredDistance: number): void {
    const { profile, rate } = this;
    const x = Math.sqrt(squaredDistance * rate);
    const decay = (this.variance * Math.exp(-x)) / 15;
    profile[0] = decay * (15 + x * (15 + x * (6 + x)));
    profile[1] = -decay * rate * (3 + x * (3 + x));
    profile[2] = decay * rate * rate * (1 + x);
    profile[3] = -decay * rate * rate * rate;
  }

  /** Takes a gradient by the descriptors to one by `coordinates` and a spare, and adds that at `out[at]`. */
  pullBack(jacobian: Float64Array, vector: Float64Array, out: Float64Array, at: number): void {
    const { members, slots } = this;
    for (let m = 0; m < members.length; m++) {
      const d = members[m];
      const part = vector[d];
      for (let e = 0; e < 6; e++) out[at + slots[6 * m + e]] += part * jacobian[6 * d + e];
    }
  }
}

/**
 * A sum of Matérn kernels, each on a few descriptors. A surface that is nearly a sum of local parts is learned
 * from far fewer samples so (Duvenaud, Nickisch and Rasmussen, Additive Gaussian Processes, 2011).
 */
export class Kernel {
  readonly summands: readonly Summand[];
  /** Observations at one point: the gradient, and then the value. */
  readonly width: number;
  private readonly gap: Float64Array;
  private readonly diagonal: Float64Array;
  private readonly here: Float64Array;
  private readonly there: Float64Array;

  constructor(
    readonly features: Features,
    readonly length: number,
  ) {
    this.summands = features.components.map((component) => new Summand(features, component, length));
    this.width = features.observed.length + 1;
    [this.gap, this.diagonal] = [0, 1].map(() => new Float64Array(features.slots.length / 6));
    [this.here, this.there] = [0, 1].map(() => new Float64Array(this.width));
  }

  describe(point: ArrayLike<number>): Described {
    const { features } = this;
    features.place(point);
    return {
      descriptors: features.measure(new Float64Array(this.gap.length)),
      jacobian: features.differentiate(new Float64Array(features.slots.length)),
    };
  }

  /** Writes the covariances of the observations at one point, in rows, with those at another. */
  covariances(one: Described, other: Described, out: Float64Array): void {
    const { gap, diagonal, width, here, there } = this;
    const { slots } = this.features;
    const n = width - 1;
    out.fill(0);
    for (let d = 0; d < gap.length; d++) gap[d] = one.descriptors[d] - other.descriptors[d];
    diagonal.fill(0);
    for (const summand of this.summands) {
      const { members, coordinates, profile } = summand;
      let squared = 0;
      for (let m = 0; m < members.length; m++) squared += gap[members[m]] * gap[members[m]];
      summand.measure(squared);
      for (let m = 0; m < members.length; m++) diagonal[members[m]] -= profile[1];
      summand.pullBack(one.jacobian, gap, here.fill(0), 0);
      summand.pullBack(other.jacobian, gap, there.fill(0), 0);
      for (let a = 0; a < coordinates.length; a++) {
        const row = coordinates[a] * width;
        const factor = profile[2] * here[a];
        for (let b = 0; b < coordinates.length; b++) out[row + coordinates[b]] -= factor * there[b];
        out[row + n] += profile[1] * here[a];
        out[n * width + coordinates[a]] -= profile[1] * there[a];
      }
      out[n * width + n] += profile[0];
    }
    for (let e = 0; e < slots.length; e++) {
      if (slots[e] === n) continue;
      const first = e - (e % 6);
      const row = slots[e] * width;
      const entry = diagonal[first / 6] * one.jacobian[e];
      for (let f = first; f < first + 6; f++)
        if (slots[f] < n) out[row + slots[f]] += entry * other.jacobian[f];
    }
  }
}
