import type { BoundaryProblem, TrajectoryData } from "@birkhoff/core";
import { Interval } from "@birkhoff/expression";
import { NotProved } from "./limits.ts";
import type { Motion } from "./motion.ts";

/** A reported trajectory. It is a guess at where to look, and a claim to be checked. */
export interface Samples {
  readonly times: readonly number[];
  /** Position, then velocity. */
  readonly states: readonly (readonly number[])[];
  /** The usual size of each component of a state, and of a time. They weight the norm. */
  readonly scales: readonly number[];
  readonly timeScale: number;
  /** How far, over its scale, a sample may be from the exact solution that is proved for it. */
  readonly allowance: number;
}

export type Guess = Pick<TrajectoryData, "time" | "energy" | "times" | "positions" | "velocities">;

const DEFAULT_TOLERANCE = 1e-8;
/** The solver measures its error in other norms, so its tolerance is not applied to the letter. */
const LENIENCY = 30;
const GREATEST_ALLOWANCE = 0.05;
/** The bound on underflow in `contraction.ts` needs the scales to lie between this and its inverse. */
const LEAST_SCALE = 1e-100;

export function samplesOf(problem: BoundaryProblem, motion: Motion, guess: Guess): Samples {
  const { tolerance = 0 } = problem;
  const { time, times, positions, velocities } = guess;
  requireWellFormed(guess, motion.dimension);
  const shifts = positions.map((position) => position.map((x, i) => x - positions[0][i]));
  const lengths = scalesOf(shifts, motion.masses);
  const speeds = scalesOf(velocities, motion.masses);
  const scales = [...lengths, ...speeds];
  if (![...scales, time].every((scale) => scale > LEAST_SCALE && scale < 1 / LEAST_SCALE)) {
    throw new NotProved(
      "The size, speed or time of the trajectory is zero, or beyond 1e±100. Choose other units.",
    );
  }
  const allowance = Math.min(LENIENCY * Math.max(tolerance, DEFAULT_TOLERANCE), GREATEST_ALLOWANCE);
  const states = positions.map((position, i) => [...position, ...velocities[i]]);
  const samples = { times, states, scales, timeScale: time, allowance };
  if (!problem.within) requireEnds(samples, problem);
  if (Math.abs(time / (problem.time ?? time) - 1) > allowance)
    throw notThisSolution(`it takes ${time}, not ${problem.time}`);
  requireEnergy(samples, problem, motion, guess);
  return samples;
}

/** The largest difference between two states, or two positions, in the weighted norm. */
export function separation({ scales }: Samples, a: readonly number[], b: readonly number[]): number {
  return a.reduce((most, x, i) => Math.max(most, Math.abs(x - b[i]) / scales[i]), 0);
}

export function notThisSolution(fault: string): NotProved {
  return new NotProved(
    `As it stands, this is not a solution of the problem: ${fault}. Solve the problem again.`,
  );
}

function requireWellFormed({ time, times, positions, velocities }: Guess, dimension: number): void {
  const isPoint = (point: readonly number[]): boolean =>
    point.length === dimension && point.every(Number.isFinite);
  if (![positions, velocities].every((list) => list.length === times.length && list.every(isPoint))) {
    throw notThisSolution(`each time needs a position and a velocity of ${dimension} finite numbers`);
  }
  const rising = times.every((t, i) => (i === 0 ? t === 0 : t > times[i - 1]));
  if (!(rising && times.length > 1 && Math.abs(times[times.length - 1] / time - 1) < 1e-12)) {
    throw notThisSolution("its times do not rise from 0 to its flight time");
  }
}

/** One mass-weighted size for all coordinates, so that one which stays still has a scale too. */
function scalesOf(points: readonly (readonly number[])[], masses: readonly number[]): number[] {
  const roots = masses.map(Math.sqrt);
  const size = points.reduce(
    (most, point) => Math.max(most, ...point.map((x, i) => Math.abs(x) * roots[i])),
    0,
  );
  return roots.map((root) => size / root);
}

/** The proof would fail without this too, but could not name the cause. */
function requireEnds(samples: Samples, problem: BoundaryProblem): void {
  const { states, allowance } = samples;
  for (const [end, state] of [
    ["from", states[0]],
    ["to", states[states.length - 1]],
  ] as const) {
    if (separation(samples, problem[end], state) > allowance)
      throw notThisSolution(`it misses the end "${end}"`);
  }
}

/** Both the problem's energy and the one that the trajectory reports, whichever of them the proof goes on to use. */
function requireEnergy(
  { states, scales, allowance }: Samples,
  { from, energy, kineticEnergy }: BoundaryProblem,
  motion: Motion,
  guess: Guess,
): void {
  const start = states[0].map((x) => new Interval(x));
  const [[potential, ...slopes], [kinetic, ...momentum]] = [motion.potential(start), motion.kinetic(start)];
  const room = [...slopes, ...momentum].reduce(
    (sum, slope, i) => sum + slope.magnitude * scales[i] * allowance,
    0,
  );
  const claims = [energy, guess.energy].flatMap((total) =>
    total === undefined ? [] : [Interval.around(total)],
  );
  if (kineticEnergy !== undefined)
    claims.push(motion.potential(from.map(Interval.around))[0].plus(Interval.around(kineticEnergy)));
  for (const claim of claims) {
    const { middle, radius } = kinetic.plus(potential.minus(claim));
    if (Math.abs(middle) > room + radius)
      throw notThisSolution(`its energy is off by ${middle.toExponential(1)}`);
  }
}
