import { refine } from "@birkhoff/core/lattice";
import { roundStep } from "@birkhoff/report/chart/axis";
import { heightAt } from "@birkhoff/report/result/subject";
import { openPlane } from "./open.ts";
import type { PlaneProblem } from "./plane-problem.ts";
import { inFittingUnits, LATTICES } from "./shortening.ts";

const DOUBLINGS = 10;
const TRIAL = { ...LATTICES, levels: 3, budget: { seconds: 0.3 } };

interface EnergyRequest {
  readonly problem: PlaneProblem;
  /** A difference of energy that matters on this surface. */
  readonly margin: number;
}

/** A round energy above both ends, unless the problem's is above them already. */
export async function energyAboveEnds({ problem, margin }: EnergyRequest): Promise<number | undefined> {
  const { potential, from, to, energy = Infinity } = (await openPlane(problem)).boundary;
  const highest = Math.max(heightAt(potential, ...from), heightAt(potential, ...to));
  return Number.isFinite(highest) && energy <= highest ? roundAbove(highest, margin) : undefined;
}

/**
 * A higher energy at which the paper's method works, unless it does at the problem's own. It needs the
 * straight chord to be allowed, and at a low energy its polygon slides onto V = E.
 */
export async function energyForMethod(
  { problem, margin }: EnergyRequest,
  signal: AbortSignal,
): Promise<number | undefined> {
  const { scaled } = inFittingUnits((await openPlane(problem)).boundary);
  const { energy: own = Number.NaN } = scaled;
  for (let k = 0; k <= DOUBLINGS && !signal.aborted; k++) {
    const energy = k === 0 ? own : roundAbove(own, margin * 2 ** (k - 1));
    const { status } = await refine({ ...scaled, energy }, { ...TRIAL, signal });
    if (status === "solved") return k === 0 ? undefined : energy;
  }
  return undefined;
}

function roundAbove(height: number, margin: number): number {
  const step = roundStep(margin / 2);
  return Number((Math.ceil((height + margin) / step) * step).toPrecision(14));
}
