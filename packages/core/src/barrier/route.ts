import { inner, plus } from "../linear/arrays.ts";
import type { Evaluated } from "../linear/lbfgs.ts";
import { MOST_DENSE } from "../problem/hessian.ts";
import type { Landscape } from "../problem/landscape.ts";
import { distanceBetween, laidOn, type Space } from "../problem/space.ts";
import { highestTrue, learnAt, learnString } from "./active-learning.ts";
import { firstPath } from "./first-path.ts";
import { type PathSearch, SAME_PLACE } from "./path-search.ts";
import { hiddenRidge } from "./ridges.ts";
import { findStationary, type Stationary } from "./stationary.ts";
import { type Image, rangeOf, relaxString, tangentAt } from "./string.ts";

/** Sweeps of the string on a potential, by its dimension, and on a model. */
const SWEEPS = { few: 60, many: 15, large: 4, model: 3 };
const MOST_SADDLES = 6;
/** Times that a model may be wrong about a further maximum. */
const MOST_DOUBTS = 12;
/** A dip of less than this share of the path's range of energy is a shoulder, and no intermediate. */
const LEAST_DEPTH = 0.03;

/** An image that stands for a saddle, and may have been turned since. */
type Pinned = Image & { readonly original?: Stationary };

/** A minimum-energy path between the ends. */
export interface Route {
  /** From one end to the other, evenly spaced. */
  readonly images: readonly Image[];
  /** In order. There are none where the path has no maximum between its ends. */
  readonly saddles: readonly Stationary[];
  /** The minima between them. */
  readonly intermediates: readonly Stationary[];
  /** The highest saddle or, without one, the higher end. */
  readonly top: Stationary;
}

/** The route that the path through `waypoints` relaxes to. On a model, its stationary points are those of true forces. */
export async function findRoute(
  search: PathSearch,
  ends: readonly Evaluated[],
  waypoints: readonly Float64Array[],
  bend: number,
): Promise<Route | undefined> {
  const { landscape, space } = search;
  const { engine } = landscape;
  const first = firstPath(search, ends, waypoints, bend);
  let images = engine
    ? await learnString(search, first)
    : await relaxString(search, first, sweepsOn(landscape));
  let tolerance = forceTolerance(search, images);
  const found: Stationary[] = [];
  let unresolved = -Infinity;
  while (found.length < MOST_SADDLES) {
    const ridge = await nextRidge(search, images);
    if (ridge) tolerance = forceTolerance(search, images);
    const j = ridge ?? (await nextMaximum(search, images));
    if (j === undefined) break;
    const saddle = await findStationary(search, images[j].point, tangentAt(images, j), tolerance);
    const known = (point: Float64Array): boolean =>
      found.some((other) => distanceBetween(space, point, other.point) < 2 * SAME_PLACE * space.length);
    if (saddle && known(saddle.point)) break;
    const lost = !saddle || slidToEnd(search, images, j, saddle);
    if (lost || (!saddle.converged && found.length > 0)) {
      unresolved = lost ? images[j].value : saddle.value;
      break;
    }
    found.push(saddle);
    images = await relaxString(search, withPinned(search, images, saddle), sweepsOn(landscape));
  }
  // With no saddle to hold it, a string may have slid down a slope that has no bottom.
  if (found.length === 0 && !space.energy) images = first;
  if (!images.every(({ value }) => Number.isFinite(value))) return undefined;
  const margin = tolerance * space.length;
  if (engine && found.every(({ value }) => value < Math.max(ends[0].value, ends[1].value) + margin / 10))
    unresolved = Math.max(unresolved, (await highestTrue(search, images)) - margin);
  const { saddles, intermediates } = await stepsAlong(search, images, tolerance);
  const candidates = saddles.length > 0 ? saddles : ends.map((end) => ({ ...end, converged: true }));
  const top = candidates.reduce((one, other) => (other.value > one.value ? other : one));
  // It is not the barrier if the path has a higher maximum whose saddle could not be found.
  return {
    images,
    saddles,
    intermediates,
    top: { ...top, converged: top.converged && top.value >= unresolved },
  };
}

/** Whether the search from image `j` came down to an end far from it, which only a poor model takes for a saddle. */
function slidToEnd(
  { space }: PathSearch,
  images: readonly Image[],
  j: number,
  { point }: Stationary,
): boolean {
  const nearest = nearestImage(space, images, point);
  return (nearest === 0 || nearest === images.length - 1) && Math.abs(nearest - j) > images.length / 5;
}

function nearestImage(space: Space, images: readonly Image[], point: Float64Array): number {
  const distances = images.map((image) => distanceBetween(space, image.point, point));
  return distances.indexOf(Math.min(...distances));
}

/** The saddles that are pinned on a path, in order, and the minima between them. */
async function stepsAlong(
  search: PathSearch,
  images: readonly Pinned[],
  tolerance: number,
): Promise<Pick<Route, "saddles" | "intermediates">> {
  const places = [...images.keys()].filter((j) => images[j].original);
  const saddles = places.flatMap((j) => orientedAlong(search, images, j) ?? []);
  const intermediates: Stationary[] = [];
  for (let k = 1; k < places.length; k++) {
    const lowest = images
      .slice(places[k - 1], places[k])
      .reduce((one, other) => (other.value < one.value ? other : one));
    const minimum = lowest.pinned
      ? undefined
      : await findStationary(search, lowest.point, undefined, tolerance);
    const nearest = nearestImage(search.space, images, (minimum ?? lowest).point);
    // A descent may leap a thin ridge, and end on another part of the route.
    const between = nearest >= places[k - 1] && nearest <= places[k];
    const before = intermediates.length;
    const lower = saddles[before].value < saddles[before + 1].value ? before : before + 1;
    if (minimum && between && saddles[lower].value - minimum.value > LEAST_DEPTH * rangeOf(images))
      intermediates.push(minimum);
    else saddles.splice(lower, 1);
  }
  return { saddles, intermediates };
}

function sweepsOn({ engine, dimension }: Landscape): number {
  return SWEEPS[engine ? "model" : dimension > MOST_DENSE ? "large" : dimension > 6 ? "many" : "few"];
}

/** As a NEB's, for an engine: 0.04 eV/Å, or less where the whole path is flat. */
function forceTolerance({ landscape: { engine }, space }: PathSearch, images: readonly Image[]): number {
  const slope = rangeOf(images) / space.length;
  if (!engine) return 1e-3 * slope;
  const usual = space.energy ? Math.min((0.04 * space.energy) / space.length, 0.2 * slope) : 0.01 * slope;
  return Math.max(usual, 4 * engine.noise);
}

/** The highest image that is a maximum of some depth, and not yet a saddle. True forces must bear a later one out. */
async function nextMaximum(search: PathSearch, images: Image[]): Promise<number | undefined> {
  const firstSaddle = !images.slice(1, -1).some(({ pinned }) => pinned);
  for (let round = 0; round < MOST_DOUBTS; round++) {
    const least = (firstSaddle ? 0 : LEAST_DEPTH) * rangeOf(images);
    const peaks = [...images.keys()].slice(1, -1).map((j) => ({ j, ...prominence(images, j) }));
    const [peak] = peaks
      .filter(({ j, depth }) => !images[j].pinned && depth > least)
      .sort((a, b) => images[b.j].value - images[a.j].value);
    if (!peak || firstSaddle) return peak?.j;
    if ((await learnAt(search, [images[peak.j], images[peak.dip]], images)) <= peak.depth / 3) return peak.j;
    images.splice(0, images.length, ...(await relaxString(search, images, 3)));
  }
  return undefined;
}

/** Where that costs next to nothing, puts an image on a ridge that the others have missed. Returns its number. */
async function nextRidge(search: PathSearch, images: Image[]): Promise<number | undefined> {
  const { engine, dimension } = search.landscape;
  const ridge = engine || dimension > 6 ? undefined : await hiddenRidge(search, images);
  if (ridge) images.splice(ridge.after + 1, 0, ridge.top);
  return ridge && ridge.after + 1;
}

/** How far the path falls from image `j` before it rises higher or ends, on the side where that is less; and to where. */
function prominence(images: readonly Image[], j: number): { depth: number; dip: number } {
  const [before, after] = [-1, 1].map((step) => {
    let dip = j;
    for (let k = j + step; images[k]?.value <= images[j].value; k += step) {
      if (images[k].value < images[dip].value) dip = k;
      if (images[k].pinned) break;
    }
    return { depth: images[j].value - images[dip].value, dip };
  });
  return before.depth < after.depth ? before : after;
}

/** The path with a saddle in place of its nearest image. */
function withPinned({ space }: PathSearch, images: readonly Image[], saddle: Stationary): Image[] {
  const distances = images.map((image) =>
    image.pinned ? Infinity : distanceBetween(space, image.point, saddle.point),
  );
  const pinned = { ...saddle, pinned: true, original: saddle };
  return images.with(distances.indexOf(Math.min(...distances)), pinned);
}

/** The saddle that image `j` stands for, with its mode pointing on along the path. */
function orientedAlong({ space }: PathSearch, images: readonly Pinned[], j: number): Stationary | undefined {
  const { original } = images[j];
  if (!original) return undefined;
  const [before, after] = [j - 1, j + 1].map((k) => laidOn(space, images[k].point, original.point));
  const sense = original.mode ? Math.sign(inner(original.mode, plus(after, -1, before))) : 1;
  return { ...original, mode: original.mode?.map((part) => sense * part) };
}
