import { Random } from "@birkhoff/core/linear/random";
import { solveCoarsely } from "@birkhoff/core/newton/coarse-solve";
import { Equations } from "@birkhoff/core/newton/equations";
import { Curve } from "@birkhoff/core/path/curve";
import type { Motion, Path } from "@birkhoff/core/path/path";
import { evenFractions, guessFrom, Polyline, polylineOf } from "@birkhoff/core/path/polyline";
import type { Task } from "@birkhoff/core/problem/field";
import { scalesOf } from "@birkhoff/core/validation/validate";
import { changeBetween, follow } from "./follow.ts";
import type { Laboratory } from "./laboratory.ts";
import { type Candidate, curveOf, restorePath, type State, storePath } from "./state.ts";

export const FINE_MODEL = { observations: 1300, centres: 110 };
const ROUNDS = 8;
const FIRST_BATCH = 3;
const LARGEST_BATCH = 8;
/** How far beside the path forces are asked for, in bond lengths or chords. */
const SCATTER = 0.02;
const ROUGHLY = { aim: 1e-4, degree: 4, leastNodes: 24 };
/** The allowance for one round, in usual guesses. */
const EFFORT = 12;
/** The change that is noted when the new model has no such trajectory. */
const VANISHED = 10;
const NEARLY_STILL = 0.02;
/** The model has learned enough once new forces move the path by less. */
const STILL = 1e-3;
const PLACES = 150;

/**
 * One round of learning: solves the candidate on the newest model, and asks for forces where its path is least
 * known. It is `still` once the last forces have left the path, and its Morse index, as they were.
 */
export async function learn(
  laboratory: Laboratory,
  state: State,
  candidate: Candidate,
): Promise<"moving" | "still" | "lost"> {
  const { errors, energy, path: before } = candidate;
  const guide = restorePath(before);
  const task = { ...(await laboratory.model(state, FINE_MODEL, before.points)), energy };
  const solution = await task.monitor.within(EFFORT * task.usualWork, async () => {
    const near = await follow(task, guide, ROUGHLY);
    const far = near ? undefined : await solveCoarsely(task, guessFrom(new Curve(guide)));
    return far ? follow(task, far.path, ROUGHLY) : near;
  });
  if (!solution) {
    if (errors.at(-1) === VANISHED) return "lost";
    errors.push(VANISHED);
    await learnAlong(laboratory, state, candidate);
    return "moving";
  }
  const { path, curve, polished } = solution;
  const change = changeBetween(new Curve(guide), curve, scalesOf(task, path));
  laboratory.monitor.residual = change;
  errors.push(change);
  candidate.path = storePath(path, polished);
  // In the end, whole passes of the correction teach more than further rounds do.
  const still =
    errors.length < ROUNDS
      ? change < STILL && polished.morseIndex === before.morseIndex
      : change < NEARLY_STILL;
  if (still && errors.length > 1) return "still";
  if (errors.length >= 3 * ROUNDS) return "lost";
  await learnAlong(laboratory, state, candidate, await softMotion(task, path, new Random(state.calls, 1)));
  return "moving";
}

/** Asks for forces beside the candidate's path: on the side of `lean`, if that is given, and otherwise at random. */
export async function learnAlong(
  laboratory: Laboratory,
  state: State,
  { path, errors }: Candidate,
  lean?: Polyline,
): Promise<void> {
  const curve = curveOf(path);
  const along = (motion: Motion): Float64Array =>
    polylineOf(motion, curve.dimension, evenFractions(PLACES)).points;
  const count = Math.min(FIRST_BATCH + errors.length, LARGEST_BATCH);
  await laboratory.learnAbout(along(curve), count, SCATTER, new Random(state.calls), lean && along(lean));
}

/**
 * A random deformation of the path, made mostly of those that change the action least. Errors in the model's Hessians
 * matter most along these: they slow the correction there, and could tip the Morse index.
 */
export async function softMotion(task: Task, path: Path, random: Random): Promise<Polyline> {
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
