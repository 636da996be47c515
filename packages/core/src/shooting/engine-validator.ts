import { inner, plus } from "../linear/arrays.ts";
import { clamp } from "../linear/vector.ts";
import type { Field } from "../problem/field.ts";
import type { Evidence } from "../problem/result.ts";
import { largestPart } from "../problem/space.ts";
import { engineTolerance, refusalFor, worstOf } from "../validation/acceptance.ts";
import type { Goal, Landing } from "./aim.ts";
import { CollocationStepper } from "./collocation-step.ts";
import { differenceFrom, energyAt, Flight, stepFrom } from "./flight.ts";
import { ImpulseFlight } from "./impulse-flight.ts";
import { Schedule, type StepLimits } from "./schedule.ts";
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
/** No atom moves more than this many ångströms in a step: forces change that quickly where a bond to hydrogen breaks. */
const LONGEST_MOVE = 0.045;
/** Steps lengthen where the last true forces moved the ends by less than `uncertainty`, since the kicks are then small. */
const TRUSTED = { uncertainty: 0.02, power: 0.2, most: 1.55 };
/** The error falls with about this power of the step. A refinement aims at this share of the tolerance. */
const REFINEMENT = { order: 4, aim: 0.3, most: 4 };
/** The default tolerance is loosened rather than take more than this many times the least steps. No flight takes `most`. */
const DENSITY = { rough: 5, most: 24 };
/** Calls in each polynomial that interpolates the model's defect: for the trajectory, and for its error estimate. */
const STENCILS = { fine: 8, coarse: 6 };
/** A flight that is still coming nearer goes on by two steps, up to this many times. */
const MOST_EXTENSIONS = 4;

type Errors = Pick<Evidence, "errorEstimate" | "energyDrift" | "checkMiss">;

/** Validates a shot by one flight on true forces. If that is too coarse, the next flight takes finer steps. */
export class EngineValidator implements FlightValidator {
  /** Where earlier flights were too coarse, and the error of the last. */
  private readonly limits: StepLimits[] = [];
  private lastError = Infinity;
  private rough = false;

  /** `model` gives the newest model as a field, and `truth` knows the engine's noise in scaled units. */
  constructor(
    private readonly model: () => Field,
    private readonly truth: Pick<Field, "noise">,
    private readonly tolerance?: number,
  ) {}

  async validate(
    goal: Goal,
    landing: Landing,
    within: number,
    uncertainty: number,
  ): Promise<FlightVerdict | undefined> {
    const { dynamics, constraint, targets } = goal;
    const { shot } = landing;
    const { engine } = dynamics.search.landscape;
    if (!engine) throw new RangeError("Only a model has an engine to fly on.");
    const stretch = clamp(
      ((TRUSTED.uncertainty * dynamics.search.space.length) / uncertainty) ** TRUSTED.power,
      1,
      TRUSTED.most,
    );
    const schedule = Schedule.of(shot.times, stretch * longestStep(goal, landing), [
      bySpeed(goal, landing, stretch),
      ...this.limits,
    ]);
    const stepper = new CollocationStepper(4, 1e-4 * (this.tolerance ?? 1e-4));
    const constrain = (value: number): typeof shot | undefined =>
      dynamics.constrained(shot, constraint, value);
    const kicked = await ImpulseFlight.launch(dynamics, engine, shot.position, constrain, schedule, stepper);
    let steps = schedule.stepsFor(shot.times).map((count, side) => count + (side === 0 ? 1 : 0));
    for (let extensions = 0; kicked && (await kicked.flyTo(steps)); extensions++) {
      const flight = new Flight(dynamics, kicked.corrected(STENCILS.fine), stepper, kicked.shot, schedule);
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
    const worst = worstOf(errors).best;
    const density =
      ((kicked.range[1] - kicked.range[0]) * longestStep(goal, landing)) / (flown.times[0] + flown.times[1]);
    this.rough ||= density > DENSITY.rough || worst > this.lastError / 2;
    const usual = engineTolerance(this.truth.noise, amplification, false);
    const tolerance =
      this.tolerance ??
      (worst <= usual ? usual : engineTolerance(this.truth.noise, amplification, this.rough));
    const refusal = refusalFor(errors, tolerance);
    dynamics.search.monitor.residual = worst;
    this.lastError = refusal && flown.gap <= within ? worst : Infinity;
    if (refusal && density < DENSITY.most / REFINEMENT.most)
      this.limits.push(byRoughness(kicked, worst / (REFINEMENT.aim * tolerance)));
    if (!(flown.gap <= within)) return flown;
    if (refusal) return { ...flown, refusal };
    const evidence = { tolerance, ...errors, checkLegs: 1, amplification };
    return { ...flown, trajectory: await landedOf(goal, flight, this.model(), evidence) };
  }
}

function longestStep({ fastest }: Goal, { shot }: Landing): number {
  return Math.min(PHASE_PER_STEP / fastest, (shot.times[0] + shot.times[1]) / LEAST_STEPS);
}

function bySpeed({ dynamics }: Goal, { legs }: Landing, stretch: number): StepLimits {
  const { space } = dynamics.search;
  const limits = legs.flatMap(({ nodes, step }) =>
    nodes.slice(1).map(({ point }, k) => {
      const moved = largestPart(space, dynamics.userChange(plus(point, -1, nodes[k].point)));
      return {
        time: (k + 0.5) * step,
        step: (Math.abs(step) * stretch * LONGEST_MOVE * space.length) / moved,
      };
    }),
  );
  return { times: limits.map(({ time }) => time), steps: limits.map(({ step }) => step) };
}

/** Steps that would leave no kick rougher than the roughest of this flight, over `excess`. */
function byRoughness(kicked: ImpulseFlight, excess: number): StepLimits {
  const { schedule, range } = kicked;
  const calls = Array.from({ length: range[1] - range[0] + 1 }, (_, i) => range[0] + i);
  const roughness = calls.map((k) => kicked.roughnessAt(k));
  const allowed = Math.max(...roughness) / excess;
  const factors = roughness.map((own) =>
    clamp((own / allowed) ** (1 / REFINEMENT.order) || 1, 1, REFINEMENT.most),
  );
  return {
    times: calls.map((k) => schedule.timeAt(k)),
    steps: calls.map((k, i) => schedule.weightAt(k) / factors[i]),
  };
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
    const k = kicked.schedule.stepAt(state.time);
    if (k === 0 || state.time !== kicked.schedule.timeAt(k)) continue;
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
