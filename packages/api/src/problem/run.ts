import {
  type BoundaryProblem,
  type Budget,
  findTrajectories,
  InvalidInput,
  isEngine,
  messageOf,
  type Progress,
  type Result,
  type RunOptions,
  type Trajectory,
  type Unsolved,
} from "@birkhoff/core";
import { checkProblem } from "./check.ts";
import { checked } from "./lenient.ts";
import { type Host, type OpenProblem, openProblem, type Surroundings } from "./open.ts";
import type { DescribedResult } from "./problem.ts";
import { OPTIONS } from "./schema.ts";

export interface SolveOptions extends Surroundings {
  readonly onProgress?: (progress: Progress) => void;
  /** Overrides the problem's own. */
  readonly budget?: Budget;
  /** Adds to each trajectory a proof that an exact solution lies beside it, or the reason there is none. */
  readonly prove?: boolean;
}

/** The whole job, from a problem as typed to a result. It never throws. */
export async function solveWith(
  typed: unknown,
  options: SolveOptions,
  host: (surroundings: Surroundings) => Host,
): Promise<DescribedResult> {
  try {
    const settled =
      options.budget || options.jobs !== undefined ? { ...options, ...checked(OPTIONS, options) } : options;
    const open = await openProblem(checkProblem(typed), host(settled));
    try {
      return await solveOpen(open, settled);
    } finally {
      await open.close();
    }
  } catch (error) {
    return failureOf(error);
  }
}

export async function solveOpen(
  open: OpenProblem,
  options: SolveOptions & RunOptions,
): Promise<DescribedResult> {
  const { signal, onProgress, budget, checkpoint } = options;
  const result = await solveBoundary(open.boundary, { signal, onProgress, budget, checkpoint });
  const found = options.prove ? await withProofs(open, result.trajectories, signal) : result.trajectories;
  const trajectories = open.atoms ? found.map(open.atoms.expand) : found;
  const described = { ...result, ...open.description, trajectories };
  if (!(options.prove && signal?.aborted && result.status === "solved")) return described;
  return { ...described, status: "interrupted", message: "Interrupted during the proofs." };
}

/** Runs the driver. An engine is searched on a model, which only such a problem loads. */
export async function solveBoundary(problem: BoundaryProblem, options: RunOptions): Promise<Result> {
  const model = isEngine(problem.potential) ? await import("@birkhoff/surrogate") : {};
  return findTrajectories(problem, { ...options, ...model });
}

async function withProofs(
  { boundary }: OpenProblem,
  trajectories: Trajectory[],
  signal?: AbortSignal,
): Promise<Trajectory[]> {
  const { proveTrajectory } = await import("@birkhoff/proof");
  const proved: Trajectory[] = [];
  for (const trajectory of trajectories) {
    proved.push({ ...trajectory, proof: proveTrajectory(boundary, trajectory, { signal }) });
    // A signal gets through only when the event loop has a turn.
    if (signal) await new Promise((resume) => setTimeout(resume, 0));
  }
  return proved;
}

/** The result that stands for anything thrown before or after the solver ran. */
export function failureOf(error: unknown): Unsolved<never> {
  const outcome = { message: messageOf(error), evaluations: 0, trajectories: [] };
  if (!(error instanceof InvalidInput)) return { format: 1, status: "failed", ...outcome };
  return { format: 1, status: "invalid", ...outcome, ...(error.field.length > 0 && { field: error.field }) };
}
