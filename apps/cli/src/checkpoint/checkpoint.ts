import { existsSync, rmSync } from "node:fs";
import { type Checkpoint, messageOf, type Result, type SavedState, type Status } from "@birkhoff/core";
import { requireWritable, writeAtomically } from "../files/output.ts";
import { checkpointText, readCheckpoint } from "./format.ts";

/** A run shorter than this leaves no file, unless it asked for one. */
const SHORT_RUN_MS = 2000;
/** The pause between writes: a multiple of the time that one takes, within limits. */
const PAUSE = { factor: 30, leastMs: 1000, mostMs: 30_000 };

export interface CheckpointFile extends Checkpoint {
  /** Call it once the results are safe. It removes the file, unless there is something left to resume. */
  finish(status: Status, stoppedBy?: Result["stoppedBy"]): void;
}

interface CheckpointOptions {
  /** The value of `--checkpoint`: a file, or false for `--no-checkpoint`. */
  readonly chosen?: string | false;
  /** Where it goes otherwise. */
  readonly usual?: string;
  /** From `fingerprintOf`. */
  readonly fingerprint: string;
  readonly log: (line: string) => void;
}

/** Restores what an earlier run of the same problem saved, and keeps the newest state on disk. */
export function openCheckpoint({ chosen, usual, fingerprint, log }: CheckpointOptions): CheckpointFile {
  const file = chosen ?? usual;
  if (!file) return { save() {}, finish() {} };
  const restored = existsSync(file) ? readCheckpoint(file, fingerprint) : undefined;
  if (chosen) requireWritable(file);
  if (restored) log(`Resuming from the checkpoint ${file}.`);
  const longFrom = performance.now() + (chosen || restored ? 0 : SHORT_RUN_MS);
  let due = longFrom;
  let ours = restored !== undefined;
  let warned = false;
  let unwritten: SavedState | undefined;
  let timer: NodeJS.Timeout | undefined;

  const write = (): void => {
    clearTimeout(timer);
    if (!unwritten) return;
    const started = performance.now();
    try {
      writeAtomically(file, checkpointText(fingerprint, unwritten));
      [ours, unwritten] = [true, undefined];
    } catch (error) {
      // The run itself may still succeed, so it goes on.
      if (!warned) log(`${messageOf(error)} Work is not being saved: name another place with --checkpoint.`);
      warned = true;
    }
    const ended = performance.now();
    due = ended + Math.min(PAUSE.mostMs, Math.max(PAUSE.leastMs, PAUSE.factor * (ended - started)));
  };

  return {
    restored,
    save(state) {
      unwritten = state;
      clearTimeout(timer);
      const wait = due - performance.now();
      // The next state may be an hour away, so this one cannot wait for it.
      if (wait > 0) timer = setTimeout(write, wait).unref();
      else write();
    },
    finish(status, stoppedBy) {
      clearTimeout(timer);
      if (!stoppedBy && (status === "solved" || status === "not-found")) {
        if (ours) rmSync(file, { force: true });
        return;
      }
      // However quickly a budget of force calls was spent, they are not to be paid for twice.
      const worthKeeping = performance.now() >= longFrom || (stoppedBy && unwritten?.forceCalls);
      if (status === "invalid" || !(status === "interrupted" || worthKeeping)) return;
      write();
      const how = stoppedBy ? `With a higher budget of ${stoppedBy}, the` : "The";
      if (ours) log(`The work so far is in ${file}. ${how} same command resumes it.`);
    },
  };
}
