import { InvalidInput, type Mass } from "@birkhoff/core";
import { reordered } from "../reorder/reorder.ts";
import { atomName } from "../xyz/elements.ts";
import type { Frame, StructureFile } from "../xyz/frames.ts";
import { listed, refusal } from "../xyz/line.ts";
import { aligned } from "./align.ts";
import { destinations, requireApart, requireSameAtoms, requireSameCell } from "./compare.ts";
import { type Statement, settleElectrons } from "./electrons.ts";
import { inOrderOfIds, readEnds, withAxesOf, withoutBox } from "./ends.ts";
import type { MolecularSystem } from "./system.ts";

/** In Å. Aligning a structure with a turned copy of itself leaves less than this. */
const LEAST_MOVE = 1e-6;

export interface SystemOptions {
  /** Shift and turn `to` onto `from`. Only for a molecule with no cell and no fixed atom. */
  readonly align?: boolean;
  /** Match the atoms of `to` with those of `from`, whatever their order. */
  readonly reorder?: boolean;
  /** Above 0, the ends of a free molecule are compared after the best rigid motion. */
  readonly within?: number;
  /** In amu: one for all atoms, or one each. It overrides the files. */
  readonly mass?: Mass;
  /** The name of the engine, if the potential is one. */
  readonly engine?: string;
  /** What other sources than the two files say of the charge and the spin. */
  readonly statements?: readonly Statement[];
}

/** Reads the two ends, from two XYZ files or from the first and last frames of one. */
export function readSystem(
  fromFile: StructureFile,
  toFile?: StructureFile,
  options: SystemOptions = {},
): MolecularSystem {
  const [from, to] = matchedEnds(readEnds(fromFile, toFile), options);
  const { atoms, header } = from;
  const start = atoms.map((atom) => atom.position);
  const free = atoms.flatMap(({ moves }, atom) => moves.flatMap((on, axis) => (on ? [3 * atom + axis] : [])));
  if (free.length === 0) throw refusal(atoms[0].place, "every atom is fixed. Set move_mask to T for some.");
  const masses = massesOf(from, options.mass);
  const { positions, wrapped } = destinations(from, to);
  const changes = wrapped.length > 0 ? [wrappingNote(wrapped, from)] : [];
  if (options.align) changes.push("The end was shifted and turned to align it with the start.");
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
    notes: [...new Set([...from.notes, ...to.notes, ...changes, ...electrons.notes])],
    columns: { ...columnsOf(to), ...columnsOf(from) },
    info: { ...to.header.info, ...header.info },
  };
  if (system.to.every((coordinate, k) => Math.abs(coordinate - system.from[k]) < LEAST_MOVE)) {
    const matched = options.reorder ? " once reorder has matched their atoms" : "";
    throw refusal(
      to.place,
      [`the two ends are the same structure${matched}.`, ...changes, "Give two that differ."].join(" "),
    );
  }
  return system;
}

/** The ends with the same atoms in the same order, and the same cell. */
function matchedEnds(ends: readonly Frame[], { align, reorder, within, engine }: SystemOptions): Frame[] {
  const takesCell = engine !== undefined && engine !== "xtb";
  const [from, given] = ends.map((end, i) => withAxesOf(takesCell ? end : withoutBox(end), ends[1 - i]));
  requireSameCell(from, given);
  requireApart(from);
  requireApart(given);
  const bound = constraintOf(from);
  if (align && bound) {
    throw new InvalidInput(
      `Only a free molecule can be aligned, but ${from.place.file} has ${bound}. Leave out align.`,
      ["align"],
    );
  }
  const to = reorder ? reordered(given, from, !bound && Boolean(align || within)) : inOrderOfIds(given, from);
  requireSameAtoms(from, to);
  return [from, to];
}

function constraintOf({ atoms, header }: Frame): string | undefined {
  if (header.pbc.includes(true)) return "a periodic cell";
  return atoms.some(({ moves }) => moves.includes(false)) ? "fixed atoms" : undefined;
}

function columnsOf({ atoms }: Frame): MolecularSystem["columns"] {
  return Object.fromEntries(
    Object.keys(atoms[0].extras).map((name) => [name, atoms.map((atom) => atom.extras[name])]),
  );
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
  const names = wrapped.map((index) => atomName(index, atoms[index].number));
  return `The nearest periodic image was taken as the end of ${listed(names)}.`;
}
