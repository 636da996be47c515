export type { Bounds, Box, Evidence, Potential, Progress, Proof, Trajectory } from "@birkhoff/core";
export type { Cell, Pairs } from "@birkhoff/core/problem/cell";
export type { DescribedResult as Result, TypedProblem as Problem } from "./problem/problem.ts";
export type { SolveOptions } from "./problem/run.ts";
