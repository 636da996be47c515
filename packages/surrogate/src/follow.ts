import { distance } from "@birkhoff/core/linear/vector";
import { type Level, solveOn } from "@birkhoff/core/newton/solve-on";
import { Curve } from "@birkhoff/core/path/curve";
import { equalShares, Mesh, type Path } from "@birkhoff/core/path/path";
import { evenFractions } from "@birkhoff/core/path/polyline";
import type { Constraint, Task } from "@birkhoff/core/problem/field";
import { breaksFor } from "@birkhoff/core/validation/refinement";
import type { Scales } from "@birkhoff/core/validation/replay";
import { scalesOf } from "@birkhoff/core/validation/validate";

const MOST_MESHES = 3;
/** A mesh is good enough unless it asks for this many times its elements. */
const LACK = 1.3;
/** No mesh is finer than this many times the least that was asked for: a rough model could ask for ever. */
const MOST_EXCESS = 6;
const ATTAINABLE = 1e-5;
const COMPARISONS = 200;

export interface Fineness {
  /** The error that the mesh should leave. */
  readonly aim: number;
  readonly degree: number;
  readonly leastNodes: number;
}

/** The solution beside a path that solved a slightly different field. */
export async function follow(
  task: Task<Constraint>,
  guide: Path,
  fineness: Fineness,
): Promise<Level | undefined> {
  const scales = scalesOf(task, guide);
  let curve = new Curve(guide);
  let solution: Level | undefined;
  for (let meshes = 0; meshes < MOST_MESHES; meshes++) {
    const mesh = meshFor(curve, scales, fineness);
    if (solution && mesh.elements < LACK * curve.mesh.elements) break;
    solution = await solveOn(task, curve, mesh, fineness.aim);
    // The model's own rounding may lie above a tight aim. The check will tell whether that matters.
    if (fineness.aim < ATTAINABLE) solution ??= await solveOn(task, curve, mesh, ATTAINABLE);
    if (!solution) break;
    curve = solution.curve;
  }
  return solution;
}

function meshFor(guide: Curve, scales: Scales, { aim, degree, leastNodes }: Fineness): Mesh {
  const breaks = breaksFor(guide, scales, degree, aim, false);
  const least = leastNodes / degree;
  const demand = breaks.subarray(1).map((end, e) => Math.max(1, least * (end - breaks[e])));
  const elements = Math.min(
    Math.max(MOST_EXCESS * least, guide.mesh.nodes / degree),
    demand.reduce((sum, part) => sum + part),
  );
  return new Mesh(equalShares(breaks, demand, Math.ceil(elements)), degree);
}

/** The greatest relative difference in flight time, position or velocity. */
export function changeBetween(one: Curve, other: Curve, { size, speed }: Scales): number {
  const n = one.dimension;
  const [x, v, otherX, otherV] = [0, 1, 2, 3].map(() => new Float64Array(n));
  let change = Math.abs(one.time / other.time - 1);
  for (const fraction of evenFractions(Math.max(COMPARISONS, other.mesh.nodes))) {
    one.stateAt(fraction, x, v);
    other.stateAt(fraction, otherX, otherV);
    change = Math.max(change, distance(x, 0, otherX, 0, n) / size, distance(v, 0, otherV, 0, n) / speed);
  }
  return change;
}
