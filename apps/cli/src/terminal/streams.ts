import { writeSync } from "node:fs";
import { isatty } from "node:tty";
import { codeOf, reasonOf } from "@birkhoff/api/files/failure";
import { statusOfOpen } from "@birkhoff/api/files/status";

const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;
const FULL_PIPE_PAUSE_MS = 2;

let terminal: (() => NodeJS.WriteStream) | undefined;
let printed = false;

/** Keeps standard output for `print`: whatever a plugin logs goes to standard error. */
export function reserveStandardOutput(): void {
  const original = Object.getOwnPropertyDescriptor(process, "stdout")?.get;
  if (isatty(STANDARD_OUTPUT)) terminal = original?.bind(process);
  Object.defineProperty(process, "stdout", { get: (): NodeJS.WriteStream => process.stderr });
}

/** Writes a line to standard output, and returns only when all of it has left the process. */
export function print(text: string): void {
  printed = true;
  try {
    if (terminal) terminal().write(`${text}\n`);
    else writeAll(STANDARD_OUTPUT, `${text}\n`);
  } catch (error) {
    throw new Error(`Cannot write to standard output: ${reasonOf(error)}.`);
  }
}

export function printJson(value: object): void {
  print(JSON.stringify(value));
}

export function hasPrinted(): boolean {
  return printed;
}

export function warn(text: string): void {
  try {
    if (isatty(STANDARD_ERROR)) process.stderr.write(`${text}\n`);
    else writeAll(STANDARD_ERROR, `${text}\n`);
  } catch {
    // Nobody listens on standard error, so nobody is left to tell.
  }
}

/** Whether standard output and standard error reach one reader: in a terminal, or after `2>&1`. */
export function streamsAreOne(): boolean {
  if (isatty(STANDARD_OUTPUT) && isatty(STANDARD_ERROR)) return true;
  const [output, error] = [statusOfOpen(STANDARD_OUTPUT), statusOfOpen(STANDARD_ERROR)];
  return output.ino !== 0n && output.ino === error.ino && output.dev === error.dev;
}

/** A stream would still hold some of the text when the process exits. */
function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_PAUSE_MS);
    }
  }
}
