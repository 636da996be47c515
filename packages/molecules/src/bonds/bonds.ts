import { triples, type Vector } from "../system/vectors.ts";
import { closePairs, type Pair } from "./close-pairs.ts";
import { covalentRadius } from "./radii.ts";

/** Two atoms are bonded when nearer than this many times the sum of their covalent radii. */
export const BOND_FACTOR = 1.25;

/** The length in Å below which atoms of these two atomic numbers are bonded. */
export function bondLimit(first: number, second: number, factor = BOND_FACTOR): number {
  return factor * (covalentRadius(first) + covalentRadius(second));
}

/** The bonds among atoms at `positions` (x, y and z of each), in the order of their atoms. */
export function findBonds(
  numbers: readonly number[],
  positions: ArrayLike<number>,
  periods: readonly Vector[] = [],
  factor = BOND_FACTOR,
): Pair[] {
  const reach = Math.max(...[...new Set(numbers)].map((number) => bondLimit(number, number, factor)));
  return [...closePairs(triples(positions), periods, reach)]
    .filter(({ first, second, distance }) => distance < bondLimit(numbers[first], numbers[second], factor))
    .sort((a, b) => a.first - b.first || a.second - b.second);
}

/** For each of `atoms` atoms, those that it is bonded to. */
export function bondedNeighbours(atoms: number, bonds: readonly Pair[]): number[][] {
  const neighbours = Array.from({ length: atoms }, (): number[] => []);
  for (const { first, second } of bonds) {
    neighbours[first].push(second);
    neighbours[second].push(first);
  }
  return neighbours;
}
