import { addTo, lengthOf, plus, times } from "../linear/arrays.ts";
import type { Evaluated } from "../linear/lbfgs.ts";
import { clamp } from "../linear/vector.ts";
import { lagrange } from "../path/lobatto.ts";
import type { TrueForces } from "../problem/landscape.ts";
import type { CollocationStepper, Element, Forcing } from "./collocation-step.ts";
import type { Dynamics, Shot } from "./dynamics.ts";
import type { Schedule } from "./schedule.ts";

/** One force call of a flight: where it was made, the velocity there, and the true potential less the model's. */
export interface Impulse {
  readonly point: Float64Array;
  readonly velocity: Float64Array;
  readonly defect: Evaluated;
  /** The model's flight that led here. */
  readonly element?: Element;
}

/**
 * A flight on true forces at one call a step, by the impulse method (Tuckerman, Berne and Martyna, J. Chem. Phys. 97,
 * 1990, 1992). The model carries the motion between calls, and what it gets wrong is given as a kick at each.
 * The two halves fly from the middle at once, so two copies of an engine share them.
 */
export class ImpulseFlight {
  /** Back in time from the launch, and on from it. Both begin with the launch. */
  readonly sides: Impulse[][] = [[], []];

  private constructor(
    readonly dynamics: Dynamics,
    readonly engine: TrueForces,
    readonly shot: Shot,
    readonly schedule: Schedule,
    readonly stepper: CollocationStepper,
  ) {}

  /** `constrain` sets the shot's velocity by the true potential at its position. Nothing if the engine fails on the way. */
  static async launch(
    dynamics: Dynamics,
    engine: TrueForces,
    position: Float64Array,
    constrain: (value: number) => Shot | undefined,
    schedule: Schedule,
    stepper: CollocationStepper,
  ): Promise<ImpulseFlight | undefined> {
    const model = dynamics.at(position);
    const [defect] = await defectsAt(dynamics, engine, [model]);
    const shot = defect && constrain(model.value + defect.value);
    if (!defect || !shot) return undefined;
    const flight = new ImpulseFlight(dynamics, engine, shot, schedule, stepper);
    const begin = (point: Float64Array, velocity: Float64Array): void => {
      for (const side of flight.sides) side.splice(0, side.length, { point, velocity, defect });
    };
    begin(position, shot.velocity);
    if (!(await flight.flyTo([1, 1]))) return undefined;
    // The kicks make the flight wobble about the smooth motion, so it must start beside that by the same wobble.
    const neighbours = flight.sides.map((side) => side[1].defect);
    const wobble = flight.wobbleAt(0);
    begin(plus(position, 1, wobble.position), plus(shot.velocity, 1, wobble.velocity));
    for (const side of [0, 1]) flight.kick(side, flight.coast(side), neighbours[side]);
    return flight;
  }

  /** The first and the last step, counted from the launch. */
  get range(): number[] {
    return [1 - this.sides[0].length, this.sides[1].length - 1];
  }

  at(k: number): Impulse {
    return this.sides[k < 0 ? 0 : 1][Math.abs(k)];
  }

  /** Flies on until each half has made so many steps. Returns whether the engine answered all the way. */
  async flyTo(steps: readonly number[]): Promise<boolean> {
    for (;;) {
      const flying = [0, 1].filter((side) => this.sides[side].length <= steps[side]);
      if (flying.length === 0) return true;
      const elements = flying.map((side) => this.coast(side));
      const ends = elements.map(({ nodes }) => nodes[nodes.length - 1]);
      if (!ends.every(({ value }) => Number.isFinite(value))) return false;
      const defects = await defectsAt(this.dynamics, this.engine, ends);
      for (const [i, defect] of defects.entries()) {
        if (!defect) return false;
        this.kick(flying[i], elements[i], defect);
      }
    }
  }

  /** The model plus its defect, which is interpolated in time through `stencil` calls. */
  corrected(stencil: number): Forcing {
    const { dynamics, schedule } = this;
    return (point, time) => {
      const { gradient, value } = dynamics.at(point);
      const calls = this.around(schedule.stepAt(time) + 1, stencil);
      const abscissas = calls.map((k) => schedule.timeAt(k));
      let correction = 0;
      for (const [j, k] of calls.entries()) {
        const [weight, { defect }] = [lagrange(abscissas, j, time), this.at(k)];
        addTo(gradient, weight, defect.gradient);
        correction += weight * defect.value;
      }
      return { point, value: value + correction, gradient };
    };
  }

  /** How far the kicked flight lies from the smooth motion at step `k`, by the Euler–Maclaurin formula. */
  wobbleAt(k: number): { position: Float64Array; velocity: Float64Array } {
    const calls = this.around(k, 5);
    const velocity = new Float64Array(this.dynamics.dimension);
    for (const [j, call] of calls.entries()) {
      const slope = (lagrange(calls, j, k + 1e-4) - lagrange(calls, j, k - 1e-4)) / 2e-4;
      addTo(velocity, (-slope * this.schedule.weightAt(call)) / 12, this.at(call).defect.gradient);
    }
    return { position: times(this.schedule.weightAt(k) ** 2 / 12, this.at(k).defect.gradient), velocity };
  }

  /** The part of the kick at step `k` that its neighbours do not foretell. It is large where the steps are too long. */
  roughnessAt(k: number): number {
    const { schedule } = this;
    const others = this.around(k, 5).filter((call) => call !== k);
    const abscissas = others.map((call) => schedule.timeAt(call));
    const weights = others.map((_, j) => lagrange(abscissas, j, schedule.timeAt(k)));
    const residual = others.reduce<Float64Array>(
      (sum, call, j) => addTo(sum, -weights[j], this.at(call).defect.gradient),
      this.at(k).defect.gradient.slice(),
    );
    return (schedule.weightAt(k) * lengthOf(residual)) / Math.hypot(1, ...weights);
  }

  /** So many steps of the flight around step `k`. */
  private around(k: number, most: number): number[] {
    const [first, last] = this.range;
    const count = Math.min(most, last - first + 1);
    const start = clamp(k - (count >> 1), first, last + 1 - count);
    return Array.from({ length: count }, (_, j) => start + j);
  }

  private coast(side: number): Element {
    const { dynamics, schedule } = this;
    const [sense, k] = [2 * side - 1, this.range[side]];
    const { point, velocity, defect } = this.at(k);
    const launch = plus(velocity, (-sense * schedule.weightAt(k)) / 2, defect.gradient);
    const step = schedule.timeAt(k + sense) - schedule.timeAt(k);
    return this.stepper.step((x) => dynamics.at(x), dynamics.at(point), launch, 0, step);
  }

  private kick(side: number, element: Element, defect: Evaluated): void {
    const sense = 2 * side - 1;
    const velocity = plus(
      element.velocity,
      (-sense * this.schedule.weightAt(this.range[side] + sense)) / 2,
      defect.gradient,
    );
    this.sides[side].push({
      point: element.nodes[element.nodes.length - 1].point,
      velocity,
      defect,
      element,
    });
  }
}

async function defectsAt(
  dynamics: Dynamics,
  engine: TrueForces,
  nodes: readonly Evaluated[],
): Promise<(Evaluated | undefined)[]> {
  const samples = await engine.ask(nodes.map(({ point }) => dynamics.userPoint(point)));
  return samples.map(
    (sample, i) =>
      sample && {
        point: nodes[i].point,
        value: dynamics.scaling.scaledEnergy(sample.value) - nodes[i].value,
        gradient: addTo(dynamics.scaledGradient(sample.gradient), -1, nodes[i].gradient),
      },
  );
}
