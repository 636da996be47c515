import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { openCheckpoint } from "../checkpoint/checkpoint.ts";
import { writeAtomically } from "../files/output.ts";
import { interruption } from "../terminal/interruption.ts";
import { warn } from "../terminal/streams.ts";
import { type Scan, solveAlone, type Task } from "./task.ts";

/** The file that the tasks of one array read. Task i of the array takes `tasks[i]`. */
export interface ArrayOrder {
  readonly scan: Scan;
  readonly tasks: readonly Task[];
  /** Where the command was given, since the scan's paths start there. */
  readonly workingDirectory: string;
}

export function answerFile(folder: string, { name }: Task): string {
  return join(folder, `answer-${name}.json`);
}

/** Ends the process: with 0 if it left an answer, so that Slurm's records agree with ours. */
export async function runArrayTask(orderFile: string): Promise<void> {
  const { scan, tasks, workingDirectory }: ArrayOrder = JSON.parse(readFileSync(orderFile, "utf8"));
  const task = tasks[Number(process.env.SLURM_ARRAY_TASK_ID)];
  const folder = dirname(orderFile);
  process.chdir(workingDirectory);
  const usual = join(folder, `${task.name}.checkpoint`);
  const checkpoint = openCheckpoint({ usual, fingerprint: scan.fingerprint, log: () => {} });
  const answer = await solveAlone(scan, task, { signal: interruption(), checkpoint });
  const answered = answer.status !== "failed" && answer.status !== "interrupted";
  if (answered) writeAtomically(answerFile(folder, task), JSON.stringify(answer));
  else warn(answer.message ?? "");
  checkpoint.finish(answer.status, answer.stoppedBy);
  process.exit(answered ? 0 : 1);
}
