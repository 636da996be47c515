import { speciesOf } from "./elements.ts";
import { XYZ_LIMITS } from "./limits.ts";
import { numberOf, type Place, quoted, refusal } from "./line.ts";

/** Columns that mean nothing to us but change what an ASE calculator returns. */
export const CALCULATOR_COLUMNS = ["initial_magmoms", "initial_charges", "tags"];
const ALIASES = new Map([
  ["positions", "pos"],
  ["mass", "masses"],
  ["symbols", "species"],
  ["element", "species"],
  ["numbers", "z"],
  ["ids", "id"],
  ["selective_dynamics", "move_mask"],
  ["selectivedynamics", "move_mask"],
  ["frozen", "fixed"],
  ["freeze", "fixed"],
]);
/** The columns that are read, and how wide each may be. */
const WIDTHS = new Map([
  ["species", [1]],
  ["z", [1]],
  ["pos", [3]],
  ["masses", [1]],
  ["id", [1]],
  ["move_mask", [1, 3]],
  ["fixed", [1, 3]],
]);
const LETTER = /^[TF]$/i;
const WHOLE = /^[+-]?\d+$/;

/** Where each column starts among the words of an atom's line, by its lower-case name. */
export type Columns = ReadonlyMap<string, { readonly start: number; readonly width: number }>;

export function widthOf(columns: Columns): number {
  return [...columns.values()].reduce((sum, { width }) => sum + width, 0);
}

export function unusedColumns(columns: Columns): string[] {
  return [...columns.keys()].filter((name) => !WIDTHS.has(name) && !CALCULATOR_COLUMNS.includes(name));
}

/** The value of the key `Properties`. */
export function readColumns(value: string, place: Place): Columns {
  const parts = value.toLowerCase().split(":");
  const columns = new Map<string, { start: number; width: number }>();
  let start = 0;
  for (let i = 0; i < parts.length; i += 3) {
    const [name, width] = [ALIASES.get(parts[i]) ?? parts[i], Number(parts[i + 2])];
    if (!/^[sirl]:[1-9]\d*$/.test(`${parts[i + 1]}:${parts[i + 2]}`)) {
      throw refusal(
        place,
        `Properties is broken at ${quoted(parts.slice(i, i + 3).join(":"))}. Write name:type:count for each column, as in species:S:1:pos:R:3.`,
      );
    }
    const widths = WIDTHS.get(name) ?? [width];
    if (!widths.includes(width)) {
      throw refusal(place, `Properties gives ${name} ${width} columns. It takes ${widths.join(" or ")}.`);
    }
    if (columns.has(name)) {
      const alias = name === parts[i] ? "" : ` (once as ${parts[i]})`;
      throw refusal(place, `Properties names ${quoted(name)} twice${alias}. Keep one.`);
    }
    columns.set(name, { start, width });
    start += width;
  }
  if (start > XYZ_LIMITS.columns) {
    throw refusal(place, `Properties has more than ${XYZ_LIMITS.columns} columns. Remove the unused ones.`);
  }
  if (!columns.has("pos") || !(columns.has("species") || columns.has("z"))) {
    const types = columns.has("type") ? " A type, as LAMMPS numbers them, is not an element." : "";
    throw refusal(
      place,
      `Properties must name the elements and the positions, as in species:S:1:pos:R:3.${types}`,
    );
  }
  return columns;
}

/** The columns of a file that does not name them, from the words of all its atoms. `note` tells of any guess. */
export function guessColumns(rows: readonly string[][], place: Place): { columns: Columns; note?: string } {
  const all = (column: number, test: (word: string, atom: number) => boolean): boolean =>
    rows.every((words, atom) => column < words.length && test(words[column], atom));
  const laidOut = (properties: string, note?: string): { columns: Columns; note?: string } => ({
    columns: readColumns(properties, place),
    note,
  });
  if (!all(4, (word) => numberOf(word) !== undefined)) {
    return [4, 5, 6].every((column) => all(column, (word) => LETTER.test(word)))
      ? laidOut(
          "species:S:1:pos:R:3:move_mask:L:3",
          "the three columns of T and F are read as in a POSCAR: F fixes",
        )
      : laidOut("species:S:1:pos:R:3");
  }
  if (all(0, (word) => WHOLE.test(word)) && all(1, (word) => /^[a-z]/i.test(word))) {
    return laidOut("id:I:1:species:S:1:pos:R:3");
  }
  if (rows.length > 1 && all(1, (word, atom) => numberOf(word) === speciesOf(rows[atom][0])?.number)) {
    throw refusal(
      place,
      "the second column holds the atomic number of every atom, where x belongs. Remove it, or name the columns: Properties=species:S:1:Z:R:1:pos:R:3.",
    );
  }
  const whole = (column: number): boolean => all(column, (word) => WHOLE.test(word));
  const decimals = [2, 3, 4].every((column) => all(column, (word) => !WHOLE.test(word)));
  const flags = all(1, (word) => word === "0" || word === "-1");
  if (flags && decimals) {
    return laidOut(
      "species:S:1:fixed:I:1:pos:R:3",
      "the second column is read as Gaussian's freeze flags: -1 fixes",
    );
  }
  const serial = rows.length > 1 && all(1, (word, atom) => word === String(atom + 1));
  const frozen = flags && rows.some((words) => words[1] === "-1");
  if (serial || frozen || (whole(1) && (decimals || (whole(0) && whole(2) && !whole(3))))) {
    throw refusal(
      place,
      "the second column holds whole numbers, which may be x, an id, a type or a freeze flag. Remove it, or name the columns, as in Properties=species:S:1:id:I:1:pos:R:3.",
    );
  }
  return laidOut("species:S:1:pos:R:3");
}
