import { Path } from "../path/path.ts";
import { type Constraint, manyDimensions, type Task } from "../problem/field.ts";
import { Equations } from "./equations.ts";

// Dampings compare with the eigenvalues of the matrix, the least of which is π² in free flight.
const FIRST_DAMPING = 30;
/** Keeps steps finite along a family of solutions. */
export const LEAST_DAMPING = 1e-5;
const MOST_FACTORISATIONS = 80;
/** A guess is hopeless if its squared residual keeps this share over this many factorisations. */
const STALL = { share: 0.6, factorisations: 6 };

export interface Convergence {
  readonly converged: boolean;
  readonly action: number;
  readonly energy: number;
  /** The norm of the residual where it stalled: about the momentum that the path fails to account for. */
  readonly residual?: number;
}

/** A way to move an evaluated path to a solution on its mesh. */
export type Method = (task: Task<Constraint>, path: Path, tolerance: number) => Promise<Convergence>;

/**
 * Moves an evaluated path to a stationary point of the action, of any index, by the
 * Levenberg–Marquardt method. It gives up once the residual stalls.
 */
export async function converge(
  task: Task<Constraint>,
  path: Path,
  tolerance: number,
  slack = 1,
): Promise<Convergence> {
  const equations = new Equations(task, path, slack * path.size());
  // Several steps share one factorisation in many dimensions, so there only the last of them needs Hessians.
  const lazy = manyDimensions(path) && task.field.hessiansIncluded;
  const trial = new Path(path.dimension, path.mesh, task.field.hessiansIncluded && !lazy);
  const history: number[] = [];
  let merit = equations.measure(path);
  let [damping, moved, everRefused] = [FIRST_DAMPING, true, false];
  while (history.length < MOST_FACTORISATIONS && Number.isFinite(merit) && !stalled(history, merit)) {
    history.push(merit);
    task.monitor.residual = path.relative(merit);
    // A guess that is already good should not have to wait for the damping to wear off.
    if (!everRefused) damping = Math.min(damping, 3 * task.monitor.residual);
    damping = Math.max(damping, LEAST_DAMPING);
    if (moved && lazy && history.length > 1) await task.field.evaluate(path);
    if (moved) await task.field.completeHessians(path);
    await equations.factor(path, damping);
    const gain = await takeSteps(task, equations, [path, trial], merit, tolerance);
    if (gain === "converged") return { converged: true, action: equations.action, energy: equations.energy };
    moved = gain > 0;
    everRefused ||= !moved;
    damping *= !moved ? 3 : gain > 0.75 ? 1 / 3 : gain < 0.25 ? 1.5 : 1;
    merit = equations.measure(path);
  }
  return {
    converged: false,
    action: equations.action,
    energy: equations.energy,
    residual: Math.sqrt(merit),
  };
}

/** Cares less for the energy at first, and so holds the flight time: it stalls in other places than `converge`. */
export const convergeLoosely: Method = (task, path, tolerance) => converge(task, path, tolerance, 2.5);

/**
 * Takes steps with one set of factors for as long as they help, and leaves the best in `path`. A first
 * step that overshoots is followed up, since the second often corrects for the curve of the valley.
 * Returns the fall in the squared residual, as a share of the fall that was predicted.
 */
async function takeSteps(
  { field }: Task<Constraint>,
  equations: Equations,
  [path, trial]: readonly [Path, Path],
  before: number,
  tolerance: number,
): Promise<number | "converged"> {
  const mostSteps = manyDimensions(field) ? 6 : 2;
  let [best, latest, predicted] = [before, before, 0];
  trial.assign(path, false);
  for (let steps = 0; steps < mostSteps; steps++) {
    const size = equations.solve(trial);
    if (steps === 0) predicted = equations.predicted();
    if (size < tolerance && latest === best && path.relative(equations.predicted()) < tolerance) {
      equations.finish(path);
      return "converged";
    }
    if (!(size < 2)) break;
    equations.advance(trial);
    await field.evaluate(trial);
    const reached = equations.measure(trial);
    if (reached < best) {
      best = reached;
      path.assign(trial, trial.hessians.length > 0);
    }
    if (!(reached < (steps === 0 ? 100 : 0.7) * latest)) break;
    latest = reached;
  }
  return (before - best) / (before - predicted);
}

function stalled(history: readonly number[], merit: number): boolean {
  return merit > STALL.share * (history.at(-STALL.factorisations) ?? Infinity);
}
