import { stringMethod } from "../barrier/string-method.ts";
import { timedGuess } from "../path/route.ts";
import { shake } from "./shake.ts";
import type { GuessSource } from "./source.ts";

const OFFERS = 4;
/** A trajectory that cuts the valley's corners can take this share of the time that following it would. */
const QUICKEST = 0.6;

/** The minimum-energy path, timed, then stretched in time and shaken. */
export const minimumEnergyPath: GuessSource = {
  name: "minimum-energy path",
  async *guesses({ task, index, random }) {
    const valley = await stringMethod(
      { ...task, time: undefined, energy: 0 },
      random,
      index === 0 ? 0.01 : 0.3 * random.uniform(),
    );
    const route = timedGuess(task, valley);
    if (index === 0) yield route;
    for (let i = 0; i < OFFERS; i++) {
      const stretch = QUICKEST * ((2 + 0.5 * (index % 12)) / QUICKEST) ** random.uniform();
      yield shake(route.stretched(stretch), random, 0.1 * random.uniform(), 6);
    }
  },
};
