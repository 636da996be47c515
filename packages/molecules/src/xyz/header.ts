import { heightsOf, type Vector } from "../system/vectors.ts";
import { XYZ_LIMITS } from "./limits.ts";
import { numberOf, type Place, quoted, readNumber, readTruth, refusal, wordsOf } from "./line.ts";

/** In Å. No crystal repeats at less. */
const THINNEST_CELL = 0.1;
const CLOSING: Readonly<Record<string, string>> = { '"': '"', "'": "'", "{": "}", "[": "]", "“": "”" };
/** One word, or truth values that lack their quotes: `pbc=T T F` must not be read as `pbc=T`. */
const BARE_VALUE = /^(?:(?:true|false|[tf01]),?\s+){1,2}(?:true|false|[tf01])(?!\S)|^\S*/i;
const STRUCTURAL_KEYS = ["lattice", "pbc", "properties"];
const ELECTRONIC_KEYS = {
  charge: /^((total|tot|net)_?)?(charge|chrg)$/i,
  spin: /^spin$/i,
  unpaired: /^(uhf|(n|num)?_?unpaired(_?electrons)?)$/i,
  multiplicity: /^(spin_?)?mult(iplicity)?$/i,
};
const COLUMN_ALIASES = new Map([
  ["positions", "pos"],
  ["mass", "masses"],
  ["symbols", "species"],
  ["element", "species"],
  ["numbers", "z"],
]);
const COLUMN_WIDTHS = new Map([
  ["species", [1]],
  ["z", [1]],
  ["pos", [3]],
  ["masses", [1]],
  ["move_mask", [1, 3]],
]);

/** `spin` is the number of unpaired electrons to some programs, and the multiplicity to others. */
export type ElectronicName = keyof typeof ELECTRONIC_KEYS;

export function electronicMeaning(key: string): ElectronicName | undefined {
  return (Object.keys(ELECTRONIC_KEYS) as ElectronicName[]).find((name) => ELECTRONIC_KEYS[name].test(key));
}

export interface Column {
  readonly start: number;
  readonly width: number;
}

/** What the comment line of a frame says. */
export interface Header {
  readonly lattice?: Vector[];
  readonly pbc: boolean[];
  /** By lower-case name. Absent in a plain XYZ file. */
  readonly columns?: ReadonlyMap<string, Column>;
  /** The keys that tell of the charge and the spin. */
  readonly info: Record<string, number>;
}

export function readHeader(text: string, place: Place): Header {
  const values = readPairs(text, place);
  const [latticeText, pbcText, properties] = STRUCTURAL_KEYS.map((key) => values.get(key));
  const lattice = latticeText === undefined ? undefined : readLattice(latticeText, place);
  const pbc = pbcText === undefined ? Array(3).fill(lattice !== undefined) : readPbc(pbcText, place);
  if (pbc.includes(true)) requireCell(lattice, pbc, place);
  const info: Record<string, number> = {};
  for (const key of [...values.keys()].filter(electronicMeaning)) {
    const value = numberOf(values.get(key) ?? "");
    if (value !== undefined) info[key] = value;
  }
  const columns = properties === undefined ? undefined : readColumns(properties, place);
  return { lattice, pbc, columns, info };
}

/** The `key=value` pairs that we use. The line may as well be free text, so the rest is passed over. */
function readPairs(text: string, place: Place): Map<string, string> {
  const values = new Map<string, string>();
  // Looking again for a closing mark that is not there would take quadratic time.
  const unclosed = new Set<string>();
  const key = /(?<![\w./-])([\w./-]+)"?\s*=\s*/g;
  for (let match = key.exec(text); match; match = key.exec(text)) {
    const name = match[1].toLowerCase();
    const used = STRUCTURAL_KEYS.includes(name) || electronicMeaning(name);
    const opening = text[key.lastIndex];
    const found = unclosed.has(opening) ? undefined : valueAt(text, key.lastIndex);
    if (found) key.lastIndex = found.end;
    else unclosed.add(opening);
    if (!used) continue;
    if (!found) throw refusal(place, `the value of ${match[1]} opens a quote or a bracket. Close it.`);
    if (values.has(name)) throw refusal(place, `${match[1]} is given twice. Keep one.`);
    values.set(name, found.value);
  }
  return values;
}

function valueAt(text: string, start: number): { value: string; end: number } | undefined {
  const closing = text.startsWith("[[", start) ? "]]" : CLOSING[text[start]];
  if (closing === undefined) {
    const [value] = BARE_VALUE.exec(text.slice(start)) ?? [""];
    return { value, end: start + value.length };
  }
  let end = text.indexOf(closing, start + 1);
  while (closing === '"' && end > 0 && text[end - 1] === "\\") end = text.indexOf(closing, end + 1);
  return end < 0 ? undefined : { value: text.slice(start + 1, end), end: end + closing.length };
}

/** Commas separate entries only where nothing else does, so `5,7 0,0` stays two decimal commas. */
function entriesOf(value: string): string[] {
  const bare = value.replace(/[[\]]/g, " ");
  const byComma = bare.split(",").map((entry) => entry.trim());
  if (byComma.every((entry) => /^\S+$/.test(entry))) return byComma;
  return wordsOf(bare.replace(/,\s/g, " "));
}

function readLattice(value: string, place: Place): Vector[] {
  const entries = entriesOf(value).map((word, i) => readNumber(word, `entry ${i + 1} of Lattice`, place));
  if (entries.length !== 9) {
    throw refusal(
      place,
      `Lattice has ${entries.length} numbers. Give nine, in quotes: Lattice="ax ay az bx by bz cx cy cz".`,
    );
  }
  if (entries.some((entry) => Math.abs(entry) > XYZ_LIMITS.coordinate)) {
    throw refusal(place, `Lattice reaches past the limit of ${XYZ_LIMITS.coordinate} Å. Check its units.`);
  }
  return [0, 3, 6].map((start) => entries.slice(start, start + 3));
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

function readColumns(value: string, place: Place): Map<string, Column> {
  const parts = value.toLowerCase().split(":");
  const columns = new Map<string, Column>();
  let start = 0;
  for (let i = 0; i < parts.length; i += 3) {
    const [name, width] = [COLUMN_ALIASES.get(parts[i]) ?? parts[i], Number(parts[i + 2])];
    if (!/^[sirl]:[1-9]\d*$/.test(`${parts[i + 1]}:${parts[i + 2]}`)) {
      throw refusal(
        place,
        `Properties is broken at ${quoted(parts.slice(i, i + 3).join(":"))}. Write name:type:count for each column, as in species:S:1:pos:R:3.`,
      );
    }
    const widths = COLUMN_WIDTHS.get(name) ?? [width];
    if (!widths.includes(width)) {
      throw refusal(place, `Properties gives ${name} ${width} columns. It takes ${widths.join(" or ")}.`);
    }
    if (columns.has(name)) throw refusal(place, `Properties names ${quoted(name)} twice. Keep one.`);
    columns.set(name, { start, width });
    start += width;
  }
  if (start > XYZ_LIMITS.columns) {
    throw refusal(place, `Properties has more than ${XYZ_LIMITS.columns} columns. Remove the unused ones.`);
  }
  if (!columns.has("pos") || !(columns.has("species") || columns.has("z"))) {
    throw refusal(place, "Properties must name the elements and the positions, as in species:S:1:pos:R:3.");
  }
  return columns;
}
