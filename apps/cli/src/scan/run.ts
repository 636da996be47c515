import type { Ledger } from "./ledger.ts";
import { followPlan } from "./plan.ts";
import { type Answer, INTERRUPTED, type Runner, type Task } from "./task.ts";

const PROGRESS_MS = 500;

interface Watcher {
  readonly signal: AbortSignal;
  /** Takes a line of progress. */
  readonly show: (text: string) => void;
}

/** Has the runner work on every task of the plan that the ledger holds no answer to, and closes it. */
export async function runScan(
  count: number,
  runner: Runner,
  ledger: Ledger,
  { signal, show }: Watcher,
): Promise<Answer[]> {
  const done = new Set<number>();
  let evaluations = 0;
  const attempt = async (task: Task): Promise<Answer> => {
    let answer = ledger.answerTo(task);
    if (!answer) {
      answer = signal.aborted ? INTERRUPTED : await runner.run(task);
      ledger.record(task, answer);
    }
    if (answer.status !== "interrupted") done.add(task.index);
    evaluations += answer.evaluations;
    return answer;
  };
  // By the clock, since one point may take hours.
  const progress = (): void => show(`scan: ${done.size} of ${count} points, ${evaluations} evaluations`);
  const timer = setInterval(progress, PROGRESS_MS).unref();
  try {
    return await followPlan(count, attempt);
  } finally {
    clearInterval(timer);
    await runner.close();
  }
}
