import type { AtomLayout, Barrier, Surface, Trajectory, TrajectoryData, Units } from "@birkhoff/core";
import { symbolOf } from "../xyz/elements.ts";
import type { Electrons } from "./electrons.ts";
import type { Vector } from "./vectors.ts";

/** One Å · sqrt(amu / eV) in fs, by CODATA 2018. ASE's default constants give 4 parts in 10⁹ less. */
export const ASE_TIME_UNIT = 10.180505710774742;

export const MOLECULAR_UNITS: Units = {
  length: "Å",
  energy: "eV",
  time: "fs",
  mass: "amu",
  massScale: ASE_TIME_UNIT ** 2,
};

/** The atoms and the two ends of a molecular problem. Plain data. */
export interface MolecularSystem extends Electrons {
  readonly numbers: readonly number[];
  /** One for each atom. */
  readonly masses: readonly number[];
  /** x, y and z of every atom. */
  readonly from: readonly number[];
  /** The same, after nearest images and alignment. */
  readonly to: readonly number[];
  /** The indices, in `from`, of the coordinates that may move. */
  readonly free: readonly number[];
  readonly lattice?: readonly Vector[];
  readonly pbc: readonly boolean[];
  /** Whether `to` was shifted and turned onto `from`. */
  readonly aligned: boolean;
  /** What was done to the ends, and what their files say that is not used. */
  readonly notes: readonly string[];
  /** Columns and keys of the first frame that are passed on to calculators. */
  readonly columns: Readonly<Record<string, readonly Vector[]>>;
  readonly info: Readonly<Record<string, number>>;
}

export function periodsOf({ lattice = [], pbc }: Pick<MolecularSystem, "lattice" | "pbc">): Vector[] {
  return lattice.filter((_, axis) => pbc[axis]);
}

/** The atoms that may move along at least one axis. */
export function freeAtoms({ free }: MolecularSystem): number[] {
  return [...new Set(free.map((index) => Math.floor(index / 3)))];
}

/** With no cell and no fixed atom, a system can be shifted and turned at no cost. */
export function isFreeMolecule({ pbc, free, from }: MolecularSystem): boolean {
  return !pbc.includes(true) && free.length === from.length;
}

/** `Au13.x` and the like, for all 3N coordinates. */
export function coordinateNames({ numbers }: MolecularSystem): string[] {
  return numbers.flatMap((number, atom) =>
    [..."xyz"].map((axis) => `${symbolOf(number)}${atom + 1}.${axis}`),
  );
}

/** Of all 3N entries, those that the solver sees. */
export function freeCoordinates<T>({ free }: MolecularSystem, all: ArrayLike<T>): T[] {
  return free.map((index) => all[index]);
}

/** Writes the free coordinates into their places among all 3N. */
export function placeFree<T extends { [index: number]: number }>(
  { free }: MolecularSystem,
  coordinates: ArrayLike<number>,
  all: T,
): T {
  for (let k = 0; k < free.length; k++) all[free[k]] = coordinates[k];
  return all;
}

/** A trajectory of the free coordinates, with the fixed ones put back. */
export function expandTrajectory<T extends TrajectoryData & Partial<Trajectory>>(
  system: MolecularSystem,
  trajectory: T,
): T {
  const position = (free: Vector): number[] => placeFree(system, free, [...system.from]);
  const velocity = (free: Vector): number[] => placeFree(system, free, Array(system.from.length).fill(0));
  const expanded = {
    ...trajectory,
    positions: trajectory.positions.map(position),
    velocities: trajectory.velocities.map(velocity),
  };
  const at = trajectory.at?.bind(trajectory);
  if (at) {
    expanded.at = (time) => {
      const state = at(time);
      return { position: position(state.position), velocity: velocity(state.velocity) };
    };
  }
  return expanded;
}

export function expandBarrier(system: MolecularSystem, barrier: Barrier): Barrier {
  const expanded = <T extends Pick<Barrier, "positions">>(point: T): T => ({
    ...point,
    positions: placeFree(system, point.positions, [...system.from]),
  });
  const intermediates = barrier.intermediates?.map(expanded);
  return { ...expanded(barrier), ...(intermediates && { intermediates }) };
}

/** What a potential or an engine on this system says of itself. */
export function surfaceOf(system: MolecularSystem, name: string): Surface & { atoms: AtomLayout } {
  const { numbers, masses, from, free } = system;
  return {
    name,
    dimension: free.length,
    variables: freeCoordinates(system, coordinateNames(system)),
    mass: free.map((index) => masses[Math.floor(index / 3)]),
    units: MOLECULAR_UNITS,
    atoms: { numbers, positions: from, free, periods: periodsOf(system) },
  };
}
