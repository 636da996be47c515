import type { Group } from "./regression.ts";

/** Returns an energy at the geometry's present point, and adds its derivatives to the geometry. */
export type Energy = (withHessian: boolean) => number;

/** A part of the model that is a weighted sum of features. */
export interface Term {
  /** One for each feature. */
  readonly groups: readonly Group[];
  /** Adds each feature's value, and its gradient as a vector of the geometry, at the present point. */
  describe(values: Float64Array, gradients: Float64Array): void;
  weighted(weights: Float64Array): Energy;
}
