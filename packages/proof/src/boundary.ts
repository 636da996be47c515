import type { BoundaryProblem } from "@birkhoff/core";
import { AT_REST } from "@birkhoff/core/problem/check";
import { Interval } from "@birkhoff/expression";
import { NotProved } from "./limits.ts";
import type { Motion } from "./motion.ts";
import { type Guess, notThisSolution } from "./samples.ts";

/** One component of a state `(q, v)`, and the value that it must have. */
export type Condition = readonly [component: number, value: Interval];

/** The `2n + 1` conditions that are proved, on the first state, the last state and the flight time. */
export interface Boundary {
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly first: readonly Condition[];
  /** How far the first state's energy is above the one wanted, then the gradient of that. */
  readonly excess?: (state: readonly Interval[]) => Interval[];
  readonly last: readonly Condition[];
  readonly time?: Interval;
  /** The total energy, where that is what is fixed. */
  readonly energy?: number;
  /** At an end where it cannot be told from zero: the kinetic energy that the problem leaves there. */
  readonly rest: { readonly from?: Interval; readonly to?: Interval };
}

const ZERO = new Interval(0);
/** For the rounding of an end that lies on the edge of its region. */
const EDGE = 1e-9;

export function boundaryOf(problem: BoundaryProblem, motion: Motion, guess: Guess): Boundary {
  const [from, to] = problem.within ? ownEnds(problem, guess) : [problem.from, problem.to];
  const [first, last] = [from, to].map((end) => end.map((x, i): Condition => [i, Interval.around(x)]));
  const ends = { from, to, first, last, rest: {} };
  if (problem.time !== undefined) return { ...ends, time: Interval.around(problem.time) };

  const kineticEnergy = problem.within ? undefined : problem.kineticEnergy;
  const energy =
    kineticEnergy === undefined ? ((problem.within ? undefined : problem.energy) ?? guess.energy) : undefined;
  const given = kineticEnergy ?? energy;
  if (given === undefined) throw notThisSolution("it does not say what its energy is");
  const level = Interval.around(given);
  const [atFrom, atTo] = [from, to].map((end) => motion.potential(end.map(Interval.around))[0]);
  const leaving = energy === undefined ? level : level.minus(atFrom);
  const arriving = energy === undefined ? level.plus(atFrom.minus(atTo)) : level.minus(atTo);
  const rest = { from: leaving.low <= 0 ? leaving : undefined, to: arriving.low <= 0 ? arriving : undefined };
  if (Math.min(leaving.high, arriving.high) < -AT_REST * Math.max(atFrom.magnitude, atTo.magnitude))
    throw notThisSolution("its energy is too low to reach an end");
  if (rest.from || rest.to) return atRest({ ...ends, energy, rest }, motion);
  const excess = (state: readonly Interval[]): Interval[] => {
    const [kinetic, ...momentum] = motion.kinetic(state);
    const [potential, ...slopes] =
      energy === undefined ? [ZERO, ...from.map(() => ZERO)] : motion.potential(state);
    return [kinetic.plus(potential.minus(level)), ...slopes, ...momentum];
  };
  return { ...ends, energy, excess };
}

function ownEnds({ from, to, within = 0 }: BoundaryProblem, { positions }: Guess): number[][] {
  const ends = [positions[0], positions[positions.length - 1]];
  for (const [k, centre] of [from, to].entries()) {
    if (centre.some((x, i) => Math.abs(ends[k][i] - x) > within + EDGE * (within + Math.abs(x))))
      throw notThisSolution(`it does not come within ${within} of "${k === 0 ? "from" : "to"}"`);
  }
  return ends;
}

/**
 * At rest, the condition on the energy has a double root, so conditions on the velocity take its place. Those
 * leave only the time to be chosen, and one number can bring only one coordinate to its end.
 */
function atRest(boundary: Boundary, motion: Motion): Boundary {
  const { from, to, first, last, rest } = boundary;
  const n = from.length;
  const moving = motion.movingFromRest(rest.from ? from : to, (i) => from[i] !== to[i]);
  if (moving.length !== 1) {
    throw new NotProved(
      "It is at rest at an end, and more than one coordinate may move. Then there are more conditions than unknowns, and a change of an end in its last digit could remove the solution. Give its flight time as time, in place of the energy.",
    );
  }
  const [m] = moving;
  const stopped = (i: number): Condition => [n + i, ZERO];
  const still = [...from.keys()].filter((i) => rest.from || i !== m);
  return {
    ...boundary,
    first: [...first, ...still.map(stopped)],
    last: [...(rest.from && rest.to ? [] : [last[m]]), ...(rest.to ? [stopped(m)] : [])],
  };
}
