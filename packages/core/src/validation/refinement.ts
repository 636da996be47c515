import { clamp, intervalOf } from "../linear/vector.ts";
import type { Curve } from "../path/curve.ts";
import { equalShares, type Mesh } from "../path/path.ts";
import type { Stretch } from "./narrow-features.ts";
import type { Scales } from "./replay.ts";

/** The most that one round multiplies the elements in any place by. */
const MOST_SPLIT = 6;
const GRADED = 0.02;

/**
 * Breaks on which polynomials of `degree` should leave an error near `aim`. The Legendre terms of
 * the velocity fall off like the powers of a ratio that is proportional to the element's width.
 *
 * With `keepBreaks` elements are only split, at least one of them, so that no detail is lost again.
 */
export function breaksFor(
  guide: Curve,
  { speed }: Scales,
  degree: number,
  aim: number,
  keepBreaks: boolean,
): Float64Array {
  const { mesh } = guide;
  const wanted = aim ** (1 / (degree + 2));
  const demand = new Float64Array(mesh.elements);
  let total = 0;
  for (let e = 0; e < mesh.elements; e++) {
    let falloff = 0;
    for (let term = mesh.degree; term <= mesh.degree + 1; term++) {
      falloff = Math.max(falloff, (guide.velocityTerm(e, term) / speed) ** (1 / term));
    }
    demand[e] = clamp(falloff / wanted, 0.25, MOST_SPLIT);
    total += demand[e];
  }
  return keepBreaks
    ? split(mesh.breaks, demand)
    : equalShares(mesh.breaks, demand, Math.ceil(Math.max(total, 2)));
}

/** Whether its elements differ so in width, as at a close encounter, that new breaks would smear the finest. */
export function isGraded(mesh: Mesh): boolean {
  return mesh.narrowest() * mesh.elements < GRADED;
}

function split(breaks: Float64Array, demand: Float64Array): Float64Array {
  const enough = Math.min(1, 0.8 * demand.reduce((most, part) => Math.max(most, part)));
  return splitElements(
    breaks,
    demand.map((part) => Math.ceil(part / enough)),
  );
}

/** Cuts each element into its number of equal pieces. */
export function splitElements(breaks: Float64Array, counts: Float64Array): Float64Array {
  const cuts = [0];
  for (const [e, pieces] of counts.entries()) {
    for (let piece = 1; piece < pieces; piece++)
      cuts.push(breaks[e] + ((breaks[e + 1] - breaks[e]) * piece) / pieces);
    cuts.push(breaks[e + 1]);
  }
  return Float64Array.from(cuts);
}

/** The same breaks, with more that close in on a stretch from both sides. */
export function breaksAround(breaks: Float64Array, { fraction, width }: Stretch): Float64Array {
  const element = intervalOf(breaks, fraction);
  const reach = breaks[element + 1] - breaks[element];
  const added: number[] = [];
  for (let offset = width / 2; offset < reach; offset *= 2) added.push(fraction - offset, fraction + offset);
  const clear = (cut: number): boolean =>
    cut > 0 && cut < 1 && breaks.every((other) => Math.abs(other - cut) > Math.abs(cut - fraction) / 4);
  return Float64Array.from([...breaks, ...added.filter(clear)]).sort();
}
