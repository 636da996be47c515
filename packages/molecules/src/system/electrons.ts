import { InvalidInput } from "@birkhoff/core";
import { type ElectronicName, electronicMeaning } from "../xyz/electronic-keys.ts";
import type { Frame, TextFile } from "../xyz/frames.ts";
import { numberOf, quoted, where, wordsOf } from "../xyz/line.ts";

/** Partial charges and moments are printed to a few digits, so their sum is whole only to this. */
const WHOLE = 0.02;

/** One source's word on the charge or the spin. */
export interface Statement {
  readonly meaning: ElectronicName;
  readonly value: number;
  /** As messages quote it: `uhf=2 in a.xyz, line 2`. */
  readonly source: string;
  readonly field: readonly (string | number)[];
}

export interface Electrons {
  readonly charge: number;
  /** The number of unpaired electrons. Where it is not given, the fewest; in a periodic cell, 0. */
  readonly spin: number;
  /** Whether any source stated each. */
  readonly given: { readonly charge: boolean; readonly spin: boolean };
}

/** xtb's `.CHRG` or `.UHF`. */
export function fileStatement(meaning: ElectronicName, { name, text }: TextFile): Statement {
  const [word = ""] = wordsOf(text);
  const value = numberOf(word);
  if (value !== undefined) return { meaning, value, source: `${word} in ${name}`, field: ["from"] };
  throw new InvalidInput(`${name} holds ${quoted(word)}. Write one whole number in it, or remove it.`, [
    "from",
  ]);
}

/**
 * The one charge and spin that the ends and the `further` sources agree on.
 * `passedOn` tells that a calculator reads the key `spin` for itself, in whichever sense it has there.
 */
export function settleElectrons(
  ends: readonly Frame[],
  further: readonly Statement[],
  passedOn: boolean,
): Electrons & { notes: string[] } {
  const [{ atoms, header }] = ends;
  const periodic = header.pbc.includes(true);
  const stated = [...ends.flatMap(keyStatements), ...further];
  const charge = agreed("charge", [
    ...stated.filter(({ meaning }) => meaning === "charge"),
    ...ends.flatMap((end) => columnStatement(end, "initial_charges", "charge")),
  ]);
  const protons = atoms.reduce((sum, atom) => sum + atom.number, 0);
  const electrons = protons - (charge?.value ?? 0);
  if (charge && electrons < 0) {
    throw new InvalidInput(
      `The charge is ${charge.source}. Give a whole number up to ${protons}.`,
      charge.field,
    );
  }
  // A cell may hold any moment, and so may a system with a fraction of an electron.
  const counted = !periodic && Number.isInteger(electrons);
  const possible = (spin: number): boolean =>
    spin >= 0 && (!counted || (spin <= electrons && (electrons - spin) % 2 === 0));
  const notes = new Set<string>();
  const inUnpaired = (statement: Statement): Statement => {
    const { meaning, value } = statement;
    if (meaning === "multiplicity") return { ...statement, value: value - 1 };
    if (meaning !== "spin") return statement;
    // Machine-learned potentials keep the multiplicity under `spin`. Only one reading fits the count.
    const confirmed = stated.some(
      (other) =>
        (other.meaning === "multiplicity" && other.value === value) ||
        (other.meaning === "unpaired" && other.value === value - 1),
    );
    if (!confirmed) {
      if (!passedOn || possible(value) || !possible(value - 1)) return statement;
      notes.add(
        `spin=${value} is taken as the multiplicity: ${electrons} electrons cannot have ${value} unpaired.`,
      );
    }
    return { ...statement, value: value - 1 };
  };
  const spins = stated.filter(({ meaning }) => meaning !== "charge").map(inUnpaired);
  const impossible = spins.find(({ value }) => !possible(value));
  if (impossible) throw impossibleSpin(impossible, electrons);
  // Moments are often only a first guess for the calculator. They count where they could be the spin.
  const moments = (periodic ? [] : ends)
    .flatMap((end) => columnStatement(end, "initial_magmoms", "unpaired"))
    .map((statement) => ({ ...statement, value: Math.abs(statement.value) }));
  for (const { value, source } of passedOn ? [] : moments.slice(0, 1)) {
    if (!possible(value))
      notes.add(`The spin is not taken from ${source}: ${electrons} electrons cannot have it.`);
  }
  const spin = agreed("spin", [...spins, ...moments.filter(({ value }) => possible(value))]);
  return {
    charge: charge?.value ?? 0,
    spin: spin?.value ?? (counted ? electrons % 2 : 0),
    given: { charge: charge !== undefined, spin: spin !== undefined },
    notes: [...notes],
  };
}

function keyStatements({ header, headerPlace }: Frame): Statement[] {
  return Object.entries(header.info).flatMap(([key, value]) => {
    const meaning = electronicMeaning(key);
    const source = `${key}=${value} in ${where(headerPlace)}`;
    return meaning ? [{ meaning, value, source, field: [headerPlace.field] }] : [];
  });
}

/** A column of zeros says nothing: ASE writes one for atoms that were never given any. */
function columnStatement({ atoms, place }: Frame, column: string, meaning: ElectronicName): Statement[] {
  const rows = atoms.map(({ extras }) => extras[column] ?? []);
  if (rows[0].length !== 1 || rows.every(([entry]) => entry === 0)) return [];
  const sum = rows.reduce((total, [entry]) => total + entry, 0);
  const value = (Math.abs(sum - Math.round(sum)) < WHOLE ? Math.round(sum) : Number(sum.toFixed(4))) + 0;
  return [
    { meaning, value, source: `${value}, the sum of ${column} in ${place.file}`, field: [place.field] },
  ];
}

function agreed(what: string, [first, ...rest]: readonly Statement[]): Statement | undefined {
  const other = rest.find(({ value }) => value !== first.value);
  if (!other) return first;
  throw new InvalidInput(
    `Two sources disagree on the ${what}: ${first.source}, but ${other.source}. A trajectory has one ${what}, so correct or remove one.`,
    other.field,
  );
}

function impossibleSpin({ meaning, value, source, field }: Statement, electrons: number): InvalidInput {
  const least = (electrons % 2) + (meaning === "multiplicity" ? 1 : 0);
  const fault =
    meaning === "multiplicity"
      ? `${electrons} electrons cannot have the multiplicity ${value + 1}`
      : `spin counts the unpaired electrons (not the multiplicity), and ${electrons} electrons cannot have ${value}`;
  return new InvalidInput(
    `${source}: ${fault}. Give ${least}, ${least + 2} or so on, or check the charge.`,
    field,
  );
}
