import { InvalidInput, type Mass } from "@birkhoff/core";
import { atomName } from "../xyz/elements.ts";
import { type Frame, readFrames, type TextFile } from "../xyz/frames.ts";
import { type Place, refusal } from "../xyz/line.ts";
import { aligned } from "./align.ts";
import { destinations, requireApart, requireSameAtoms, requireSameCell } from "./compare.ts";
import { type Statement, settleElectrons } from "./electrons.ts";
import type { MolecularSystem } from "./system.ts";

/** In Å. Aligning a structure with a turned copy of itself leaves less than this. */
const LEAST_MOVE = 1e-6;
const MOST_NAMED = 5;

interface SystemOptions {
  /** Shift and turn `to` onto `from`. Only for a molecule with no cell and no fixed atom. */
  readonly align?: boolean;
  /** In amu: one for all atoms, or one each. It overrides the files. */
  readonly mass?: Mass;
  /** The name of the engine, if the potential is one. */
  readonly engine?: string;
  /** What other sources than the two files say of the charge and the spin. */
  readonly statements?: readonly Statement[];
}

/** Reads the two ends, from two XYZ files or from two frames of one. */
export function readSystem(
  fromFile: TextFile,
  toFile?: TextFile,
  options: SystemOptions = {},
): MolecularSystem {
  const [from, to] = toFile
    ? [...takeFrames(fromFile, "from", 1), ...takeFrames(toFile, "to", 1)]
    : takeFrames(fromFile, "from", 2);
  requireSameAtoms(from, to);
  requireSameCell(from, to);
  requireApart(from);
  requireApart(to);
  const { atoms, header } = from;
  const start = atoms.map((atom) => atom.position);
  const free = atoms.flatMap(({ moves }, atom) => moves.flatMap((on, axis) => (on ? [3 * atom + axis] : [])));
  if (free.length === 0) throw refusal(atoms[0].place, "every atom is fixed. Set move_mask to T for some.");
  const masses = massesOf(from, options.mass);
  const { positions, wrapped } = destinations(from, to);
  const notes = wrapped.length > 0 ? [wrappingNote(wrapped, from)] : [];
  if (options.align) {
    requireFreeMolecule(from);
    notes.push("The end was shifted and turned to align it with the start.");
  }
  const electrons = settleElectrons([from, to], options.statements ?? [], options.engine !== "xtb");
  const system = {
    ...electrons,
    numbers: atoms.map((atom) => atom.number),
    masses,
    from: start.flat(),
    to: (options.align ? aligned(positions, start, masses) : positions).flat(),
    free,
    lattice: header.lattice,
    pbc: header.pbc,
    aligned: options.align ?? false,
    notes: [...notes, ...electrons.notes],
    columns: Object.fromEntries(
      Object.keys(atoms[0].extras).map((name) => [name, atoms.map((atom) => atom.extras[name])]),
    ),
    info: { ...to.header.info, ...header.info },
  };
  if (system.to.every((coordinate, k) => Math.abs(coordinate - system.from[k]) < LEAST_MOVE)) {
    throw refusal(
      to.place,
      ["the two ends are the same structure.", ...notes, "Give two that differ."].join(" "),
    );
  }
  return system;
}

function takeFrames(file: TextFile, field: Place["field"], count: 1 | 2): Frame[] {
  const frames: Frame[] = [];
  const fix = "Give two files of one frame each, or leave out `to` and give one file of two frames.";
  for (const frame of readFrames(file, field)) {
    if (frames.length === count) throw refusal(frame.place, `frame ${count + 1} is one too many. ${fix}`);
    frames.push(frame);
  }
  if (frames.length === count) return frames;
  const holds = frames.length === 0 ? "is empty" : "holds one frame, and `to` is missing";
  throw new InvalidInput(`${file.name} ${holds}. ${fix}`, [field]);
}

function massesOf({ atoms }: Frame, mass: Mass | undefined): number[] {
  if (mass === undefined) return atoms.map((atom) => atom.mass);
  const masses: readonly unknown[] = typeof mass === "number" ? atoms.map(() => mass) : mass;
  const positive = masses.filter((m): m is number => typeof m === "number" && m > 0 && m < Infinity);
  if (masses.length === atoms.length && positive.length === atoms.length) return positive;
  throw new InvalidInput(
    `With XYZ files, mass is one positive number in amu, or ${atoms.length} of them: one for each atom.`,
    ["mass"],
  );
}

function wrappingNote(wrapped: readonly number[], { atoms }: Frame): string {
  const names = wrapped.slice(0, MOST_NAMED).map((index) => atomName(index, atoms[index].number));
  const more = wrapped.length > MOST_NAMED ? ` and ${wrapped.length - MOST_NAMED} more` : "";
  return `The nearest periodic image was taken as the end of ${names.join(", ")}${more}.`;
}

function requireFreeMolecule({ atoms, header, place }: Frame): void {
  const periodic = header.pbc.includes(true);
  if (periodic || atoms.some(({ moves }) => moves.includes(false))) {
    throw new InvalidInput(
      `Only a free molecule can be aligned, but ${place.file} has ${periodic ? "a periodic cell" : "fixed atoms"}. Leave out align.`,
      ["align"],
    );
  }
}
