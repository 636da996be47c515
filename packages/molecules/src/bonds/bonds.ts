import { triples, type Vector } from "../system/vectors.ts";
import { closePairs, type Pair } from "./close-pairs.ts";
import { covalentRadius } from "./radii.ts";

/** Two atoms are bonded when nearer than this many times the sum of their covalent radii. */
const BOND_FACTOR = 1.25;
/** In Å. Hydrogen's radius comes from its bonds to other elements, and H₂ is a fifth longer than twice that. */
const DIHYDROGEN = 0.74;

/** The length in Å below which atoms of these two atomic numbers are bonded. */
export function bondLimit(first: number, second: number): number {
  return BOND_FACTOR * Math.max(covalentRadius(first) + covalentRadius(second), DIHYDROGEN);
}

/** The bonds among atoms at `positions` (x, y and z of each), in the order of their atoms. */
export function findBonds(
  numbers: readonly number[],
  positions: ArrayLike<number>,
  periods: readonly Vector[] = [],
): Pair[] {
  const reach = Math.max(...[...new Set(numbers)].map((number) => bondLimit(number, number)));
  return [...closePairs(triples(positions), periods, reach)]
    .filter(({ first, second, distance }) => distance < bondLimit(numbers[first], numbers[second]))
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
