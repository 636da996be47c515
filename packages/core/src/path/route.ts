import { copy, distance, dot } from "../linear/vector.ts";
import { Batch, type Constraint, type Field, type Task } from "../problem/field.ts";
import { type Polyline, timedRoute } from "./polyline.ts";

const MOST_HALVINGS = 24;
const MOST_POINTS = 4000;
/** The first cuts are made everywhere and off centre, lest evenly spaced points all miss the hills of a lattice. */
const BLIND_CUTS = [0.382, 0.447];
/** The share by which the kinetic energy may change along a segment. */
const MOST_CHANGE = 0.3;
/** The kinetic energy that a guess is given where its route climbs too near the energy, or above it. */
const LEAST_KINETIC = 0.02;
/** Interval arithmetic overstates a curvature by up to about this factor. */
const SLACK = 30;
const ENERGY_BISECTIONS = 30;

/** An evaluated route, flown at the task's energy, or at the energy at which it takes the task's time. */
export function timedGuess(task: Task<Constraint>, route: Batch): Polyline {
  if (task.time === undefined) return timedRoute(route, task.energy, LEAST_KINETIC);
  const top = route.values.reduce((most, value) => (Number.isFinite(value) ? Math.max(most, value) : most));
  const withSpare = (kinetic: number): Polyline => timedRoute(route, top + kinetic, kinetic);
  let [low, high] = [1e-9, 1e9];
  for (let i = 0; i < ENERGY_BISECTIONS; i++) {
    const middle = Math.sqrt(low * high);
    if (withSpare(middle).time > task.time) low = middle;
    else high = middle;
  }
  const line = withSpare(high);
  return line.stretched(task.time / line.time);
}

/**
 * An evaluated route with midpoints added until the speed changes little along any segment, so
 * that it can be timed. Stretches above the energy are left as they are.
 */
export async function resolveRoute(task: Task, initial: Batch): Promise<Batch> {
  let route = initial;
  for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
    const coarse = Array.from({ length: route.count - 1 }, (_, i) => i).filter(
      (i) => halvings < BLIND_CUTS.length || tooLong(task, route, i),
    );
    if (coarse.length === 0 || route.count + coarse.length > MOST_POINTS) break;
    route = await withMidpoints(task, route, coarse, BLIND_CUTS[halvings]);
  }
  return route;
}

function tooLong({ energy, field }: Task, { points, values, gradients }: Batch, i: number): boolean {
  const n = field.dimension;
  const kinetic = energy - Math.max(values[i], values[i + 1]);
  let change = Math.abs(values[i + 1] - values[i]);
  for (const at of [i * n, (i + 1) * n]) {
    const slope = dot(gradients, at, points, (i + 1) * n, n) - dot(gradients, at, points, i * n, n);
    change = Math.max(change, Math.abs(slope));
  }
  if (!(kinetic > 0 && distance(points, i * n, points, (i + 1) * n, n) > 0)) return false;
  return change > MOST_CHANGE * kinetic || mayHideHill(field, points.subarray(i * n, (i + 2) * n), kinetic);
}

/** Whether the potential's bounds leave room, between two points, for a hill or a well far beyond `kinetic`. */
export function mayHideHill(field: Field, ends: Float64Array, kinetic: number): boolean {
  const n = field.dimension;
  const bounds = field.boundHessian?.(ends);
  if (!bounds) return false;
  let height = 0;
  for (let k = 0; k < n * n; k++) {
    const [a, b] = [Math.floor(k / n), k % n];
    const span = Math.abs((ends[n + a] - ends[a]) * (ends[n + b] - ends[b]));
    if (span > 0) height += (Math.abs(bounds.centre[k]) + bounds.radius[k]) * span;
  }
  return height > SLACK * kinetic && height < Infinity;
}

/** The route with a new point, evaluated, at `share` of the way along each of the given segments. */
export async function withMidpoints(
  { field }: Task,
  route: Batch,
  segments: readonly number[],
  share = 0.5,
): Promise<Batch> {
  const n = field.dimension;
  const midpoints = new Batch(n, segments.length);
  for (const [k, i] of segments.entries()) {
    for (let a = 0; a < n; a++) {
      midpoints.points[k * n + a] =
        (1 - share) * route.points[i * n + a] + share * route.points[(i + 1) * n + a];
    }
  }
  await field.evaluate(midpoints);
  const finer = new Batch(n, route.count + segments.length);
  for (let i = 0, k = 0; i < route.count; i++) {
    copyPoint(finer, i + k, route, i, n);
    if (segments[k] === i) copyPoint(finer, i + k + 1, midpoints, k++, n);
  }
  return finer;
}

export function copyPoint(to: Batch, toPoint: number, from: Batch, fromPoint: number, n: number): void {
  copy(to.points, toPoint * n, from.points, fromPoint * n, n);
  copy(to.gradients, toPoint * n, from.gradients, fromPoint * n, n);
  to.values[toPoint] = from.values[fromPoint];
}
