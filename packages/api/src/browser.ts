import { browserHost } from "./host/browser.ts";
import { type SolveOptions, solveWith } from "./problem/run.ts";
import type { Problem, Result } from "./types.ts";

/** `solve` without files, modules or engines, and so without Node. */
export function solve(problem: Problem, options: SolveOptions = {}): Promise<Result> {
  return solveWith(problem, options, browserHost);
}
