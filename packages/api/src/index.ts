import { nodeHost } from "./host/node.ts";
import { type SolveOptions, solveWith } from "./problem/run.ts";
import type { Problem, Result } from "./types.ts";

export type * from "./types.ts";

/**
 * Finds the trajectories that join `from` to `to` at the given energy. `problem` is what a problem file holds.
 * It never throws, prints or exits: `status` and `message` tell what happened.
 */
export function solve(problem: Problem, options: SolveOptions = {}): Promise<Result> {
  return solveWith(problem, options, nodeHost);
}
