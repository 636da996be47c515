import { massWeighting } from "../problem/mass.ts";
import type { Box, Mass, Potential } from "../problem/potential.ts";
import { Probe } from "./probe.ts";
import { boxRegion, diameterOf, type Region } from "./region.ts";
import { type Landscape, suprema } from "./suprema.ts";

/** α, from the proof of Theorem 4.3: the largest with ζ ≤ ε^(2 + α), if ζ is divided by 6 as ε is halved. */
export const HOLDER_EXPONENT = Math.log2(6) - 2;

export interface Constant {
  /** Infinite (null in JSON) where there is no such constant. */
  readonly value: number;
  /** True if it comes from the potential's bounds; false for an estimate from samples. */
  readonly rigorous: boolean;
  /** What sampling alone gives. The sharp constant lies between this and a rigorous value. */
  readonly sampled: number;
}

/** The constants of the theorem for one energy and region, in mass-weighted coordinates. */
export interface HolderConstants {
  /** α. */
  readonly exponent: number;
  /** d, of the region. */
  readonly diameter: number;
  /** sup |grad h|. */
  readonly gradientBound: Constant;
  /** sup |Hess h|. */
  readonly hessianBound: Constant;
  /** H = sup |Hess h| · d^(1 − α). */
  readonly holderConstant: Constant;
  /** N = 3 (4 + 5 sup |grad h|). */
  readonly curvatureBound: Constant;
  /** ℓ0 = 1 / (4 N √(n − 1)). */
  readonly halfChordLimit: Constant;
  /** 2 ℓ0: the longest chord that the theorem covers in this region. */
  readonly longestChord: Constant;
}

/** H of (13) and (14), N of Proposition 3.3 and ℓ0 of Lemma 3.7, over a box. Infinite if it reaches V ≥ E. */
export function holderConstants(
  potential: Potential,
  energy: number,
  box: Box,
  mass?: Mass,
): HolderConstants {
  const landscape = { probe: new Probe(potential), energy, weighting: massWeighting(potential, mass) };
  return constantsOver(landscape, boxRegion(box));
}

/**
 * The same over any convex set Q_H (section 3.1). `effort` is the most cells that it is cut into.
 * By default that falls as a cell grows dearer.
 */
export function constantsOver(
  landscape: Landscape,
  region: Region,
  effort: number = Math.min(4000, Math.ceil(2e5 / region.centre.length ** 2)),
): HolderConstants {
  const { sampled, bounded } = suprema(landscape, region, effort);
  const diameter = diameterOf(region, landscape.weighting);
  const derive = (from: "gradient" | "hessian", formula: (supremum: number) => number): Constant => ({
    value: formula((bounded ?? sampled)[from]),
    rigorous: bounded !== undefined,
    sampled: formula(sampled[from]),
  });
  const curvature = (gradient: number): number => 3 * (4 + 5 * gradient);
  const normals = region.centre.length - 1;
  const limit = (gradient: number): number =>
    normals === 0 ? Infinity : 1 / (4 * curvature(gradient) * Math.sqrt(normals));
  return {
    exponent: HOLDER_EXPONENT,
    diameter,
    gradientBound: derive("gradient", (gradient) => gradient),
    hessianBound: derive("hessian", (hessian) => hessian),
    holderConstant: derive("hessian", (hessian) => hessian * diameter ** (1 - HOLDER_EXPONENT)),
    curvatureBound: derive("gradient", curvature),
    halfChordLimit: derive("gradient", limit),
    longestChord: derive("gradient", (gradient) => 2 * limit(gradient)),
  };
}
