import { OPTIONS } from "../driver/options.ts";
import { Search } from "../driver/search.ts";
import { type Solution, SolutionSet } from "../driver/solution-set.ts";
import { firstCursor, type RunState } from "../driver/state.ts";
import { guessFrom, type Polyline, timedRoute } from "../path/polyline.ts";
import type { Constraint, Task } from "../problem/field.ts";
import { atEnergy } from "../problem/field.ts";
import { branchesByTime } from "./flight-times.ts";
import { type Branch, type BranchPoint, nearestPoints, straddle } from "./pseudo-arclength.ts";

/** As they appear in results: for branches that set out from the valley, and from a fast trajectory. */
const FROM_VALLEY = "ladder of flight times";
const FROM_ABOVE = "energy descent";
/** The kinetic energy that a route is given where it climbs too near the energy. */
const LEAST_KINETIC = 0.02;

const { stretches, rises, nearer, otherEnergies } = OPTIONS.continuation;

/** A trajectory, and the task that it solves. */
export interface OtherEnergy {
  readonly solution: Solution;
  readonly task: Task<Constraint>;
}

/**
 * Follows branches of trajectories, from the flight time at which it last stopped, and gives the search their
 * crossings of its energy or time. Returns the points of those branches whose energy would be worth naming.
 */
export async function continueBranches(search: Search, state: RunState): Promise<BranchPoint[]> {
  const { task, effort, context } = search;
  const { nearestEnergy } = state;
  const valley = await context.surface.valley(task);
  const floor = leastEnergy(search, valley.values);
  const route = timedRoute(valley, Math.max(task.energy ?? floor, floor), LEAST_KINETIC);
  const follow = async (source: string, motion: Polyline, range: number[]): Promise<[Branch[], number]> => {
    task.monitor.enter(source);
    const { branches, reached } = await branchesByTime(task, motion, range, effort.continuation);
    for (const { curve } of nearestPoints(task, branches)) await search.consider(source, guessFrom(curve));
    return [branches, reached];
  };
  if (task.time !== undefined) {
    const stretch = task.time / route.time;
    await follow(FROM_VALLEY, route, [Math.min(stretches.usual, stretch / 2), stretch]);
    return [];
  }
  const [branches, reached] = await follow(FROM_VALLEY, route, [
    state.stretch ?? stretches.usual,
    stretches.slowest,
  ]);
  state.stretch = reached < stretches.slowest ? reached : undefined;
  const lowest = (): number =>
    Math.min(...innerPoints(branches).map(({ energy }) => (energy > floor ? energy : Infinity)));
  const unnamed = nearestEnergy === undefined && !straddle(task, branches);
  if (unnamed && innerPoints(branches).length === 0) {
    branches.push(...(await follow(FROM_VALLEY, route, [stretches.fastest, stretches.usual]))[0]);
  }
  const descends = unnamed && effort.descends && search.findings.solutions.found.length === 0;
  const higher = descends && (await lowestBySearch(search, Math.max(task.energy, floor), lowest()));
  if (higher)
    branches.push(...(await follow(FROM_ABOVE, guessFrom(higher.curve), [1, stretches.slowest]))[0]);
  // An energy once named gives way only to a much nearer one that a new run would find as easily.
  const improves = ({ energy, curve }: BranchPoint): boolean =>
    nearestEnergy === undefined ||
    (Math.abs(energy - task.energy) < nearer * Math.abs(nearestEnergy - task.energy) &&
      curve.time < stretches.brisk * route.time);
  return [...innerPoints(branches), ...(higher ? [higher] : [])].filter(
    (point) => point.energy > floor && improves(point),
  );
}

/** A trajectory at a round energy beside one of the `points`, as near as can be to the one that was asked for. */
export async function solveAtOtherEnergy(
  search: Search,
  points: BranchPoint[],
): Promise<OtherEnergy | undefined> {
  const { task, effort, context } = search;
  const { energy: asked = 0 } = task;
  const barrier = 1 + Math.max(0, context.surface.saddle.estimate ?? 0);
  const timePrice = (effort.timePrice * barrier) / Math.min(...points.map(({ curve }) => curve.time));
  const price = ({ energy, curve }: BranchPoint): number => Math.abs(energy - asked) + timePrice * curve.time;
  for (const { energy, curve } of points.toSorted((a, b) => price(a) - price(b)).slice(0, otherEnergies)) {
    const other = searchAt(search, context.plan.tidy(energy, effort.clearance / 10));
    if (other.task.energy === asked) continue;
    await other.consider(FROM_VALLEY, guessFrom(curve));
    const [solution] = other.findings.solutions.found;
    if (solution) return { solution, task: other.task };
  }
  return undefined;
}

/** The valley may be no guide, as beside a singularity. Then any trajectory below `ceiling` starts a branch. */
async function lowestBySearch(search: Search, floor: number, ceiling: number): Promise<Solution | undefined> {
  for (const rise of rises.filter((height) => floor + height < ceiling)) {
    const higher = searchAt(search, floor + rise);
    const { found } = higher.findings.solutions;
    await higher.open(true);
    if (found.length === 0) await higher.runRounds(firstCursor());
    if (found.length > 0) return found[0];
  }
  return undefined;
}

/** A short search for any one trajectory at another energy. */
function searchAt({ context, task, effort }: Search, energy: number): Search {
  const most = effort.continuation / rises.length;
  const findings = { solutions: new SolutionSet({ energy }), record: { tally: {} }, depth: 1, wanted: 1 };
  return new Search(
    context,
    atEnergy(task, energy),
    { ...effort, least: 0, untilFirst: most, most },
    findings,
  );
}

/** Just above a saddle, flights are very slow and unstable. */
function leastEnergy({ context, effort }: Search, valley: Float64Array): number {
  const ends = [valley[0], valley[valley.length - 1]];
  const top = context.surface.saddle.estimate ?? Math.max(...ends);
  return top + effort.clearance * (top - Math.min(...ends));
}

/** The points that lie well inside a branch, so that a run at their energy crosses it. */
function innerPoints(branches: Branch[]): BranchPoint[] {
  return branches.flatMap((points) =>
    points.filter(({ energy }, i) => (points[i - 1]?.energy - energy) * (energy - points[i + 1]?.energy) > 0),
  );
}
