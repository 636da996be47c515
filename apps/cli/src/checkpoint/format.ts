import { readText } from "@birkhoff/api/files/text";
import { requireKnownFormat } from "@birkhoff/api/problem/check";
import { isRecord } from "@birkhoff/api/problem/lenient";
import { MEGABYTE } from "@birkhoff/api/problem/limits";
import { InvalidInput, messageOf, type SavedState } from "@birkhoff/core";
import { digest } from "./fingerprint.ts";

const KIND = "birkhoff checkpoint";
const MOST_BYTES = 500 * MEGABYTE;

export function checkpointText(fingerprint: string, state: SavedState): string {
  const text = JSON.stringify(state);
  const head = JSON.stringify({ format: 1, kind: KIND, fingerprint, checksum: digest(text) });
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
  requireKnownFormat(content, `checkpoint, ${file},`);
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
  return state;
}
