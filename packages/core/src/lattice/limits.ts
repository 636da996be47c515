import { InvalidInput } from "../problem/errors.ts";
import { SOLVER_LIMITS } from "../problem/limits.ts";
import { type Frame, weightedLength } from "./frame.ts";

/** Nodes times dimension, on the last level. */
const MOST_COORDINATES = 2_000_000;

/** Refuses levels of Definition 4.1 that would not fit in memory, or whose moves would be lost to rounding. */
export function requireFeasible(frame: Frame, m0: number, levels: number): void {
  requireWhole("m0", m0, 1);
  requireWhole("levels", levels, 0);
  const n = frame.centre.length;
  const mostNodes = Math.min(SOLVER_LIMITS.nodes, Math.floor(MOST_COORDINATES / n));
  const mostLevels = Math.floor(Math.log2((mostNodes - 1) / (2 * m0)));
  const limit = `a level may have at most ${mostNodes} nodes in ${n} dimension(s)`;
  if (mostLevels < 0) {
    throw new InvalidInput(
      `m0 ${m0} is too large: ${limit}. Give m0 of at most ${Math.floor((mostNodes - 1) / 2)}.`,
      ["m0"],
    );
  }
  if (levels > mostLevels) {
    throw new InvalidInput(
      `levels ${levels} is too many: each doubles the nodes, and ${limit}. With m0 ${m0}, give at most ${mostLevels} levels.`,
      ["levels"],
    );
  }
  if (n > 1) requireResolved(frame, m0, levels);
}

/** M0 and the level k of Definition 4.1 are whole numbers. */
function requireWhole(name: string, value: number, least: number): void {
  if (!(Number.isInteger(value) && value >= least)) {
    throw new InvalidInput(`${name} must be a whole number, ${least} or more, but it is ${value}.`, [name]);
  }
}

/** ζ_k = ε0³ / 6^k (Definition 4.1) must stay above the rounding of the coordinates. */
function requireResolved(frame: Frame, m0: number, levels: number): void {
  const rounding = Number.EPSILON * (weightedLength(frame.weighting, frame.centre) + frame.halfChord);
  const step = (frame.halfChord / m0) ** 3;
  const mostLevels = Math.floor(Math.log(step / rounding) / Math.log(6));
  if (levels <= mostLevels) return;
  const fix =
    mostLevels >= 0
      ? `Give at most ${mostLevels} levels.`
      : `The method starts from ζ = (ℓ/m0)³, and half the mass-weighted chord is ℓ = ${frame.halfChord.toPrecision(3)}: choose units in which that is nearer to 1.`;
  throw new InvalidInput(
    `On level ${Math.max(mostLevels + 1, 0)} a move would be smaller than the rounding of the coordinates (2^-52 of their size). ${fix}`,
    ["levels"],
  );
}
