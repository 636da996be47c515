import type { Field } from "@birkhoff/api/problem/lenient";
import { plainKey, quoted } from "@birkhoff/api/problem/typing";

/** What a JSON or YAML file holds, and where. */
export interface Document {
  readonly value: unknown;
  /** The line of a field, or of as much of the path to it as the file has. */
  lineOf(field: Field): number;
}

export class SyntaxFault extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

export function duplicateKey(key: string, line: number): SyntaxFault {
  return new SyntaxFault(`The key ${quoted(key)} is a duplicate: it is given twice. Keep only one.`, line);
}

export function pastLimit(what: string, limit: number, line?: number): SyntaxFault {
  return new SyntaxFault(
    `The file is past the limit of ${limit} ${what}. Check that it is a problem file.`,
    line,
  );
}

/** How many steps two paths share. The exact spelling of a key counts for a little more than another. */
export function sharedSteps(path: Field, field: Field): number {
  let steps = 0;
  for (let i = 0; i < Math.min(path.length, field.length); i++) {
    if (plainKey(String(path[i])) !== plainKey(String(field[i]))) break;
    steps += path[i] === field[i] ? 1 : 0.99;
  }
  return steps;
}
