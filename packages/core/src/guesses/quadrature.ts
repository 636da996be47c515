import { OPTIONS } from "../driver/options.ts";
import { Polyline } from "../path/polyline.ts";
import { mayHideHill } from "../path/route.ts";
import { Batch, type Task } from "../problem/field.ts";
import type { GuessSource } from "./source.ts";

const { quadrature: TUNING, actionMargin, mostFailures } = OPTIONS.guesses;

/** A stretch of the line that is crossed without turning. */
interface Leg {
  readonly points: readonly number[];
  /** From each point to the next. */
  readonly durations: readonly number[];
  readonly action: number;
}

/**
 * In one dimension the energy gives the speed everywhere, so a trajectory is settled by its first direction and its
 * number of turns. This lists them all by rising action, and times each by `dt = dx / speed`.
 */
export const quadrature: GuessSource = {
  name: "quadrature",
  async *guesses({ task, mostAction, known }) {
    if (task.time !== undefined || task.field.dimension > 1) return;
    // The shortened string has given the direct path, and every other has a higher action.
    if (known().length === 1 && mostAction() < Infinity) return;
    const [start, end] = [task.start?.[0] ?? 0, task.end[0]];
    const ahead = end < start ? -Infinity : Infinity;
    const direct = await march(task, start, end);
    if (!direct) return;
    let offered = 0;
    if (start !== end) {
      offered++;
      yield joined([direct]);
    }
    if (direct.action > actionMargin * mostAction()) return;
    const [behind, beyond] = [await march(task, start, -ahead), await march(task, end, ahead)];
    const bounce = (leg?: Leg): Leg[] | undefined => leg && [leg, reversed(leg)];
    const [back, on] = [bounce(behind), bounce(beyond)];
    const firsts = [back && [...back, direct], on && [direct, ...on], back && on && [...back, direct, ...on]];
    const period = back && on && [...on, reversed(direct), ...back, direct];
    const queue = [...firsts, period && [direct, ...period]].filter((legs) => legs !== undefined);
    while (queue.length > 0 && offered++ < known().length + mostFailures) {
      const [legs] = queue.sort((a, b) => actionOf(a) - actionOf(b)).splice(0, 1);
      if (actionOf(legs) > actionMargin * mostAction()) return;
      yield joined(legs);
      if (!period) continue;
      // A whole period fits in wherever the motion first passes `end` going ahead.
      queue.push(legs.toSpliced(legs.indexOf(direct) + 1, 0, ...period));
    }
  },
};

/** The way from `start` to `goal` or, if that is infinite, to a turning point. Nothing if there is none. */
async function march({ field, energy }: Task, start: number, goal: number): Promise<Leg | undefined> {
  const probe = new Batch(1, 1);
  const sense = Math.sign(goal - start);
  const stateAt = async (x: number): Promise<{ x: number; kinetic: number; force: number }> => {
    probe.points[0] = x;
    await field.evaluate(probe);
    return { x, kinetic: energy - probe.values[0], force: -sense * probe.gradients[0] };
  };
  const leg = { points: [start], durations: [] as number[], action: 0 };
  let [here, step]: [Awaited<ReturnType<typeof stateAt>>, number] = [
    await stateAt(start),
    TUNING.longestStep,
  ];
  const append = (x: number, kinetic: number): void => {
    const [length, speed] = [
      Math.abs(x - here.x),
      (Math.sqrt(2 * here.kinetic) + Math.sqrt(2 * kinetic)) / 2,
    ];
    leg.points.push(x);
    leg.durations.push(length / speed);
    leg.action += length * speed;
    here = { ...here, x, kinetic };
  };
  for (
    let steps = 0;
    steps < TUNING.mostSteps && here.kinetic > 0 && Math.abs(here.x) < TUNING.farthest;
    steps++
  ) {
    if (here.x === goal) return leg;
    step = Math.min(step, TUNING.longestStep * Math.max(1, Math.abs(here.x)));
    const next = await stateAt(step < Math.abs(goal - here.x) ? here.x + sense * step : goal);
    const length = Math.abs(next.x - here.x);
    const bending = Math.abs(next.force - here.force) * length;
    const change = Math.abs(next.kinetic - here.kinetic);
    const straight = bending < TUNING.mostChange * change;
    if (mayHideHill(field, Float64Array.of(here.x, next.x), here.kinetic)) step /= 2;
    else if (next.kinetic <= 0 && straight) {
      if (Number.isFinite(goal)) return undefined;
      // Under a constant force, equal times take distances that fall as squares.
      const [{ x, kinetic }, reach] = [here, (length * here.kinetic) / change];
      for (const left of [9 / 16, 1 / 4, 1 / 16, 0]) append(x + sense * reach * (1 - left), left * kinetic);
      return leg;
    } else if (Math.max(change, bending) < TUNING.mostChange * here.kinetic) {
      append(next.x, next.kinetic);
      here = next;
      step *= TUNING.growth;
    } else step /= 2;
  }
  return undefined;
}

function reversed({ points, durations, action }: Leg): Leg {
  return { points: points.toReversed(), durations: durations.toReversed(), action };
}

function actionOf(legs: readonly Leg[]): number {
  return legs.reduce((sum, { action }) => sum + action, 0);
}

function joined(legs: readonly Leg[]): Polyline {
  const times = [0];
  for (const duration of legs.flatMap((leg) => leg.durations)) times.push(times[times.length - 1] + duration);
  const points = [legs[0].points[0], ...legs.flatMap((leg) => leg.points.slice(1))];
  return new Polyline(Float64Array.from(times), Float64Array.from(points));
}
