import { clamp, dot } from "@birkhoff/core/linear/vector";
import type { Level } from "@birkhoff/core/newton/solve-on";
import { Curve } from "@birkhoff/core/path/curve";
import type { Path } from "@birkhoff/core/path/path";
import { evenFractions, polylineOf } from "@birkhoff/core/path/polyline";
import type { Constraint, Task } from "@birkhoff/core/problem/field";
import { CorrectedField } from "./defect.ts";
import { type Fineness, follow } from "./follow.ts";
import type { TrueReplay } from "./true-replay.ts";

const COMPARISONS = 200;
/** The share of the earlier defect. Further extrapolation than this magnifies the errors of interpolation. */
const SHARES = { least: -5, most: 0.8 };

/** A path, and the true forces along it. */
export interface Replayed {
  readonly path: Path;
  readonly replay: TrueReplay;
}

/**
 * Anderson acceleration of depth 1 (J. ACM 12, 1965). Where the model's Hessians are wrong along one soft deformation,
 * each correction covers the same small share of the way. This solves with the mix of the last two defects that
 * leaves the least correction. `corrected` is the solution with the later defect alone.
 */
export async function extrapolate(
  model: Task<Constraint>,
  [earlier, later]: readonly Replayed[],
  corrected: Level,
  fineness: Fineness,
): Promise<Level | undefined> {
  const solveWith = (field: CorrectedField): Promise<Level | undefined> =>
    follow({ ...model, field }, corrected.path, fineness);
  const before = await solveWith(await CorrectedField.of(model.field, earlier.replay));
  if (!before) return undefined;
  const step = stepBetween(later.path, corrected.curve);
  const change = stepBetween(earlier.path, before.curve).map((entry, i) => step[i] - entry);
  const best = dot(step, 0, change, 0, step.length) / dot(change, 0, change, 0, step.length);
  const share = clamp(best, SHARES.least, SHARES.most);
  const base = await CorrectedField.of(model.field, later.replay, 1 - share);
  return solveWith(await CorrectedField.of(model.field, earlier.replay, share, base));
}

function stepBetween(from: Path, to: Curve): Float64Array {
  const [start, end] = [new Curve(from), to].map(
    (curve) => polylineOf(curve, to.dimension, evenFractions(COMPARISONS)).points,
  );
  return end.map((x, i) => x - start[i]);
}
