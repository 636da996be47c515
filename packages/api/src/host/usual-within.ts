import { gapBetween } from "@birkhoff/core/problem/space";
import { freeCoordinates } from "@birkhoff/molecules";
import { atomSpace } from "@birkhoff/molecules/space/space";
import { surfaceOf } from "@birkhoff/molecules/system/system";
import type { CheckedProblem } from "../problem/check.ts";
import { readMolecule } from "./molecule.ts";

/** In Å. Ends that are nearer than this are one structure, for which no `within` will do. */
const LEAST_GAP = 1e-3;

/** Where the regions of a default `within` would overlap: a third of the gap between the ends, rounded down. */
export function narrowerWithin(
  problem: CheckedProblem,
  directory: string,
): { within: number; note: string } | undefined {
  const { within: usual = 0 } = problem;
  const { system } = readMolecule(problem, directory);
  const [from, to] = [system.from, system.to].map((end) => Float64Array.from(freeCoordinates(system, end)));
  const { gap } = gapBetween(atomSpace(surfaceOf(system, "").atoms, []), from, to);
  if (gap > 2 * usual || gap < LEAST_GAP) return undefined;
  const unit = 10 ** Math.floor(Math.log10(gap / 3));
  const within = Number((Math.floor(gap / 3 / unit) * unit).toPrecision(1));
  const note = `The ends are only ${gap.toPrecision(2)} Å apart, so within is ${within} Å and not the usual ${usual}.`;
  return { within, note };
}
