import { type GivenPath, givenPaths } from "../guesses/given-paths.ts";
import { minimumEnergyPath } from "../guesses/minimum-energy-path.ts";
import { saddleFlights } from "../guesses/saddle-flights.ts";
import { shakenPath } from "../guesses/shaken-path.ts";
import { shortenedString } from "../guesses/shortened-string.ts";
import type { GuessSource, Round } from "../guesses/source.ts";
import { stitchedFlights } from "../guesses/stitched-flights.ts";
import { Random } from "../linear/random.ts";
import type { SolutionSet } from "./solution-set.ts";

const MOST_ROUNDS = 10_000;
const SEARCHERS = [minimumEnergyPath, stitchedFlights, saddleFlights, shakenPath];

/** How much work, in the units of `Monitor.work`, a search may do. */
export interface Effort {
  /** It goes on at least this long, to find a lower action than the first. */
  readonly least: number;
  /** It gives up here. */
  readonly most: number;
}

/** How far a search has come. Sources are seeded by round, so it can be taken up again from here. */
export interface Place {
  round: number;
  guesses: number;
}

/** The usual effort, which grows as the cost of factoring does. */
export function effortFor(dimension: number): Effort {
  return {
    least: 4e7 * Math.min(dimension, 6) ** 2 + 1e4 * dimension ** 3,
    most: Math.min(1e9 * dimension + 3e5 * dimension ** 3, 1e12),
  };
}

/**
 * The cheap start: the user's own paths, then the shortened string and neighbouring solutions.
 * Returns whether what they gave is good enough to end an ordinary search.
 */
export async function tryDirectly(
  solutions: SolutionSet,
  guesses: readonly GivenPath[],
  neighbours: readonly GivenPath[],
  hasty: boolean,
): Promise<boolean> {
  const round = roundOf(solutions, 0, new Random(0));
  const run = async (source: GuessSource): Promise<void> => {
    solutions.task.monitor.enter(source.name);
    for await (const guess of source.guesses(round))
      await solutions.consider(source.name, guess, source.method);
  };
  if (guesses.length > 0) await run(givenPaths("given path", guesses));
  if (hasty && solutions.full) return true;
  await run(shortenedString);
  if (neighbours.length > 0) await run(givenPaths("neighbouring solution", neighbours));
  return hasty && solutions.wanted === 1 && solutions.found[0]?.morseIndex === 0;
}

/** Rounds of guesses from every source, until the list has stopped getting better or the effort is spent. */
export async function searchWidely(
  solutions: SolutionSet,
  seed: number,
  effort: Effort,
  place: Place = { round: 0, guesses: 0 },
  onGuess?: () => void,
): Promise<void> {
  const { monitor } = solutions.task;
  const { startedAt } = solutions;
  const spent = (): boolean => monitor.work - startedAt >= effort.most;
  // The longer the last improvement took to come, the longer the wait for another, up to a point.
  const content = (): boolean =>
    solutions.full &&
    monitor.work >=
      Math.min(
        startedAt + effort.least + 1.5 * (solutions.improvedAt - startedAt),
        solutions.filledAt + 3 * effort.least,
      );
  while (place.round < MOST_ROUNDS && !spent() && !content()) {
    let passed = 0;
    for (const [i, source] of SEARCHERS.entries()) {
      monitor.enter(source.name);
      const random = new Random(seed, place.round * SEARCHERS.length + i);
      for await (const guess of source.guesses(roundOf(solutions, place.round, random))) {
        if (passed++ < place.guesses) continue;
        await solutions.consider(source.name, guess, source.method);
        place.guesses++;
        onGuess?.();
        if (spent() || content()) return;
      }
    }
    place.round++;
    place.guesses = 0;
  }
}

function roundOf(solutions: SolutionSet, index: number, random: Random): Round {
  return {
    task: solutions.task,
    index,
    random,
    known: () => solutions.found.map(({ curve }) => curve),
    nearMiss: () => solutions.nearMiss?.line,
    mostAction: () => solutions.mostAction,
  };
}
