import type { Sample } from "@birkhoff/core/problem/landscape";
import type { Group } from "./regression.ts";

/** Returns an energy at the point last placed, and keeps its derivatives for `collect`. */
export type Energy = (withHessian: boolean) => number;

/** A part of the model that is a weighted sum of functions. */
export interface Term {
  /** One for each function. */
  readonly groups: readonly Group[];
  /** Adds each function's value, and its gradient by the observed coordinates and one spare, at the point last placed. */
  describe(values: Float64Array, gradients: Float64Array): void;
  weighted(weights: Float64Array): Energy;
}

/** One summand of the kernel. It compares two points by some of the descriptors only. */
export interface Component {
  readonly descriptors: readonly number[];
  readonly variance: number;
  /** As a multiple of the length in `Smoothness`. */
  readonly length: number;
}

export interface Smoothness {
  /** The kernel's length, in descriptors. */
  readonly length: number;
  /** The variance of the noise in a gradient, over the kernel's own. */
  readonly nugget: number;
}

/** All that is known of a surface before it is sampled: how to describe a point, and what to expect there. */
export interface Features {
  readonly dimension: number;
  /** For each coordinate, the inverse of a distance over which forces change. */
  readonly rates: readonly number[];
  /** The coordinates whose forces are fitted. The descriptors depend on no others. */
  readonly observed: Int32Array;
  /** A descriptor depends on six coordinates at most: their places in `observed`, or its length for none. */
  readonly slots: Int32Array;
  readonly components: readonly Component[];
  /** How many ways to move leave all the descriptors as they are. */
  readonly rigidMotions: number;
  /** Where this is not known, the likeliest is searched for. */
  readonly smoothness?: Smoothness;
  /** The mean of the process. */
  readonly prior?: Energy;
  /** About the multiplications in the gradient of the prior and the terms. */
  readonly cost: number;
  termsFor(samples: readonly Sample[]): Term[];
  /** Moves to a point, and clears the derivatives. */
  place(point: ArrayLike<number>): void;
  /** Writes the descriptors there. */
  measure(out: Float64Array): Float64Array;
  /** Writes their derivatives, one for each of `slots`. */
  differentiate(out: Float64Array): Float64Array;
  /** Writes the derivatives of the energies, and of one with these first and pure second derivatives by the descriptors. */
  collect(slopes: Float64Array, bends: Float64Array, gradient: Float64Array, hessian?: Float64Array): void;
}

/** The features may depend on what the samples show, such as an outside field. They are the same object until that changes. */
export type FeaturesFor = (samples: readonly Sample[]) => Features;

export function descriptorsAt(features: Features, point: ArrayLike<number>): Float64Array {
  features.place(point);
  return features.measure(new Float64Array(features.slots.length / 6));
}
