import type { GivenPath } from "../guesses/given-paths.ts";
import { GUESS_SOURCES, type GuessSources } from "../guesses/sources.ts";
import { type CreateSolver, createSolver } from "../linear/solver.ts";
import type { BoundaryProblem, PathGuess } from "../problem/problem.ts";
import type { Scaling } from "../problem/scaling.ts";

export const GIVEN_PATH = "given path";

/** What a benchmark may change in the search, to measure what each part is worth. */
export interface Methods {
  readonly sources?: GuessSources;
  readonly continuation?: boolean;
  /** The linear solver in the searches. */
  readonly createSolver?: CreateSolver;
}

/** What the user asks of the search, in scaled terms. */
export interface Plan extends Required<Methods> {
  readonly count: number;
  /** In the user's units. */
  readonly within: number;
  /** Neither an energy nor a time was given. */
  readonly choosesEnergy: boolean;
  readonly seed: number;
  readonly wide: boolean;
  readonly guesses: readonly GivenPath[];
  readonly neighbours: readonly GivenPath[];
  /** A scaled energy within `leeway` of the given one that is a round number in the user's units. */
  tidy(energy: number, leeway: number): number;
}

export function planOf(problem: BoundaryProblem, scaling: Scaling, methods: Methods = {}): Plan {
  const scaled = ({ positions, times }: PathGuess): GivenPath => ({
    points: Float64Array.from(positions.flatMap((position) => [...scaling.scaledPoint(position)])),
    times: times && Float64Array.from(times, (time) => (time - times[0]) / scaling.time),
  });
  return {
    sources: methods.sources ?? GUESS_SOURCES,
    continuation: methods.continuation ?? true,
    createSolver: methods.createSolver ?? createSolver,
    count: problem.count ?? 1,
    within: problem.within ?? 0,
    choosesEnergy: !scaling.constraint && problem.aboveBarrier === undefined,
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
