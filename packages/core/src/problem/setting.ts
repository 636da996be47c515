import type { Monitor } from "../driver/monitor.ts";
import type { Evaluated } from "../linear/lbfgs.ts";
import { clamp } from "../linear/vector.ts";
import { givenEnergy, validateProblem } from "./check.ts";
import { InvalidInput } from "./errors.ts";
import { SOLVER_LIMITS } from "./limits.ts";
import { massWeighting } from "./mass.ts";
import { measuresOf, type Sample } from "./measures.ts";
import { isEngine } from "./potential.ts";
import { failureAt } from "./potential-field.ts";
import type { BoundaryProblem } from "./problem.ts";
import { Scaling } from "./scaling.ts";

const USUAL_TOLERANCE = 1e-8;
/** In roundings of the energy: a little more than counts as rest. */
const LOST = 3;

/** Checks a problem, asks its potential about the two ends, and settles the solver's units. */
export async function scaleProblem(problem: BoundaryProblem, monitor: Monitor): Promise<Scaling> {
  return (await setOut(problem, monitor)).scaling;
}

/** The same, with the answers at the two ends. */
export async function setOut(
  problem: BoundaryProblem,
  monitor: Monitor,
): Promise<{ scaling: Scaling; ends: Evaluated[] }> {
  validateProblem(problem);
  const weighting = massWeighting(problem.potential, problem.mass);
  const sample = (points: readonly (readonly number[])[]): Promise<Sample[]> =>
    sampleAt(problem, points, monitor);
  const ends = await sample([problem.from, problem.to]);
  for (const { point, value, gradient } of ends) {
    const bad = gradient.find((part) => !Number.isFinite(part));
    if (Number.isFinite(value) && bad !== undefined) {
      throw failureAt(problem.potential, point, `its gradient there is not finite (${bad}).`);
    }
  }
  const energy = givenEnergy(problem, ends[0].value, ends[1].value);
  const scaling = new Scaling(
    weighting,
    problem,
    await measuresOf({ problem, weighting, energy, ends, sample }),
  );
  refuseLostEnergy(problem, scaling, ends[0].value);
  return { scaling, ends: ends.map((end) => ({ ...end, point: Float64Array.from(end.point) })) };
}

/** So small a kinetic energy would be taken for rest, though the flight time changes with its square root. */
function refuseLostEnergy(
  { kineticEnergy, within }: BoundaryProblem,
  scaling: Scaling,
  atFrom: number,
): void {
  if (!kineticEnergy || within || kineticEnergy > LOST * scaling.energyRounding * scaling.energyUnit) return;
  throw new InvalidInput(
    `kineticEnergy ${kineticEnergy} is lost in the rounding of the potential, which is ${atFrom} at from. Take the large constant out of the potential, or give 0 to start at rest.`,
    ["kineticEnergy"],
  );
}

/** 1e-8, or the next power of ten that the rounding of the user's coordinates and energies allows. */
export function defaultTolerance({ rounding, energyRounding }: Scaling): number {
  const allowed = Number(`1e${Math.ceil(Math.log10(Math.max(100 * rounding, 2 * energyRounding)))}`);
  return clamp(allowed, USUAL_TOLERANCE, SOLVER_LIMITS.greatestTolerance);
}

async function sampleAt(
  { potential }: BoundaryProblem,
  points: readonly (readonly number[])[],
  monitor: Monitor,
): Promise<Sample[]> {
  const n = potential.dimension;
  const [values, gradients] = [new Float64Array(points.length), new Float64Array(points.length * n)];
  monitor.requireEvaluations(points.length);
  if (isEngine(potential)) {
    monitor.evaluations += points.length;
    await potential.evaluateBatch(Float64Array.from(points.flat()), values, gradients);
  } else {
    for (const [i, point] of points.entries()) {
      const [q, gradient] = [Float64Array.from(point), new Float64Array(n)];
      monitor.evaluations++;
      try {
        values[i] = potential.value(q);
        potential.gradient(q, gradient);
      } catch (thrown) {
        throw failureAt(potential, point, thrown);
      }
      gradients.set(gradient, i * n);
    }
  }
  return points.map((point, i) => ({
    point,
    value: values[i],
    gradient: gradients.subarray(i * n, (i + 1) * n),
  }));
}
