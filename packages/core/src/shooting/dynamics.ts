import type { PathSearch } from "../barrier/path-search.ts";
import { addTo, inner, orthonormal, projectOut, times } from "../linear/arrays.ts";
import type { Evaluated } from "../linear/lbfgs.ts";
import type { Constraint } from "../problem/field.ts";
import { evaluatedAt, type Hessian, hessianAt } from "../problem/hessian.ts";
import type { Landscape } from "../problem/landscape.ts";
import { weighted } from "../problem/mass.ts";
import type { Scaling } from "../problem/scaling.ts";

/** A state in the middle of a trajectory, and how long that runs before it and after it. All are scaled. */
export interface Shot {
  readonly position: Float64Array;
  readonly velocity: Float64Array;
  readonly times: readonly number[];
}

/** A landscape in the solver's mass-weighted coordinates, where acceleration is minus the gradient. */
export class Dynamics implements Landscape {
  readonly dimension: number;
  readonly hasHessian: boolean;
  private readonly point: Float64Array;
  private readonly gradient: Float64Array;
  private readonly origin: Float64Array;
  private hessian?: Float64Array;

  constructor(
    readonly search: PathSearch,
    readonly scaling: Scaling,
  ) {
    this.dimension = scaling.dimension;
    this.hasHessian = search.landscape.hasHessian;
    this.point = new Float64Array(this.dimension);
    this.gradient = new Float64Array(this.dimension);
    this.origin = this.userPoint(new Float64Array(this.dimension));
  }

  evaluate(x: Float64Array, gradient: Float64Array, hessian?: Float64Array): number {
    const { scaling } = this;
    if (hessian) this.hessian ??= new Float64Array(hessian.length);
    scaling.userPoint(x, 0, this.point);
    const value = this.search.landscape.evaluate(this.point, this.gradient, hessian && this.hessian);
    scaling.scaleGradient(this.gradient, gradient, 0);
    if (hessian && this.hessian) scaling.scaleHessian(this.hessian, hessian, 0);
    return scaling.scaledEnergy(value);
  }

  at(x: Float64Array): Evaluated {
    return evaluatedAt(this, x);
  }

  hessianAt(at: Evaluated): Hessian {
    return hessianAt(this, at, 1);
  }

  userPoint(x: Float64Array): Float64Array {
    const point = new Float64Array(this.dimension);
    this.scaling.userPoint(x, 0, point);
    return point;
  }

  userChange(change: Float64Array): Float64Array {
    return addTo(this.userPoint(change), -1, this.origin);
  }

  scaledPoint(point: Float64Array): Float64Array {
    return this.scaling.scaledPoint([...point]);
  }

  scaledChange(change: Float64Array): Float64Array {
    return times(1 / this.scaling.length, weighted(this.scaling.weighting, [...change]));
  }

  scaledGradient(gradient: ArrayLike<number>): Float64Array {
    const scaled = new Float64Array(this.dimension);
    this.scaling.scaleGradient(Float64Array.from(gradient), scaled, 0);
    return scaled;
  }

  /** An orthonormal basis of the rigid motions at `x`. A velocity across them has no linear or angular momentum. */
  symmetries(x: Float64Array): Float64Array[] {
    return orthonormal(
      this.search.space.symmetries(this.userPoint(x)).map((motion) => this.scaledChange(motion)),
    );
  }

  /** The shot with no rigid motion, and at the right energy. Nothing if its position, of energy `value`, lies above that. */
  constrained(shot: Shot, constraint: Constraint, value = this.at(shot.position).value): Shot | undefined {
    const velocity = projectOut(shot.velocity.slice(), this.symmetries(shot.position));
    if (constraint.energy === undefined) return Number.isFinite(value) ? { ...shot, velocity } : undefined;
    const factor = Math.sqrt((2 * (constraint.energy - value)) / inner(velocity, velocity));
    return factor > 0 && factor < Infinity ? { ...shot, velocity: times(factor, velocity) } : undefined;
  }
}
