import type { Evaluated } from "../linear/lbfgs.ts";
import { evaluatedAt, MOST_DENSE } from "../problem/hessian.ts";
import { distanceBetween, laidOn } from "../problem/space.ts";
import { type PathSearch, SAME_PLACE } from "./path-search.ts";
import type { Image } from "./string.ts";

/** Fewer where each costs more. The saddle is found apart, so the string need only show where it is. */
const IMAGES = { large: 11, usual: 15, plane: 25 };

/** A string from one end through the waypoints to the other, bent at random by about `bend` lengths. */
export function firstPath(
  { landscape, space, random }: PathSearch,
  [from, to]: readonly Evaluated[],
  waypoints: readonly Float64Array[],
  bend: number,
): Image[] {
  const { engine, dimension } = landscape;
  const apart = (one: Float64Array, other: Float64Array): boolean =>
    distanceBetween(space, one, other) > SAME_PLACE * space.length;
  const corners = [from.point];
  // A user's path often holds the two ends as well.
  for (const point of waypoints) {
    const before = corners[corners.length - 1];
    if (apart(point, before) && apart(point, to.point)) corners.push(laidOn(space, point, before));
  }
  corners.push(laidOn(space, to.point, corners[corners.length - 1]));
  const total = IMAGES[dimension > MOST_DENSE ? "large" : engine || dimension > 6 ? "usual" : "plane"];
  const each = Math.ceil((total - 1) / (corners.length - 1));
  const points = corners
    .slice(1)
    .flatMap((corner, k) =>
      each > 1 ? space.interpolate(corners[k], corner, each + 1, bend, random).slice(1) : [corner],
    );
  return [
    { ...from, pinned: true },
    ...points.slice(0, -1).map((point) => evaluatedAt(landscape, point)),
    { ...to, point: points[points.length - 1], pinned: true },
  ];
}
