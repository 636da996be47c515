import { OPTIONS } from "../driver/options.ts";
import { timedGuess } from "../path/route.ts";
import { manyDimensions } from "../problem/field.ts";
import { shake } from "./shake.ts";
import type { GuessSource } from "./source.ts";
import { Valley } from "./valley.ts";

const { valley: TUNING } = OPTIONS.guesses;

const NAME = "minimum-energy path";

/** The minimum-energy path, timed, then stretched in time and shaken. */
export const minimumEnergyPath: GuessSource = {
  name: NAME,
  async *guesses({ task, surface, index, random, known, mostAction }) {
    const valley = await Valley.find(surface, random, index === 0 ? 0.01 : 0.3 * random.uniform());
    const route = timedGuess(task, valley.route);
    // In many dimensions the action grows with the time, and a long guess is dear.
    const longest = (): number =>
      manyDimensions(task.field) && task.time === undefined && mostAction() < Infinity
        ? TUNING.slowest * Math.max(...known().map(({ time }) => time))
        : Infinity;
    if (index === 0) yield route;
    for (let i = 0; i < TUNING.offers; i++) {
      const stretch = TUNING.quickest * ((2 + 0.5 * (index % 12)) / TUNING.quickest) ** random.uniform();
      if (stretch * route.time > longest()) continue;
      yield shake(route.stretched(stretch), random, TUNING.shake.size * random.uniform(), TUNING.shake.waves);
    }
  },
};

/**
 * The same path, flown ever more slowly. In many dimensions a quick flight may have no way to bring every vibration
 * home, while the trajectories grow denser with the flight time.
 */
export const slowMinimumEnergyPath: GuessSource = {
  name: NAME,
  async *guesses({ task, surface, random, known }) {
    if (!manyDimensions(task.field) || task.energy === undefined || known().length > 0) return;
    const valley = await Valley.find(surface, random, 0.01);
    if (!(valley.highest < task.energy)) return;
    const route = timedGuess(task, valley.route);
    const { first, ratio, last, size } = TUNING.slow;
    for (let stretch = first * ratio ** random.uniform(); stretch < last; stretch *= ratio) {
      yield shake(route.stretched(stretch), random, size * random.uniform(), TUNING.shake.waves);
      if (known().length > 0) return;
    }
  },
};
