import { type Mesh, type Motion, type Path, samplePath } from "../path/path.ts";
import { type Constraint, energyNoise, type Task } from "../problem/field.ts";
import { Equations } from "./equations.ts";

const MOST_STEPS = 24;
/** Along a curved, soft valley Newton's steps grow for a while before they shrink. */
const MOST_GROWING_STEPS = 5;
const LONGEST_STEP = 0.7;
/** Factors are kept while each step is at most this share of the one before. */
const GOOD_CONTRACTION = 0.1;
/** Below this least eigenvalue, the solution may be one of a family. Free flight has π². */
const SOFT = 0.02;
/** Keeps steps from running off along a family. */
const FAMILY_DAMPING = 2e-4;
/** An eigenvalue below this is zero for all that differenced Hessians, or a failure of Newton's method, can show. */
const BLURRED_ZERO = 2e-5;

export interface StationaryPath {
  readonly action: number;
  readonly morseIndex: number;
  readonly isolated: boolean;
}

export interface NewtonSolution extends StationaryPath {
  readonly energy: number;
  /** About the least size of an eigenvalue of the action's Hessian on this mesh. */
  readonly softness: number;
  /** The size up to which such an eigenvalue is taken for zero. */
  readonly zero: number;
  /** How far the solution moves, relatively, for a unit of energy. */
  readonly sensitivity: number;
  /** How far the rounding of the energy alone may have moved the solution, relatively. */
  readonly roundingError: number;
}

/** Newton's method on an evaluated path that is already near a solution, until a step is below `tolerance`. */
export async function polish(
  task: Task<Constraint>,
  path: Path,
  tolerance: number,
): Promise<NewtonSolution | undefined> {
  const { field } = task;
  const equations = new Equations(task, path, path.size());
  if (!(await refactor(task, equations, path, 0))) return undefined;
  const start = equations.softness() > SOFT ? undefined : path.clone();
  const plain = await iterate(task, equations, path, tolerance, 0);
  const outcome = (softness: number, zero: number): NewtonSolution => {
    const { action, energy, matrix } = equations;
    const isolated = softness > zero;
    const sensitivity = equations.sensitivity(path);
    // A family may hide a fold, where each step only halves the error, so that as much is left as the last step took.
    const roundingError = isolated ? sensitivity * energyNoise(field, action / path.time) : tolerance;
    return {
      action,
      energy,
      morseIndex: matrix.negativePivots,
      isolated,
      softness,
      zero: isolated ? 0 : 10 * zero,
      sensitivity,
      roundingError,
    };
  };
  if (plain) {
    const softness = equations.softness();
    if (softness > SOFT) return outcome(softness, 0);
  } else {
    if (!start) return undefined;
    path.assign(start, true);
    await refactor(task, equations, path, FAMILY_DAMPING);
    if (!(await iterate(task, equations, path, tolerance, FAMILY_DAMPING))) return undefined;
  }
  // So small an eigenvalue can be judged only at the solution itself.
  await field.evaluate(path);
  await refactor(task, equations, path, 0);
  const zero = Math.max(tolerance, plain && field.hessiansIncluded ? 1e-8 : BLURRED_ZERO);
  const softness = equations.softness();
  const isolated = softness > zero;
  // Damping can hide an error along the soft direction, which is harmless only if it leaves the time alone.
  equations.solve(path);
  if (!plain && (isolated || !(Math.abs(equations.step[equations.step.length - 1]) <= tolerance)))
    return undefined;
  // The shift lifts a family's own direction, which is no way to shorten the curve, above zero.
  if (!isolated) await equations.factor(path, 0, 10 * zero);
  return outcome(softness, zero);
}

/** The solution beside `guess` that takes `time`, and its energy less the task's: NaN if none is found. */
export async function polishInTime(
  task: Task,
  guess: Motion,
  mesh: Mesh,
  time: number,
  tolerance: number,
): Promise<{ path: Path; excess: number }> {
  const timed = { ...task, energy: undefined, time };
  const path = await samplePath(timed, guess, mesh);
  const solution = await polish(timed, path, tolerance);
  return { path, excess: (solution?.energy ?? Number.NaN) - task.energy };
}

/** Returns whether the potential is finite all along the path. */
async function refactor(
  task: Task<Constraint>,
  equations: Equations,
  path: Path,
  damping: number,
): Promise<boolean> {
  if (!Number.isFinite(equations.measure(path))) return false;
  await task.field.completeHessians(path);
  await equations.factor(path, damping);
  return true;
}

/** Starts from fresh factors. Progress is judged by the steps, since on a fine mesh rounding swamps the residual. */
async function iterate(
  task: Task<Constraint>,
  equations: Equations,
  path: Path,
  tolerance: number,
  damping: number,
): Promise<boolean> {
  let [previous, growing] = [Infinity, 0];
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    let size = equations.solve(path);
    if (size > tolerance && size > GOOD_CONTRACTION * previous) {
      await refactor(task, equations, path, damping);
      size = equations.solve(path);
    }
    if (size <= tolerance) {
      equations.finish(path);
      return true;
    }
    if (!(size < LONGEST_STEP) || (size > 0.9 * previous && ++growing > MOST_GROWING_STEPS)) return false;
    previous = size;
    equations.advance(path);
    await task.field.evaluate(path);
    task.monitor.residual = path.relative(equations.measure(path));
  }
  return false;
}
