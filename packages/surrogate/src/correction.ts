import { Random } from "@birkhoff/core/linear/random";
import { clamp } from "@birkhoff/core/linear/vector";
import { Curve } from "@birkhoff/core/path/curve";
import { SOLVER_LIMITS } from "@birkhoff/core/problem/limits";
import type { Evidence } from "@birkhoff/core/problem/result";
import { type Refusal, scalesOf } from "@birkhoff/core/validation/validate";
import { CorrectedField } from "./defect.ts";
import { changeBetween, type Fineness, follow } from "./follow.ts";
import type { Laboratory } from "./laboratory.ts";
import { FINE_MODEL, learnAlong, softMotion } from "./learning.ts";
import { LEAST_STEPS, makePass } from "./pass.ts";
import {
  type Candidate,
  type Checked,
  type Correction,
  restorePath,
  type State,
  storePath,
} from "./state.ts";

export const USUAL_TOLERANCE = 1e-4;
/** An unstable flight, or a rough surface, may take the default this far. Only declared noise takes it further. */
const LOOSEST_DEFAULT = 1e-3;
/** The amplification that the usual tolerance allows for. */
const USUAL_GROWTH = 30;
/** The default is loosened rather than take more than this many times the least steps. */
const DENSE = 5;
/** Every other pass has this many times the steps, so that none asks where the one before it did. */
const STAGGER = 1.17;
const REFINEMENT = 1.5;
/** A pass that leaves more than this share of the error was too coarse. */
const SLOW = 0.35;
/** The correction has stalled if this many times the steps do not halve the error. It depends on the tolerance. */
const PATIENCE = { usual: 2, loosened: 4, given: 6 };
/** The mesh is to leave this share of the tolerance. */
const MESH_SHARE = 0.03;
/** How often more forces are asked for because the last ones changed the Morse index. */
const MOST_DOUBTS = 4;
const MEASURES = ["errorEstimate", "checkMiss", "energyDrift"] as const;
const UNSTABLE: Refusal = { failed: "checkMiss", best: 1 };
const DIVERGED: Refusal = { failed: "convergence", best: Infinity };

/**
 * One step of the correction. It solves with the true forces of the last pass. If that leaves the path as it was,
 * and the replay of that pass held, the path is checked. Otherwise it makes a pass along the new path.
 */
export async function correct(
  laboratory: Laboratory,
  state: State,
  candidate: Candidate,
  correction: Correction,
  given: number | undefined,
): Promise<Checked | Refusal | undefined> {
  const { errors, energy, source } = candidate;
  const { pass } = correction;
  const model = await laboratory.model(state, FINE_MODEL, candidate.path.points);
  const task = { ...model, energy, field: pass ? await CorrectedField.of(model.field, pass) : model.field };
  const before = restorePath(candidate.path);
  const solution = await follow(task, before, finenessFor(correction, before.dimension, given));
  if (!solution) return DIVERGED;
  const { path, curve, polished } = solution;
  if (pass) {
    const errorEstimate = changeBetween(new Curve(before), curve, scalesOf(task, path));
    const { tolerance, ...replayed } = pass.evidence;
    const evidence = { tolerance, errorEstimate, ...replayed };
    const worst = worstOf(evidence);
    laboratory.monitor.residual = worst.best;
    const probe = async (): Promise<void> =>
      learnAlong(laboratory, state, candidate, await softMotion(task, path, new Random(state.calls, 1)));
    if (worst.best <= tolerance) {
      const { doubts = 0 } = correction;
      const steady = polished.morseIndex === candidate.path.morseIndex || doubts >= MOST_DOUBTS;
      candidate.path = { ...candidate.path, morseIndex: polished.morseIndex };
      if (steady) return { source, evidence, path: candidate.path };
      correction.doubts = doubts + 1;
      await probe();
      return undefined;
    }
    // A path that keeps moving does so because the model's Hessians are poor.
    if (worst.failed === "errorEstimate" && errorEstimate > SLOW * (errors.at(-1) ?? Infinity)) await probe();
    errors.push(worst.best);
    if (!planNextPass(correction, errors, errorEstimate <= tolerance, given === undefined)) return worst;
  }
  candidate.path = storePath(path, polished);
  const { truth } = laboratory;
  const density = correction.density * (errors.length % 2 === 1 ? STAGGER : 1);
  correction.pass = await makePass(
    { ...task, field: truth },
    solution,
    density,
    (growth) => given ?? defaultTolerance(correction, truth.noise, growth),
  );
  if (!correction.pass) return UNSTABLE;
  return correction.pass.values.every(Number.isFinite) ? undefined : DIVERGED;
}

function worstOf(evidence: Evidence): Refusal {
  const failed = MEASURES.reduce((worst, other) => (evidence[worst] >= evidence[other] ? worst : other));
  return { failed, best: evidence[failed] };
}

/** Returns whether another pass is worth its calls. A path that is `still` can gain only by finer steps. */
function planNextPass(
  correction: Correction,
  errors: readonly number[],
  still: boolean,
  mayLoosen: boolean,
): boolean {
  const [error, previous = Infinity] = errors.toReversed();
  if (error < (correction.lastGain?.error ?? Infinity) / 2)
    correction.lastGain = { error, density: correction.density };
  const fruitless = correction.density / (correction.lastGain?.density ?? 1);
  if (still || !(error < SLOW * previous)) correction.density *= REFINEMENT;
  if (!mayLoosen) return fruitless < PATIENCE.given;
  if (correction.loosened) return fruitless < PATIENCE.loosened && correction.density < 3 * DENSE;
  correction.loosened = fruitless > PATIENCE.usual || correction.density > DENSE;
  return true;
}

/** Factoring is the cost in many dimensions, so there the mesh is kept coarse. */
function finenessFor(
  { pass, density }: Correction,
  dimension: number,
  tolerance = USUAL_TOLERANCE,
): Fineness {
  const frugal = dimension > 40 && tolerance > 1e-6;
  return {
    aim: (MESH_SHARE * tolerance) / density,
    degree: frugal ? 4 : 6,
    leastNodes: (frugal ? 1.3 : 2) * (pass?.fractions.length ?? LEAST_STEPS),
  };
}

function defaultTolerance({ loosened }: Correction, noise: number, amplification: number): number {
  const usual = clamp((USUAL_TOLERANCE * amplification) / USUAL_GROWTH, USUAL_TOLERANCE, LOOSEST_DEFAULT);
  const wanted = clamp(noise, loosened ? LOOSEST_DEFAULT : usual, SOLVER_LIMITS.greatestTolerance);
  return Number(wanted.toPrecision(1));
}
