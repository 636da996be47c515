import type { Plan } from "../driver/plan.ts";
import { searchWidely, tryDirectly } from "../driver/search.ts";
import { SolutionSet } from "../driver/solution-set.ts";
import type { Curve } from "../path/curve.ts";
import { guessFrom } from "../path/polyline.ts";

const SOURCE = "energy descent";
const MOST_RISES = 8;
const MOST_STEPS = 40;
const SHORT_SEARCHES = 6;
/** The descent ends when its step is this share of the way down that it started with. */
const FINEST_STEP = 1e-3;

/** What the descent has reached. It is kept up to date, since a budget may end the descent at any time. */
export interface Descent {
  /** The lowest scaled energy at which a trajectory has passed the check. */
  lowest?: number;
}

/**
 * Finds a fast trajectory at a high energy and follows it down toward `floor`, with short searches
 * where its branch ends. If it gets as far as the energy of `target`, the trajectory goes there.
 */
export async function descend(
  target: SolutionSet,
  floor: number,
  { seed, tidy }: Plan,
  mostWork: number,
  descent: Descent,
): Promise<void> {
  const { task, tolerance } = target;
  const ends = task.monitor.work + mostWork;
  const short = { least: 0, most: mostWork / (SHORT_SEARCHES + 2) };
  const at = (energy: number): SolutionSet => new SolutionSet({ ...task, energy }, tolerance, 1);
  let [energy, curve]: [number, Curve | undefined] = [floor, undefined];
  for (let rise = 0; rise < MOST_RISES && !curve && task.monitor.work < ends; rise++) {
    energy = tidy(floor + 0.5 * 4 ** rise, 0.05 * 4 ** rise);
    const solutions = at(energy);
    await tryDirectly(solutions, [], [], true);
    if (!solutions.full) await searchWidely(solutions, seed, { least: 0, most: short.most / 2 });
    curve = solutions.found[0]?.curve;
  }
  const finest = FINEST_STEP * (energy - floor);
  let [share, searches] = [0.5, 0];
  for (let steps = 0; curve && steps < MOST_STEPS && task.monitor.work < ends; steps++) {
    descent.lowest = energy;
    task.monitor.enter(SOURCE);
    const guess = guessFrom(curve);
    if (floor === task.energy && share >= 0.5) await target.consider(SOURCE, guess);
    if (target.found.length > 0 || share * (energy - floor) < finest) return;
    const next = at(tidy(energy - share * (energy - floor), 0.2 * share * (energy - floor)));
    await next.consider(SOURCE, guess);
    if (!next.full && searches++ < SHORT_SEARCHES) await searchWidely(next, seed, short);
    if (next.full) {
      [energy, curve] = [next.task.energy, next.found[0].curve];
      descent.lowest = energy;
    }
    share = next.full ? Math.min(0.5, 2 * share) : share / 3;
  }
}
