import type { TrajectoryData } from "@birkhoff/core";
import { type Mechanism, mechanismOf } from "@birkhoff/molecules/bonds/mechanism";
import type { Vector } from "@birkhoff/molecules/system/vectors";
import { speciesOf } from "@birkhoff/molecules/xyz/elements";
import { atomsOf } from "../result/atoms.ts";
import type { StoredResult, StoredTrajectory } from "../result/subject.ts";

/** What a result says of its atoms. */
export interface Molecule {
  readonly numbers: readonly number[];
  /** For each atom, whether none of its coordinates may move. */
  readonly fixed: readonly boolean[];
  readonly cell?: readonly Vector[];
  readonly periods: readonly Vector[];
}

/** Nothing, unless the ends were structures. An older result has only the names of its coordinates to go by. */
export function moleculeOf({
  structure,
  variables = [],
  problem,
  trajectories,
}: StoredResult): Molecule | undefined {
  const atoms = typeof problem?.from === "string" ? atomsOf(variables)?.names : undefined;
  const numbers = structure?.numbers ?? atoms?.flatMap((name) => speciesOf(name)?.number ?? []);
  if (!numbers?.length || 3 * numbers.length !== variables.length) return undefined;
  const free = new Set(structure?.free ?? [...variables.keys()].filter((k) => moves(trajectories.at(0), k)));
  const periods = structure?.lattice?.filter((_, axis) => structure.pbc[axis]) ?? [];
  return {
    numbers,
    fixed: numbers.map((_, atom) => [0, 1, 2].every((axis) => !free.has(3 * atom + axis))),
    cell: periods.length > 0 ? structure?.lattice : undefined,
    periods,
  };
}

function moves(trajectory: TrajectoryData | undefined, coordinate: number): boolean {
  return trajectory?.velocities.some((velocity) => velocity[coordinate] !== 0) ?? true;
}

/** The stored one, so that the page and the JSON agree. */
export function mechanismIn(molecule: Molecule, trajectory: StoredTrajectory): Mechanism {
  const { mechanism, positions } = trajectory;
  const changes = [...(mechanism?.bonds ?? []), ...(mechanism?.torsions ?? [])];
  if (mechanism && changes.every(({ atoms }) => atoms.every((atom) => atom in molecule.numbers)))
    return mechanism;
  return mechanismOf({ ...molecule, from: positions[0], to: positions[positions.length - 1] }, trajectory);
}

/** The potential at `from`, from which the barrier is counted. A trajectory may start beside `from`. */
export function zeroOfEnergy(
  { energy, system, problem, barrier }: StoredResult,
  first: TrajectoryData,
): number {
  const fromBarrier = barrier && problem?.aboveBarrier && barrier.height + problem.aboveBarrier;
  const kinetic = system?.kineticEnergy ?? problem?.kineticEnergy ?? fromBarrier;
  return energy !== undefined && typeof kinetic === "number" ? energy - kinetic : first.potentialEnergies[0];
}
