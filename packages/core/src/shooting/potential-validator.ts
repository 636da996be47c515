import { solveCoarsely } from "../newton/coarse-solve.ts";
import { Curve } from "../path/curve.ts";
import { guessFrom } from "../path/polyline.ts";
import type { Field } from "../problem/field.ts";
import { atEnergy } from "../problem/field.ts";
import { refusalFor } from "../validation/acceptance.ts";
import { replay } from "../validation/replay.ts";
import { validate } from "../validation/validate.ts";
import type { Goal, Landing } from "./aim.ts";
import { CollocationStepper } from "./collocation-step.ts";
import { differenceFrom, energyAt, Flight } from "./flight.ts";
import { Schedule } from "./schedule.ts";
import {
  amplificationOf,
  cutToTargets,
  type FlightValidator,
  type FlightVerdict,
  landedOf,
  placedNodes,
  taskAlong,
} from "./verdict.ts";

/** Past this many coordinates a flight is validated as it stands, since Newton's method would take the cube of that. */
const MOST_FOR_NEWTON = 45;
const DEGREES = { coarse: 6, fine: 8 };
/** In steps of the rough flight. */
const FIRST_STEP = 3;
const MOST_HALVINGS = 3;

/** Validates a shot on a potential that answers at once, by the same refinement and replay as between exact ends. */
export class PotentialValidator implements FlightValidator {
  constructor(
    private readonly field: Field,
    private readonly tolerance: number,
  ) {}

  async validate(goal: Goal, landing: Landing, within: number): Promise<FlightVerdict | undefined> {
    let verdict: FlightVerdict | undefined;
    for (let halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
      const step = (FIRST_STEP * goal.step) / 2 ** halvings;
      const flight = await this.fly(goal, landing.shot, step, DEGREES.fine);
      if (!flight.breaks.every(({ at }) => Number.isFinite(at.value))) continue;
      const flown = cutToTargets(goal, landing, flight);
      if (!(flown.gap <= within)) return flown;
      if (this.field.dimension <= MOST_FOR_NEWTON)
        return { ...flown, ...(await this.byNewton(goal, flight)) };
      const other = await this.fly(goal, { ...landing.shot, times: flown.times }, step, DEGREES.coarse);
      other.cut(flown.times);
      const before = verdict?.refusal?.best ?? Infinity;
      verdict = { ...flown, ...(await this.asItStands(goal, landing, flight, other)) };
      if (!(verdict.refusal && verdict.refusal.best < before / 2)) break;
    }
    return verdict;
  }

  private async fly(
    { dynamics }: Goal,
    shot: Landing["shot"],
    step: number,
    degree: number,
  ): Promise<Flight> {
    const stepper = new CollocationStepper(degree, Math.max(1e-5 * this.tolerance, 4 * this.field.noise));
    const schedule = Schedule.of(shot.times, step);
    const flight = new Flight(dynamics, (point) => dynamics.at(point), stepper, shot, schedule);
    await flight.flyTo(schedule.stepsFor(shot.times));
    return flight;
  }

  /** Solves between the flight's own two ends. */
  private async byNewton(goal: Goal, flight: Flight): Promise<Pick<FlightVerdict, "trajectory" | "refusal">> {
    const curve = new Curve(placedNodes(goal, flight));
    const task = taskAlong(goal, this.field, curve);
    const coarse = await solveCoarsely(task, guessFrom(curve));
    if (!coarse) return { refusal: { failed: "convergence", best: Infinity } };
    const outcome = await validate(task, coarse.path, this.tolerance);
    return "evidence" in outcome ? { trajectory: outcome } : { refusal: outcome };
  }

  /** Compares two degrees of polynomial, and then replays the finer. */
  private async asItStands(
    goal: Goal,
    landing: Landing,
    flight: Flight,
    other: Flight,
  ): Promise<Pick<FlightVerdict, "trajectory" | "refusal">> {
    const { field, tolerance } = this;
    const { breaks, scales, energy } = flight;
    const errorEstimate = Math.max(
      ...other.breaks.map(({ at, velocity }, e) => differenceFrom(breaks[e], at.point, velocity, scales)),
    );
    const drift =
      Math.max(...breaks.map((state) => Math.abs(energyAt(state) - energy))) / (scales.speed ** 2 / 2);
    const early = refusalFor({ errorEstimate, energyDrift: drift }, tolerance);
    if (early) return { refusal: early };
    const curve = new Curve(flight.nodes());
    const amplification = amplificationOf(goal.dynamics, landing, scales);
    const growth = curve.mesh.fractions.map((fraction) => amplification ** fraction);
    const replayed = await replay(
      atEnergy(taskAlong(goal, field, curve), energy),
      curve,
      scales,
      curve.mesh,
      growth,
      tolerance,
    );
    const errors = {
      errorEstimate,
      energyDrift: Math.max(drift, replayed.energyDrift),
      checkMiss: replayed.miss,
    };
    const refusal = refusalFor(errors, tolerance);
    if (refusal) return { refusal };
    return {
      trajectory: await landedOf(goal, flight, field, {
        tolerance,
        ...errors,
        checkLegs: replayed.legs,
        amplification,
      }),
    };
  }
}
