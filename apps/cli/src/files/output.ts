import {
  accessSync,
  closeSync,
  constants,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { dirname, extname, join } from "node:path";
import { reasonOf } from "@birkhoff/api/files/failure";
import { statusOf } from "@birkhoff/api/files/status";
import { InvalidInput } from "@birkhoff/core";

/** The extension of an output file, in lower case and without its dot, if it is one of `formats`. */
export function formatOf<Format extends string>(file: string, formats: readonly Format[]): Format {
  const format = formats.find((known) => `.${known}` === extname(file).toLowerCase());
  if (format) return format;
  const endings = formats.map((known) => `.${known}`).join(", ");
  throw new InvalidInput(
    `Cannot tell which format to write from the name ${file}. End it in one of ${endings}.`,
  );
}

/** Finds out before a long run that `file` can be written, and would not replace one of `inputs`. */
export function requireWritable(file: string, inputs: readonly string[] = []): void {
  try {
    const existing = statusOf(file);
    if (existing?.isDirectory()) throw new Error("it is a folder");
    if (existing) accessSync(file, constants.W_OK);
    if (existing?.isCharacterDevice()) probeDevice(file);
    if (existing && !existing.isFile()) return;
    const target = targetOf(file);
    if (inputs.some((input) => targetOf(input) === target)) throw new Error("it is an input of this run");
    withDraft(target, "\n", () => undefined);
  } catch (error) {
    throw new InvalidInput(`Cannot write ${file}: ${reasonOf(error)}. Choose another place for the output.`);
  }
}

/** Makes a folder for output, if it is not there, and finds out that it can be written. */
export function requireFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    withDraft(join(folder, "probe"), "\n", () => undefined);
  } catch (error) {
    throw new InvalidInput(`Cannot write in ${folder}: ${reasonOf(error)}. Choose another folder.`);
  }
}

/** Writes all of `text` or none of it: a file that was there stays until the new one is whole. */
export function writeAtomically(file: string, text: string): void {
  try {
    // Renaming onto a pipe or a device would replace it.
    if (statusOf(file)?.isFile() === false) return void writeFileSync(file, text);
    const target = targetOf(file);
    withDraft(target, text, (draft) => renameSync(draft, target));
  } catch (error) {
    throw new Error(`Cannot write ${file}: ${reasonOf(error)}.`);
  }
}

/** A full device refuses even no bytes. */
function probeDevice(file: string): void {
  const descriptor = openSync(file, "w");
  try {
    writeSync(descriptor, "");
  } finally {
    closeSync(descriptor);
  }
}

/** Through links, so that a link stays a link. */
function targetOf(file: string): string {
  return statusOf(file) ? realpathSync(file) : file;
}

function withDraft(target: string, text: string, use: (draft: string) => void): void {
  const draft = join(dirname(target), `.birkhoff-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = openSync(draft, "wx", statSync(target, { throwIfNoEntry: false })?.mode);
  try {
    try {
      writeFileSync(descriptor, text);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    use(draft);
  } finally {
    rmSync(draft, { force: true });
  }
}
