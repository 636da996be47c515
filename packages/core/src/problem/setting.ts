import type { Monitor } from "../driver/monitor.ts";
import { totalEnergy, validateProblem } from "./check.ts";
import { massWeighting } from "./mass.ts";
import { type Engine, isEngine, type Potential } from "./potential.ts";
import { failureAt } from "./potential-field.ts";
import type { BoundaryProblem } from "./problem.ts";
import { Scaling } from "./scaling.ts";

/** Checks a problem, asks its potential about the two ends, and settles the solver's units. */
export async function scaleProblem(problem: BoundaryProblem, monitor: Monitor): Promise<Scaling> {
  validateProblem(problem);
  const { potential, from, to } = problem;
  const weighting = massWeighting(potential, problem.mass);
  monitor.requireEvaluations(2);
  const [atFrom, atTo] = isEngine(potential)
    ? await engineValues(potential, [...from, ...to], monitor)
    : [from, to].map((end) => potentialValue(potential, end, monitor));
  const energy = totalEnergy(problem, atFrom, atTo);
  return new Scaling(weighting, from, to, energy, energy - Math.min(atFrom, atTo));
}

function potentialValue(potential: Potential, end: readonly number[], monitor: Monitor): number {
  const [point, gradient] = [Float64Array.from(end), new Float64Array(end.length)];
  monitor.evaluations++;
  try {
    const value = potential.value(point);
    potential.gradient(point, gradient);
    if (Number.isFinite(value) && !gradient.every(Number.isFinite)) {
      throw new Error(
        `its gradient there is not finite (${gradient.find((part) => !Number.isFinite(part))}).`,
      );
    }
    return value;
  } catch (thrown) {
    throw failureAt(potential, end, thrown);
  }
}

async function engineValues(engine: Engine, ends: number[], monitor: Monitor): Promise<Float64Array> {
  const values = new Float64Array(2);
  monitor.evaluations += 2;
  await engine.evaluateBatch(Float64Array.from(ends), values, new Float64Array(ends.length));
  return values;
}
