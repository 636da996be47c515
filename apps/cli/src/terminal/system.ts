import type { Description } from "@birkhoff/api/problem/problem";
import { digits } from "./table.ts";

type System = NonNullable<Description["system"]>;

/** What is being solved, in one line. */
export function systemText(system: System): string {
  const { formula, atoms, freeAtoms, charge, spin } = system;
  const free = freeAtoms === atoms ? `${atoms} free` : `${freeAtoms} free and ${atoms - freeAtoms} fixed`;
  const unpaired = `spin ${spin} (unpaired electrons)`;
  return `${formula}, ${atoms} atom${atoms === 1 ? "" : "s"} (${free}), ${cellText(system)}, charge ${charge}, ${unpaired}`;
}

export function systemLine(system: System): string {
  return `System: ${systemText(system)}.`;
}

function cellText({ periodic, cell = [] }: System): string {
  const axes = [0, 1, 2].filter((axis) => periodic[axis]);
  if (axes.length === 0) return "no periodic cell";
  const lengths = axes.map((axis) => digits(Math.hypot(...(cell[axis] ?? [])), 4));
  return `a cell periodic along ${axes.map((axis) => "abc"[axis]).join(", ")} (${lengths.join(" × ")} Å)`;
}

/** The lines to show before the first force call, so that a wrong system is seen while it has cost nothing. */
export function statement({ system, problem, notes = [] }: Description): string[] {
  if (!system || !problem) return [];
  const ends = problem.within ? `Ends within ${problem.within} Å` : "Exact ends";
  return [systemLine(system), `${ends}; ${energyText(problem)}.`, ...notes.map(noteText)];
}

export function noteText(note: string): string {
  return `Note: ${note}`;
}

function energyText({
  energy,
  kineticEnergy,
  aboveBarrier,
  time,
}: NonNullable<Description["problem"]>): string {
  if (kineticEnergy !== undefined) return `kinetic energy ${digits(kineticEnergy)} eV at the start`;
  if (energy !== undefined) return `total energy ${digits(energy, 9)} eV`;
  if (aboveBarrier !== undefined) return `energy ${digits(aboveBarrier)} eV above the barrier`;
  return time === undefined
    ? "the energy will be chosen (--above-barrier sets it)"
    : `flight time ${time} fs`;
}
