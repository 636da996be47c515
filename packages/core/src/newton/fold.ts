import { Curve } from "../path/curve.ts";
import type { Mesh, Motion, Path } from "../path/path.ts";
import { energyNoise, type Task } from "../problem/field.ts";
import { Equations } from "./equations.ts";
import { type NewtonSolution, polishInTime } from "./polish.ts";

/** Relative steps in the flight time: the first finds the fold from afar, the second balances rounding and the cubic term. */
const STEPS = [1e-3, 2e-5, 2e-5];
/** A fold further off than this, in flight time or in energy, has nothing to do with the guess. */
const FARTHEST = { time: 0.1, energy: 1e-3 };
/** Solves at fixed times must be this good for their energies to be differenced. */
const TOLERANCE = 1e-11;
/** What is left of the zero eigenvalue at a fold that was located this way. */
const ZERO = 1e-5;

/**
 * The solution at a fold, where two trajectories merge, as they do for the longest throw. Newton's method is
 * singular there, but at a fixed time it is not: the fold is where the energy is stationary in the flight time.
 * Gives nothing unless the task's energy is that of the fold, to within rounding or the square of `tolerance`.
 */
export async function solveAtFold(
  task: Task,
  guess: Motion,
  mesh: Mesh,
  tolerance: number,
): Promise<{ path: Path; solution: NewtonSolution } | undefined> {
  const solveFor = (time: number): ReturnType<typeof polishInTime> =>
    polishInTime(task, guess, mesh, time, Math.max(TOLERANCE, 1000 * task.field.noise));
  let middle = await solveFor(guess.time);
  let curvature = 0;
  for (const step of STEPS) {
    if (!(Math.abs(middle.excess) < FARTHEST.energy)) return undefined;
    const { time } = middle.path;
    const [early, late] = [await solveFor(time * (1 - step)), await solveFor(time * (1 + step))];
    curvature ||= (early.excess + late.excess - 2 * middle.excess) / (step * step);
    const change = (early.excess - late.excess) / (2 * step * curvature);
    if (!(Math.abs(change) < FARTHEST.time)) return undefined;
    middle = await solveFor(time * (1 + change));
  }
  const { path, excess } = middle;
  const equations = new Equations(task, path, 1);
  equations.measure(path);
  const noise = energyNoise(task.field, equations.action / path.time);
  // The two solutions lie this far to either side, so an error in the energy shows as its square root.
  const apart = (energy: number): number => Math.sqrt(Math.abs((2 * energy) / curvature));
  if (!(apart(excess) <= Math.max(tolerance, apart(2 * noise)))) return undefined;
  const { action, energy } = equations;
  const morseIndex = await equations.countNegative(path, 0, ZERO);
  const roundingError = apart(Math.max(Math.abs(excess), noise));
  return {
    path,
    solution: {
      action,
      energy,
      morseIndex,
      isolated: false,
      softness: 0,
      zero: ZERO,
      sensitivity: Infinity,
      roundingError,
    },
  };
}

/** About the other solution, if `curve` is one of a pair that a slightly different energy would merge in a fold. */
export async function acrossFold(task: Task, curve: Curve): Promise<Curve | undefined> {
  const [step] = STEPS;
  const solveFor = (change: number): ReturnType<typeof polishInTime> =>
    polishInTime(task, curve, curve.mesh, curve.time * (1 + change), step ** 3);
  const [early, late] = [await solveFor(-step), await solveFor(step)];
  // The second root of the parabola through the three energies.
  const change = (step * (early.excess - late.excess)) / (early.excess + late.excess);
  if (!(Math.abs(change) < FARTHEST.time)) return undefined;
  const { path, excess } = await solveFor(change);
  return Number.isNaN(excess) ? undefined : new Curve(path);
}
