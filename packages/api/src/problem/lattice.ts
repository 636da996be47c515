import { type BoundaryProblem, type Box, InvalidInput, type Potential } from "@birkhoff/core";
import * as method from "@birkhoff/core/lattice";
import { checkProblem } from "./check.ts";
import { checked } from "./lenient.ts";
import { cheapProblem, type Host, openProblem, type Surroundings } from "./open.ts";
import { failureOf } from "./run.ts";
import { OPTIONS } from "./schema.ts";

export type RefineOptions = method.RefineOptions & Pick<Surroundings, "directory">;

export interface HolderOptions extends Pick<Surroundings, "directory"> {
  /** Where the constants are to hold. By default it is the band along the chord that `refine` reports on. */
  readonly box?: Box;
}

/** From a problem as typed to the levels of the paper's method. It never throws. */
export async function refineWith(
  typed: unknown,
  options: RefineOptions,
  host: Host,
): Promise<method.Refinement> {
  return withCheapProblem(typed, "refine", host, (problem) =>
    method.refine(problem, { ...options, budget: checked(OPTIONS, { budget: options.budget }).budget }),
  ).catch(refinementFailure);
}

export function holderConstantsWith(
  typed: unknown,
  { box }: HolderOptions,
  host: Host,
): Promise<method.HolderConstants> {
  return withCheapProblem(typed, "holderConstants", host, async (problem) => {
    const metric = method.jacobiMetric(problem);
    if (!box) return method.admissibilityOf(metric, 1).constants;
    requireBox(box, problem.potential.dimension);
    return method.holderConstants(problem.potential, metric.energy, box, problem.mass);
  });
}

/** The refinement that stands for anything thrown before the method ran. */
export function refinementFailure(error: unknown): method.Refinement {
  const { trajectories: _, ...failure } = failureOf(error);
  return { ...failure, levels: [] };
}

async function withCheapProblem<T>(
  typed: unknown,
  name: string,
  host: Host,
  use: (problem: BoundaryProblem<Potential>) => Promise<T>,
): Promise<T> {
  const open = await openProblem(checkProblem(typed), host);
  try {
    return await use(cheapProblem(open.boundary, name));
  } finally {
    await open.close();
  }
}

function requireBox({ lower, upper }: Box, dimension: number): void {
  const isCorner = (corner: readonly number[]): boolean =>
    Array.isArray(corner) && corner.length === dimension && corner.every(Number.isFinite);
  if (isCorner(lower) && isCorner(upper) && lower.every((low, i) => low <= upper[i])) return;
  const message = `box needs lower and upper, each of ${dimension} finite numbers, with none of lower above upper.`;
  throw new InvalidInput(message, ["box"]);
}
