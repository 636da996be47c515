import type { GivenPath } from "../guesses/given-paths.ts";
import type { BoundaryProblem, PathGuess } from "../problem/problem.ts";
import type { Scaling } from "../problem/scaling.ts";

/** What the user asks of the search, in scaled terms. */
export interface Plan {
  readonly seed: number;
  readonly wide: boolean;
  readonly guesses: readonly GivenPath[];
  readonly neighbours: readonly GivenPath[];
  /** A scaled energy within `leeway` of the given one that is a round number in the user's units. */
  tidy(energy: number, leeway: number): number;
}

export function planOf(problem: BoundaryProblem, scaling: Scaling): Plan {
  const scaled = ({ positions, times }: PathGuess): GivenPath => ({
    points: Float64Array.from(positions.flatMap((position) => [...scaling.scaledPoint(position)])),
    times: times && Float64Array.from(times, (time) => (time - times[0]) / scaling.time),
  });
  return {
    seed: problem.seed ?? 0,
    wide: problem.search === "wide",
    guesses: problem.guesses?.map(scaled) ?? [],
    neighbours: problem.neighbours?.map(scaled) ?? [],
    tidy(energy: number, leeway: number): number {
      const unit = 10 ** Math.floor(Math.log10(leeway * scaling.energyUnit));
      return scaling.scaledEnergy(Math.round(scaling.userEnergy(energy) / unit) * unit);
    },
  };
}
