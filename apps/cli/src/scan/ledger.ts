import type { Checkpoint, SavedState } from "@birkhoff/core";
import { type Answer, isFinal, type Task } from "./task.ts";

interface Entries {
  /** By the name of the task. */
  readonly answers: Record<string, Answer>;
  /** The solver's own states, of the tasks that were under way. */
  readonly unfinished: Record<string, SavedState>;
}

/** What a scan has done so far, kept in its checkpoint. */
export class Ledger {
  private readonly entries: Entries;

  constructor(private readonly checkpoint: Checkpoint) {
    this.entries = { answers: {}, unfinished: {}, ...checkpoint.restored };
  }

  answerTo({ name }: Task): Answer | undefined {
    return this.entries.answers[name];
  }

  /** A task that failed, was interrupted or spent its budget is left open, for the next run. */
  record({ name }: Task, answer: Answer): void {
    if (!isFinal(answer)) return;
    this.entries.answers[name] = answer;
    delete this.entries.unfinished[name];
    this.save();
  }

  checkpointOf({ name }: Task): Checkpoint {
    return {
      restored: this.entries.unfinished[name],
      save: (state) => {
        if (name in this.entries.answers) return;
        this.entries.unfinished[name] = state;
        this.save();
      },
    };
  }

  private save(): void {
    this.checkpoint.save({ ...this.entries });
  }
}
