import { plus } from "../linear/arrays.ts";
import { distanceBetween, laidOn, largestPart } from "../problem/space.ts";
import { type PathSearch, SAME_PLACE } from "./path-search.ts";
import { type Image, rangeOf, relaxString } from "./string.ts";

const MOST_ROUNDS = 12;
/** The model knows the string well enough once it errs by less than this share of the string's range of energy. */
const SURPRISE = 0.1;

/** Relaxes the string on a model, which learns at the top and where the string is least known, until the top is no surprise. */
export async function learnString(search: PathSearch, first: Image[]): Promise<Image[]> {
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
export async function learnAt(
  search: PathSearch,
  chosen: readonly Image[],
  images: readonly Image[],
): Promise<number> {
  const { landscape, space } = search;
  const novel = [...new Set(chosen)].filter(
    (image) => noveltyOf(search, image.point) > SAME_PLACE * space.length,
  );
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
