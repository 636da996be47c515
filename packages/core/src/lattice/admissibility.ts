import { constantsOver, HOLDER_EXPONENT, type HolderConstants } from "./constants.ts";
import type { JacobiMetric } from "./metric.ts";

/** How often the region is halved in width while it still reaches V ≥ E. */
const NARROWINGS = 8;

export interface Condition {
  readonly name: "chord" | "region" | "spacing" | "step";
  readonly statement: string;
  readonly value: number;
  readonly bound: number;
  readonly holds: boolean;
}

/** Whether the convergence theorem covers a problem. Lengths are mass-weighted. */
export interface Admissibility {
  readonly admissible: boolean;
  /** False if the verdict rests on sampled constants. */
  readonly rigorous: boolean;
  /** The compact set of the constants: |X| ≤ halfChord, and |Y| ≤ halfWidth for each component. */
  readonly region: { readonly halfChord: number; readonly halfWidth: number };
  readonly constants: HolderConstants;
  readonly conditions: readonly Condition[];
}

/**
 * The two conditions of Definition 4.2, and those that Proposition 3.3 puts on ε and ζ,
 * for a refinement that starts from `2 · m0` segments.
 */
export function admissibilityOf(metric: JacobiMetric, m0: number, effort?: number): Admissibility {
  const { halfChord, normals } = metric.frame;
  // If ℓ ≤ ℓ0, then P_2N is no wider than this.
  let halfWidth = normals.length === 0 ? 0 : halfChord / (4 * Math.sqrt(normals.length));
  let constants = constantsBeside(metric, halfWidth, effort);
  for (let count = 0; count < NARROWINGS && constants.gradientBound.value === Infinity; count++) {
    halfWidth /= 2;
    constants = constantsBeside(metric, halfWidth, effort);
  }
  const curvature = constants.curvatureBound.value;
  const spacing = halfChord / m0;
  const bulge = normals.length === 0 ? 0 : curvature * halfChord ** 2;
  const conditions = [
    condition("chord", "ℓ ≤ ℓ0", halfChord, constants.halfChordLimit.value),
    condition("region", "P_2N lies in the region: N ℓ² ≤ its half-width", bulge, halfWidth),
    condition("spacing", "ε0 < 1/N (the paper gives no sharper test)", spacing, 1 / curvature),
    condition("step", "ζ0 ≤ ε0^(2+α)", spacing ** 3, spacing ** (2 + HOLDER_EXPONENT)),
  ];
  return {
    admissible: conditions.every(({ holds }) => holds),
    rigorous: constants.curvatureBound.rigorous,
    region: { halfChord, halfWidth },
    constants,
    conditions,
  };
}

/** Only Proposition 3.3's bound on ε is strict. */
function condition(name: Condition["name"], statement: string, value: number, bound: number): Condition {
  return { name, statement, value, bound, holds: name === "spacing" ? value < bound : value <= bound };
}

/** The constants over the compact set P of Definition 4.2, taken as a box along the chord. */
function constantsBeside(metric: JacobiMetric, halfWidth: number, effort?: number): HolderConstants {
  const { centre, tangent, normals, halfChord, weighting } = metric.frame;
  const halfEdges = [
    tangent.map((component) => component * halfChord),
    ...normals.map((normal) => normal.map((component) => component * halfWidth)),
  ];
  return constantsOver({ ...metric, weighting }, { centre, halfEdges }, effort);
}
