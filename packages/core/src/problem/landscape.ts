import type { Monitor } from "../driver/monitor.ts";
import type { Potential } from "./potential.ts";
import { askPotential, failureAt, workPerPoint } from "./potential-field.ts";

/** One force call, in the user's coordinates and units. */
export interface Sample {
  readonly point: readonly number[];
  readonly value: number;
  readonly gradient: readonly number[];
  /** It was asked for beside a path, to teach the model, and not on one. */
  readonly aside?: boolean;
}

/** Some points of a trajectory, in the user's coordinates. Only the ratios of their times count. */
export interface Motion {
  readonly points: readonly Float64Array[];
  readonly times: readonly number[];
}

/** A potential that answers at once, one point at a time: the user's own, or the newest model of an engine. */
export interface Landscape {
  readonly dimension: number;
  readonly hasHessian: boolean;
  /** Returns the value, which is not finite where the potential is undefined, and writes the derivatives. */
  evaluate(point: Float64Array, gradient: Float64Array, hessian?: Float64Array): number;
  /** No value in the box between two points is higher. Present where the potential gives bounds. */
  readonly ceiling?: (one: Float64Array, other: Float64Array) => number;
  /** Present where this is a model. */
  readonly engine?: TrueForces;
}

/** The engine behind a model. */
export interface TrueForces {
  /** The errors in one component of a gradient, and in a value. */
  readonly noise: number;
  readonly energyNoise: number;
  /** True forces, with nothing where the engine fails at that point. */
  ask(points: readonly Float64Array[]): Promise<(Sample | undefined)[]>;
  /**
   * Where the run began with the calls of earlier ones: part of the last flight among those. It is given once, and only
   * when the answers at `wanted` would cost a call, so that a repeated run makes none.
   */
  earlierFlight(wanted: readonly Float64Array[]): Motion | undefined;
  /** Fits the model to all the answers so far, and best near `focus`. */
  refit(focus: readonly Float64Array[]): Promise<void>;
  /** Of the answers that the model knows, the one most like `point`. */
  nearest(point: Float64Array): Sample;
}

export function potentialLandscape(potential: Potential, monitor: Monitor): Landscape {
  return {
    dimension: potential.dimension,
    hasHessian: potential.hessian !== undefined,
    ceiling: potential.bounds && ((one, other) => ceilingOf(potential, one, other)),
    evaluate(point, gradient, hessian) {
      monitor.requireEvaluations(1);
      monitor.evaluations++;
      monitor.work += workPerPoint(potential.dimension) * (hessian ? 3 : 1);
      try {
        return askPotential(potential, point, gradient, hessian);
      } catch (thrown) {
        throw failureAt(potential, point, thrown);
      }
    },
  };
}

function ceilingOf(potential: Potential, one: Float64Array, other: Float64Array): number {
  const [lower, upper] = [Math.min, Math.max].map((pick) => Array.from(one, (x, a) => pick(x, other[a])));
  try {
    return potential.bounds?.({ lower, upper }).value[1] ?? Infinity;
  } catch {
    // Bounds only guide this search, and a box may hold points where the potential is undefined.
    return Infinity;
  }
}
