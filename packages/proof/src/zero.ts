import { Interval } from "@birkhoff/expression";
import { boundContraction } from "./contraction.ts";
import { ApproximateInverse } from "./inverse.ts";
import { NotProved, type Watch } from "./limits.ts";
import type { Row } from "./shooting.ts";

/** Banded equations `F(x) = 0`, each part enclosed over a box. */
export interface Equations {
  residual(box: readonly Interval[]): Interval[];
  jacobian(box: readonly Interval[]): Row[];
}

export interface Zero {
  /** Holds an exact zero. */
  readonly box: readonly Interval[];
  /** No other zero is this near to it in every unknown. */
  readonly isolation: readonly number[];
}

const NEWTON_STEPS = 8;
/** After a correction this small, the next would be lost in rounding. */
const LAST_CORRECTION = 1e-8;
const WILD_CORRECTION = 0.1;
/** The half-widths of the box, over their scales. */
const [LEAST_RADIUS, FIRST_RADIUS, LARGEST_RADIUS] = [1e-16, 1e-7, 1e-4];
const BOXES_TRIED = 4;

const ONE = new Interval(1);

/**
 * Krawczyk's test, in the norm that makes a box the unit ball. If `G(x) = x - C F(x)` moves the centre
 * by at most `Y`, stretches by at most `Z < 1` in the box, and `Y / (1 - Z) < 1`, then `F` has exactly
 * one zero in the box, and it is within `Y / (1 - Z)` of the centre.
 */
export function proveZero(
  equations: Equations,
  guess: Float64Array,
  scales: readonly number[],
  watch: Watch,
): Zero {
  const centre = points(polish(equations, guess, scales));
  const residual = equations.residual(centre);
  let radii = scales.map((scale) => FIRST_RADIUS * scale);
  for (let attempt = 0; attempt < BOXES_TRIED; attempt++) {
    const jacobian = equations.jacobian(centre.map((x, i) => x.widened(radii[i])));
    const { moves, stretches } = boundContraction(residual, jacobian, radii, watch);
    const stretch = largest(stretches);
    const error = new Interval(largest(moves)).over(ONE.minus(new Interval(stretch)));
    if (stretch < 1 && error.high < 1) {
      // The zero is a fixed point of G, so each row's own bounds apply to it.
      const rowError = (i: number): Interval =>
        error.times(new Interval(stretches[i])).plus(new Interval(moves[i]));
      const room = ONE.minus(error).low;
      return {
        box: centre.map((x, i) => x.widened(rowError(i).times(new Interval(radii[i])).high)),
        isolation: radii.map((radius) => new Interval(radius).times(new Interval(room)).low),
      };
    }
    // A smaller box stretches less, but each side must still hold its own unknown's move.
    const shrink = Math.min(0.3 / stretch, 1);
    radii = radii.map((radius, i) =>
      Math.max(radius * shrink, radius * 4 * moves[i], LEAST_RADIUS * scales[i]),
    );
    if (!radii.every((radius, i) => radius <= LARGEST_RADIUS * scales[i])) break;
  }
  throw notIsolated();
}

/** Newton's method, to bring the centre as near to the zero as doubles allow. */
function polish(equations: Equations, guess: Float64Array, scales: readonly number[]): Float64Array {
  let x = guess;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const correction = Float64Array.from(equations.residual(points(x)), ({ middle }) => middle);
    new ApproximateInverse(equations.jacobian(points(x)), scales).apply(correction);
    const size = largest(correction.map((entry, i) => Math.abs(entry) / scales[i]));
    if (!(size < WILD_CORRECTION)) throw notIsolated();
    x = x.map((entry, i) => entry - correction[i]);
    if (size < LAST_CORRECTION) break;
  }
  return x;
}

function points(x: Float64Array): Interval[] {
  return Array.from(x, (entry) => new Interval(entry));
}

/** NaN if any entry is. */
function largest(list: Float64Array): number {
  return list.reduce((most, entry) => Math.max(most, entry), 0);
}

function notIsolated(): NotProved {
  return new NotProved(
    "The solution is not isolated (it is one of a family, or its ends are conjugate points), or it is too sensitive to rounding for a proof in double precision. Move an end, or change the energy or the time.",
  );
}
