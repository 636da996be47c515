import { log } from "../barrier/path-search.ts";
import { inner, plus } from "../linear/arrays.ts";
import { clamp } from "../linear/vector.ts";
import type { Field } from "../problem/field.ts";
import type { Evidence } from "../problem/result.ts";
import { engineTolerance, refusalFor, worstOf } from "../validation/acceptance.ts";
import type { Goal, Landing } from "./aim.ts";
import { CollocationStepper } from "./collocation-step.ts";
import { differenceFrom, energyAt, Flight, stepFrom } from "./flight.ts";
import { ImpulseFlight } from "./impulse-flight.ts";
import {
  amplificationOf,
  cutToTargets,
  type FlightValidator,
  type FlightVerdict,
  landedOf,
} from "./verdict.ts";

/** The phase, in radians, that the fastest vibration gains between two force calls: about seven calls a period. */
const PHASE_PER_STEP = 0.9;
const LEAST_STEPS = 24;
/** The error falls with about this power of the step. A refinement aims at this share of the tolerance. */
const REFINEMENT = { order: 4.5, aim: 0.4, least: 1.25, most: 2.5 };
/** The default tolerance is loosened rather than take this many times the first steps. No flight takes more than `most`. */
const DENSITY = { rough: 2, most: 12 };
/** Calls in each polynomial that interpolates the model's defect: for the trajectory, and for its error estimate. */
const STENCILS = { fine: 8, coarse: 6 };
/** A flight that is still coming nearer goes on by two steps, up to this many times. */
const MOST_EXTENSIONS = 4;

type Errors = Pick<Evidence, "errorEstimate" | "energyDrift" | "checkMiss">;

/** Validates a shot by one flight on true forces. If that is too coarse, the next flight takes finer steps. */
export class EngineValidator implements FlightValidator {
  private density = 1;

  /** `model` gives the newest model as a field, and `truth` knows the engine's noise in scaled units. */
  constructor(
    private readonly model: () => Field,
    private readonly truth: Pick<Field, "noise">,
    private readonly tolerance?: number,
  ) {}

  async validate(goal: Goal, landing: Landing, within: number): Promise<FlightVerdict | undefined> {
    const { dynamics, constraint, targets } = goal;
    const { shot } = landing;
    const { engine } = dynamics.search.landscape;
    if (!engine) throw new RangeError("Only a model has an engine to fly on.");
    const step =
      Math.min(PHASE_PER_STEP / goal.fastest, (shot.times[0] + shot.times[1]) / LEAST_STEPS) / this.density;
    const stepper = new CollocationStepper(4, 1e-4 * (this.tolerance ?? 1e-4));
    const constrain = (value: number): typeof shot | undefined =>
      dynamics.constrained(shot, constraint, value);
    const kicked = await ImpulseFlight.launch(dynamics, engine, shot.position, constrain, step, stepper);
    let steps = shot.times.map((time) => Math.ceil(time / step));
    for (let extensions = 0; kicked && (await kicked.flyTo(steps)); extensions++) {
      const flight = new Flight(dynamics, kicked.corrected(STENCILS.fine), stepper, kicked.shot, step);
      await flight.flyTo(steps, (k) => kicked.at(k).element);
      const short = flight.closestApproaches(targets).map(({ gap, atLimit }) => atLimit && gap > within);
      if (short.includes(true) && constraint.time === undefined && extensions < MOST_EXTENSIONS)
        steps = steps.map((count, side) => count + (short[side] ? 2 : 0));
      else return this.verdictOn(goal, landing, within, kicked, flight);
    }
    return undefined;
  }

  private async verdictOn(
    goal: Goal,
    landing: Landing,
    within: number,
    kicked: ImpulseFlight,
    flight: Flight,
  ): Promise<FlightVerdict> {
    const { dynamics } = goal;
    const flown = cutToTargets(goal, landing, flight);
    const errors = errorsOf(kicked, flight, kicked.engine.energyNoise / dynamics.scaling.energyUnit);
    const amplification = amplificationOf(dynamics, landing, flight.scales);
    const toleranceAt = (density: number): number =>
      this.tolerance ?? engineTolerance(this.truth.noise, amplification, density >= DENSITY.rough);
    const tolerance = toleranceAt(this.density);
    const refusal = refusalFor(errors, tolerance);
    dynamics.search.monitor.residual = worstOf(errors).best;
    log(
      "  flight",
      kicked.range[1] - kicked.range[0],
      "gap",
      flown.gap,
      "amp",
      amplification,
      "tol",
      tolerance,
      errors.errorEstimate,
      errors.energyDrift,
      errors.checkMiss,
    );
    if (refusal) {
      const { order, aim, least, most } = REFINEMENT;
      const needed = (wanted: number): number =>
        this.density * clamp((refusal.best / (aim * wanted)) ** (1 / order), least, most);
      this.density = Math.min(
        DENSITY.most,
        needed(tolerance),
        Math.max(DENSITY.rough, needed(toleranceAt(DENSITY.rough))),
      );
    }
    if (!(flown.gap <= within)) return flown;
    if (refusal) return { ...flown, refusal };
    const evidence = { tolerance, ...errors, checkLegs: 1, amplification };
    return { ...flown, trajectory: await landedOf(goal, flight, this.model(), evidence) };
  }
}

/**
 * The miss is that of the kicked flight, which met the true forces where it went. The drift is by the true energies
 * there, which the motion did not use. The error estimate is the change that a coarser interpolation of the
 * defect makes in one flight from the start, where errors grow as they would in a user's replay.
 */
function errorsOf(kicked: ImpulseFlight, flight: Flight, energyNoise: number): Errors {
  const { breaks, scales, energy } = flight;
  let [errorEstimate, energyDrift, checkMiss] = [0, 0, 0];
  for (const state of breaks) {
    const k = Math.round(state.time / kicked.step);
    if (k === 0 || Math.abs(state.time / kicked.step - k) > 1e-9) continue;
    const [{ point, velocity, defect }, wobble] = [kicked.at(k), kicked.wobbleAt(k)];
    const miss = differenceFrom(
      state,
      plus(point, -1, wobble.position),
      plus(velocity, -1, wobble.velocity),
      scales,
    );
    const imbalance =
      energyAt(state) + inner(defect.gradient, plus(state.at.point, -1, defect.point)) - energy;
    checkMiss = Math.max(checkMiss, miss);
    energyDrift = Math.max(energyDrift, (Math.abs(imbalance) - energyNoise) / (scales.speed ** 2 / 2));
  }
  const forcing = kicked.corrected(STENCILS.coarse);
  let other = { ...breaks[0], at: forcing(breaks[0].at.point, breaks[0].time) };
  for (const [e, guide] of flight.elements.entries()) {
    other = stepFrom(kicked.stepper, forcing, other, breaks[e + 1].time, guide);
    errorEstimate = Math.max(
      errorEstimate,
      differenceFrom(breaks[e + 1], other.at.point, other.velocity, scales),
    );
  }
  return { errorEstimate, energyDrift, checkMiss };
}
