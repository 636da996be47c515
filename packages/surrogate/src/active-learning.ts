import {
  type Candidate,
  curveOf,
  restorePath,
  type StoredPath,
  storeMiss,
  storePath,
} from "@birkhoff/core/driver/state";
import { Random } from "@birkhoff/core/linear/random";
import { CLOSE_MISS, type CoarseSolution, solveCoarsely } from "@birkhoff/core/newton/coarse-solve";
import { Equations } from "@birkhoff/core/newton/equations";
import type { Level } from "@birkhoff/core/newton/solve-on";
import { Curve } from "@birkhoff/core/path/curve";
import type { Motion, Path } from "@birkhoff/core/path/path";
import { evenFractions, guessFrom, Polyline, polylineOf, SampledMotion } from "@birkhoff/core/path/polyline";
import { type Constraint, manyDimensions, type Task } from "@birkhoff/core/problem/field";
import { scalesOf } from "@birkhoff/core/validation/validate";
import { changeBetween, follow } from "./follow.ts";
import type { Model } from "./model.ts";

/** After the usual rounds, replays on true forces teach more than further rounds do. */
const ROUNDS = { usual: 8, most: 24 };
/** A candidate is lost after so many rounds in a row without a solution: more, while it misses only closely. */
const VANISHED = { far: 2, close: 5 };
const BATCH = { first: 3, largest: 8 };
/** How far beside the path forces are asked for, in bond lengths or chords. */
const SCATTER = 0.02;
const COARSE_MESH = { aim: 1e-4, degree: 4, leastNodes: 24 };
/** The allowance for one round, in guesses. */
const EFFORT = 12;
/**
 * The model has learned enough once new forces move the path by less: in the usual rounds, and after them.
 * One correction gains a factor of about 30, which takes the first to the usual tolerance.
 */
const STILL = { usual: 2.5e-3, late: 0.02 };
const PLACES = 150;

/**
 * Asks for forces where the candidate's path is least known, and solves again on the new model, round after round.
 * It is `settled` once the last forces have left the path, and its Morse index, as they were.
 */
export async function learnCandidate(
  model: Model,
  candidate: Candidate,
): Promise<{ path: StoredPath; settled: boolean }> {
  let { path } = candidate;
  let vanished = 0;
  model.monitor.enter("learning along a path");
  await learnAlong(model, path, 0);
  for (let round = 1; round <= ROUNDS.most; round++) {
    const guide = restorePath(path);
    const { task, guessWork } = await model.fitAlong({ ...candidate, path });
    const { solution, closeMiss } =
      (await task.monitor.allow(EFFORT * guessWork, () => solveNear(task, guide))) ?? {};
    vanished = solution ? 0 : vanished + 1;
    if (vanished >= (closeMiss ? VANISHED.close : VANISHED.far)) break;
    if (!solution) {
      if (closeMiss) path = storeMiss(closeMiss);
      await learnAlong(model, path, round);
      continue;
    }
    const change = changeBetween(new Curve(guide), solution.curve, scalesOf(task, solution.path));
    const sameIndex = solution.morseIndex === path.morseIndex;
    model.monitor.residual = change;
    path = storePath(solution.path, solution);
    const still = round < ROUNDS.usual ? change < STILL.usual && sameIndex : change < STILL.late;
    if (still && round > 1) return { path, settled: true };
    if (round < ROUNDS.most)
      await learnAlong(model, path, round, await softMotion(model, task, solution.path));
  }
  return { path, settled: false };
}

/** The solution beside `guide` or, if there is none, a path that is nearly one. */
async function solveNear(
  task: Task<Constraint>,
  guide: Path,
): Promise<{ solution?: Level; closeMiss?: CoarseSolution }> {
  const near = await follow(task, guide, COARSE_MESH);
  if (near) return { solution: near };
  const { times, points } = guessFrom(new Curve(guide));
  let closeMiss: CoarseSolution | undefined;
  const far = await solveCoarsely(task, new SampledMotion(times, points), undefined, (miss, residual) => {
    if (residual < CLOSE_MISS && manyDimensions(guide)) closeMiss = miss;
  });
  return { solution: far && (await follow(task, far.path, COARSE_MESH)), closeMiss: far ?? closeMiss };
}

/** Asks for forces beside a path, and for more in later rounds: on the side of `lean`, or else at random. */
export async function learnAlong(
  model: Model,
  path: StoredPath,
  round: number,
  lean?: Polyline,
): Promise<void> {
  const curve = curveOf(path);
  const along = (motion: Motion): Float64Array =>
    polylineOf(motion, curve.dimension, evenFractions(PLACES)).points;
  const count = Math.min(BATCH.first + round, BATCH.largest);
  await model.learnAbout(along(curve), count, SCATTER, new Random(model.calls.used), lean && along(lean));
}

/**
 * A random deformation of the path, made mostly of those that change the action least. Errors in the model's Hessians
 * matter most along these: they slow the correction there, and could tip the Morse index.
 */
export async function softMotion(model: Model, task: Task<Constraint>, path: Path): Promise<Polyline> {
  const random = new Random(model.calls.used, 1);
  const equations = new Equations(task, path, 1);
  const { residual, step, weights } = equations;
  equations.measure(path);
  await equations.factor(path, 0);
  residual.set(weights.map((weight) => Math.sqrt(weight) * random.normal()));
  equations.solve(path);
  const points = new Float64Array(path.points.length);
  points.set(step.subarray(0, -1), path.dimension);
  return new Polyline(path.mesh.fractions, points);
}
