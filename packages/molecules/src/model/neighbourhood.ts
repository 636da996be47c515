import { clamp } from "@birkhoff/core/linear/vector";
import type { AtomLayout } from "@birkhoff/core/problem/potential";
import { closePairs } from "../bonds/close-pairs.ts";
import { dot, plus, triples, type Vector } from "../system/vectors.ts";

/** In Å: a little beyond the range of most interatomic potentials. */
const USUAL_RANGE = 6.2;
/** Pairs this many bond lengths out of range on the chord are listed too, since a path leaves the chord. */
const SKIN = 0.7;
/** In Å: every atom that is bound at all has a neighbour nearer than this. */
const BOND_REACH = 4.8;
const SMALL_MOLECULE = 80;
/** In Å. An atom that moves less between the ends does not travel. */
const STILL = 0.15;

/** Two atoms, the second perhaps in another cell. */
export interface Pair {
  readonly first: number;
  readonly second: number;
  readonly shift: readonly number[];
  /** The least distance between them on the chord, and at either end of it. */
  readonly closest: number;
  readonly atEnds: number;
  /** The distance at `from` and at `to`. */
  readonly lengths: readonly [number, number];
}

/** The pairs of atoms that a model may see. */
export interface Neighbourhood {
  readonly atoms: AtomLayout;
  /** The free coordinates at `from` and at `to`. */
  readonly ends: readonly (readonly number[])[];
  /** Those with an atom that moves. */
  readonly pairs: readonly Pair[];
  /** Those of two fixed atoms, of which one is near an atom that moves. */
  readonly fixedPairs: readonly Pair[];
  /** The median distance from an atom to its nearest neighbour. */
  readonly bond: number;
  readonly range: number;
}

export function neighbourhoodOf(atoms: AtomLayout, to: readonly number[]): Neighbourhood {
  const { numbers, positions, free, periods } = atoms;
  const last = [...positions];
  for (const [k, index] of free.entries()) last[index] = to[k];
  const small = periods.length === 0 && numbers.length <= SMALL_MOLECULE;
  const moving = new Set(free.map((index) => Math.floor(index / 3)));
  const bond = bondAmong(pairsWithin(atoms, last, small ? Infinity : BOND_REACH));
  const range = small ? clamp(USUAL_RANGE, 3.5 * bond, 5 * bond) : clamp(USUAL_RANGE, 2.2 * bond, 3.2 * bond);
  const all = [...pairsWithin(atoms, last, small ? Infinity : range + SKIN * bond)];
  const pairs = all.filter(({ first, second }) => moving.has(first) || moving.has(second));
  const reached = atomsOf(pairs);
  const fixedPairs = all.filter(
    ({ first, second, closest }) =>
      !moving.has(first) &&
      !moving.has(second) &&
      (reached.has(first) || reached.has(second)) &&
      closest <= range,
  );
  return { atoms, ends: [free.map((index) => positions[index]), to], pairs, fixedPairs, bond, range };
}

export function atomsOf(pairs: readonly Pair[]): Set<number> {
  return new Set(pairs.flatMap(({ first, second }) => [first, second]));
}

function bondAmong(pairs: Iterable<Pair>): number {
  const nearest = new Map<number, number>();
  for (const { first, second, atEnds } of pairs) {
    for (const atom of [first, second]) nearest.set(atom, Math.min(nearest.get(atom) ?? Infinity, atEnds));
  }
  return [...nearest.values()].sort((a, b) => a - b)[nearest.size >> 1] || 1;
}

/** The pairs that come within `reach` on the chord. */
export function* pairsWithin(
  { positions, periods }: AtomLayout,
  last: number[],
  reach: number,
): Iterable<Pair> {
  const duals = dualVectors(periods);
  for (const { first, second } of candidates(positions, last, periods, reach)) {
    const start = [0, 1, 2].map((a) => positions[3 * second + a] - positions[3 * first + a]);
    const change = [0, 1, 2].map((a) => last[3 * second + a] - last[3 * first + a] - start[a]);
    const travel = Math.hypot(...change);
    for (const shift of shiftsNear(start, reach + travel, periods, duals)) {
      const gap = plus(start, 1, shift);
      const share = clamp(-dot(gap, change) / travel ** 2, 0, 1) || 0;
      const closest = Math.hypot(...plus(gap, share, change));
      if (closest > reach) continue;
      const lengths = [Math.hypot(...gap), Math.hypot(...plus(gap, 1, change))] as const;
      yield { first, second, shift, closest, lengths, atEnds: Math.min(...lengths) };
    }
  }
}

/** In order, all that could: the pairs of each atom that travels, and those of the rest that start near. */
function candidates(
  positions: readonly number[],
  last: readonly number[],
  periods: readonly Vector[],
  reach: number,
): { first: number; second: number }[] {
  const [points, ends] = [triples(positions), triples(last)];
  const travels = points.map(
    (point, atom) => reach === Infinity || Math.hypot(...plus(ends[atom], -1, point)) > STILL,
  );
  const near = travels.includes(false) ? [...closePairs(points, periods, reach + 2 * STILL)] : [];
  const found: { first: number; second: number }[] = near.filter(
    ({ first, second }) => !travels[first] && !travels[second],
  );
  for (const atom of points.keys()) {
    for (let other = 0; travels[atom] && other < points.length; other++) {
      if (other > atom || !travels[other])
        found.push({ first: Math.min(atom, other), second: Math.max(atom, other) });
    }
  }
  return found.sort((a, b) => a.first - b.first || a.second - b.second);
}

/** Every lattice vector that may bring `gap` within `reach`. */
function shiftsNear(gap: Vector, reach: number, periods: readonly Vector[], duals: Vector[]): Vector[] {
  let shifts: Vector[] = [[0, 0, 0]];
  for (const [axis, dual] of duals.entries()) {
    const [middle, spread] = [-dot(gap, dual), reach * Math.hypot(...dual)];
    const least = Math.ceil(middle - spread);
    const cells = Array.from({ length: Math.floor(middle + spread) - least + 1 }, (_, i) => least + i);
    shifts = shifts.flatMap((shift) => cells.map((cell) => plus(shift, cell, periods[axis])));
  }
  return shifts;
}

/** For each period, the vector whose product with it is 1, and with the others 0. */
function dualVectors(periods: readonly Vector[]): Vector[] {
  const across = (vector: Vector, other: Vector): Vector =>
    plus(vector, -dot(vector, other) / dot(other, other), other);
  return periods.map((period) => {
    const others = periods.filter((other) => other !== period);
    if (others.length === 2) others[1] = across(others[1], others[0]);
    const normal = others.reduce(across, period);
    return normal.map((component) => component / dot(normal, normal));
  });
}
