import type { HolderConstants, Refinement } from "@birkhoff/core/lattice";
import { nodeHost } from "./host/node.ts";
import {
  type HolderOptions,
  holderConstantsWith,
  type RefineOptions,
  refineWith,
} from "./problem/lattice.ts";
import type { Problem } from "./types.ts";

export type {
  Admissibility,
  Constant,
  HolderConstants,
  Level,
  Move,
  Observer,
  Polygon,
  Refinement,
} from "@birkhoff/core/lattice";
export {
  interpolant,
  largestBulge,
  largestCurvature,
  largestSlope,
  positionsOf,
} from "@birkhoff/core/lattice";
export type { HolderOptions, RefineOptions };

/**
 * Runs the paper's lattice method on what a problem file holds, and returns what `birkhoff refine --json` prints.
 * It never throws, prints or exits: `status` and `message` tell what happened.
 */
export function refine(problem: Problem, options: RefineOptions = {}): Promise<Refinement> {
  return refineWith(problem, options, nodeHost(options));
}

/** The constants of the paper's theorem for a problem. It rejects a bad problem, with an error that says why. */
export function holderConstants(problem: Problem, options: HolderOptions = {}): Promise<HolderConstants> {
  return holderConstantsWith(problem, options, nodeHost(options));
}
