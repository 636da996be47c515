// The lattice method of Schwetlick and Zimmer, "A convergent string method". The comments in this folder
// cite its definitions and its equations, as (12). docs/method.md lists where we depart from it.
export { type Admissibility, admissibilityOf, type Condition } from "./admissibility.ts";
export { type AdmissibleProblem, admissibleProblem, type ChordChoice } from "./admissible-problem.ts";
export { type Constant, type HolderConstants, holderConstants } from "./constants.ts";
export { interpolant } from "./interpolant.ts";
export { type JacobiMetric, jacobiMetric } from "./metric.ts";
export { embed, type Polygon, placeNode, positionsOf, straightPolygon } from "./polygon.ts";
export { pointText } from "./probe.ts";
export { type Level, type Observer, type Refinement, type RefineOptions, refine } from "./refine.ts";
export { largestBulge, largestCurvature, largestSlope } from "./sets.ts";
export { type Move, Shortening, type SweepObserver } from "./shortening.ts";
