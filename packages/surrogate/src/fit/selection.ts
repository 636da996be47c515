import { distance } from "@birkhoff/core/linear/vector";

/**
 * Up to `count` of the `places`, one after another, each as far as can be from those before it and from
 * those already `taken`. A place's distance counts `worth` times. It stops at gaps below `least`.
 */
export function spreadOut(
  places: readonly Float64Array[],
  taken: readonly Float64Array[],
  count: number,
  least: number,
  worth: readonly number[] = [],
): number[] {
  const gaps = places.map((place) => gapTo(place, taken));
  const chosen: number[] = [];
  while (chosen.length < count) {
    let [best, most] = [-1, 0];
    for (const [i, gap] of gaps.entries()) {
      const score = Math.min(gap, 1e9) * (worth[i] ?? 1);
      if (gap > least && score > most) [best, most] = [i, score];
    }
    if (best < 0) break;
    chosen.push(best);
    for (const [i, place] of places.entries()) gaps[i] = Math.min(gaps[i], gapTo(place, [places[best]]));
  }
  return chosen;
}

/** The distance to the nearest of `others`. */
export function gapTo(place: Float64Array, others: readonly Float64Array[]): number {
  let least = Infinity;
  for (const other of others) least = Math.min(least, distance(place, 0, other, 0, place.length));
  return least;
}
