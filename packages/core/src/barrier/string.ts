import { addTo, inner, lengthOf, orthonormal, plus, projectOut, times, unit } from "../linear/arrays.ts";
import { type Evaluated, minimiseByLbfgs } from "../linear/lbfgs.ts";
import { intervalOf } from "../linear/vector.ts";
import { evaluatedAt } from "../problem/hessian.ts";
import { laidOn, largestPart } from "../problem/space.ts";
import type { PathSearch } from "./path-search.ts";

const STEPS_PER_SWEEP = 8;
/** A kink as deep as the spacing costs half this share of the path's range of energy. Without it, a string strays over flat ground. */
const TENSION = 0.2;
/** An image rests once the tension alone would balance its force within this share of the spacing. */
const SETTLED = 0.02;
/** In one sweep an image moves at most this share of the spacing, and no body more than this share of the length. */
const REACH = { spacing: 0.6, length: 0.12 };

/** A point of a path. A pinned one stays where it is: an end, or a saddle that has been found. */
export interface Image extends Evaluated {
  readonly pinned?: boolean;
}

/**
 * Sweeps of the string method (E, Ren and Vanden-Eijnden, J. Chem. Phys. 126, 164103, 2007), until no image moves by
 * a twentieth of its reach. From the top down, each image descends across the direction to its higher neighbour.
 */
export async function relaxString(
  search: PathSearch,
  path: readonly Image[],
  sweeps: number,
): Promise<Image[]> {
  const { landscape, space, monitor } = search;
  const bulge = new Float64Array(landscape.dimension);
  let images = [...path];
  for (let sweep = 0, moving = true; sweep < sweeps && moving; sweep++) {
    images = evenlySpaced(search, images);
    const range = rangeOf(images);
    moving = false;
    for (const j of [...images.keys()].sort((a, b) => images[b].value - images[a].value)) {
      const { point, pinned } = images[j];
      if (pinned) continue;
      const held = orthonormal([tangentAt(images, j), ...space.symmetries(point).map(unit)]);
      const spacing = lengthOf(plus(images[j + 1].point, -1, images[j - 1].point)) / 2;
      const middle = times(0.5, plus(images[j - 1].point, 1, images[j + 1].point));
      const tension = (TENSION * range) / spacing ** 2;
      const size = (change: Float64Array): number =>
        Math.max(
          lengthOf(change) / (REACH.spacing * spacing),
          largestPart(space, change) / (REACH.length * space.length),
        );
      const across = (trial: Float64Array): Evaluated => {
        const { value, gradient } = evaluatedAt(landscape, trial);
        for (let a = 0; a < bulge.length; a++) bulge[a] = trial[a] - middle[a];
        const stretched = value + (tension * inner(bulge, bulge)) / 2;
        return {
          point: trial,
          value: stretched,
          gradient: projectOut(addTo(gradient, tension, bulge), held),
        };
      };
      const lowest = minimiseByLbfgs(across, point, {
        steps: STEPS_PER_SWEEP,
        radius: 1,
        tolerance: SETTLED * tension * spacing,
        size,
      });
      images[j] = {
        ...lowest,
        value: lowest.value - (tension * lengthOf(plus(lowest.point, -1, middle)) ** 2) / 2,
      };
      moving ||= size(plus(images[j].point, -1, point)) > 0.05;
      await monitor.spend(0);
    }
  }
  return images;
}

/** The unit tangent of Henkelman and Jónsson, J. Chem. Phys. 113, 9978 (2000), which keeps kinks from growing. */
export function tangentAt(images: readonly Image[], j: number): Float64Array {
  const here = images[j];
  const [before, after] = [images[j - 1] ?? here, images[j + 1] ?? here];
  const [behind, ahead] = [unit(plus(here.point, -1, before.point)), unit(plus(after.point, -1, here.point))];
  const [rise, further] = [here.value - before.value, after.value - here.value];
  if (rise > 0 && further > 0) return ahead;
  if (rise < 0 && further < 0) return behind;
  const [less, more] = [Math.abs(rise), Math.abs(further)].sort((a, b) => a - b);
  const share = more > 0 && more < Infinity ? less / more : 1;
  return unit(after.value > before.value ? addTo(ahead, share, behind) : addTo(behind, share, ahead));
}

/** As many images, evaluated afresh, at equal distances between each two that are pinned. */
function evenlySpaced({ landscape, space }: PathSearch, images: readonly Image[]): Image[] {
  const points = [images[0].point];
  const lengths = new Float64Array(images.length);
  for (let j = 1; j < images.length; j++) {
    points.push(laidOn(space, images[j].point, points[j - 1]));
    lengths[j] = lengths[j - 1] + lengthOf(plus(points[j], -1, points[j - 1]));
  }
  const spaced: Image[] = [images[0]];
  const spacing = lengths[images.length - 1] / (images.length - 1);
  for (let first = 0, last = 1; last < images.length; last++) {
    if (!images[last].pinned) continue;
    const count = Math.max(1, Math.round(lengths[last] / spacing) - spaced.length + 1);
    for (let k = 1; k < count; k++) {
      const reached = lengths[first] + ((lengths[last] - lengths[first]) * k) / count;
      const j = intervalOf(lengths, reached);
      const share = (reached - lengths[j]) / (lengths[j + 1] - lengths[j]) || 0;
      spaced.push(evaluatedAt(landscape, plus(points[j], share, plus(points[j + 1], -1, points[j]))));
    }
    spaced.push({ ...images[last], point: points[last] });
    first = last;
  }
  return spaced;
}

export function rangeOf(images: readonly Image[]): number {
  const values = images.map(({ value }) => value).filter(Number.isFinite);
  return Math.max(...values) - Math.min(...values);
}
