export { findTrajectories } from "./driver/solve.ts";
export { passEnergy, stringPolygons } from "./inspect.ts";
export { Random } from "./linear/random.ts";
export { totalEnergy, validateProblem } from "./problem/check.ts";
export { InvalidInput, messageOf, PotentialFailure } from "./problem/errors.ts";
export { SOLVER_LIMITS } from "./problem/limits.ts";
export { type MassWeighting, massWeighting } from "./problem/mass.ts";
export {
  type AtomLayout,
  type Bounds,
  type Box,
  type Engine,
  type Example,
  isEngine,
  type Mass,
  type Potential,
  type Range,
  type Surface,
  type Units,
} from "./problem/potential.ts";
export type {
  BoundaryProblem,
  Budget,
  Checkpoint,
  PathGuess,
  Progress,
  RunOptions,
  SavedState,
} from "./problem/problem.ts";
export type {
  Attempt,
  Barrier,
  Evidence,
  Proof,
  Result,
  Solved,
  State,
  Status,
  Trajectory,
  TrajectoryData,
  Unsolved,
} from "./problem/result.ts";
export { STATUS_WORDS, trustedDigits } from "./problem/result.ts";
export { nearestName } from "./problem/suggest.ts";
