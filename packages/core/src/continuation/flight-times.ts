import { longest } from "../linear/vector.ts";
import { Equations } from "../newton/equations.ts";
import { Curve } from "../path/curve.ts";
import { Mesh, type Motion, Path, samplePath } from "../path/path.ts";
import { evenFractions, type Polyline } from "../path/polyline.ts";
import type { Task } from "../problem/field.ts";
import { followBranch, type Rung } from "./pseudo-arclength.ts";

const RATIO = 1.08;
const MOST_ELEMENTS = 150;
const MOST_STEPS = 10;
/** A change of the time counts as a displacement this large, so that damping forbids it. */
const HELD = 1e9;
const ROUGH_TOLERANCE = 1e-2;
/** The phase, in radians, that the fastest vibration gains from node to node. */
const PHASE_PER_NODE = 0.5;

export interface Ladder {
  /** Each in order along its length. */
  readonly branches: Rung[][];
  /** Where it stopped, as a multiple of the route's own time. */
  readonly reached: number;
}

/**
 * Solves for a ladder of flight times, between two multiples of the route's own, and follows the branch of each
 * both ways. Between two resonances the energy falls and then rises again, so a search at one energy has only the
 * steep sides to hit, while one at a given time lands anywhere. It stops at the first branch that crosses the energy.
 */
export async function climbTimes(
  task: Task,
  route: Polyline,
  [first, limit]: readonly number[],
  mostWork: number,
): Promise<Ladder> {
  const branches: Rung[][] = [];
  const ends = task.monitor.work + mostWork;
  const frequency = await frequencyAlong(task, route);
  let stretch = first;
  let last: Curve | undefined;
  for (; stretch < limit && task.monitor.work < ends && crossings(branches).length === 0; stretch *= RATIO) {
    const time = stretch * route.time;
    const elements = Math.max(8, Math.ceil((frequency * time) / (2 * PHASE_PER_NODE)));
    if (!(elements < MOST_ELEMENTS)) return { branches, reached: limit };
    const mesh = new Mesh(evenFractions(elements), 2);
    const solved =
      (await solveInTime(task, route, mesh, time)) ?? (last && (await solveInTime(task, last, mesh, time)));
    last = undefined;
    if (!solved) continue;
    const { path, energy } = solved;
    const toward = energy > task.energy ? -1 : 1;
    const near = await followBranch(task, path, energy, toward);
    const branch = [...near.reverse(), { energy, curve: new Curve(path) }];
    if (crossings([branch]).length === 0) branch.push(...(await followBranch(task, path, energy, -toward)));
    branches.push(branch);
    last = branch.map(({ curve }) => curve).reduce((one, other) => (one.time > other.time ? one : other));
    stretch = last.time / route.time;
  }
  return { branches, reached: stretch };
}

/** The rungs at which a branch crosses the energy 0. */
export function crossings(branches: Rung[][]): Rung[] {
  const crosses = ({ energy }: Rung, other?: Rung): boolean =>
    other !== undefined && other.energy * energy <= 0 && Math.abs(energy) <= Math.abs(other.energy);
  return branches.flatMap((rungs) =>
    rungs.filter((rung, i) => crosses(rung, rungs[i - 1]) || crosses(rung, rungs[i + 1])),
  );
}

/** The rungs that lie well inside a branch, so that a run at their energy crosses it. */
export function innerRungs(branches: Rung[][]): Rung[] {
  const inner = (rungs: Rung[]): Rung[] =>
    rungs.filter(({ energy }, i) => (rungs[i - 1]?.energy - energy) * (energy - rungs[i + 1]?.energy) > 0);
  return branches.flatMap(inner);
}

/** About the fastest vibration at a typical point. */
async function frequencyAlong(task: Task, route: Polyline): Promise<number> {
  const path = await samplePath(task, route, new Mesh(evenFractions(4), 2));
  const n = path.dimension;
  await task.field.completeHessians(path);
  const stiffest = path.values.map((_, j) => longest(path.hessians.subarray(j * n * n, (j + 1) * n * n), n));
  return Math.sqrt(stiffest.sort()[path.count >> 1]);
}

/** Damped Newton steps in which the flight time is held. The energy is then read off the path. */
async function solveInTime(
  task: Task,
  guess: Motion,
  mesh: Mesh,
  time: number,
): Promise<{ path: Path; energy: number } | undefined> {
  const path = await samplePath(task, guess, mesh);
  const trial = new Path(path.dimension, mesh);
  const equations = new Equations(task, path, HELD);
  path.time = time;
  let merit = equations.measure(path);
  let caution = 1;
  for (let steps = 0; steps < MOST_STEPS && Number.isFinite(merit) && caution < 100; steps++) {
    const residual = (Math.sqrt(merit) * time) / path.size();
    if (residual < ROUGH_TOLERANCE)
      return { path, energy: task.energy - (equations.residual.at(-1) ?? 0) / time };
    await task.field.completeHessians(path);
    await equations.factor(path, caution * Math.min(residual, 10));
    trial.assign(path, false);
    let gained = false;
    // Factoring is the cost, so the factors serve for as long as they help.
    for (let enough = merit; ; enough = merit / 2) {
      equations.solve(trial);
      equations.advance(trial);
      await task.field.evaluate(trial);
      const reached = equations.measure(trial);
      if (!(reached < enough)) break;
      [merit, gained] = [reached, true];
      path.assign(trial, false);
      if (Math.sqrt(merit) * time < ROUGH_TOLERANCE) break;
    }
    caution *= gained ? 0.4 : 5;
    equations.measure(path);
  }
  return undefined;
}
