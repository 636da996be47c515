import type { HolderConstants, Refinement } from "@birkhoff/core/lattice";
import { browserHost } from "./host/browser.ts";
import {
  type HolderOptions,
  holderConstantsWith,
  type RefineOptions,
  refineWith,
} from "./problem/lattice.ts";
import type { Problem } from "./types.ts";

export {
  interpolant,
  largestBulge,
  largestCurvature,
  largestSlope,
  positionsOf,
} from "@birkhoff/core/lattice";

/** `refine` without files or modules, and so without Node. */
export function refine(problem: Problem, options: RefineOptions = {}): Promise<Refinement> {
  return refineWith(problem, options, browserHost());
}

/** `holderConstants` likewise. */
export function holderConstants(problem: Problem, options: HolderOptions = {}): Promise<HolderConstants> {
  return holderConstantsWith(problem, options, browserHost());
}
