import { clamp } from "../linear/vector.ts";
import { Curve } from "../path/curve.ts";
import { type Mesh, type Path, samplePath } from "../path/path.ts";
import type { Constraint, Task } from "../problem/field.ts";
import { converge, type Method } from "./converge.ts";
import { Equations } from "./equations.ts";
import { solveAtFold } from "./fold.ts";
import { type NewtonSolution, polish } from "./polish.ts";
import { releaseFromRest, restingEnds } from "./rest.ts";

/** What is left of the zero eigenvalue that an end at rest brings, over the tolerance. */
const ZERO_AT_REST = 1000;
/** Within a distance `d` of a fold the sensitivity to the energy is about `1 / d`. Above this, one is looked for. */
const BESIDE_FOLD = { timesTolerance: 0.01, least: 10, most: 1e5 };

/** The solution on one mesh. */
export interface Level extends NewtonSolution {
  readonly path: Path;
  readonly curve: Curve;
}

/** The solution on `mesh` that lies beside `guide`: by Newton's method or, if that fails, by `method` first. */
export async function solveOn(
  task: Task<Constraint>,
  guide: Curve,
  mesh: Mesh,
  tolerance: number,
  method: Method = converge,
): Promise<Level | undefined> {
  let path = await samplePath(task, guide, mesh);
  if (restingEnds(task, path).includes(true)) return solveFromRest(task, path, tolerance);
  let solution = await polish(task, path, tolerance);
  const sensitive = clamp(BESIDE_FOLD.timesTolerance / tolerance, BESIDE_FOLD.least, BESIDE_FOLD.most);
  if (task.time === undefined && !task.field.isModel && !(solution && solution.sensitivity < sensitive)) {
    const fold = await solveAtFold(task, solution ? new Curve(path) : guide, mesh, tolerance);
    if (fold) [path, solution] = [fold.path, fold.solution];
  }
  if (!solution) {
    path = await samplePath(task, guide, mesh);
    const { converged } = await method(task, path, Math.max(tolerance, 1e-4));
    solution = converged ? await polish(task, path, tolerance) : undefined;
  }
  return solution && { ...solution, path, curve: new Curve(path) };
}

async function solveFromRest(
  task: Task<Constraint>,
  path: Path,
  tolerance: number,
): Promise<Level | undefined> {
  const { converged, action, energy } = await releaseFromRest(task, path, tolerance);
  if (!converged) return undefined;
  await task.field.completeHessians(path);
  const zero = Math.min(ZERO_AT_REST * tolerance, 0.1);
  const equations = new Equations(task, path, path.size());
  equations.measure(path);
  const morseIndex = await equations.countNegative(path, 0, zero);
  const solution = {
    action,
    energy,
    morseIndex,
    isolated: true,
    softness: 0,
    zero,
    sensitivity: 0,
    roundingError: 0,
  };
  return { ...solution, path, curve: new Curve(path) };
}
