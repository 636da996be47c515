import { heightsOf, scaled, transposed, type Vector } from "../system/vectors.ts";
import { type LengthUnit, lengthUnitNamed } from "./length-unit.ts";
import { XYZ_LIMITS } from "./limits.ts";
import { type Line, type Place, quoted, readNumber, readTruth, refusal, wordsOf } from "./line.ts";

/** In Å. No crystal repeats at less. */
const THINNEST_CELL = 0.1;
const IPI_CELL = /\bCELL[({[](abcABC|H|GENH)[)}\]]:/;

export interface Cell {
  /** Its three vectors, in Å. */
  readonly lattice?: Vector[];
  readonly pbc: boolean[];
  /** Whether the file says which axes are periodic. */
  readonly pbcGiven: boolean;
  /** How the file gave it. */
  readonly cellSource?: "Lattice" | "CELL" | "VEC1 to VEC3";
}

interface CellText {
  readonly values: ReadonlyMap<string, string>;
  readonly prose: string;
  /** The lines after the atoms that start with VEC. */
  readonly vectors: readonly Line[];
}

/** The cell of a frame: from the key `Lattice`, from i-PI's comment, or from `VEC` lines. */
export function readCell(text: CellText, unit: LengthUnit | undefined, place: Place): Cell {
  const { values, prose, vectors } = text;
  const [key, pbcText] = [values.get("lattice"), values.get("pbc")];
  const inAngstrom = (rows: Vector[]): Vector[] => rows.map((row) => scaled(row, unit?.size ?? 1));
  const [given, again] = [
    key !== undefined && { cellSource: "Lattice" as const, lattice: inAngstrom(readLattice(key, place)) },
    IPI_CELL.test(prose) && { cellSource: "CELL" as const, lattice: readIpiCell(prose, unit, place) },
    vectors.length > 0 && { cellSource: "VEC1 to VEC3" as const, lattice: inAngstrom(readVectors(vectors)) },
  ].filter((cell) => cell !== false);
  if (again) {
    throw refusal(
      place,
      `the cell is given twice, by ${given.cellSource} and by ${again.cellSource}. Keep one.`,
    );
  }
  const periodicAxes = given ? vectors.length || 3 : 0;
  const pbc = pbcText === undefined ? [0, 1, 2].map((axis) => axis < periodicAxes) : readPbc(pbcText, place);
  if (given?.lattice.flat().some((entry) => Math.abs(entry) > XYZ_LIMITS.coordinate)) {
    throw refusal(place, `the cell reaches past the limit of ${XYZ_LIMITS.coordinate} Å. Check its units.`);
  }
  if (pbc.includes(true)) requireCell(given?.lattice, pbc, place);
  return { ...given, pbc, pbcGiven: pbcText !== undefined };
}

/** Commas separate entries only where nothing else does, so `5,7 0,0` stays two decimal commas. */
function entriesOf(value: string): string[] {
  const bare = value.replace(/[[\]]/g, " ");
  const byComma = bare.split(",").map((entry) => entry.trim());
  if (byComma.every((entry) => /^\S+$/.test(entry))) return byComma;
  return wordsOf(bare.replace(/,\s/g, " "));
}

function rowsOf(entries: Vector): Vector[] {
  return [0, 3, 6].map((start) => entries.slice(start, start + 3));
}

function readLattice(value: string, place: Place): Vector[] {
  const entries = entriesOf(value).map((word, i) => readNumber(word, `entry ${i + 1} of Lattice`, place));
  if (entries.length === 9) return rowsOf(entries);
  if (entries.length === 3) return entries.map((length, axis) => [0, 0, 0].with(axis, length));
  throw refusal(
    place,
    `Lattice has ${entries.length} numbers. Give nine, in quotes: Lattice="ax ay az bx by bz cx cy cz".`,
  );
}

/** Three lengths and three angles in degrees, or a matrix: `H` has the vectors as columns, `GENH` as rows. */
function readIpiCell(prose: string, positionUnit: LengthUnit | undefined, place: Place): Vector[] {
  const [, form, rest] = prose.split(IPI_CELL);
  const unit = /\bcell\{(\w+)\}/.exec(prose)?.[1];
  if (!unit || !positionUnit) {
    throw refusal(
      place,
      "i-PI's CELL does not come with both its units, so they may be bohr or Å. Add positions{angstrom} cell{angstrom} to the line, with atomic_unit for bohr.",
    );
  }
  const words = wordsOf(rest);
  const entries = Array.from({ length: form === "abcABC" ? 6 : 9 }, (_, i) =>
    readNumber(words[i] ?? "", `entry ${i + 1} of CELL`, place),
  );
  const rows = form === "abcABC" ? fromLengthsAndAngles(entries) : rowsOf(entries);
  return (form === "H" ? transposed(rows) : rows).map((row) =>
    scaled(row, lengthUnitNamed(unit, place).size),
  );
}

/** With a along x, and b in the xy plane. */
function fromLengthsAndAngles([a, b, c, ...angles]: Vector): Vector[] {
  const [alpha, beta, gamma] = angles.map((angle) => (angle === 90 ? 0 : Math.cos((angle * Math.PI) / 180)));
  const sine = Math.sqrt(1 - gamma ** 2);
  const y = (alpha - beta * gamma) / sine;
  return [[a, 0, 0], [b * gamma, b * sine, 0], scaled([beta, y, Math.sqrt(1 - beta ** 2 - y ** 2)], c)];
}

/** One line for each periodic axis. */
function readVectors(lines: readonly Line[]): Vector[] {
  const vectors = lines.map((line, axis) => {
    const [name, ...words] = wordsOf(line.text);
    if (axis > 2 || name.toUpperCase() !== `VEC${axis + 1}` || words.length !== 3) {
      throw refusal(line, "the cell's lines are VEC1, VEC2 and VEC3 in that order, each with x, y and z.");
    }
    return words.map((word) => readNumber(word, `an entry of ${name}`, line));
  });
  return [0, 1, 2].map((axis) => vectors[axis] ?? [0, 0, 0]);
}

function readPbc(value: string, place: Place): boolean[] {
  const pbc = wordsOf(value.replaceAll(",", " ")).map((word) => readTruth(word, "an entry of pbc", place));
  if (pbc.length === 3) return pbc;
  if (pbc.length === 1) return Array(3).fill(pbc[0]);
  throw refusal(place, `pbc is ${quoted(value)}. Give three letters, in quotes: pbc="T T F".`);
}

function requireCell(lattice: Vector[] | undefined, pbc: boolean[], place: Place): void {
  if (!lattice) {
    throw refusal(
      place,
      'pbc makes an axis periodic, but there is no Lattice. Add one, or write pbc="F F F".',
    );
  }
  const heights = heightsOf(lattice.filter((_, axis) => pbc[axis]));
  if (!heights.every((height) => height >= THINNEST_CELL)) {
    throw refusal(
      place,
      "the Lattice is flat: along the periodic axes its vectors must be independent and not zero. Mend it, or set pbc to F for that axis.",
    );
  }
}
