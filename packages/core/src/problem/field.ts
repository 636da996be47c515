import type { Monitor } from "../driver/monitor.ts";
import type { CreateSolver } from "../linear/solver.ts";

/** Points in scaled coordinates, side by side, and what the potential says at each. */
export class Batch {
  /** How many of the points are in use. */
  count: number;
  readonly points: Float64Array;
  readonly values: Float64Array;
  readonly gradients: Float64Array;
  /** Row by row for each point. Empty unless the batch was made `withHessians`. */
  readonly hessians: Float64Array;

  constructor(dimension: number, capacity: number, withHessians = false) {
    const vectors = capacity * dimension;
    const matrices = withHessians ? vectors * dimension : 0;
    // One allocation: on an easy problem, allocating costs as much as the arithmetic.
    const store = new Float64Array(2 * vectors + capacity + matrices);
    this.count = capacity;
    this.points = store.subarray(0, vectors);
    this.gradients = store.subarray(vectors, 2 * vectors);
    this.values = store.subarray(2 * vectors, 2 * vectors + capacity);
    this.hessians = store.subarray(2 * vectors + capacity);
  }
}

/** The potential as the solver sees it: in scaled, mass-weighted coordinates, a batch at a time. */
export interface Field {
  readonly dimension: number;
  /** The error in a scaled position or force that rounding, or an engine, leaves. */
  readonly noise: number;
  /** The same for a scaled value near the ends, where that is known. */
  readonly valueNoise?: number;
  /** True where it only stands in for the user's potential, so that its Hessians prove nothing. */
  readonly isModel?: boolean;
  /** Whether `evaluate` also fills the Hessians of a batch that has room for them. */
  readonly hessiansIncluded: boolean;
  /** Fills values and gradients. They are NaN or infinite where the potential is not defined. */
  evaluate(batch: Batch): void | Promise<void>;
  /** Fills the Hessians of a batch that has just been evaluated, unless they were included. */
  completeHessians(batch: Batch): void | Promise<void>;
  /** Ranges of the Hessian's entries over a box around some points, if the potential gives bounds. */
  readonly boundHessian?: (points: Float64Array) => { centre: Float64Array; radius: Float64Array };
}

/** The rounding error in the energy of a motion whose kinetic energy is about `kinetic`. */
export function energyNoise({ valueNoise = Number.EPSILON }: Field, kinetic: number): number {
  return valueNoise / 2 + Number.EPSILON * kinetic;
}

/** The flight time is unknown. */
export interface FixedEnergy {
  readonly energy: number;
  readonly time?: undefined;
}

/** The energy is unknown. */
export interface FixedTime {
  readonly time: number;
  readonly energy?: undefined;
}

export type Constraint = FixedEnergy | FixedTime;

/** The two points that a path is pinned to. */
export interface PointEnds {
  /** The origin, which is `from`, unless it is given. */
  readonly start?: Float64Array;
  readonly end: Float64Array;
}

/** A boundary-value problem in scaled coordinates. */
export type Task<C extends Constraint = FixedEnergy> = PointEnds &
  C & {
    readonly field: Field;
    readonly monitor: Monitor;
    /** The linear solver for Newton's method, if not the one that suits the size. */
    readonly createSolver?: CreateSolver;
  };

/** The same ends and surface at a fixed energy. */
export function atEnergy(task: Task<Constraint>, energy: number): Task {
  return { ...task, time: undefined, energy };
}

/** Past this many dimensions, factoring outweighs everything else, and random flights no longer meet. */
export function manyDimensions({ dimension }: { readonly dimension: number }): boolean {
  return dimension > 6;
}
