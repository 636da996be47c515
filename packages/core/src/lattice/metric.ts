import { totalEnergy, validateProblem } from "../problem/check.ts";
import { massWeighting } from "../problem/mass.ts";
import type { Potential } from "../problem/potential.ts";
import type { BoundaryProblem } from "../problem/problem.ts";
import { Frame } from "./frame.ts";
import { Probe } from "./probe.ts";

/** The Jacobi metric e^{2h} = 2(E − V) of a problem, with the frame along its chord. */
export interface JacobiMetric {
  readonly probe: Probe;
  readonly energy: number;
  readonly frame: Frame;
}

/** The frame of a problem. It refuses what is wrong without asking the potential anything. */
export function chordFrame(problem: BoundaryProblem<Potential>): Frame {
  validateProblem(problem);
  return new Frame(problem.from, problem.to, massWeighting(problem.potential, problem.mass));
}

export function jacobiMetric(
  problem: BoundaryProblem<Potential>,
  probe: Probe = new Probe(problem.potential),
  frame: Frame = chordFrame(problem),
): JacobiMetric {
  const atFrom = probe.value(Float64Array.from(problem.from));
  const atTo = probe.value(Float64Array.from(problem.to));
  return { probe, frame, energy: totalEnergy(problem, atFrom, atTo) };
}

/** Stands for e^h at a point where V is not finite and below E. There is no metric there. */
export const FORBIDDEN = -1;

/** e^h, which is also the mass-weighted speed, where the potential has this value. */
export function metricFactor(energy: number, value: number): number {
  return value < energy && value > -Infinity ? Math.sqrt(2 * (energy - value)) : FORBIDDEN;
}
