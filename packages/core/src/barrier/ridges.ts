import { plus } from "../linear/arrays.ts";
import { evaluatedAt } from "../problem/hessian.ts";
import { laidOn } from "../problem/space.ts";
import type { PathSearch } from "./path-search.ts";
import { type Image, rangeOf } from "./string.ts";

/** Without bounds, that is a point in each thousandth of the path. */
const MOST_PROBES = 1000;
/** A straight piece cuts the valley's corner, and may so rise above it by this share of the path's range of energy. */
const CORNER = 0.1;

interface Piece {
  readonly from: Float64Array;
  readonly to: Float64Array;
  /** The image that it follows. */
  readonly after: number;
  /** No value on it is higher. */
  readonly ceiling: number;
}

/**
 * The top of a ridge that lies between two images and is higher than all of them, with the number of the image
 * before it. It is found by branch and bound or, where the potential gives no bounds, by halving every piece in turn.
 */
export async function hiddenRidge(
  { landscape, space, monitor }: PathSearch,
  images: readonly Image[],
): Promise<{ top: Image; after: number } | undefined> {
  const pieceOf = (from: Float64Array, to: Float64Array, after: number): Piece => {
    const ceiling = landscape.ceiling?.(from, to) ?? Infinity;
    return { from, to, after, ceiling: Number.isNaN(ceiling) ? Infinity : ceiling };
  };
  const pieces = images
    .slice(1)
    .map(({ point }, j) => pieceOf(images[j].point, laidOn(space, point, images[j].point), j));
  const lowest = Math.min(...images.map(({ value }) => value));
  const enough = lowest + (1 + CORNER) * rangeOf(images);
  let best: { top: Image; after: number } | undefined;
  for (let probes = 0; probes < MOST_PROBES; probes++) {
    // Among equals the oldest, and so the longest, comes first.
    const k = pieces.reduce((most, { ceiling }, i) => (ceiling > pieces[most].ceiling ? i : most), 0);
    const [{ from, to, after, ceiling }] = pieces.splice(k, 1);
    if (ceiling <= (best ? lowest + 1.02 * (best.top.value - lowest) : enough)) break;
    const top = evaluatedAt(landscape, plus(from, 0.5, plus(to, -1, from)));
    if (top.value > (best?.top.value ?? enough) && top.value < Infinity) best = { top, after };
    pieces.push(pieceOf(from, top.point, after), pieceOf(top.point, to, after));
    await monitor.spend(0);
  }
  return best;
}
