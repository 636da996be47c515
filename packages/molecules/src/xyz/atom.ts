import type { Vector } from "../system/vectors.ts";
import { CALCULATOR_COLUMNS, type Columns, widthOf } from "./columns.ts";
import { atomName, type Species } from "./elements.ts";
import type { Header } from "./header.ts";
import { readSpecies } from "./labels.ts";
import { XYZ_LIMITS } from "./limits.ts";
import { type Place, quoted, readNumber, readTruth, refusal } from "./line.ts";

export interface Atom extends Species {
  readonly place: Place;
  /** The element as it was typed. */
  readonly label: string;
  /** From a column of that name. */
  readonly id?: string;
  /** In Å. */
  readonly position: Vector;
  /** Along x, y and z. */
  readonly moves: boolean[];
  readonly extras: Record<string, number[]>;
}

export function readAtom(
  words: string[],
  index: number,
  place: Place,
  columns: Columns,
  header: Header,
): Atom {
  const needed = widthOf(columns);
  if (words.length < needed) {
    const fix = header.columns
      ? "Give every column that Properties names"
      : "Give the element, x, y and z with spaces between";
    throw refusal(
      place,
      `atom ${index + 1} has ${words.length} of ${needed} columns. ${fix}, and check the count of atoms above.`,
    );
  }
  const column = (name: string): string[] => {
    const found = columns.get(name);
    return found ? words.slice(found.start, found.start + found.width) : [];
  };
  const [label, z] = [...column("species"), ...column("z")];
  const species = readSpecies(label, index, place);
  const name = atomName(index, species.number);
  if (z !== undefined && readNumber(z, `Z of ${name}`, place) !== species.number) {
    throw refusal(place, `atom ${index + 1} is ${quoted(label)}, but its Z is ${z}. Correct or remove one.`);
  }
  const numbers = (key: string): number[] =>
    column(key).map((word) => readNumber(word, `${key} of ${name}`, place));
  const [mass = species.mass] = numbers("masses");
  if (!(mass > 0)) throw refusal(place, `the mass of ${name} is ${mass}. Give a positive mass, in amu.`);
  const [mask, fixed] = ["move_mask", "fixed"].map((key) =>
    column(key).map((word) => readTruth(word, `${key} of ${name}`, place)),
  );
  return {
    number: species.number,
    mass,
    place,
    label,
    id: column("id")[0],
    position: column("pos").map(
      (word, axis) => header.scale * readCoordinate(word, `${"xyz"[axis]} of ${name}`, place),
    ),
    moves: [0, 1, 2].map((axis) => (mask[axis] ?? mask[0] ?? true) && !(fixed[axis] ?? fixed[0])),
    extras: Object.fromEntries(
      CALCULATOR_COLUMNS.filter((key) => columns.has(key)).map((key) => [key, numbers(key)]),
    ),
  };
}

function readCoordinate(word: string, what: string, place: Place): number {
  const coordinate = readNumber(word, what, place);
  if (Math.abs(coordinate) <= XYZ_LIMITS.coordinate) return coordinate;
  throw refusal(place, `${what} is ${coordinate}, past the limit of ${XYZ_LIMITS.coordinate} Å. Check it.`);
}
