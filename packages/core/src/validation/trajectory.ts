import { clamp, dot } from "../linear/vector.ts";
import type { State, Trajectory } from "../problem/result.ts";
import type { Scaling } from "../problem/scaling.ts";
import type { Validated } from "./validate.ts";

const LEAST_INTERVALS = 100;
const MOST_INTERVALS = 2000;
const SAMPLES_PER_ELEMENT = 4;

/** A checked trajectory in the user's coordinates and units, sampled at equal times, between its own two ends. */
export function userTrajectory(
  found: Validated & { readonly source: string },
  scaling: Scaling,
  to: readonly number[],
): Trajectory {
  const { curve, energy, morseIndex, morseIndexEstimated, isolated, source, evidence } = found;
  const { mesh, dimension: n } = curve;
  const time = scaling.userTime(curve.time);
  const [x, v] = [new Float64Array(n), new Float64Array(n)];
  const endsAtTo = curve.end.every((coordinate, a) => coordinate === scaling.end[a]);
  const stateAt = (fraction: number): State => {
    const state = { position: to.slice(), velocity: to.slice() };
    curve.stateAt(fraction, x, v);
    // The ends are given, so they are not left to rounding.
    if (fraction === 0) x.set(curve.start);
    if (fraction === 1) x.set(curve.end);
    if (fraction < 1 || !endsAtTo) scaling.userPoint(x, 0, state.position);
    scaling.userVelocity(v, state.velocity);
    return state;
  };
  const most = Math.max(MOST_INTERVALS, mesh.nodes);
  const intervals = clamp(Math.ceil(SAMPLES_PER_ELEMENT / mesh.narrowest()), LEAST_INTERVALS, most);
  const [times, potentialEnergies]: number[][] = [[], []];
  const [positions, velocities]: number[][][] = [[], []];
  for (let i = 0; i <= intervals; i++) {
    const { position, velocity } = stateAt(i / intervals);
    times.push(time * (i / intervals));
    positions.push(position);
    velocities.push(velocity);
    potentialEnergies.push(scaling.userEnergy(energy - dot(v, 0, v, 0, n) / 2));
  }
  return {
    time,
    action: found.action * scaling.energyUnit * scaling.time,
    energy: scaling.userEnergy(energy),
    morseIndex,
    ...(morseIndexEstimated && { morseIndexEstimated }),
    isolated,
    source,
    evidence,
    times,
    positions,
    velocities,
    potentialEnergies,
    at(moment: number): State {
      if (!(moment >= 0 && moment <= time * (1 + 4 * Number.EPSILON))) {
        throw new RangeError(`The trajectory runs from time 0 to ${time}, so it has no state at ${moment}.`);
      }
      return stateAt(Math.min(1, moment / time));
    },
  };
}
