import { inner, plus } from "../linear/arrays.ts";
import type { Evaluated } from "../linear/lbfgs.ts";
import { evaluatedAt, MOST_DENSE } from "../problem/hessian.ts";
import type { Landscape } from "../problem/landscape.ts";
import { distanceBetween, laidOn, largestPart } from "../problem/space.ts";
import type { PathSearch } from "./path-search.ts";
import { findStationary, type Stationary } from "./stationary.ts";
import { type Image, rangeOf, relaxString, tangentAt } from "./string.ts";

const IMAGES = { usual: 15, few: 11, exact: 25 };
/** Sweeps of the string on a potential, where the saddle is found apart anyway, and on a model between two lessons. */
const SWEEPS = { few: 60, many: 15, large: 4, model: 3 };
const MOST_ROUNDS = 12;
const MOST_SADDLES = 6;
/** In lengths of the space. Nearer than this to a known point, the model is not worth a force call. */
const KNOWN = 0.06;
/** As shares of the path's range of energy. */
const SURPRISE = 0.1;
const LEAST_DEPTH = 0.03;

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
  const { landscape } = search;
  const { engine } = landscape;
  const first = firstPath(search, ends, waypoints, bend);
  let images = engine
    ? await learnString(search, first)
    : await relaxString(search, first, sweepsOn(landscape));
  const saddles: Stationary[] = [];
  const tolerance = forceTolerance(search, images);
  for (let tries = 0; tries < MOST_SADDLES; tries++) {
    const j = await nextMaximum(search, images);
    if (j === undefined) break;
    const saddle = await findStationary(search, images[j].point, tangentAt(images, j), tolerance);
    if (!saddle) break;
    const near = (other: Evaluated): boolean =>
      distanceBetween(search.space, saddle.point, other.point) < 2 * KNOWN * search.space.length;
    if (saddles.some(near) || (!saddle.converged && saddles.length > 0)) break;
    saddles.push(saddle);
    images = await relaxString(search, withPinned(search, images, saddle), sweepsOn(landscape));
  }
  // With no saddle to hold it, a string may have slid down a slope that has no bottom.
  if (saddles.length === 0 && !search.space.energy) images = first;
  if (!images.every(({ value }) => Number.isFinite(value))) return undefined;
  const places = [...images.keys()].slice(1, -1).filter((j) => images[j].pinned);
  const [ordered, intermediates] = [places.map((j) => orientedAlong(search, images, j)), [] as Stationary[]];
  for (let k = 1; k < places.length; k++) {
    const lowest = images
      .slice(places[k - 1], places[k])
      .reduce((one, other) => (other.value < one.value ? other : one));
    const minimum = lowest.pinned
      ? undefined
      : await findStationary(search, lowest.point, undefined, tolerance);
    const sides = ordered.slice(intermediates.length, intermediates.length + 2);
    const lower = sides[0].value < sides[1].value ? 0 : 1;
    // A shoulder of the path is no intermediate.
    if (minimum && sides[lower].value - minimum.value > LEAST_DEPTH * rangeOf(images))
      intermediates.push(minimum);
    else ordered.splice(intermediates.length + lower, 1);
  }
  const candidates = ordered.length > 0 ? ordered : ends.map((end) => ({ ...end, converged: true }));
  const top = candidates.reduce((one, other) => (other.value > one.value ? other : one));
  return { images, saddles: ordered, intermediates, top };
}

function sweepsOn({ engine, dimension }: Landscape): number {
  return SWEEPS[engine ? "model" : dimension > MOST_DENSE ? "large" : dimension > 6 ? "many" : "few"];
}

function firstPath(
  { landscape, space, random }: PathSearch,
  ends: readonly Evaluated[],
  waypoints: readonly Float64Array[],
  bend: number,
): Image[] {
  const corners = [ends[0].point];
  for (const point of [...waypoints, ends[1].point]) {
    const before = corners[corners.length - 1];
    if (
      corners.length > 1 &&
      point === ends[1].point &&
      distanceBetween(space, point, before) < KNOWN * space.length
    )
      corners.pop();
    if (point === ends[1].point || distanceBetween(space, point, before) > KNOWN * space.length)
      corners.push(laidOn(space, point, before));
  }
  const many = landscape.dimension > MOST_DENSE;
  const total = many ? IMAGES.few : landscape.engine || landscape.dimension > 6 ? IMAGES.usual : IMAGES.exact;
  const each = Math.ceil((total - 1) / (corners.length - 1));
  const points = corners
    .slice(1)
    .flatMap((corner, k) =>
      each > 1 ? space.interpolate(corners[k], corner, each + 1, bend, random).slice(1) : [corner],
    );
  const inner = points.slice(0, -1).map((point) => evaluatedAt(landscape, point));
  return [
    { ...ends[0], pinned: true },
    ...inner,
    { ...ends[1], point: points[points.length - 1], pinned: true },
  ];
}

/** Relaxes the string on a model, which learns at the top and where the string is least known, until the top is no surprise. */
async function learnString(search: PathSearch, first: Image[]): Promise<Image[]> {
  const { landscape, space } = search;
  let images = first;
  const at = (share: number): Image => first[Math.round(share * (first.length - 1))];
  await learnAt(search, [0.27, 0.5, 0.73].map(at), images);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    images = await relaxString(search, images, 2);
    const inside = images.slice(1, -1);
    const top = inside.reduce((one, other) => (other.value > one.value ? other : one));
    const novelty = inside.map((image) =>
      Math.min(noveltyOf(search, image.point), distanceBetween(space, image.point, top.point) / 2),
    );
    const strange = inside[novelty.indexOf(Math.max(...novelty))];
    const error = await learnAt(search, [top, strange], images);
    if (round > 0 && error < SURPRISE * rangeOf(images) + 2 * (landscape.engine?.energyNoise ?? 0)) break;
  }
  return relaxString(search, images, 2);
}

/** How far the farthest body is from where it was in the likest force call. */
export function noveltyOf({ landscape, space }: PathSearch, point: Float64Array): number {
  const known = Float64Array.from(landscape.engine?.nearest(point).point ?? point);
  return largestPart(space, plus(laidOn(space, known, point), -1, point));
}

/** Has the model learn at those `chosen` images that are new to it. Returns its worst error in their energies. */
async function learnAt(
  search: PathSearch,
  chosen: readonly Image[],
  images: readonly Image[],
): Promise<number> {
  const { landscape, space } = search;
  const novel = [...new Set(chosen)].filter((image) => noveltyOf(search, image.point) > KNOWN * space.length);
  if (!landscape.engine || novel.length === 0) return 0;
  const answers = await landscape.engine.ask(novel.map(({ point }) => point));
  // Where the engine fails, the model learns halfway back to what it knows.
  const retreats = novel
    .filter((_, k) => !answers[k])
    .map(({ point }) => {
      const known = laidOn(space, Float64Array.from(landscape.engine?.nearest(point).point ?? point), point);
      return plus(point, 0.5, plus(known, -1, point));
    });
  await landscape.engine.ask(retreats);
  await landscape.engine.refit(images.map(({ point }) => point));
  return Math.max(...answers.map((answer, k) => Math.abs((answer?.value ?? Infinity) - novel[k].value)));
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
  for (let round = 0; round < MOST_ROUNDS; round++) {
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
function orientedAlong({ space }: PathSearch, images: readonly Image[], j: number): Stationary {
  const { original } = images[j] as Image & { original: Stationary };
  const [before, after] = [j - 1, j + 1].map((k) => laidOn(space, images[k].point, original.point));
  const sense = original.mode ? Math.sign(inner(original.mode, plus(after, -1, before))) : 1;
  return { ...original, mode: original.mode?.map((part) => sense * part) };
}
