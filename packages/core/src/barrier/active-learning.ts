import { plus } from "../linear/arrays.ts";
import { evaluatedAt } from "../problem/hessian.ts";
import { distanceBetween, laidOn, largestPart } from "../problem/space.ts";
import { type PathSearch, SAME_PLACE } from "./path-search.ts";
import { type Image, rangeOf, relaxString } from "./string.ts";

const MOST_ROUNDS = 12;
/** The model knows the string well enough once it errs by less than this share of the string's range of energy. */
const ALLOWED_ERROR = 0.1;

/** Relaxes the string on a model, which learns at the top and where the string is least known, until it predicts the top well. */
export async function learnString(search: PathSearch, first: Image[]): Promise<Image[]> {
  const { landscape, space } = search;
  let images = first;
  await learnAt(search, spreadOver(first), images);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    images = await relaxString(search, images, 2);
    const inside = images.slice(1, -1);
    const top = inside.reduce((one, other) => (other.value > one.value ? other : one));
    const novelty = inside.map((image) =>
      Math.min(noveltyOf(search, image.point), distanceBetween(space, image.point, top.point) / 2),
    );
    const leastKnown = inside[novelty.indexOf(Math.max(...novelty))];
    const ends = [images[0], images[images.length - 1]];
    const [floor, height] = [Math.min(ends[0].value, ends[1].value), rangeOf([...ends, top])];
    // A well below both ends is more often an error of the model than an intermediate.
    const lowest = inside.reduce((one, other) => (other.value < one.value ? other : one));
    const suspectWell = lowest.value < floor - ALLOWED_ERROR * height ? [lowest] : [];
    const error = await learnAt(search, [top, leastKnown, ...suspectWell], images);
    if (round > 0 && error < ALLOWED_ERROR * height + 2 * (landscape.engine?.energyNoise ?? 0)) break;
  }
  return relaxString(search, images, 2);
}

/** The highest true energy at a few images. A model that shows no barrier may only have a hole in its place. */
export async function highestTrue(search: PathSearch, images: readonly Image[]): Promise<number> {
  const chosen = spreadOver(images);
  await learnAt(search, chosen, images);
  return Math.max(...chosen.map(({ point }) => evaluatedAt(search.landscape, point).value));
}

function spreadOver(images: readonly Image[]): Image[] {
  return [0.27, 0.5, 0.73].map((share) => images[Math.round(share * (images.length - 1))]);
}

/** How far the farthest body is from where it was in the nearest force call. */
export function noveltyOf(search: PathSearch, point: Float64Array): number {
  return largestPart(search.space, towardKnown(search, point));
}

/** The displacement from `point` to the nearest force call. */
function towardKnown({ landscape, space }: PathSearch, point: Float64Array): Float64Array {
  const known = Float64Array.from(landscape.engine?.nearest(point).point ?? point);
  return plus(laidOn(space, known, point), -1, point);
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
    .map(({ point }) => plus(point, 0.5, towardKnown(search, point)));
  await landscape.engine.ask(retreats);
  await landscape.engine.refit(images.map(({ point }) => point));
  return Math.max(...answers.map((answer, k) => Math.abs((answer?.value ?? Infinity) - novel[k].value)));
}
