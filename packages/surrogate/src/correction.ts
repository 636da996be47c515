import { type Candidate, restorePath, storePath } from "@birkhoff/core/driver/state";
import type { Verdict } from "@birkhoff/core/driver/surface";
import { Curve } from "@birkhoff/core/path/curve";
import type { Evidence } from "@birkhoff/core/problem/result";
import {
  engineTolerance,
  refusalFor,
  USUAL_ENGINE_TOLERANCE,
  worstOf,
} from "@birkhoff/core/validation/acceptance";
import { atEnergyOf, type Refusal, scalesOf } from "@birkhoff/core/validation/validate";
import { extrapolate, type Replayed } from "./acceleration.ts";
import { learnAlong, softMotion } from "./active-learning.ts";
import { CorrectedField } from "./defect.ts";
import { changeBetween, type Fineness, follow } from "./follow.ts";
import type { Model } from "./model.ts";
import { LEAST_STEPS, replayOnTrueForces, type TrueReplay } from "./true-replay.ts";

/** The default is loosened rather than take more than this many times the least steps. */
const DENSE = 5;
/** Every other replay has this many times the steps, so that none asks where the one before it did. */
const STAGGER = 1.17;
const REFINEMENT = 1.5;
/** A replay that leaves more than this share of the error was too coarse. */
const SLOW = 0.35;
/** The correction has stalled if this many times the steps do not halve the error. It depends on the tolerance. */
const PATIENCE = { usual: 2, loosened: 4, given: 6 };
/** Where the model's Hessians hold the correction back: how many rounds are spent so, and at which the steps get finer. */
const CREEPING = { rounds: 7, finerEvery: 3 };
/** The mesh is to leave this share of the tolerance. */
const MESH_SHARE = 0.03;
/** How often more forces are asked for because the last ones changed the Morse index. */
const MOST_DOUBTS = 4;
/** If the engine fails at more of a replay than this, the path lies where it cannot go. Less is stepped around. */
const MOST_FAILED = 0.1;
/** Only a bound on the loop: each round halves the error or takes finer steps. */
const MOST_ROUNDS = 100;
const UNSTABLE: Refusal = { failed: "checkMiss", best: 1 };
const DIVERGED: Refusal = { failed: "convergence", best: Infinity };

/**
 * Defect correction. It replays the path on true forces, and solves again with what the model got wrong there.
 * The path is accepted once that leaves it as it was, and its replay held.
 */
export async function correctCandidate(
  model: Model,
  candidate: Candidate,
  given: number | undefined,
): Promise<Verdict> {
  const { truth, monitor } = model;
  const control = new StepControl(given);
  let { path } = candidate;
  let replay: TrueReplay | undefined;
  let earlier: Replayed | undefined;
  let doubts = 0;
  const refused = (refusal: Refusal): Verdict => ({
    path,
    refusal,
    amplification: replay?.evidence.amplification,
  });
  monitor.enter("correcting and checking");
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { task: fitted } = await model.fitAlong({ ...candidate, path });
    const task = replay ? { ...fitted, field: await CorrectedField.of(fitted.field, replay) } : fitted;
    const before = restorePath(path);
    const fineness = control.fineness(before.dimension, replay);
    const solution = await follow(task, before, fineness);
    if (!solution) break;
    let next = solution;
    if (replay) {
      const errorEstimate = changeBetween(new Curve(before), solution.curve, scalesOf(task, solution.path));
      const { tolerance, ...replayed } = replay.evidence;
      const evidence = { tolerance, errorEstimate, ...replayed };
      const refusal = refusalFor(evidence, tolerance);
      const probe = async (): Promise<void> =>
        learnAlong(model, path, control.errors.length, await softMotion(model, task, solution.path));
      monitor.residual = worstOf(evidence).best;
      if (!refusal) {
        const { morseIndex } = solution;
        const steady = morseIndex === path.morseIndex || doubts++ >= MOST_DOUBTS;
        path = { ...path, morseIndex };
        if (steady) return { path, evidence };
        await probe();
        continue;
      }
      // A path that keeps moving does so because the model's Hessians are poor.
      const moving = refusal.failed === "errorEstimate" && control.isSlow(errorEstimate);
      if (moving) await probe();
      if (!control.goOn(evidence)) return refused(refusal);
      const later = { path: before, replay };
      if (moving && earlier)
        next = (await extrapolate(fitted, [earlier, later], solution, fineness)) ?? solution;
      earlier = later;
    }
    path = storePath(next.path, next);
    const trueTask = { ...atEnergyOf(task, next.path), field: truth };
    replay = await replayOnTrueForces(trueTask, next, control.steps, (growth) =>
      control.tolerance(truth.noise, growth),
    );
    if (!replay) return refused(UNSTABLE);
    if (replay.failedShare > MOST_FAILED) break;
  }
  return refused(DIVERGED);
}

/** Chooses the steps of each replay, the mesh and the tolerance, from the errors so far. */
class StepControl {
  readonly errors: number[] = [];
  /** How many times the least number of steps a replay takes. */
  private density = 1;
  /** The last replay that halved the error. */
  private lastGain = { error: Infinity, density: 1 };
  /** The default tolerance proved too tight for this surface. */
  private loosened = false;
  private creepingRounds = 0;

  constructor(private readonly given: number | undefined) {}

  get steps(): number {
    return this.density * (this.errors.length % 2 === 1 ? STAGGER : 1);
  }

  isSlow(error: number): boolean {
    return !(error < SLOW * (this.errors.at(-1) ?? Infinity));
  }

  /** Returns whether another replay is worth its calls. */
  goOn(evidence: Evidence): boolean {
    const { errorEstimate, energyDrift, amplification, tolerance } = evidence;
    const { best: error } = worstOf(evidence);
    if (error < this.lastGain.error / 2) this.lastGain = { error, density: this.density };
    const fruitless = this.density / this.lastGain.density;
    // A path that is still, or moves by little more than its replay drifts, can gain only by finer steps.
    const still = errorEstimate <= Math.max(tolerance, 2 * energyDrift);
    const slow = this.isSlow(error);
    // Coarse steps show as a drift. A path that moves by more than that explains gains little by finer ones.
    const creeping = slow && !still && errorEstimate > amplification * energyDrift && errorEstimate === error;
    if (creeping && ++this.creepingRounds > CREEPING.rounds) return false;
    if (creeping ? this.creepingRounds % CREEPING.finerEvery === 0 : still || slow)
      this.density *= REFINEMENT;
    this.errors.push(error);
    if (this.given !== undefined) return fruitless < PATIENCE.given;
    if (this.loosened) return fruitless < PATIENCE.loosened && this.density < 3 * DENSE;
    this.loosened = fruitless > PATIENCE.usual || this.density > DENSE;
    return true;
  }

  /** Factoring is the cost in many dimensions, so there the mesh is kept coarse. */
  fineness(dimension: number, replay?: TrueReplay): Fineness {
    const tolerance = this.given ?? USUAL_ENGINE_TOLERANCE;
    const frugal = dimension > 40 && tolerance > 1e-6;
    return {
      aim: (MESH_SHARE * tolerance) / this.density,
      degree: frugal ? 4 : 6,
      leastNodes: (frugal ? 1.3 : 2) * (replay?.fractions.length ?? LEAST_STEPS),
    };
  }

  tolerance(noise: number, amplification: number): number {
    return this.given ?? engineTolerance(noise, amplification, this.loosened);
  }
}
