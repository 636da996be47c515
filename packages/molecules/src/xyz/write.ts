import type { TrajectoryData } from "@birkhoff/core";
import { ASE_TIME_UNIT, type MolecularSystem } from "../system/system.ts";
import { electronicMeaning } from "./electronic-keys.ts";
import { speciesOf, symbolOf } from "./elements.ts";

/** A column of an extended XYZ frame: its entry in `Properties`, and its words for one atom. */
type Column = readonly [property: string, words: (atom: number) => string[]];

/** All that XYZ output needs of a system. A result stores it. */
export type Structure = Pick<
  MolecularSystem,
  "numbers" | "masses" | "free" | "lattice" | "pbc" | "aligned" | "columns" | "info"
>;

const WORD_WIDTH = 20;

/**
 * Extended XYZ, a frame for each sample of trajectories that hold all 3N coordinates.
 * `time` is in fs; `energy` is the potential energy, as ASE reads it; `momenta` are in ASE's units.
 */
export function trajectoriesXyz(
  system: Structure,
  trajectories: readonly TrajectoryData[],
  totalEnergy: number,
): string {
  const frames = trajectories.flatMap((trajectory, index) =>
    trajectory.times.map((time, sample) => {
      const momenta = trajectory.velocities[sample].map(
        (velocity, k) => system.masses[Math.floor(k / 3)] * velocity * ASE_TIME_UNIT,
      );
      return frameXyz(system, trajectory.positions[sample], [vectorColumn("momenta", momenta)], {
        time,
        time_unit: "fs",
        energy: trajectory.potentialEnergies[sample],
        total_energy: trajectory.energy ?? totalEnergy,
        flight_time: trajectory.time,
        trajectory: index + 1,
        ...(system.aligned ? { aligned: "T" } : {}),
      });
    }),
  );
  return frames.join("");
}

/** The charge and the spin are written too where they came from outside the files, so that a frame is a whole input. */
export function structureOf(system: MolecularSystem): Structure {
  const { numbers, masses, free, lattice, pbc, aligned, columns, info, given, charge, spin } = system;
  const stated = Object.keys(info).map(electronicMeaning);
  const further = {
    ...(given.charge && !stated.includes("charge") && { charge }),
    ...(given.spin && stated.every((meaning) => meaning === "charge") && { uhf: spin }),
  };
  return { numbers, masses, free, lattice, pbc, aligned, columns, info: { ...info, ...further } };
}

/** As much as the names of the coordinates tell (`Au13.x`), for a result that stores no structure. */
export function structureFromNames(variables: readonly string[]): Structure | undefined {
  const species = variables.flatMap((name) => (/^[A-Z][a-z]?\d+\.x$/.test(name) && speciesOf(name)) || []);
  if (species.length === 0 || 3 * species.length !== variables.length) return undefined;
  const [numbers, masses] = [species.map(({ number }) => number), species.map(({ mass }) => mass)];
  const free = [...variables.keys()];
  return { numbers, masses, free, pbc: [false, false, false], aligned: false, columns: {}, info: {} };
}

/** One frame of the system at the given 3N coordinates. */
export function frameXyz(
  system: Structure,
  positions: ArrayLike<number>,
  further: readonly Column[] = [],
  info: Readonly<Record<string, number | string>> = {},
): string {
  const columns: Column[] = [
    ["species:S:1", (atom) => [symbolOf(system.numbers[atom]).padEnd(2)]],
    vectorColumn("pos", positions),
    ...further,
    ["masses:R:1", (atom) => [String(system.masses[atom])]],
    ...maskColumn(system),
    ...Object.entries(system.columns).map(
      ([name, rows]): Column => [
        `${name}:${name === "tags" ? "I" : "R"}:${rows[0].length}`,
        (atom) => rows[atom].map(String),
      ],
    ),
  ];
  const comment = [
    ...(system.lattice ? [`Lattice="${system.lattice.flat().join(" ")}"`] : []),
    `Properties=${columns.map(([property]) => property).join(":")}`,
    ...Object.entries({ ...system.info, ...info }).map(([key, value]) => `${key}=${value}`),
    `pbc="${system.pbc.map(letter).join(" ")}"`,
  ];
  const atoms = system.numbers.map((_, atom) => columns.flatMap(([, words]) => words(atom)).join(" "));
  return `${[system.numbers.length, comment.join(" "), ...atoms].join("\n")}\n`;
}

function letter(truth: boolean): string {
  return truth ? "T" : "F";
}

function vectorColumn(name: string, values: ArrayLike<number>): Column {
  const word = (k: number): string => values[k].toFixed(14).padStart(WORD_WIDTH);
  return [`${name}:R:3`, (atom) => [word(3 * atom), word(3 * atom + 1), word(3 * atom + 2)]];
}

function maskColumn({ free, numbers }: Structure): Column[] {
  if (free.length === 3 * numbers.length) return [];
  const moving = new Set(free);
  const masks = numbers.map((_, atom) => [0, 1, 2].map((axis) => letter(moving.has(3 * atom + axis))));
  const width = masks.every(([x, y, z]) => x === y && y === z) ? 1 : 3;
  return [[`move_mask:L:${width}`, (atom) => masks[atom].slice(0, width)]];
}
