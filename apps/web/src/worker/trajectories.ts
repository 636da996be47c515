import { failureOf, type SolveOptions, solveOpen } from "@birkhoff/api/problem/run";
import type { BoundaryProblem, PathGuess, Proof, TrajectoryData } from "@birkhoff/core";
import { proveTrajectory } from "@birkhoff/proof";
import { openPlane } from "./open.ts";
import type { PlaneProblem, PlaneResult } from "./plane-problem.ts";

/** Past these, a drag has moved on, or a reader has stopped waiting. */
const SECONDS = { follow: 0.25, first: 2, search: 10, proof: 20 };

/** The first trajectory that passes the check, starting from the last solution. It need not be the best. */
export function firstTrajectory(
  { problem, last }: { problem: PlaneProblem; last?: PathGuess },
  overtaken?: AbortSignal,
): Promise<PlaneResult> {
  const enough = new AbortController();
  // In a drag every step is overtaken, and must end all the same, to be the guess for the next.
  if (!last) overtaken?.addEventListener("abort", () => enough.abort());
  return solvePlane(
    problem,
    { count: 1, search: "auto", ...(last && { guesses: [last] }) },
    {
      signal: enough.signal,
      onProgress: ({ found }) => found > 0 && enough.abort(),
      budget: { seconds: last ? SECONDS.follow : SECONDS.first },
    },
  );
}

/** The full search, which keeps what is `known` unless it finds better. */
export function search(
  { problem, count, known }: { problem: PlaneProblem; count: number; known: readonly PathGuess[] },
  signal: AbortSignal,
): Promise<PlaneResult> {
  const budget = { seconds: SECONDS.search, ...problem.budget };
  return solvePlane(problem, { count, neighbours: known }, { signal, budget });
}

export async function prove(request: { problem: PlaneProblem; trajectory: TrajectoryData }): Promise<Proof> {
  const { boundary } = await openPlane(request.problem);
  return proveTrajectory(boundary, request.trajectory, { seconds: SECONDS.proof });
}

async function solvePlane(
  problem: PlaneProblem,
  changes: Partial<BoundaryProblem>,
  options: SolveOptions,
): Promise<PlaneResult> {
  const result = await openPlane(problem)
    .then((open) => solveOpen({ ...open, boundary: { ...open.boundary, ...changes } }, options))
    .catch(failureOf);
  // A method cannot leave the worker.
  const trajectories = result.trajectories.map(({ at: _, ...data }) => data);
  const { status, energy } = result;
  if (status !== "interrupted" || trajectories.length === 0 || energy === undefined)
    return { ...result, trajectories };
  const { message: _, ...found } = result;
  return { ...found, status: "solved", energy, trajectories };
}
