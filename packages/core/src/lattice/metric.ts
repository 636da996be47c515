import { totalEnergy, validateProblem } from "../problem/check.ts";
import { InvalidInput } from "../problem/errors.ts";
import { massWeighting } from "../problem/mass.ts";
import type { Potential } from "../problem/potential.ts";
import type { BoundaryProblem } from "../problem/problem.ts";
import { Frame } from "./frame.ts";
import { Probe } from "./probe.ts";

/** The Jacobi metric e^{2h} = 2(E − V) of (8) and (12), with the frame along the problem's chord. */
export interface JacobiMetric {
  readonly probe: Probe;
  readonly energy: number;
  readonly frame: Frame;
}

/** The frame of section 3.2 for a problem. It refuses what is wrong without asking the potential anything. */
export function chordFrame(problem: BoundaryProblem<Potential>): Frame {
  requireFixedEndsAndEnergy(problem);
  validateProblem(problem);
  return new Frame(problem.from, problem.to, massWeighting(problem.potential, problem.mass));
}

/** The paper's problem, (1) and (2), has two points for ends, and its metric (8) needs the energy. */
function requireFixedEndsAndEnergy(problem: BoundaryProblem<Potential>): void {
  if (problem.within) {
    throw new InvalidInput("The lattice method joins the ends exactly. Leave within out, or use solve.", [
      "within",
    ]);
  }
  const other = (["time", "aboveBarrier"] as const).find((key) => problem[key] !== undefined);
  if (other === undefined && (problem.energy ?? problem.kineticEnergy) !== undefined) return;
  throw new InvalidInput(
    `The lattice method works at a given energy. Give energy or kineticEnergy${other ? ` in place of ${other}` : ""}, or use solve.`,
    [other ?? "energy"],
  );
}

/** The metric (12) of a problem. */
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

/** e^h in (12), which is also the mass-weighted speed, where the potential has this value. */
export function metricFactor(energy: number, value: number): number {
  return value < energy && value > -Infinity ? Math.sqrt(2 * (energy - value)) : FORBIDDEN;
}
