import { Path } from "../path/path.ts";
import type { Constraint, Task } from "../problem/field.ts";
import { type Convergence, LEAST_DAMPING } from "./converge.ts";
import { Equations } from "./equations.ts";

const MOST_FACTORISATIONS = 60;
/** Steps refused for leaving `V < E`, after which the path is taken to be sliding onto the boundary. */
const MOST_SLIDES = 4;
const LONGEST_STEP = 0.5;

/**
 * Carries on the shortening of an evaluated path by Newton's method, with the matrix shifted until
 * it is positive definite and the action falls. It reaches only local minima, but from far away.
 */
export async function minimise(task: Task<Constraint>, path: Path, tolerance: number): Promise<Convergence> {
  const { field, energy = Infinity } = task;
  const equations = new Equations(task, path, path.size());
  const trial = new Path(path.dimension, path.mesh);
  equations.measure(path);
  let [objective, shift, slides, moved] = [equations.objective, LEAST_DAMPING, 0, true];
  for (
    let round = 0;
    round < MOST_FACTORISATIONS && slides < MOST_SLIDES && Number.isFinite(objective);
    round++
  ) {
    if (moved) await field.completeHessians(path);
    await equations.factor(path, 0, shift);
    const size = equations.matrix.negativePivots === 0 ? equations.solve(path) : Infinity;
    if (size < tolerance && shift <= LEAST_DAMPING) {
      equations.finish(path);
      return { converged: true, action: equations.action, energy: equations.energy };
    }
    // A short step that needs a shift is a sign of a saddle, or of no stationary point at all.
    if (size < tolerance * tolerance) break;
    moved = false;
    if (size < LONGEST_STEP) {
      trial.assign(path, false);
      equations.advance(trial);
      await field.evaluate(trial);
      equations.measure(trial);
      const allowed = trial.values.every((value) => value < energy);
      if (!allowed) slides++;
      moved = allowed && equations.objective <= objective;
      if (moved) path.assign(trial, field.hessiansIncluded);
      else equations.measure(path);
      objective = equations.objective;
    }
    shift = moved ? (shift < 1e-2 ? LEAST_DAMPING : shift / 8) : Math.max(0.05, 4 * shift);
  }
  return { converged: false, action: equations.action, energy: equations.energy };
}
