import { InvalidInput } from "@birkhoff/core";
import type { MolecularSystem } from "../system/system.ts";
import { symbolOf } from "../xyz/elements.ts";
import { numberOf, quoted, wordsOf } from "../xyz/line.ts";
import { readPairs } from "../xyz/pairs.ts";

const PROPERTIES = "species:S:1:pos:R:3:forces:R:3";

/** One answer of an engine, in all 3N coordinates. */
export interface Call {
  readonly positions: Float64Array;
  readonly energy: number;
  readonly gradient: Float64Array;
}

/** The keys of a frame that say whose answer it is. */
export type Stamp = Readonly<Record<string, string>>;

/** The keys that every frame of this engine and system has. */
function keysOf({ lattice, pbc, charge, spin }: MolecularSystem, engine: Stamp): Stamp {
  return {
    Properties: PROPERTIES,
    ...engine,
    charge: String(charge),
    uhf: String(spin),
    pbc: pbc.map((on) => (on ? "T" : "F")).join(" "),
    ...(lattice && pbc.includes(true) && { Lattice: lattice.flat().join(" ") }),
  };
}

/** A frame of extended XYZ with every digit, since a later run knows a structure by equality. */
export function callFrame(
  system: MolecularSystem,
  engine: Stamp,
  { positions, energy, gradient }: Call,
): string {
  const keys = Object.entries({ energy: String(energy), ...keysOf(system, engine) });
  const comment = keys.map(([key, value]) => (value.includes(" ") ? `${key}="${value}"` : `${key}=${value}`));
  const atoms = system.numbers.map((number, atom) => {
    const own = (all: Float64Array): number[] => [...all.subarray(3 * atom, 3 * atom + 3)];
    return [symbolOf(number), ...own(positions), ...own(gradient).map((slope) => -slope)].join(" ");
  });
  return `${[atoms.length, comment.join(" "), ...atoms].join("\n")}\n`;
}

/** The calls in a file's text, and how many characters hold them. What follows is a frame that was cut short. */
export function readCalls(
  system: MolecularSystem,
  engine: Stamp,
  { name, text }: { name: string; text: string },
): { calls: Call[]; length: number } {
  const expected = keysOf(system, engine);
  const size = system.numbers.length;
  const lines = text.split("\n");
  const calls: Call[] = [];
  let [at, length] = [0, 0];
  const refuse = (offset: number, cause: string): Error =>
    new InvalidInput(`${name}, line ${at + offset + 1}: ${cause}. Keep the calls in another file.`);
  for (; at < lines.length; at += size + 2) {
    while (at < lines.length - 1 && lines[at].trim() === "") length += lines[at++].length + 1;
    const count = lines[at].replace(/^\D{0,3}(?=\d)/, "").trim();
    // The last line has no end, so it may be cut anywhere.
    if (
      at + 2 >= lines.length &&
      String(size).startsWith(count) &&
      "energy=".startsWith((lines[at + 1] ?? "").slice(0, 7))
    )
      break;
    const found = new Map(readPairs(lines[at + 1] ?? "").pairs.map(({ key, value }) => [key, value]));
    const energy = numberOf(found.get("energy") ?? "");
    if (!found.has("engine") || energy === undefined)
      throw refuse(0, "this is no force call that birkhoff wrote");
    if (count !== String(size))
      throw refuse(0, `these calls are of another system, with ${quoted(count)} atoms, not ${size}`);
    const key = Object.keys(expected).find((known) => found.get(known) !== expected[known]);
    if (key) throw refuse(1, difference(key, found.get(key) ?? "", expected[key]));
    if (at + size + 2 >= lines.length) break;
    const frame = lines.slice(at, at + size + 2);
    calls.push({ energy, ...readAtoms(system, frame.slice(2), (atom, cause) => refuse(atom + 2, cause)) });
    length += frame.reduce((sum, line) => sum + line.length + 1, 0);
  }
  return { calls, length };
}

function difference(key: string, found: string, expected: string): string {
  if (key === "settings") {
    return "these calls were made with other settings of the engine (its keys, its code, or the columns passed to it)";
  }
  if (key === "Lattice") return "these calls are of another system, in another cell";
  const other = ["engine", "calculator"].includes(key) ? "from another engine" : "of another system";
  return `these calls are ${other}: their ${key === "uhf" ? "spin" : key} is ${quoted(found)}, not ${quoted(expected)}`;
}

function readAtoms(
  { numbers, from, free }: MolecularSystem,
  lines: readonly string[],
  refuse: (atom: number, cause: string) => Error,
): Omit<Call, "energy"> {
  const [positions, gradient] = [new Float64Array(from.length), new Float64Array(from.length)];
  for (const [atom, line] of lines.entries()) {
    const [symbol, ...words] = wordsOf(line);
    const values = words.map(Number);
    if (values.length !== 6 || !values.every(Number.isFinite)) {
      throw refuse(atom, "the line is damaged, for it should hold an element, a position and a force");
    }
    if (symbol !== symbolOf(numbers[atom])) {
      throw refuse(
        atom,
        `these calls are of another system: atom ${atom + 1} is ${quoted(symbol)}, not ${symbolOf(numbers[atom])}`,
      );
    }
    positions.set(values.slice(0, 3), 3 * atom);
    gradient.set(
      values.slice(3).map((force) => 0 - force),
      3 * atom,
    );
  }
  const held = Float64Array.from(from);
  for (const index of free) held[index] = positions[index];
  const atom = Math.floor(held.findIndex((x, index) => x !== positions[index]) / 3);
  if (atom >= 0)
    throw refuse(atom, `these calls are of another system: the fixed atom ${atom + 1} lies elsewhere`);
  return { positions, gradient };
}
