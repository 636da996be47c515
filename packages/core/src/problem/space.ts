import { addTo, lengthOf, plus } from "../linear/arrays.ts";
import type { Evaluated } from "../linear/lbfgs.ts";
import type { Random } from "../linear/random.ts";

const REWEIGHTINGS = 60;

export interface RigidMotion {
  move(point: Float64Array): Float64Array;
  /** For a velocity or a force. */
  turn(vector: Float64Array): Float64Array;
}

/** How configurations are compared and joined, in the user's coordinates. Atoms have their own way. */
export interface Space {
  /** For each coordinate, the number of its atom, which rises. In a list, each coordinate stands alone. */
  readonly bodies: Int32Array;
  /** A distance over which forces change. */
  readonly length: number;
  /** The energy of a chemical bond's vibrations, roughly, where the units are known. */
  readonly energy?: number;
  /** Displacements at `point` that leave the energy as it is. A trajectory has no momentum along them. */
  symmetries(point: Float64Array): Float64Array[];
  /** For a free molecule only: what lays `moving` best on `target`, with a weight for each body. */
  superpose?(moving: Float64Array, target: Float64Array, weights?: Float64Array): RigidMotion;
  /** `count` points from one end to the other, bent at random by about `bend` lengths. */
  interpolate(
    from: Float64Array,
    to: Float64Array,
    count: number,
    bend: number,
    random: Random,
  ): Float64Array[];
}

/** The space of a problem, which may depend on the forces at its two ends. */
export type SpaceOf = (ends: readonly Evaluated[]) => Space;

/** The space of ends that are lists of numbers. */
export function listSpace([{ point: from }, { point: to }]: readonly Evaluated[]): Space {
  const length = Math.max(...plus(from, -1, to).map(Math.abs)) / 2;
  return {
    bodies: Int32Array.from(from.keys()),
    length,
    symmetries: () => [],
    interpolate: (first, last, count, bend, random) =>
      bentChord(
        first,
        last,
        count,
        addTo(new Float64Array(first.length), bend * length, random.direction(first.length)),
      ),
  };
}

/** Points on a parabola whose middle lies `bulge` beside that of the chord. */
export function bentChord(
  from: Float64Array,
  to: Float64Array,
  count: number,
  bulge: Float64Array,
): Float64Array[] {
  const chord = plus(to, -1, from);
  return Array.from({ length: count }, (_, j) => {
    const share = j / (count - 1);
    return j === count - 1 ? to : addTo(plus(from, share, chord), 4 * share * (1 - share), bulge);
  });
}

/** The length of each body's part of a vector. */
export function bodyLengths({ bodies }: Space, vector: ArrayLike<number>): Float64Array {
  const squares = new Float64Array(bodies[bodies.length - 1] + 1);
  for (let a = 0; a < bodies.length; a++) squares[bodies[a]] += vector[a] * vector[a];
  return squares.map(Math.sqrt);
}

/** That of the body with the most. */
export function largestPart({ bodies }: Space, vector: ArrayLike<number>): number {
  let most = 0;
  for (let a = 0, square = 0; a < bodies.length; a++) {
    if (a > 0 && bodies[a] !== bodies[a - 1]) square = 0;
    square += vector[a] * vector[a];
    most = Math.max(most, square);
  }
  return Math.sqrt(most);
}

/** `moving`, laid on `target` if the space allows that. */
export function laidOn(space: Space, moving: Float64Array, target: Float64Array): Float64Array {
  return space.superpose?.(moving, target).move(moving) ?? moving;
}

/** The distance after a least-squares superposition. */
export function distanceBetween(space: Space, one: Float64Array, other: Float64Array): number {
  return lengthOf(plus(laidOn(space, one, other), -1, other));
}

/** The measure of `within`: the distance of the farthest body, after the rigid motion that makes it least. */
export function gapBetween(
  space: Space,
  moving: Float64Array,
  target: Float64Array,
): { gap: number; motion?: RigidMotion } {
  if (!space.superpose) return { gap: largestPart(space, plus(moving, -1, target)) };
  let best: { gap: number; motion?: RigidMotion } = { gap: Infinity };
  let weights: Float64Array | undefined;
  // Lawson's algorithm: least squares, with each weight multiplied by its body's miss.
  for (let round = 0; round < REWEIGHTINGS; round++) {
    const motion = space.superpose(moving, target, weights);
    const misses = bodyLengths(space, addTo(motion.move(moving), -1, target));
    const gap = misses.reduce((most, miss) => Math.max(most, miss), 0);
    if (gap < best.gap) best = { gap, motion };
    if (!(gap > 1e-12 * space.length)) break;
    weights = misses.map((miss, body) => (weights?.[body] ?? 1) * (miss / gap + 1e-6) ** 0.7);
  }
  return best;
}
