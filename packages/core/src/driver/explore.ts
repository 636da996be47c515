import { saddleOn, stringMethod } from "../barrier/string-method.ts";
import { type Descent, descend } from "../continuation/descent.ts";
import { Random } from "../linear/random.ts";
import type { Task } from "../problem/field.ts";
import type { SearchRecord } from "./checkpoint.ts";
import type { Plan } from "./plan.ts";
import { effortFor, searchWidely, tryDirectly } from "./search.ts";
import type { SolutionSet } from "./solution-set.ts";

const WIDE = 8;
/** The share of the effort spent before asking whether a pass is in the way. */
const FIRST_SHARE = 0.25;
const VALLEY_BENDS = [0.01, 0.15, 0.3, 0.45];

/** What was learned of why nothing was found, in scaled energies. */
export interface Obstacles extends Descent {
  /** The lowest pass found between the ends. */
  pass?: number;
}

/** The whole search, cheapest first. It writes into `solutions` and `obstacles`, so that a stop loses nothing. */
export async function explore(
  solutions: SolutionSet,
  obstacles: Obstacles,
  plan: Plan,
  record: SearchRecord,
): Promise<void> {
  const { task } = solutions;
  const resumed = await record.restore();
  if (!resumed && (await tryDirectly(solutions, plan.guesses, plan.neighbours, !plan.wide))) return;
  const usual = effortFor(task.field.dimension);
  const [least, most] = [usual.least, usual.most].map((work) => work * (plan.wide ? WIDE : 1));
  const search = (limit: number): Promise<void> =>
    searchWidely(solutions, plan.seed, { least, most: limit }, record.place, () => record.save());
  await search(FIRST_SHARE * most);
  if (solutions.found.length === 0) obstacles.pass = await lowestPass(task, plan.seed);
  const floor = Math.max(task.energy, obstacles.pass ?? task.energy);
  if (floor === task.energy) await search(most);
  if (solutions.found.length > 0) return;
  await descend(solutions, floor, plan, usual.most / 2, obstacles);
}

/** Nothing if some valley path has no pass at all, or stays below the energy. */
export async function lowestPass(task: Task, seed: number): Promise<number | undefined> {
  task.monitor.enter("looking for a pass");
  const random = new Random(seed, -1);
  let lowest: number | undefined;
  for (const bend of VALLEY_BENDS) {
    const valley = await stringMethod(task, random, bend);
    const pass = (await saddleOn(task, valley))?.values[0];
    const highest = Math.max(...valley.values);
    if (Math.max(highest, pass ?? highest) < task.energy) return pass;
    // A saddle well below the path's own top is on some other route.
    const fits = pass !== undefined && pass > highest - 0.1 * (highest - Math.min(...valley.values));
    if (fits) lowest = Math.min(lowest ?? pass, pass);
  }
  return lowest;
}
