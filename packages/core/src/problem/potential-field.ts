import type { Monitor } from "../driver/monitor.ts";
import { copy, norm } from "../linear/vector.ts";
import { messageOf, PotentialFailure } from "./errors.ts";
import { Batch, type Field } from "./field.ts";
import type { Potential, Range, Surface } from "./potential.ts";
import type { Scaling } from "./scaling.ts";

const COORDINATES_SHOWN = 12;

/** The error for a plugin that threw at `point`. */
export function failureAt(potential: Surface, point: ArrayLike<number>, thrown: unknown): PotentialFailure {
  const shown = Array.from(point).slice(0, COORDINATES_SHOWN).join(", ");
  const more = point.length > COORDINATES_SHOWN ? ", …" : "";
  return new PotentialFailure(`${potential.name} failed at [${shown}${more}]: ${messageOf(thrown)}`);
}

/** What one point is taken to cost, as for a sum over pairs of atoms. */
export function workPerPoint(dimension: number): number {
  return 80 + 20 * dimension + dimension * dimension;
}

/** Returns the value and writes the derivatives, whichever methods the potential has for that. */
export function askPotential(
  potential: Potential,
  point: Float64Array,
  gradient: Float64Array,
  hessian?: Float64Array,
): number {
  // Plugins that add up terms into `out` expect it to start at zero.
  for (let k = 0; k < gradient.length; k++) gradient[k] = 0;
  // Calling `fill` costs as much as a loop over some tens of entries.
  if (gradient.length > 6) hessian?.fill(0);
  else if (hessian) for (let k = 0; k < hessian.length; k++) hessian[k] = 0;
  if (potential.evaluate) return potential.evaluate(point, gradient, hessian);
  const value = potential.value(point);
  potential.gradient(point, gradient);
  if (hessian) potential.hessian?.(point, hessian);
  return value;
}

/** A potential that answers at once, as a field. */
export class PotentialField implements Field {
  readonly dimension: number;
  readonly noise: number;
  readonly hessiansIncluded: boolean;
  readonly valueNoise: number;
  readonly isModel: boolean;
  readonly boundHessian?: Field["boundHessian"];
  private readonly point: Float64Array;
  private readonly gradient: Float64Array;
  private hessian?: Float64Array;
  private readonly workPerPoint: number;

  /** `counted` is false for a model that stands in for the user's potential. */
  constructor(
    private readonly potential: Potential,
    private readonly scaling: Scaling,
    private readonly monitor: Monitor,
    private readonly counted = true,
  ) {
    const n = potential.dimension;
    this.dimension = n;
    this.noise = scaling.rounding;
    this.hessiansIncluded = potential.hessian !== undefined;
    this.valueNoise = scaling.energyRounding;
    this.isModel = !counted;
    if (potential.bounds) this.boundHessian = (points) => scaling.scaleRanges(this.hessianRanges(points));
    this.point = new Float64Array(n);
    this.gradient = new Float64Array(n);
    this.workPerPoint = workPerPoint(n);
  }

  evaluate(batch: Batch): void | Promise<void> {
    const withHessians = this.hessiansIncluded && batch.hessians.length > 0;
    if (this.counted) this.monitor.requireEvaluations(batch.count);
    try {
      for (let i = 0; i < batch.count; i++) this.evaluatePoint(batch, i, withHessians);
    } catch (thrown) {
      throw failureAt(this.potential, this.point, thrown);
    }
    return this.monitor.spend(batch.count * this.workPerPoint * (withHessians ? 3 : 1));
  }

  completeHessians(batch: Batch): void | Promise<void> {
    return this.hessiansIncluded ? undefined : this.differenceGradients(batch);
  }

  private evaluatePoint(batch: Batch, i: number, withHessian: boolean): void {
    const { potential, scaling, point, gradient, dimension: n } = this;
    scaling.userPoint(batch.points, i * n, point);
    if (this.counted) this.monitor.evaluations++;
    if (withHessian) this.hessian ??= new Float64Array(n * n);
    const hessian = withHessian ? this.hessian : undefined;
    const value = askPotential(potential, point, gradient, hessian);
    batch.values[i] = scaling.scaledEnergy(value);
    scaling.scaleGradient(gradient, batch.gradients, i * n);
    if (hessian) scaling.scaleHessian(hessian, batch.hessians, i * n * n);
  }

  private hessianRanges(points: Float64Array): readonly Range[] {
    const { potential, scaling, point, dimension: n } = this;
    const lower: number[] = new Array(n).fill(Infinity);
    const upper: number[] = new Array(n).fill(-Infinity);
    for (let at = 0; at < points.length; at += n) {
      scaling.userPoint(points, at, point);
      for (let a = 0; a < n; a++) {
        lower[a] = Math.min(lower[a], point[a]);
        upper[a] = Math.max(upper[a], point[a]);
      }
    }
    this.monitor.work += 30 * this.workPerPoint;
    try {
      return potential.bounds?.({ lower, upper }).hessian ?? [];
    } catch (thrown) {
      throw failureAt(potential, point, thrown);
    }
  }

  private async differenceGradients(batch: Batch): Promise<void> {
    const n = this.dimension;
    const probes = new Batch(n, n);
    for (let i = 0; i < batch.count; i++) {
      const step = Math.sqrt(this.noise) * Math.max(1, norm(batch.points, i * n, n));
      for (let a = 0; a < n; a++) {
        copy(probes.points, a * n, batch.points, i * n, n);
        probes.points[a * n + a] += step;
      }
      await this.evaluate(probes);
      for (let a = 0; a < n; a++) {
        for (let b = 0; b < n; b++) {
          const along = probes.gradients[a * n + b] - batch.gradients[i * n + b];
          const across = probes.gradients[b * n + a] - batch.gradients[i * n + a];
          batch.hessians[(i * n + a) * n + b] = (along + across) / (2 * step);
        }
      }
    }
  }
}
