import { nearestImage } from "../system/periodicity.ts";
import { completed, dot, dualOf, norm, plus, type Vector } from "../system/vectors.ts";

const STEPS = [-1, 0, 1];
const AROUND = STEPS.flatMap((x) => STEPS.flatMap((y) => STEPS.map((z) => [x, y, z])));

export interface Pair {
  /** Indices from 0, with `first` below `second`. */
  readonly first: number;
  readonly second: number;
  /** Between their nearest images. */
  readonly distance: number;
}

/** Every two points nearer than `reach`, once each. A cell list keeps the cost linear in their number. */
export function* closePairs(
  points: readonly Vector[],
  periods: readonly Vector[],
  reach: number,
): Generator<Pair, undefined> {
  const nearest = nearestImage(periods);
  const dual = dualOf(completed(periods, reach));
  const counts = periods.map((_, axis) => Math.max(1, Math.floor(1 / (norm(dual[axis]) * reach))));
  const wrapped = (bin: number, axis: number): number =>
    axis < counts.length ? bin - counts[axis] * Math.floor(bin / counts[axis]) : bin;
  const bins = new Map<string, number[]>();
  for (const [second, point] of points.entries()) {
    const home = dual.map((row, axis) => Math.floor(dot(row, point) * (counts[axis] ?? 1)));
    // In a narrow cell, several steps wrap to one bin.
    for (const key of new Set(AROUND.map((steps) => plus(home, 1, steps).map(wrapped).join()))) {
      for (const first of bins.get(key) ?? []) {
        const distance = norm(nearest(plus(point, -1, points[first])));
        if (distance < reach) yield { first, second, distance };
      }
    }
    const key = home.map(wrapped).join();
    const bin = bins.get(key);
    if (bin) bin.push(second);
    else bins.set(key, [second]);
  }
}
