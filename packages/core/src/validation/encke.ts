import { dot, intervalOf, norm } from "../linear/vector.ts";
import type { Curve } from "../path/curve.ts";
import { Batch, type Task } from "../problem/field.ts";
import type { Replay, Scales } from "./replay.ts";

/** The curve's acceleration is its velocity differenced over this share of an element, each way. */
const DIFFERENCE = 1e-4;

/**
 * Flies from the curve's launch state by Encke's method: the leapfrog rule integrates the departure `δ` from
 * the curve `x`, by `δ'' = F(x + δ) - x''`. Since the rule errs by a share of that departure, and not of the whole
 * motion, one force a step is enough. It uses the field's forces at the points that it reaches, and no model.
 *
 * `steps` are rising fractions of the flight time, from 0 to 1. It gives up once it misses by `mostMiss`.
 */
export async function replayByEncke(
  { field, energy }: Task,
  curve: Curve,
  { size, speed }: Scales,
  steps: Float64Array,
  mostMiss: number,
): Promise<Omit<Replay, "legs">> {
  const n = curve.dimension;
  const here = new Batch(n, 1);
  const [away, drift, velocity, acceleration] = [0, 1, 2, 3].map(() => new Float64Array(n));
  let [miss, energyDrift] = [0, 0];
  const coast = (from: number, to: number): void => {
    for (let a = 0; a < n; a++) away[a] += (to - from) * curve.time * drift[a];
    crossJoints(curve, from, to, away, drift);
  };
  for (let k = 0; k + 1 < steps.length && miss <= mostMiss; k++) {
    const middle = (steps[k] + steps[k + 1]) / 2;
    const half = (middle - steps[k]) * curve.time;
    coast(steps[k], middle);
    accelerationAt(curve, middle, acceleration);
    curve.stateAt(middle, here.points, velocity);
    for (let a = 0; a < n; a++) here.points[a] += away[a];
    await field.evaluate(here);
    for (let a = 0; a < n; a++) {
      const kick = -half * (here.gradients[a] + acceleration[a]);
      velocity[a] += drift[a] + kick;
      drift[a] += 2 * kick;
    }
    coast(middle, steps[k + 1]);
    const imbalance = dot(velocity, 0, velocity, 0, n) + 2 * (here.values[0] - energy);
    energyDrift = Math.max(energyDrift, Math.abs(imbalance) / (speed * speed));
    miss = Math.max(miss, norm(away, 0, n) / size, norm(drift, 0, n) / speed);
  }
  return { miss, energyDrift };
}

function accelerationAt(curve: Curve, fraction: number, out: Float64Array): void {
  const { breaks } = curve.mesh;
  const element = intervalOf(breaks, fraction);
  const reach = DIFFERENCE * curve.mesh.width(element);
  const before = Math.max(fraction - reach, breaks[element] + 1e-6 * reach);
  const after = Math.min(fraction + reach, breaks[element + 1] - 1e-6 * reach);
  const change = velocityChange(curve, before, after);
  for (let a = 0; a < out.length; a++) out[a] = change[a] / ((after - before) * curve.time);
}

/** A true flight does not follow the kinks that the curve may have between its elements. */
function crossJoints(curve: Curve, from: number, to: number, away: Float64Array, drift: Float64Array): void {
  const { breaks, elements } = curve.mesh;
  for (let joint = intervalOf(breaks, from) + 1; joint < elements && breaks[joint] <= to; joint++) {
    const kink = velocityChange(curve, breaks[joint] * (1 - Number.EPSILON), breaks[joint]);
    for (let a = 0; a < kink.length; a++) {
      drift[a] -= kink[a];
      away[a] -= (to - breaks[joint]) * curve.time * kink[a];
    }
  }
}

function velocityChange(curve: Curve, from: number, to: number): Float64Array {
  const [position, before, after] = [0, 1, 2].map(() => new Float64Array(curve.dimension));
  curve.stateAt(from, position, before);
  curve.stateAt(to, position, after);
  return after.map((entry, a) => entry - before[a]);
}
