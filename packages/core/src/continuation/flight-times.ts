import { OPTIONS } from "../driver/options.ts";
import { longest } from "../linear/vector.ts";
import { converge } from "../newton/converge.ts";
import { Curve } from "../path/curve.ts";
import { Mesh, type Motion, type Path, samplePath } from "../path/path.ts";
import { evenFractions, type Polyline } from "../path/polyline.ts";
import type { Constraint, Task } from "../problem/field.ts";
import { type Branch, followBranch, straddle } from "./pseudo-arclength.ts";

const { timeRatio, phasePerNode, mostElements, startTolerance } = OPTIONS.continuation;

/**
 * Solves for rising flight times, between two multiples of the route's own, and follows the branch of each both
 * ways. Between two resonances the energy falls and then rises again, so a search at one energy has only the steep
 * sides to hit, while one at a given time lands anywhere. It stops once there are points on both sides of the task's
 * energy or time, and returns the multiple that it has `reached`.
 */
export async function branchesByTime(
  task: Task<Constraint>,
  route: Polyline,
  [first, limit]: readonly number[],
  mostWork: number,
): Promise<{ branches: Branch[]; reached: number }> {
  const branches: Branch[] = [];
  const ends = task.monitor.work + mostWork;
  const frequency = await frequencyAlong(task, route);

  let stretch = first;
  let last: Curve | undefined;
  for (; stretch < limit && task.monitor.work < ends && !straddle(task, branches); stretch *= timeRatio) {
    const time = stretch * route.time;
    const elements = Math.max(8, Math.ceil((frequency * time) / (2 * phasePerNode)));
    if (!(elements < mostElements)) return { branches, reached: limit };
    const mesh = new Mesh(evenFractions(elements), 2);
    const solved =
      (await solveInTime(task, route, mesh, time)) ?? (last && (await solveInTime(task, last, mesh, time)));
    last = undefined;
    if (!solved) continue;
    const { path, energy } = solved;
    const toward = energy > (task.energy ?? -Infinity) ? -1 : 1;
    const near = await followBranch(task, path, energy, toward);
    const branch = [...near.reverse(), { energy, curve: new Curve(path) }];
    if (!straddle(task, [branch])) branch.push(...(await followBranch(task, path, energy, -toward)));
    branches.push(branch);
    last = branch.map(({ curve }) => curve).reduce((one, other) => (one.time > other.time ? one : other));
    stretch = last.time / route.time;
  }
  return { branches, reached: stretch };
}

/** About the fastest vibration at a typical point. */
async function frequencyAlong(task: Task<Constraint>, route: Polyline): Promise<number> {
  const path = await samplePath(task, route, new Mesh(evenFractions(4), 2));
  const n = path.dimension;
  await task.field.completeHessians(path);
  const stiffest = path.values.map((_, j) => longest(path.hessians.subarray(j * n * n, (j + 1) * n * n), n));
  return Math.sqrt(stiffest.sort()[path.count >> 1]);
}

async function solveInTime(
  task: Task<Constraint>,
  guess: Motion,
  mesh: Mesh,
  time: number,
): Promise<{ path: Path; energy: number } | undefined> {
  const timed = { ...task, energy: undefined, time };
  const path = await samplePath(timed, guess, mesh);
  const { converged, energy } = await converge(timed, path, startTolerance);
  return converged ? { path, energy } : undefined;
}
