import { findRoute, type Route } from "../barrier/route.ts";
import { OPTIONS } from "../driver/options.ts";
import { Random } from "../linear/random.ts";
import { manyDimensions } from "../problem/field.ts";
import type { Landscape } from "../problem/landscape.ts";
import { aim, lineOf } from "../shooting/aim.ts";
import { crossingOf, goalOf } from "../shooting/crossing.ts";
import { Dynamics } from "../shooting/dynamics.ts";
import { firstShot } from "../shooting/first-shots.ts";
import { bentToEnds } from "./given-paths.ts";
import type { GuessSource } from "./source.ts";

export const AIMED_SHOT = "aimed shot";

/** The plain and the staged shot come first. With exact ends it is then the slow random ones that tell. */
const SLOW_SHOT = 5;
const { asGuesses: options } = OPTIONS.shooting;
/** The route of a surface is found once. */
const routes = new WeakMap<Landscape, Route | undefined>();

/**
 * The method for regions, as a source of guesses between exact ends: shots from the saddle, aimed until they stall.
 * In many dimensions random flights no longer meet, but this descent still comes near.
 */
export const aimedShots: GuessSource = {
  name: AIMED_SHOT,
  async *guesses({ task, surface: { landscape, space, scaling, ends }, index, random, known }) {
    const { monitor, field, energy } = task;
    if (!manyDimensions(field) || known().length > 0 || energy === undefined || space.length === 0) return;
    if (!routes.has(landscape))
      routes.set(
        landscape,
        await findRoute(
          { landscape, space, monitor, random: new Random(0) },
          ends,
          [],
          OPTIONS.barrier.bends[0],
        ),
      );
    const route = routes.get(landscape);
    if (!route || !(scaling.scaledEnergy(route.top.value) < energy)) return;
    // Exact ends say how a free molecule is turned, so here it may drift and spin.
    const fixed = { ...space, superpose: undefined, symmetries: () => [] };
    const dynamics = new Dynamics({ landscape, space: fixed, monitor, random }, scaling);
    const targets = ends.map(({ point }) => point);
    const goal = goalOf(dynamics, route, { energy }, targets);
    const crossing = crossingOf(dynamics, route, goal.constraint);
    for (let k = 0; k < options.shots; k++) {
      const start = await firstShot(goal, crossing, k < 2 && index === 1 ? k : SLOW_SHOT);
      const landing =
        start && (await aim(goal, start, options.near * space.length, OPTIONS.shooting.aimRounds.exact));
      if (landing && landing.gap < options.farthest * space.length) yield bentToEnds(task, lineOf(landing));
      if (known().length > 0) return;
    }
  },
};
