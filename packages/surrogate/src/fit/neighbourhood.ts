import { clamp } from "@birkhoff/core/linear/vector";
import type { AtomLayout } from "@birkhoff/core/problem/potential";

/** In Å: a little beyond the range of most interatomic potentials. */
const USUAL_RANGE = 6.2;
/** Pairs this many bond lengths out of range on the chord are listed too, since a path leaves the chord. */
const SKIN = 0.7;
const SMALL_MOLECULE = 40;

/** Two atoms, the second perhaps in another cell. */
export interface Pair {
  readonly first: number;
  readonly second: number;
  readonly shift: readonly number[];
  /** The least distance between them on the chord, and at either end of it. */
  readonly closest: number;
  readonly atEnds: number;
}

/** The pairs of atoms that a model may see. */
export interface Neighbourhood {
  readonly atoms: AtomLayout;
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
  const pairsOf = (some: ReadonlySet<number>, reach: number): Pair[] => [
    ...pairsWithin(atoms, last, some, small ? Infinity : reach),
  ];
  const moving = new Set(free.map((index) => Math.floor(index / 3)));
  const bond = bondAmong(pairsOf(atomsOf(pairsOf(moving, USUAL_RANGE)), USUAL_RANGE));
  const range = small ? clamp(USUAL_RANGE, 3.5 * bond, 5 * bond) : clamp(USUAL_RANGE, 2.2 * bond, 3.2 * bond);
  const pairs = pairsOf(moving, range + SKIN * bond);
  const fixedPairs = pairsOf(atomsOf(pairs), range).filter(
    ({ first, second }) => !moving.has(first) && !moving.has(second),
  );
  return { atoms, pairs, fixedPairs, bond, range };
}

export function atomsOf(pairs: readonly Pair[]): Set<number> {
  return new Set(pairs.flatMap(({ first, second }) => [first, second]));
}

function bondAmong(pairs: readonly Pair[]): number {
  const nearest = new Map<number, number>();
  for (const { first, second, atEnds } of pairs) {
    for (const atom of [first, second]) nearest.set(atom, Math.min(nearest.get(atom) ?? Infinity, atEnds));
  }
  return [...nearest.values()].sort((a, b) => a - b)[nearest.size >> 1] || 1;
}

/** The pairs that have an atom among `some`, and come within `reach` on the chord. */
function* pairsWithin(
  { numbers, positions, periods }: AtomLayout,
  last: number[],
  some: ReadonlySet<number>,
  reach: number,
): Iterable<Pair> {
  const duals = dualVectors(periods);
  for (let first = 0; first < numbers.length; first++) {
    for (let second = first + 1; second < numbers.length; second++) {
      if (!some.has(first) && !some.has(second)) continue;
      const start = [0, 1, 2].map((a) => positions[3 * second + a] - positions[3 * first + a]);
      const change = [0, 1, 2].map((a) => last[3 * second + a] - last[3 * first + a] - start[a]);
      const travel = Math.hypot(...change);
      for (const shift of shiftsNear(start, reach + travel, periods, duals)) {
        const gap = plus(start, 1, shift);
        const share = clamp(-inner(gap, change) / travel ** 2, 0, 1) || 0;
        const closest = Math.hypot(...plus(gap, share, change));
        if (closest > reach) continue;
        const atEnds = Math.min(Math.hypot(...gap), Math.hypot(...plus(gap, 1, change)));
        yield { first, second, shift, closest, atEnds };
      }
    }
  }
}

/** Every lattice vector that may bring `gap` within `reach`. */
function shiftsNear(gap: Vector, reach: number, periods: readonly Vector[], duals: Vector[]): Vector[] {
  let shifts: Vector[] = [[0, 0, 0]];
  for (const [axis, dual] of duals.entries()) {
    const [middle, spread] = [-inner(gap, dual), reach * Math.hypot(...dual)];
    const least = Math.ceil(middle - spread);
    const cells = Array.from({ length: Math.floor(middle + spread) - least + 1 }, (_, i) => least + i);
    shifts = shifts.flatMap((shift) => cells.map((cell) => plus(shift, cell, periods[axis])));
  }
  return shifts;
}

/** For each period, the vector whose product with it is 1, and with the others 0. */
function dualVectors(periods: readonly Vector[]): Vector[] {
  const across = (vector: Vector, other: Vector): Vector =>
    plus(vector, -inner(vector, other) / inner(other, other), other);
  return periods.map((period) => {
    const others = periods.filter((other) => other !== period);
    if (others.length === 2) others[1] = across(others[1], others[0]);
    const normal = others.reduce(across, period);
    return normal.map((component) => component / inner(normal, normal));
  });
}

type Vector = readonly number[];

function plus(a: Vector, factor: number, b: Vector): Vector {
  return [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
}

function inner(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}
