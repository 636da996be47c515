import { covalentRadius } from "../bonds/radii.ts";
import type { Neighbourhood } from "./neighbourhood.ts";

/** An end may lie part of the way to the saddle, so a bond may be stretched this far. */
const BOND_FACTOR = 1.3;

/** A bond as one of its atoms sees it. */
export interface Bond {
  readonly atom: number;
  readonly pair: number;
  /** Whether it is there at `from`, and at `to`. */
  readonly at: readonly [boolean, boolean];
}

/** The covalent bonds of a molecule without a cell, at either end of its reaction. */
export class BondGraph {
  readonly bonds: Bond[][];
  /** For each pair, the sum of its covalent radii. */
  readonly radii: number[];
  private readonly indices = new Map<number, number>();

  constructor({ atoms: { numbers }, pairs }: Neighbourhood) {
    this.bonds = numbers.map(() => []);
    this.radii = pairs.map(
      ({ first, second }) => covalentRadius(numbers[first]) + covalentRadius(numbers[second]),
    );
    for (const [pair, { first, second, lengths }] of pairs.entries()) {
      this.indices.set(first * numbers.length + second, pair);
      const at = [
        lengths[0] < BOND_FACTOR * this.radii[pair],
        lengths[1] < BOND_FACTOR * this.radii[pair],
      ] as const;
      if (!at[0] && !at[1]) continue;
      this.bonds[first].push({ atom: second, pair, at });
      this.bonds[second].push({ atom: first, pair, at });
    }
  }

  /** Nothing where both atoms are fixed, or too far apart to be listed. */
  pairOf(one: number, other: number): number | undefined {
    return this.indices.get(Math.min(one, other) * this.bonds.length + Math.max(one, other));
  }

  /** The pairs among some atoms and all that are bonded to them. */
  pairsAround(centres: readonly number[]): number[] {
    const atoms = [
      ...new Set(centres.flatMap((centre) => [centre, ...this.bonds[centre].map(({ atom }) => atom)])),
    ];
    return atoms.flatMap((one, i) => atoms.slice(0, i).flatMap((other) => this.pairOf(one, other) ?? []));
  }
}

export function persists({ at }: Bond): boolean {
  return at[0] && at[1];
}
