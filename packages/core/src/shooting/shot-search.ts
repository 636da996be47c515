import { noveltyOf } from "../barrier/active-learning.ts";
import { OPTIONS } from "../driver/options.ts";
import { plus } from "../linear/arrays.ts";
import { clamp } from "../linear/vector.ts";
import type { Motion, TrueForces } from "../problem/landscape.ts";
import { laidOn, largestPart } from "../problem/space.ts";
import { aim, type Goal, type Landing, land } from "./aim.ts";
import { retimed } from "./first-shots.ts";
import type { FlightValidator, FlightVerdict } from "./verdict.ts";

const { shooting: options } = OPTIONS;

/** What the search of one shot may ask of its caller. */
export interface Alternatives {
  /** First shot number `index` for a goal, on the surface as it is now. */
  firstShot(goal: Goal, index: number): Promise<Landing | undefined>;
  /** The shot that follows a known motion. */
  along(goal: Goal, motion: Motion): Landing | undefined;
  /** The goal at the next higher energy, if the energy is ours to choose. */
  raised(goal: Goal): Goal | undefined;
  isNew(landing: Landing): boolean;
}

/** A shot under way. */
interface Trial {
  readonly goal: Goal;
  readonly landing: Landing;
  /** How far the last true forces moved its ends. It is 0 on a potential that needs no model. */
  readonly uncertainty: number;
  /** It follows a flight of an earlier run, along which the model may have nothing left to learn. */
  readonly follows?: boolean;
}

/** Takes first shots to validated trajectories. On a model it alternates aiming with learning along the flight. */
export class ShotSearch {
  /** The shot that has come nearest, of those on which the surface could be trusted. */
  nearest?: Trial;
  private learningRounds = 0;
  /** The energies at which a staged shot has been tried against a stalled one. */
  private readonly challenged = new Set<Goal["constraint"]>();

  constructor(
    private readonly validator: FlightValidator,
    private readonly onNearest: (gap: number) => void,
  ) {}

  /** Returns the last accurate flight, if one was made. */
  async pursue(
    first: Goal,
    start: Landing,
    within: number,
    alternatives?: Alternatives,
  ): Promise<FlightVerdict | undefined> {
    const { landscape, space, monitor } = first.dynamics.search;
    const { engine } = landscape;
    let trial = await this.opening(
      { goal: first, landing: start, uncertainty: engine ? Infinity : 0 },
      alternatives,
    );
    let [wanted, stalls, flights] = [options.aim * within, 0, 0];
    let verdict: FlightVerdict | undefined;
    for (let round = 0; trial && round < options.rounds && flights < options.flights; round++) {
      monitor.enter("aiming");
      const { goal, follows }: Trial = trial;
      const landing = await aim(
        goal,
        trial.landing,
        wanted,
        options.aimRounds[!engine ? "exact" : round === 0 ? "first" : "model"],
      );
      const { gap } = landing;
      const uncertainty: number = follows ? uncertaintyBeside(goal, landing) : trial.uncertainty;
      trial = { goal, landing, uncertainty };
      monitor.residual = gap / space.length;
      const least = this.nearest?.landing.gap ?? Infinity;
      if (uncertainty < gap && gap < least) {
        this.nearest = trial;
        this.onNearest(gap);
      }
      const sure =
        options.uncertainty * uncertainty < Math.abs(within - gap) || uncertainty < options.settled * within;
      if (gap <= within && sure) {
        if (alternatives?.isNew(landing) === false) break;
        monitor.enter("flying on true forces");
        flights++;
        const flown = await this.validator.validate(
          goal,
          landing,
          within,
          flights > 1 ? Infinity : uncertainty,
        );
        verdict = flown ?? verdict;
        if (flown?.trajectory || (!engine && (!flown || flown.refusal))) break;
        // A flight that landed, but was too coarse, is flown again as it was.
        wanted = flown && flown.gap < options.margin * within ? within : options.aim * within;
        trial = await afterFlight(trial, flown, wanted);
        continue;
      }
      if (gap > options.margin * within && (landing.stalled || !engine)) {
        const other = alternatives && (await this.instead(trial, wanted, stalls++, alternatives));
        if (!other && (sure || (flights === 0 && gap > options.hopeless * least))) break;
        trial = other ?? trial;
      }
      if (engine) trial = await this.afterLearning(trial, engine, alternatives);
    }
    return verdict;
  }

  /** A model that has not been near the flight is not worth aiming on. It learns there, and the shot is made anew. */
  private async opening(trial: Trial, alternatives?: Alternatives): Promise<Trial | undefined> {
    const { search } = trial.goal.dynamics;
    const { engine } = search.landscape;
    const isNovel = (end: Float64Array): boolean =>
      noveltyOf(search, end) > options.known * search.space.length;
    if (!engine || this.learningRounds > 0 || !trial.landing.ends.some(isNovel)) return trial;
    const learned = await this.afterLearning(trial, engine, alternatives);
    if (learned?.follows) return learned;
    const landing = nearestOf([learned?.landing, await alternatives?.firstShot(trial.goal, 0)]);
    return landing && { ...(learned ?? trial), landing };
  }

  /** For a shot that has stalled: one that is led along the route, if that does better, or else a higher energy. */
  private async instead(
    { goal, landing, uncertainty }: Trial,
    wanted: number,
    stalls: number,
    alternatives: Alternatives,
  ): Promise<Trial | undefined> {
    const unseen = uncertainty > 0 ? Infinity : 0;
    const staged =
      stalls % 3 === 0 && !this.challenged.has(goal.constraint)
        ? await alternatives.firstShot(goal, 1)
        : undefined;
    this.challenged.add(goal.constraint);
    const rival = staged && (await aim(goal, staged, wanted, options.aimRounds.model));
    if (rival && rival.gap < options.better * landing.gap)
      return { goal, landing: rival, uncertainty: unseen };
    const higher = alternatives.raised(goal);
    const again = higher && nearestOf([land(higher, landing.shot), retimed(higher, landing.shot)]);
    return (
      higher &&
      again && {
        goal: higher,
        landing: await aim(higher, again, wanted, options.aimRounds.first),
        uncertainty: unseen,
      }
    );
  }

  /** The shot on a model that has learned along it or, where that saves the calls, the flight of an earlier run. */
  private async afterLearning(
    { goal, landing }: Trial,
    engine: TrueForces,
    alternatives?: Alternatives,
  ): Promise<Trial | undefined> {
    const points = pointsOf(goal, landing);
    const trainingPoints = this.trainingPointsAlong(goal, landing, points);
    const earlier = engine.earlierFlight(trainingPoints);
    if (earlier) {
      await engine.refit(earlier.points);
      const again = alternatives?.along(goal, earlier);
      const rival = land(goal, landing.shot);
      if (again && !(options.earlier.favour * (rival?.gap ?? Infinity) < again.gap))
        return { goal, landing: again, uncertainty: Infinity, follows: true };
    }
    goal.dynamics.search.monitor.enter("learning along a shot");
    await engine.ask(trainingPoints);
    await engine.refit(points);
    const next = land(goal, landing.shot);
    return next && { goal, landing: next, uncertainty: shiftBetween(goal, landing, next) };
  }

  /** Where to ask for forces: at even times along a flight, and at other times than the last. */
  private trainingPointsAlong(goal: Goal, landing: Landing, points: readonly Float64Array[]): Float64Array[] {
    const { search } = goal.dynamics;
    const { phase, least, most } = options.learning;
    const count = clamp(
      Math.round(((landing.shot.times[0] + landing.shot.times[1]) * goal.fastest) / phase),
      least,
      most,
    );
    const offset = (0.5 + 0.618 * this.learningRounds++) % 1;
    const chosen = Array.from(
      { length: count },
      (_, i) => points[Math.floor(((i + offset) / count) * points.length)],
    );
    return chosen.filter((point) => noveltyOf(search, point) > options.learning.known * search.space.length);
  }
}

/** What learning along a flight would move its ends by, judged by how far it strays from the calls so far. */
function uncertaintyBeside(goal: Goal, landing: Landing): number {
  const { search } = goal.dynamics;
  const { near, uncertainty } = options.earlier;
  const novelties = pointsOf(goal, landing).map((point) => noveltyOf(search, point));
  const mean = novelties.reduce((sum, novelty) => sum + novelty) / novelties.length;
  return mean < near * search.space.length ? uncertainty * mean : Infinity;
}

/** The same shot on a model that has seen its flight. What the rough flight still gets wrong is added to its ends. */
async function afterFlight(
  { goal, landing }: Trial,
  flown: FlightVerdict | undefined,
  wanted: number,
): Promise<Trial | undefined> {
  const { landscape, space } = goal.dynamics.search;
  await landscape.engine?.refit(pointsOf(goal, landing));
  // Where the engine has failed, a slightly different flight may get by.
  if (!flown) {
    const { shot } = landing;
    const next = land(goal, { ...shot, position: plus(shot.position, goal.step / 3, shot.velocity) });
    return next && { goal, landing: next, uncertainty: 0 };
  }
  const rough = land({ ...goal, offsets: undefined }, { ...landing.shot, times: flown.times });
  if (!rough) return undefined;
  const offsets = flown.ends.map((end, side) =>
    plus(laidOn(space, end, rough.ends[side]), -1, rough.ends[side]),
  );
  const next = land({ ...goal, offsets }, rough.shot);
  const uncertainty = landscape.engine ? Math.max(0, flown.gap - wanted) / 2 : 0;
  return next && { goal: { ...goal, offsets }, landing: next, uncertainty };
}

function nearestOf(landings: readonly (Landing | undefined)[]): Landing | undefined {
  return landings.filter((landing) => landing !== undefined).sort((a, b) => a.gap - b.gap)[0];
}

/** By rising time, in the user's coordinates. */
function pointsOf({ dynamics }: Goal, { legs }: Landing): Float64Array[] {
  return [...legs[0].nodes.slice(1).reverse(), ...legs[1].nodes].map(({ point }) =>
    dynamics.userPoint(point),
  );
}

function shiftBetween({ dynamics: { search } }: Goal, one: Landing, other: Landing): number {
  return Math.max(
    ...one.ends.map((end, side) =>
      largestPart(search.space, plus(laidOn(search.space, other.ends[side], end), -1, end)),
    ),
  );
}
