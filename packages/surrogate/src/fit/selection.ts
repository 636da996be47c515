import { clamp, distance } from "@birkhoff/core/linear/vector";
import type { Sample } from "@birkhoff/core/problem/landscape";
import { descriptorsAt, type Features } from "./features.ts";
import type { EnergyRange } from "./fit.ts";

/** Where the kernel can hold fewer samples than this, the terms still see as many. */
const LEAST_SAMPLES = 32;
/** Samples nearer than this, in descriptors, say the same. */
const TWIN = 2e-4;
/** Samples within about this distance of the path in hand count alike. */
const BESIDE = 0.03;
const ASIDE_SHARE = 0.6;

/** How much the kernel holds. A fit takes the cube of `observations`, and each use of it their number. */
export interface Capacity {
  readonly observations: number;
  readonly centres: number;
}

/** The samples that the kernel is to interpolate, spread along the `focus`, and further ones for the terms. */
export function nearPath(
  features: Features,
  {
    samples,
    focus,
    capacity,
  }: { samples: readonly Sample[]; focus: readonly ArrayLike<number>[]; capacity: Capacity },
  { ceiling, unit }: EnergyRange,
  withTerms: boolean,
): { centres: Sample[]; outsiders: Sample[] } {
  const most = clamp(Math.floor(capacity.observations / (features.observed.length + 1)), 2, capacity.centres);
  const places = samples.map(({ point }) => descriptorsAt(features, point));
  const path = focus.map((point) => descriptorsAt(features, point));
  const worth = places.map((place, i) => {
    const height = 1 + Math.max(0, (samples[i].value - ceiling) / unit);
    return (path.length > 0 ? (BESIDE + gapTo(place, path)) ** -1.5 : 1) / height;
  });
  // Replays crowd the path itself, and must not push out the samples that show the forces across it.
  const worthAside = worth.map((amount, i) => (samples[i].aside ? amount : 0));
  const aside = spreadOut(places, [], Math.floor(ASIDE_SHARE * most), TWIN, worthAside);
  const room = (withTerms ? Math.max(most, LEAST_SAMPLES) : most) - aside.length;
  const taken = aside.map((i) => places[i]);
  const chosen = [...aside, ...spreadOut(places, taken, room, TWIN, worth)].map((i) => samples[i]);
  return { centres: chosen.slice(0, most), outsiders: chosen.slice(most) };
}

/** The first `count` of `farthestFirst`. */
export function spreadOut(
  places: readonly Float64Array[],
  taken: readonly Float64Array[],
  count: number,
  least: number,
  worth: readonly number[] = [],
): number[] {
  const chosen: number[] = [];
  for (const i of farthestFirst(places, taken, least, worth)) {
    if (chosen.length >= count) break;
    chosen.push(i);
  }
  return chosen;
}

/**
 * The `places`, one after another, each as far as can be from those before it and from those already `taken`.
 * A place's distance counts `worth` times. It stops at gaps below `least`.
 */
export function* farthestFirst(
  places: readonly Float64Array[],
  taken: readonly Float64Array[],
  least: number,
  worth: readonly number[],
): Generator<number> {
  const gaps = places.map((place) => gapTo(place, taken));
  for (let count = 0; count < places.length; count++) {
    let [best, most] = [-1, 0];
    for (const [i, gap] of gaps.entries()) {
      const score = Math.min(gap, 1e9) * (worth[i] ?? 1);
      if (gap > least && score > most) [best, most] = [i, score];
    }
    if (best < 0) return;
    yield best;
    for (const [i, place] of places.entries()) gaps[i] = Math.min(gaps[i], gapTo(place, [places[best]]));
  }
}

/** The distance to the nearest of `others`. */
export function gapTo(place: Float64Array, others: readonly Float64Array[]): number {
  let least = Infinity;
  for (const other of others) least = Math.min(least, distance(place, 0, other, 0, place.length));
  return least;
}
