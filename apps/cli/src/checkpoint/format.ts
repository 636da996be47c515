import { readText } from "@birkhoff/api/files/text";

import { isRecord } from "@birkhoff/api/problem/lenient";
import { MEGABYTE } from "@birkhoff/api/problem/limits";
import { InvalidInput, messageOf, type SavedState } from "@birkhoff/core";
import { digest } from "./fingerprint.ts";
import { fromFormat1 } from "./format-1.ts";

const FORMAT = 2;
const KIND = "birkhoff checkpoint";
const MOST_BYTES = 500 * MEGABYTE;

export function checkpointText(fingerprint: string, state: SavedState): string {
  const text = JSON.stringify(state);
  const head = JSON.stringify({ format: FORMAT, kind: KIND, fingerprint, checksum: digest(text) });
  return `${head.slice(0, -1)},"state":${text}}\n`;
}

/** The state in a checkpoint file, if the file is whole and belongs to the problem with this fingerprint. */
export function readCheckpoint(file: string, fingerprint: string): SavedState {
  const refusal = (cause: string): InvalidInput =>
    new InvalidInput(
      `The checkpoint ${file} ${cause}. Delete it to start afresh, or name another with --checkpoint.`,
    );
  let content: unknown;
  try {
    content = JSON.parse(readText(file, MOST_BYTES));
  } catch (error) {
    throw refusal(
      error instanceof SyntaxError ? "is damaged" : `is damaged or unreadable (${messageOf(error)})`,
    );
  }
  if (isRecord(content) && Number(content.format) > FORMAT) {
    throw new InvalidInput(
      `The checkpoint ${file} is in format ${content.format}, but this release of birkhoff reads format 1 and format ${FORMAT}. Install a newer birkhoff.`,
    );
  }
  if (!isRecord(content) || content.kind !== KIND) {
    throw new InvalidInput(`${file} is not a checkpoint of birkhoff's. Name another file with --checkpoint.`);
  }
  const { state, checksum } = content;
  if (!isRecord(state) || checksum !== digest(JSON.stringify(state))) throw refusal("is damaged");
  if (content.fingerprint !== fingerprint) {
    throw refusal(
      "belongs to a different problem: the problem file, a file that it names, or a flag has changed",
    );
  }
  return content.format === 1 ? fromFormat1(state) : state;
}
