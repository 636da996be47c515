import { distance, intervalOf } from "../linear/vector.ts";
import type { Batch } from "../problem/field.ts";
import type { Curve } from "./curve.ts";
import type { Motion, Path } from "./path.ts";

/** An approximate motion: straight pieces between points at given times. Every guess takes this form. */
export class Polyline implements Motion {
  readonly time: number;
  readonly dimension: number;

  /** `times` rises from 0. */
  constructor(
    readonly times: Float64Array,
    readonly points: Float64Array,
  ) {
    this.time = times[times.length - 1];
    this.dimension = points.length / times.length;
  }

  positionAt(fraction: number, out: Float64Array, at: number): void {
    const { times, points, dimension: n } = this;
    const i = intervalOf(times, fraction * this.time);
    const share = (fraction * this.time - times[i]) / (times[i + 1] - times[i]) || 0;
    for (let a = 0; a < n; a++) {
      out[at + a] = points[i * n + a] + share * (points[(i + 1) * n + a] - points[i * n + a]);
    }
  }

  /** The same route, taking `factor` times as long. */
  stretched(factor: number): Polyline {
    return new Polyline(
      this.times.map((time) => time * factor),
      this.points.slice(),
    );
  }
}

/** Samples of a real motion, which cubics follow far better than straight pieces do. */
export class SampledMotion extends Polyline {
  override positionAt(fraction: number, out: Float64Array, at: number): void {
    const { times, points, dimension: n } = this;
    const moment = fraction * this.time;
    const i = intervalOf(times, moment);
    const first = Math.min(Math.max(0, i - 1), times.length - 4);
    // Uneven or few samples would make a cubic overshoot.
    const even = (k: number): boolean => times[k + 1] - times[k] > (times[i + 1] - times[i]) / 4;
    if (first < 0 || !(even(first) && even(first + 1) && even(first + 2))) {
      super.positionAt(fraction, out, at);
      return;
    }
    out.fill(0, at, at + n);
    for (let j = first; j < first + 4; j++) {
      let weight = 1;
      for (let k = first; k < first + 4; k++)
        if (k !== j) weight *= (moment - times[k]) / (times[j] - times[k]);
      for (let a = 0; a < n; a++) out[at + a] += weight * points[j * n + a];
    }
  }
}

/** The motion at the given fractions of its flight time. */
export function polylineOf(motion: Motion, dimension: number, fractions: Float64Array): Polyline {
  const points = new Float64Array(fractions.length * dimension);
  for (let i = 0; i < fractions.length; i++) motion.positionAt(fractions[i], points, i * dimension);
  return new Polyline(
    fractions.map((fraction) => fraction * motion.time),
    points,
  );
}

/** A curve as a guess for a nearby problem. */
export function guessFrom(curve: Curve): Polyline {
  return polylineOf(curve, curve.dimension, curve.mesh.fractions);
}

/** The same, in such detail that a coarse mesh for it is as fine as its own. */
export function motionOf(curve: Curve): SampledMotion {
  const { fractions } = curve.mesh;
  const doubled = new Float64Array(2 * fractions.length - 1).map(
    (_, i) => (fractions[i >> 1] + fractions[(i + 1) >> 1]) / 2,
  );
  const { times, points } = polylineOf(curve, curve.dimension, doubled);
  return new SampledMotion(times, points);
}

export function nodesOf({ mesh, time, points }: Path): Polyline {
  return new Polyline(
    mesh.fractions.map((fraction) => fraction * time),
    points.slice(),
  );
}

/** `intervals + 1` equally spaced numbers from 0 to 1. */
export function evenFractions(intervals: number): Float64Array {
  return new Float64Array(intervals + 1).map((_, i) => i / intervals);
}

/**
 * Times a route whose points have been evaluated, by `dt = ds / speed`.
 * Where the route climbs too near the energy, or above it, it is given `leastKinetic` to go on with:
 * the outcome is only a guess.
 */
export function timedRoute(route: Batch, energy: number, leastKinetic = 0): Polyline {
  const n = route.points.length / route.values.length;
  const speed = (i: number): number =>
    Math.sqrt(2 * (Math.max(energy - route.values[i], leastKinetic) || leastKinetic));
  const times = new Float64Array(route.count);
  for (let i = 1; i < route.count; i++) {
    const step = distance(route.points, i * n, route.points, (i - 1) * n, n);
    times[i] = times[i - 1] + (2 * step) / (speed(i - 1) + speed(i));
  }
  return new Polyline(times, route.points.slice(0, route.count * n));
}
