import { log } from "../barrier/path-search.ts";
import { noveltyOf } from "../barrier/route.ts";
import { OPTIONS } from "../driver/options.ts";
import { plus } from "../linear/arrays.ts";
import { clamp } from "../linear/vector.ts";
import type { TrueForces } from "../problem/landscape.ts";
import { laidOn, largestPart } from "../problem/space.ts";
import { aim, type Goal, type Landing, land } from "./aim.ts";
import { retimed } from "./first-shots.ts";
import type { FlightValidator, FlightVerdict } from "./verdict.ts";

const { shooting: options } = OPTIONS;

/** Takes first shots to validated trajectories. On a model it alternates aiming with learning along the flight. */
export class ShotSearch {
  /** The shot that has come nearest, of those on which the surface could be trusted. */
  nearest?: { readonly goal: Goal; readonly landing: Landing };
  private lessons = 0;

  /** `raise` gives the next energy to try when a shot stalls, if the energy is ours to choose. */
  constructor(
    private readonly validator: FlightValidator,
    private readonly raise: (goal: Goal) => Goal | undefined,
    private readonly isNew: (goal: Goal, landing: Landing) => boolean,
  ) {}

  /** Returns the last accurate flight, if one was made. `again` makes the same first shot on the newest model. */
  async pursue(
    first: Goal,
    start: Landing,
    within: number,
    again?: () => Promise<Landing | undefined>,
  ): Promise<FlightVerdict | undefined> {
    const { landscape, space, monitor } = first.dynamics.search;
    const { engine } = landscape;
    let [goal, here, wanted] = [first, start, options.aim * within];
    /** How far the last true forces moved the ends. */
    let doubt = engine ? Infinity : 0;
    let verdict: FlightVerdict | undefined;
    // A model that has not been near the flight is not worth aiming on.
    if (
      engine &&
      this.lessons === 0 &&
      here.ends.some((end) => noveltyOf(first.dynamics.search, end) > options.known * space.length)
    ) {
      await this.learnAlong(engine, goal, here);
      const fresh = [land(goal, here.shot), await again?.()].filter((landing) => landing !== undefined);
      if (fresh.length === 0) return undefined;
      doubt = fresh.length > 1 ? shiftBetween(goal, here, fresh[0]) : Infinity;
      here = fresh.reduce((one, other) => (other.gap < one.gap ? other : one));
    }
    for (let round = 0, flights = 0; round < options.rounds && flights < options.flights; round++) {
      monitor.enter("aiming");
      const aimed = await aim(goal, here, wanted, !engine ? options.exactRounds : round === 0 ? 3 : 8);
      log(
        "round",
        round,
        "calls",
        monitor.evaluations,
        "gap",
        here.gap,
        "->",
        aimed.gap,
        aimed.stalled,
        "doubt",
        doubt,
        "times",
        ...aimed.shot.times.map((t) => t * goal.dynamics.scaling.time),
      );
      here = aimed;
      monitor.residual = here.gap / space.length;
      if (doubt < here.gap && here.gap < (this.nearest?.landing.gap ?? Infinity))
        this.nearest = { goal, landing: here };
      const margin = Math.abs(within - here.gap);
      const sure = options.doubt * doubt < margin || doubt < options.settled * within;
      if (
        here.gap > within &&
        (aimed.stalled || !engine) &&
        (sure || (flights === 0 && here.gap > (this.nearest?.landing.gap ?? Infinity)))
      ) {
        const higher = this.raise(goal);
        const landings = higher
          ? [land(higher, here.shot), retimed(higher, here.shot)].filter((landing) => landing !== undefined)
          : [];
        if (!higher || landings.length === 0) break;
        [goal, here] = [higher, landings.reduce((one, other) => (other.gap < one.gap ? other : one))];
        [doubt, round] = [engine ? Math.max(doubt, within) : 0, round - 1];
        continue;
      }
      let flown: FlightVerdict | undefined;
      if (here.gap <= within && sure) {
        if (!this.isNew(goal, here)) break;
        monitor.enter("flying on true forces");
        flights++;
        flown = await this.validator.validate(goal, here, within);
        verdict = flown ?? verdict;
        if (flown?.trajectory || (!engine && (!flown || flown.refusal))) break;
        await engine?.refit(pointsOf(goal, here));
      } else if (engine) await this.learnAlong(engine, goal, here);
      const next = land(
        { ...goal, offsets: flown ? undefined : goal.offsets },
        { ...here.shot, times: flown?.times ?? here.shot.times },
      );
      if (!next) break;
      if (flown) {
        // What the rough flight still gets wrong is added to its ends from now on.
        const offsets = flown.ends.map((end, side) =>
          plus(laidOn(space, end, next.ends[side]), -1, next.ends[side]),
        );
        goal = { ...goal, offsets };
        // A flight that landed, but was too coarse, is flown again as it was.
        wanted = flown.gap < options.margin * within ? within : options.aim * within;
      }
      doubt = flown ? 0 : shiftBetween(goal, here, next);
      here = flown ? (land(goal, next.shot) ?? next) : next;
      if (flown && flown.gap > within) doubt = (flown.gap - wanted) / 2;
    }
    return verdict;
  }

  /** Asks for forces at even times along a flight, at other times than the last, and refits. */
  private async learnAlong(engine: TrueForces, goal: Goal, landing: Landing): Promise<void> {
    const { search } = goal.dynamics;
    const { phase, least, most } = options.learning;
    const points = pointsOf(goal, landing);
    const count = clamp(
      Math.round(((landing.shot.times[0] + landing.shot.times[1]) * goal.fastest) / phase),
      least,
      most,
    );
    const offset = (0.5 + 0.618 * this.lessons++) % 1;
    const chosen = Array.from(
      { length: count },
      (_, i) => points[Math.floor(((i + offset) / count) * points.length)],
    );
    search.monitor.enter("learning along a shot");
    await engine.ask(
      chosen.filter((point) => noveltyOf(search, point) > options.learning.known * search.space.length),
    );
    await engine.refit(points);
  }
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
