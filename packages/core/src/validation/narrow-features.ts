import { dot } from "../linear/vector.ts";
import type { Curve } from "../path/curve.ts";
import type { Path } from "../path/path.ts";
import { Batch, type Task } from "../problem/field.ts";
import type { Scales } from "./replay.ts";

/** A bound within this factor of the curvature at the nodes is put down to the slack of intervals. */
const SLACK = 300;
const MOST_HALVINGS = 40;
/** Stretches longer than this many halvings of an element already hold a node. */
const COVERED_HALVINGS = 3;

/** A short stretch of a curve, in fractions of its flight time, where the energy is wrong by `drift`. */
export interface Spot {
  readonly fraction: number;
  readonly width: number;
  readonly drift: number;
}

/**
 * Looks for a thin wall or a spike between the nodes, which two integrators could both step over.
 * Where the potential's bounds allow far more curvature than any node saw, it closes in by halving,
 * and tests the energy there. A potential without bounds cannot be screened.
 */
export async function findNarrowFeature(
  { field, energy }: Task,
  path: Path,
  curve: Curve,
  { size, speed }: Scales,
  tolerance: number,
): Promise<Spot | undefined> {
  if (!field.curvatureAround) return undefined;
  const { dimension: n, mesh } = curve;
  let seen = (speed / size) ** 2;
  for (const entry of path.hessians) seen = Math.max(seen, Math.abs(entry));
  const corners = new Float64Array(3 * n);
  const boundOver = (start: number, width: number): number => {
    for (let i = 0; i < 3; i++) curve.positionAt(start + (i * width) / 2, corners, i * n);
    return field.curvatureAround?.(corners) ?? 0;
  };
  const [probe, velocity] = [new Batch(n, 1), new Float64Array(n)];
  for (let e = 0; e < mesh.elements; e++) {
    let [start, width] = [mesh.breaks[e], mesh.width(e)];
    let bound = boundOver(start, width);
    for (let halvings = 1; halvings <= MOST_HALVINGS && !(bound <= SLACK * seen); halvings++) {
      width /= 2;
      const [early, late] = [boundOver(start, width), boundOver(start + width, width)];
      if (late > early) start += width;
      bound = Math.max(early, late);
      if (halvings <= COVERED_HALVINGS) continue;
      const fraction = start + width / 2;
      curve.stateAt(fraction, probe.points, velocity);
      await field.evaluate(probe);
      const drift = Math.abs(dot(velocity, 0, velocity, 0, n) + 2 * (probe.values[0] - energy)) / speed ** 2;
      if (!(drift <= 10 * tolerance)) return { fraction, width, drift };
    }
  }
  return undefined;
}
