import { type Cell, readCell } from "./cell.ts";
import { type Columns, readColumns } from "./columns.ts";
import { electronicMeaning, readElectronicKeys } from "./electronic-keys.ts";
import { isUnitKey, readLengthUnit } from "./length-unit.ts";
import { type Line, quoted, refusal } from "./line.ts";
import { readPairs } from "./pairs.ts";

const STRUCTURAL_KEYS = ["lattice", "pbc", "properties"];

/** What a frame says beside its atoms. */
export interface Header extends Cell {
  /** Absent in a plain XYZ file. */
  readonly columns?: Columns;
  /** The unit of the coordinates, in Å. */
  readonly scale: number;
  /** The keys that tell of the charge and the spin. */
  readonly info: Record<string, number>;
  readonly unusedKeys: string[];
  readonly notes: string[];
}

/** Reads the comment line, which may as well be free text, and the `VEC` lines after the atoms. */
export function readHeader(comment: Line, vectors: readonly Line[]): Header {
  const { pairs, prose } = readPairs(comment.text);
  const values = new Map<string, string>();
  for (const { key, value } of pairs) {
    const name = key.toLowerCase();
    if (!(STRUCTURAL_KEYS.includes(name) || electronicMeaning(name) || isUnitKey(name))) {
      // It would swallow the keys after it, and with them the cell.
      if (value?.match(/\b(lattice|properties)=$/i)) throw refusal(comment, unclosed(key));
      continue;
    }
    if (value === undefined) throw refusal(comment, unclosed(key));
    if (values.has(name)) throw refusal(comment, `${key} is given twice. Keep one.`);
    values.set(name, value);
  }
  const { unit, key: unitKey, doubt } = readLengthUnit(values, prose, comment);
  const { info, hint } = readElectronicKeys(values, prose, comment);
  const properties = values.get("properties");
  const used = [...STRUCTURAL_KEYS, ...Object.keys(info), unitKey];
  if ("multiplicity" in info) used.push("spin");
  const notes = [
    unit && unit.size !== 1 && `lengths are converted from ${unit.name} to Å`,
    doubt &&
      "the comment mentions bohr, but lengths are read in Å. If they are in bohr, add units=bohr to it",
    hint &&
      `${quoted(hint)} in the comment is not used. To set the state, write as in charge=1 multiplicity=2`,
  ];
  return {
    ...readCell({ values, prose, vectors }, unit, comment),
    columns: properties === undefined ? undefined : readColumns(properties, comment),
    scale: unit?.size ?? 1,
    info,
    unusedKeys: pairs
      .map(({ key }) => key)
      .filter((key) => !used.includes(key.toLowerCase().replace(" ", "_"))),
    notes: notes.filter((note) => typeof note === "string"),
  };
}

function unclosed(key: string): string {
  return `the value of ${key} opens a quote or a bracket. Close it; a backslash before it is written \\\\.`;
}
