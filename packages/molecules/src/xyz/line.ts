import { InvalidInput } from "@birkhoff/core";

const LONGEST_QUOTED = 40;
const MOST_LISTED = 8;
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/;
const TRUTH = /^\.?(?:(t|true|-?1)|f|false|0)\.?$/i;

/** A line of a file, which errors name. */
export interface Place {
  readonly file: string;
  /** The key of the problem that names the file. */
  readonly field: "from" | "to" | "guesses" | "waypoints";
  /** 0 where the file was converted from another format, so that its lines are not the user's. */
  readonly line: number;
}

export interface Line extends Place {
  readonly text: string;
}

export function where({ file, line }: Place): string {
  return line > 0 ? `${file}, line ${line}` : file;
}

export function refusal(place: Place, cause: string): InvalidInput {
  return new InvalidInput(`${where(place)}: ${cause}`, [place.field]);
}

/** A user's text for a message: short, and with no control characters. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text);
}

/** The first few of a list, in a sentence. */
export function listed(names: readonly string[]): string {
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : "";
  return `${names.slice(0, MOST_LISTED).join(", ")}${more}`;
}

export function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

/** A finite number, which may have Fortran's exponent or the Unicode minus. */
export function numberOf(word: string): number | undefined {
  const plain = word.toLowerCase().replace(/[−–]/g, "-").replace("d", "e");
  const number = NUMBER.test(plain) ? Number(plain) : Number.NaN;
  // Adding zero turns -0 into 0, which is what a stored result reads back as.
  return Number.isFinite(number) ? number + 0 : undefined;
}

export function readNumber(word: string, what: string, place: Place): number {
  const number = numberOf(word);
  if (number !== undefined) return number;
  const fix = word.includes(",")
    ? "Write decimals with a point, not a comma, and put only spaces between numbers."
    : "Give a finite number.";
  throw refusal(place, `${what} is ${quoted(word)}. ${fix}`);
}

export function readTruth(word: string, what: string, place: Place): boolean {
  const match = TRUTH.exec(word);
  if (!match) throw refusal(place, `${what} is ${quoted(word)}. Write T or F.`);
  return match[1] !== undefined;
}
