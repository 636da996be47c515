import { symbolOf } from "../xyz/elements.ts";
import { freeAtoms, type MolecularSystem } from "./system.ts";
import type { Vector } from "./vectors.ts";

/** What is being solved, as a result states it. */
export interface SystemSummary {
  /** In Hill's order: C, H and then the alphabet; with no carbon, the alphabet alone. */
  readonly formula: string;
  readonly atoms: number;
  /** Those that may move along at least one axis. */
  readonly freeAtoms: number;
  readonly periodic: readonly boolean[];
  /** The three lattice vectors in Å, where an axis is periodic. */
  readonly cell?: readonly Vector[];
  readonly charge: number;
  /** The number of unpaired electrons. */
  readonly spin: number;
  /** The total energy less the potential at `from`, in eV, once it is known. */
  readonly kineticEnergy?: number;
}

export function summaryOf(system: MolecularSystem): SystemSummary {
  const { numbers, pbc, lattice, charge, spin } = system;
  return {
    formula: formulaOf(numbers),
    atoms: numbers.length,
    freeAtoms: freeAtoms(system).length,
    periodic: pbc,
    ...(pbc.includes(true) && { cell: lattice }),
    charge,
    spin,
  };
}

export function formulaOf(numbers: readonly number[]): string {
  const counts = new Map<string, number>();
  for (const symbol of numbers.map(symbolOf)) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  const order = new Set([...(counts.has("C") ? ["C", "H"] : []), ...[...counts.keys()].sort()]);
  return [...order]
    .filter((symbol) => counts.has(symbol))
    .map((symbol) => (counts.get(symbol) === 1 ? symbol : `${symbol}${counts.get(symbol)}`))
    .join("");
}
