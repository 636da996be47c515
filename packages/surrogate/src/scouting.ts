import { climbTimes, crossings, innerRungs } from "@birkhoff/core/continuation/flight-times";
import type { Rung } from "@birkhoff/core/continuation/pseudo-arclength";
import type { Plan } from "@birkhoff/core/driver/plan";
import { searchWidely, tryDirectly } from "@birkhoff/core/driver/search";
import { coincide, type Found, SolutionSet } from "@birkhoff/core/driver/solution-set";
import { clamp } from "@birkhoff/core/linear/vector";
import { solveCoarsely } from "@birkhoff/core/newton/coarse-solve";
import type { Method } from "@birkhoff/core/newton/converge";
import type { Curve } from "@birkhoff/core/path/curve";
import { samplePath } from "@birkhoff/core/path/path";
import { guessFrom, type Polyline, timedRoute } from "@birkhoff/core/path/polyline";
import type { Laboratory, ModelTask } from "./laboratory.ts";
import { type Candidate, curveOf, type State, storePath } from "./state.ts";
import { learnSurroundings, lowValley, QUICK_MODEL } from "./survey.ts";

const KNOWN = "known";
const LADDER = "ladder of flight times";
/** The model's trajectories are only candidates. */
const ROUGH = 2e-3;
/** A trajectory of the model this near to a known one is that one. */
const SAME = 0.03;
/** In usual guesses: the most that one may take, and the allowance of each part of the search. */
const EFFORT = { guess: 3, direct: 2, ladder: 12, least: 3, most: 6 };
/** The ladder's flight times, as multiples of the time along the valley. */
const STRETCHES = { fastest: 0.2, usual: 0.65, brisk: 1.25, slowest: 4 };
/** After this many calls in vain, naming another energy comes first, lest the budget run out. */
const MANY_CALLS = 500;
/** Guesses that take more work than this count several times, so that a large system gives up in good time. */
const DEAR_GUESS = 2e9;
/** The most work in one part, since a resumed run may have to repeat it. */
const MOST_WORK = 1.5e10;

/** The trajectories of the model. A guess that takes too long is given up. */
class Candidates extends SolutionSet {
  /** Those that true forces have already checked or refused. */
  readonly known: Curve[];
  private readonly actionToBeat: number;

  constructor(
    override readonly task: ModelTask,
    { found, refused }: State,
    wanted: number,
  ) {
    super(task, ROUGH, Math.min(wanted, found.length + 1) + refused.length);
    this.known = [...found.map(({ path }) => path), ...refused].map(curveOf);
    this.actionToBeat = (found[wanted - 1]?.path.action ?? Infinity) * (1 - ROUGH);
  }

  /** The new one of least action. */
  get best(): Found | undefined {
    return this.found.find(
      ({ source, action, curve }) =>
        source !== KNOWN &&
        action < this.actionToBeat &&
        !this.known.some((other) => coincide(curve, other, SAME)),
    );
  }

  override async consider(source: string, guess: Polyline, method?: Method): Promise<void> {
    const { monitor, usualWork } = this.task;
    await monitor.within(EFFORT.guess * usualWork, () => super.consider(source, guess, method));
  }
}

/** Searches the model for a trajectory that is worth making true. Each setback makes it search harder. */
export async function scout(
  laboratory: Laboratory,
  state: State,
  plan: Plan,
  wanted: number,
): Promise<Candidate | undefined> {
  const task = await laboratory.model(state, QUICK_MODEL, state.focus);
  const { found } = state;
  const setbacks = found.length < wanted ? state.barren + state.lost : 0;
  const candidates = new Candidates(task, state, wanted);
  const enough = await startDirectly(candidates, plan);
  // After setbacks the ladder is climbed anyway now and then, since it is what names another energy.
  const overdue = state.calls > MANY_CALLS && state.nearestEnergy === undefined;
  const stuck = setbacks > 0 && (!candidates.best || setbacks % 2 === 0 || overdue);
  const { crossing = [], others = [] } = stuck ? await climbLadder(task, state, plan) : {};
  for (const { curve } of crossing) await candidates.consider(LADDER, guessFrom(curve));
  const blocked = (state.modelPass ?? 0) > 0;
  if (!enough && !blocked && !(stuck && candidates.best)) await searchOn(candidates, state, plan, setbacks);
  noteEffort(candidates, state);
  const { best } = candidates;
  const due = found.length === 0 && (!best || setbacks >= 2 || overdue);
  const other = due && (await atAnotherEnergy(task, others, state, plan));
  if (other) return other;
  if (best) {
    const path = storePath(await samplePath(task, best.curve, best.curve.mesh), best);
    return { source: best.source, energy: 0, errors: [], path };
  }
  if (found.length < wanted) await learnSurroundings(laboratory, task, state, plan);
  return undefined;
}

function workFor({ usualWork }: ModelTask, guesses: number): number {
  return Math.min(Math.max(MOST_WORK, usualWork), guesses * usualWork);
}

/** The known trajectories, which the search shakes for more, and then its cheap start. */
async function startDirectly(
  candidates: Candidates,
  { guesses, neighbours, wide }: Plan,
): Promise<boolean | undefined> {
  const { task, known } = candidates;
  for (const curve of known) await candidates.consider(KNOWN, guessFrom(curve));
  const work = workFor(task, EFFORT.direct + EFFORT.guess * (guesses.length + neighbours.length));
  return task.monitor.within(work, () =>
    tryDirectly(candidates, guesses, neighbours, known.length === 0 && !wide),
  );
}

/** A poor first model is not searched for a lower action: that waits until there is a trajectory to beat. */
async function searchOn(
  candidates: Candidates,
  state: State,
  { seed, wide }: Plan,
  setbacks: number,
): Promise<void> {
  const { task } = candidates;
  const spent = task.monitor.work - candidates.startedAt;
  const [least, most] = [
    state.found.length > 0 ? EFFORT.least : 0,
    EFFORT.most * 1.5 ** Math.min(setbacks, 4),
  ].map((guesses) => workFor(task, wide ? 4 * guesses : guesses));
  const place = setbacks === 0 && state.barren === 0 ? { round: 0, guesses: 0 } : state.place;
  await task.monitor.within(most + EFFORT.guess * task.usualWork, () =>
    searchWidely(candidates, seed, { least: spent + least, most: spent + most }, place),
  );
}

/** A guess counts as converged only once true forces have checked what came of it. */
function noteEffort({ task, tally, startedAt }: Candidates, state: State): void {
  for (const [source, { guesses }] of tally) {
    const { guesses: earlier = 0, converged = 0 } = state.tally[source] ?? {};
    if (source !== KNOWN) state.tally[source] = { guesses: earlier + guesses, converged };
  }
  state.effort += (task.monitor.work - startedAt) / clamp(DEAR_GUESS, task.usualWork / 6, task.usualWork);
}

/**
 * Goes on up the ladder from where it last stopped. If that shows nothing, it tries the fast flights below.
 * `others` are the rungs whose energy would be worth naming.
 */
async function climbLadder(
  task: ModelTask,
  state: State,
  plan: Plan,
): Promise<{ crossing: Rung[]; others: Rung[] }> {
  const work = workFor(task, EFFORT.ladder);
  const valley = await lowValley(task, state, plan);
  const route = timedRoute(valley, Math.max(0, clearOfPass(state)), 0.02);
  const { fastest, usual, brisk, slowest } = STRETCHES;
  const { nearestEnergy } = state;
  const { branches, reached } = await climbTimes(task, route, [state.ladder ?? usual, slowest], work);
  state.ladder = reached < slowest ? reached : undefined;
  if (nearestEnergy === undefined && innerRungs(branches).length === 0) {
    branches.push(...(await climbTimes(task, route, [fastest, usual], work)).branches);
  }
  // An energy once named gives way only to a much nearer one that a new run would find as easily.
  const improves = ({ energy, curve }: Rung): boolean =>
    nearestEnergy === undefined ||
    (Math.abs(energy) < 0.7 * Math.abs(nearestEnergy) && curve.time < brisk * route.time);
  const others = innerRungs(branches).filter((rung) => rung.energy > clearOfPass(state) && improves(rung));
  return { crossing: crossings(branches), others };
}

/** A trajectory at the energy of one of the `rungs`, as near as can be to the one that was asked for. */
async function atAnotherEnergy(
  task: ModelTask,
  rungs: Rung[],
  { modelPass = 0 }: State,
  plan: Plan,
): Promise<Candidate | undefined> {
  // A slow flight is unstable, and so dear to check and hard to find again.
  const toll = (0.15 * (1 + Math.max(0, modelPass))) / Math.min(...rungs.map(({ curve }) => curve.time));
  const price = ({ energy, curve }: Rung): number => Math.abs(energy) + toll * curve.time;
  for (const rung of rungs.toSorted((a, b) => price(a) - price(b)).slice(0, 4)) {
    const energy = plan.tidy(rung.energy, 0.02);
    const rough = await task.monitor.within(EFFORT.guess * task.usualWork, () =>
      solveCoarsely({ ...task, energy }, guessFrom(rung.curve)),
    );
    if (!rough) continue;
    const path = storePath(rough.path, { action: rough.action, morseIndex: 0, isolated: true });
    return { source: LADDER, energy, errors: [], path };
  }
  return undefined;
}

/** Just above a pass, flights are very slow and unstable. The lower end lies at -1. */
function clearOfPass({ modelPass = -1 }: State): number {
  return modelPass + 0.2 * (1 + modelPass);
}
