import { inner, lengthOf, plus } from "../linear/arrays.ts";
import type { Evaluated } from "../linear/lbfgs.ts";
import { Curve, type Nodes } from "../path/curve.ts";
import { Mesh } from "../path/path.ts";
import { gapBetween } from "../problem/space.ts";
import type { Scales } from "../validation/replay.ts";
import type { CollocationStepper, Element, Forcing } from "./collocation-step.ts";
import type { Dynamics, Shot } from "./dynamics.ts";
import type { Schedule } from "./schedule.ts";

/** An end is looked for at so many places in each step, over the last few steps. */
const PLACES = { perStep: 4, steps: 3 };

/** The state at a time, counted from the launch, and the element that led to it. */
export interface Break extends Element {
  readonly time: number;
  readonly at: Evaluated;
}

export interface ClosestApproach {
  /** How long that half of the flight runs. */
  readonly time: number;
  readonly gap: number;
  /** It was still coming nearer when the flight ended. */
  readonly atLimit: boolean;
}

/** An accurate flight both ways from a launch, in steps of collocation. */
export class Flight {
  /** Back in time and on. Each has the launch, and then the end of each step. */
  private readonly halves: Break[][];

  constructor(
    readonly dynamics: Dynamics,
    private readonly forcing: Forcing,
    private readonly stepper: CollocationStepper,
    { position, velocity }: Omit<Shot, "times">,
    private readonly schedule: Schedule,
  ) {
    const launch = { time: 0, at: forcing(position, 0), nodes: [], velocity };
    this.halves = [[launch], [launch]];
  }

  /** Flies on until each half has made so many steps. `guide` gives the same step of a flight close by. */
  async flyTo(steps: readonly number[], guide?: (k: number) => Element | undefined): Promise<void> {
    for (const [side, breaks] of this.halves.entries()) {
      for (let k = breaks.length; k <= steps[side]; k++) {
        const signed = (2 * side - 1) * k;
        breaks.push(
          stepFrom(this.stepper, this.forcing, breaks[k - 1], this.schedule.timeAt(signed), guide?.(signed)),
        );
        await this.dynamics.search.monitor.spend(0);
      }
    }
  }

  /** By rising time. */
  get breaks(): Break[] {
    return [...this.halves[0].slice(1).reverse(), ...this.halves[1]];
  }

  /** Those between the breaks, each with its nodes by rising time. */
  get elements(): Element[] {
    const [before, after] = this.halves.map((breaks) => breaks.slice(1));
    return [
      ...before.reverse().map((element) => ({ ...element, nodes: element.nodes.toReversed() })),
      ...after,
    ];
  }

  get energy(): number {
    return energyAt(this.halves[0][0]);
  }

  get scales(): Scales {
    const { breaks } = this;
    return {
      size: Math.max(...breaks.map(({ at }) => lengthOf(plus(at.point, -1, breaks[0].at.point)))),
      speed: Math.max(...breaks.map(({ velocity }) => lengthOf(velocity))),
    };
  }

  closestApproaches(targets: readonly Float64Array[]): ClosestApproach[] {
    const { dynamics } = this;
    const curve = new Curve(this.nodes());
    const [point, { time: start }] = [new Float64Array(dynamics.dimension), this.breaks[0]];
    return this.halves.map((breaks, side) => {
      const places = Math.min(PLACES.steps, breaks.length - 1) * PLACES.perStep;
      const approaches = Array.from({ length: places }, (_, i) => {
        const k = breaks.length - 1 - Math.floor(i / PLACES.perStep);
        const share = (i % PLACES.perStep) / PLACES.perStep;
        const time = Math.abs((1 - share) * breaks[k].time + share * breaks[k - 1].time);
        curve.positionAt(((2 * side - 1) * time - start) / curve.time, point, 0);
        const { gap } = gapBetween(dynamics.search.space, dynamics.userPoint(point), targets[side]);
        return { time, gap, atLimit: i === 0 };
      });
      return approaches.reduce((best, other) => (other.gap < best.gap ? other : best));
    });
  }

  /** Ends the two halves after these times. A sliver of a step joins the one before it. */
  cut(times: readonly number[]): void {
    for (const [side, breaks] of this.halves.entries()) {
      const whole = Math.max(
        0,
        breaks.findLastIndex(
          ({ time }, k) => Math.abs(1.1 * time - 0.1 * (breaks[k - 1]?.time ?? 0)) < times[side],
        ),
      );
      const last = stepFrom(this.stepper, this.forcing, breaks[whole], (2 * side - 1) * times[side]);
      breaks.splice(whole + 1, Infinity, last);
    }
  }

  /** The whole flight on one mesh. `carry` may move it rigidly. */
  nodes(carry = (node: Evaluated): Evaluated => node): Nodes & { values: Float64Array } {
    const { dimension } = this.dynamics;
    const times = this.breaks.map(({ time }) => time);
    const time = times[times.length - 1] - times[0];
    const breaks = Float64Array.from(times, (moment) => (moment - times[0]) / time);
    const mesh = new Mesh(breaks, this.stepper.degree);
    const [points, gradients] = [0, 1].map(() => new Float64Array(mesh.nodes * dimension));
    const values = new Float64Array(mesh.nodes);
    for (const [e, { nodes }] of this.elements.entries()) {
      for (const [j, { point, value, gradient }] of nodes.map(carry).entries()) {
        points.set(point, (e * mesh.degree + j) * dimension);
        gradients.set(gradient, (e * mesh.degree + j) * dimension);
        values[e * mesh.degree + j] = value;
      }
    }
    return { mesh, dimension, time, points, gradients, values };
  }
}

export function stepFrom(
  stepper: CollocationStepper,
  forcing: Forcing,
  from: Break,
  time: number,
  guide?: Element,
): Break {
  const element = stepper.step(forcing, from.at, from.velocity, from.time, time - from.time, guide);
  return { ...element, time, at: element.nodes[element.nodes.length - 1] };
}

export function energyAt({ at, velocity }: Break): number {
  return at.value + inner(velocity, velocity) / 2;
}

/** The greater relative difference, in position or in velocity. */
export function differenceFrom(
  one: Break,
  point: Float64Array,
  velocity: Float64Array,
  { size, speed }: Scales,
): number {
  return Math.max(
    lengthOf(plus(point, -1, one.at.point)) / size,
    lengthOf(plus(velocity, -1, one.velocity)) / speed,
  );
}
