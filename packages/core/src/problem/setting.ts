import type { Watch } from "../driver/monitor.ts";
import { totalEnergy, validateProblem } from "./check.ts";
import { massWeighting } from "./mass.ts";
import { type Engine, isEngine, type Potential } from "./potential.ts";
import { failureAt } from "./potential-field.ts";
import type { BoundaryProblem } from "./problem.ts";
import { Scaling } from "./scaling.ts";

/** Checks a problem, asks its potential about the two ends, and settles the solver's units. */
export async function scaleProblem(problem: BoundaryProblem, watch: Watch): Promise<Scaling> {
  validateProblem(problem);
  const { potential, from, to } = problem;
  const weighting = massWeighting(potential, problem.mass);
  watch.requireEvaluations(2);
  const [atFrom, atTo] = isEngine(potential)
    ? await engineValues(potential, [...from, ...to], watch)
    : [from, to].map((end) => potentialValue(potential, end, watch));
  const energy = totalEnergy(problem, atFrom, atTo);
  return new Scaling(weighting, from, to, energy, energy - Math.min(atFrom, atTo));
}

function potentialValue(potential: Potential, end: readonly number[], watch: Watch): number {
  const [point, gradient] = [Float64Array.from(end), new Float64Array(end.length)];
  watch.evaluations++;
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

async function engineValues(engine: Engine, ends: number[], watch: Watch): Promise<Float64Array> {
  const values = new Float64Array(2);
  watch.evaluations += 2;
  await engine.evaluateBatch(Float64Array.from(ends), values, new Float64Array(ends.length));
  return values;
}
