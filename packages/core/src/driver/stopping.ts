import { OPTIONS } from "./options.ts";
import { GIVEN_PATH } from "./plan.ts";
import type { SolutionSet } from "./solution-set.ts";
import type { RunState } from "./state.ts";
import type { Effort, SearchSurface } from "./surface.ts";

// Every rule for ending a search. Each asks for no less when more is wanted, so a higher count never ends sooner.

const { stopping } = OPTIONS;

/** The user's own paths end an ordinary search, and so does a local minimum of the action. */
export function acceptedAtOnce({ found }: SolutionSet, wanted: number): boolean {
  const given = found.filter(({ source }) => source === GIVEN_PATH);
  return given.length >= wanted || (wanted === 1 && found[0]?.morseIndex === 0);
}

/** Rounds of guesses end when their effort is spent, or the best `wanted` have stopped getting better. */
export function roundsAreOver(
  solutions: SolutionSet,
  wanted: number,
  { least, untilFirst, most }: Pick<Effort, "least" | "untilFirst" | "most">,
  [startedAt, work]: readonly [number, number],
): boolean {
  const { length } = solutions.found;
  const spent = work - startedAt;
  if (spent >= (length === 0 ? untilFirst : most)) return true;
  if (length < wanted) return false;
  const { filledAt, improvedAt } = solutions.history(wanted);
  const [filled, improved] = [filledAt, improvedAt].map((moment) => Math.max(0, moment - startedAt));
  return spent >= Math.min(least + stopping.patience * improved, filled + stopping.mostPatience * least);
}

/** With trajectories enough: whether the search for better ones has gone on long enough. */
export function nothingBetter({ setbacks }: RunState, { finalSearches }: SearchSurface): boolean {
  return setbacks.searches >= finalSearches || setbacks.candidates >= stopping.lostCandidates * finalSearches;
}

/** With too few: whether to give up. */
export function isExhausted(state: RunState, surface: SearchSurface, { found }: SolutionSet): boolean {
  const { setbacks, refused } = state;
  if (state.tooRough) return true;
  if (state.candidate) return false;
  if (refused.length >= stopping.refusedCandidates) return true;
  const explained = found.length > 0 || state.nearestEnergy !== undefined;
  const inVain = setbacks.searches + setbacks.candidates;
  if (state.blocked && (explained || inVain >= stopping.blockedSetbacks)) return true;
  return setbacks.effort >= (explained ? 1 : 2) || inVain >= surface.mostSetbacks;
}

/** Whether the surface, which may be only a model, has a saddle above the energy. */
export function seemsBlocked({ constraint }: RunState, { saddle }: SearchSurface): boolean {
  return (saddle.estimate ?? -Infinity) > (constraint.energy ?? Infinity);
}
