import { clamp, distance, dot, intervalOf } from "../linear/vector.ts";
import type { Curve } from "../path/curve.ts";
import type { Mesh } from "../path/path.ts";
import type { Task } from "../problem/field.ts";
import { Extrapolator } from "./extrapolation.ts";

const MOST_STEPS_PER_ELEMENT = 40;
/** Rounding gathers to about this many times the field's noise over a flight. */
const GATHERED_NOISE = 500;
const LEAST_LEG_GROWTH = 30;

/** What errors along a trajectory are relative to. */
export interface Scales {
  readonly size: number;
  readonly speed: number;
}

export interface Replay {
  /** The greatest distance from the curve, relative. Infinite if the replay broke down. */
  readonly miss: number;
  readonly energyDrift: number;
  readonly legs: number;
}

/**
 * Flies from the curve's launch state with a different integrator, and compares after every step.
 * It restarts from the curve only where `growth` shows that rounding alone would exceed the tolerance.
 * `growth` is given at the nodes of `mesh`, which resolves the fastest vibration.
 */
export async function replay(
  task: Task,
  curve: Curve,
  scales: Scales,
  mesh: Mesh,
  growth: Float64Array,
  tolerance: number,
): Promise<Replay> {
  const { breaks, degree, elements } = mesh;
  const mostGrowth = Math.max(LEAST_LEG_GROWTH, tolerance / (GATHERED_NOISE * task.field.noise));
  let [miss, energyDrift, legs] = [0, 0, 0];
  for (let start = 0, end = 0; start < elements && miss <= tolerance; start = end) {
    let [least, legGrowth] = [growth[start * degree], 1];
    do {
      end++;
      legGrowth = Math.max(legGrowth, growth[end * degree] / least);
      least = Math.min(least, growth[end * degree]);
    } while (end < elements && growth[(end + 1) * degree] / least <= mostGrowth);
    // The replay's own errors add up over a long leg, and must not be taken for the curve's.
    const gathering = Math.max(1, (end - start) / 8);
    const stepTolerance = Math.max((0.3 * tolerance) / (legGrowth * gathering), 2 * task.field.noise);
    const leg = await flyLeg(task, curve, scales, mesh, [breaks[start], breaks[end]], stepTolerance);
    miss = Math.max(miss, leg.miss);
    energyDrift = Math.max(energyDrift, leg.energyDrift);
    legs++;
  }
  return { miss, energyDrift, legs };
}

async function flyLeg(
  { field, energy }: Task,
  curve: Curve,
  { size, speed }: Scales,
  mesh: Mesh,
  [start, end]: readonly [number, number],
  stepTolerance: number,
): Promise<Omit<Replay, "legs">> {
  const n = curve.dimension;
  const flight = new Extrapolator(field, clamp(Math.ceil(-Math.log10(stepTolerance) / 2) + 1, 3, 7));
  const { here, velocity } = flight;
  const [position, expectedVelocity] = [new Float64Array(n), new Float64Array(n)];
  curve.stateAt(start, here.points, velocity);
  await flight.prepare();
  let [miss, energyDrift, reached, wanted] = [0, 0, start, 1];
  for (let steps = 0; steps < MOST_STEPS_PER_ELEMENT * (mesh.elements + 2); steps++) {
    // No step is longer than an element, so the replay looks between all of the solver's nodes.
    const longest = Math.min(wanted, elementAhead(mesh, reached));
    const remaining = Math.ceil((end - reached) / longest - 1e-6);
    const stride = (end - reached) / remaining;
    await flight.attempt(stride * curve.time);
    // A stiff spring turns the rounding of a position into a velocity.
    const blur = (4 * field.noise * size) / (stride * curve.time);
    const error = Math.max(
      flight.positionError / (size * stepTolerance),
      flight.velocityError / (speed * stepTolerance + blur),
    );
    wanted = stride * (clamp(0.85 * error ** (-1 / (2 * flight.columns - 1)), 0.2, 3) || 0.2);
    if (!(error <= 1)) continue;
    flight.accept(stride * curve.time);
    await flight.prepare();
    reached = remaining === 1 ? end : reached + stride;
    curve.stateAt(reached, position, expectedVelocity);
    miss = Math.max(
      miss,
      distance(here.points, 0, position, 0, n) / size,
      distance(velocity, 0, expectedVelocity, 0, n) / speed,
    );
    const imbalance = dot(velocity, 0, velocity, 0, n) / 2 + here.values[0] - energy;
    energyDrift = Math.max(energyDrift, Math.abs(imbalance) / ((speed * speed) / 2));
    if (remaining === 1) return { miss, energyDrift };
  }
  return { miss: Infinity, energyDrift };
}

/** From `fraction` to the same place in the next element. The width of a wide one alone could jump many narrow ones. */
function elementAhead(mesh: Mesh, fraction: number): number {
  const element = intervalOf(mesh.breaks, fraction);
  const [own, next] = [mesh.width(element), mesh.width(Math.min(element + 1, mesh.elements - 1))];
  const share = (fraction - mesh.breaks[element]) / own;
  return (1 - share) * own + share * next;
}
