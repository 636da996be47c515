import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { InvalidInput } from "@birkhoff/core";
import { digest } from "../checkpoint/fingerprint.ts";
import { requireFolder, writeAtomically } from "../files/output.ts";
import { isTooMany } from "./slurm-commands.ts";
import { Queue, type QueueOptions } from "./slurm-queue.ts";
import { type ArrayOrder, answerFile } from "./slurm-task.ts";
import {
  type Answer,
  failedAnswer,
  holdsAddress,
  INTERRUPTED,
  type Runner,
  type Scan,
  type Task,
} from "./task.ts";

/** The pause between looks at the queue grows with the wait, to spare the controller. */
const POLL = { leastMs: 250, mostMs: 30_000, share: 0.1 };
/** A controller that is busy or restarting is no reason to give up on hours of work. */
const MOST_SILENT_POLLS = 20;
/** A shared file system may show a node's file a little late. */
const FILE_LAG_MS = 2000;
const LOG_LINES = 6;

/** Runs the tasks that become ready together as one Slurm job array, or as several where the site limits them. */
export function slurmRunner(scan: Scan, given: QueueOptions): Runner {
  const { folder, options, signal, log } = given;
  if (holdsAddress(scan)) {
    throw new InvalidInput(
      "With --slurm, each task starts its own i-PI client. Give the potential a command that uses {socket} or {port}, and no socket or port of its own.",
      ["potential"],
    );
  }
  if (folder.includes("\\")) {
    throw new InvalidInput(
      `Slurm cannot log to ${folder}, for its backslash. Name another place with --checkpoint.`,
    );
  }
  requireFolder(folder);
  const queue = new Queue(given);
  const answered = (task: Task): boolean => existsSync(answerFile(folder, task));
  let gathering: { tasks: Task[]; done: Promise<Map<Task, string>> } | undefined;
  let submitted = false;
  let largestArray = Infinity;

  /** Until the tasks all have answers, or Slurm has none of our jobs left. */
  async function watch(tasks: readonly Task[]): Promise<void> {
    const started = performance.now();
    for (let silent = 0; !signal.aborted; ) {
      const pause = Math.min(POLL.mostMs, Math.max(POLL.leastMs, POLL.share * (performance.now() - started)));
      await sleep(pause, undefined, { signal }).catch(() => {});
      // Listing a folder refreshes what NFS remembers of it.
      readdirSync(folder);
      if (tasks.every(answered)) return;
      try {
        if ((await queue.jobs()).length === 0) return await sleep(FILE_LAG_MS);
        silent = 0;
      } catch (error) {
        if (++silent > MOST_SILENT_POLLS) throw error;
      }
    }
  }

  function submit(tasks: readonly Task[]): Promise<string> {
    const order: ArrayOrder = { scan, tasks, workingDirectory: process.cwd() };
    const orderFile = join(folder, `array-${digest(tasks.map((task) => task.name).join()).slice(0, 8)}.json`);
    writeAtomically(orderFile, JSON.stringify(order));
    const worker = fileURLToPath(new URL("./worker.js", import.meta.url));
    return queue.submit(tasks.length, [process.execPath, worker, orderFile]);
  }

  /** Gives the Slurm id of each task that it submitted. */
  async function runArrays(wanted: readonly Task[]): Promise<Map<Task, string>> {
    if (!submitted && !wanted.every(answered) && (await queue.patiently(() => queue.jobs())).length > 0) {
      log(`Waiting for the jobs named ${queue.name}, which an earlier run of this scan left in the queue.`);
      await watch(wanted);
    }
    const ids = new Map<Task, string>();
    const left = wanted.filter((task) => !answered(task));
    const queued: Task[] = [];
    while (left.length > 0 && !signal.aborted) {
      const tasks = left.slice(0, largestArray);
      try {
        const job = await submit(tasks);
        submitted = true;
        log(`Submitted Slurm job array ${job}, of ${tasks.length} ${tasks.length === 1 ? "task" : "tasks"}.`);
        for (const [i, task] of tasks.entries()) ids.set(task, `${job}_${i}`);
        queued.push(...left.splice(0, tasks.length));
      } catch (error) {
        // A site limits the size of an array, and the count of a user's jobs. Smaller or later may do.
        if (!isTooMany(error) || (tasks.length === 1 && queued.length === 0)) throw error;
        if (queued.length > 0) await watch(queued.splice(0));
        else largestArray = Math.ceil(tasks.length / 2);
      }
      // A throttle holds within one array only.
      if (queued.length > 0 && (options.throttle || left.length === 0)) await watch(queued.splice(0));
    }
    return ids;
  }

  return {
    async run(task) {
      gathering ??= {
        tasks: [],
        done: sleep(0).then(() => {
          const tasks = gathering?.tasks ?? [];
          gathering = undefined;
          // Ctrl-C also ends the Slurm command that is running at that moment.
          return runArrays(tasks).catch((error) => (signal.aborted ? new Map() : Promise.reject(error)));
        }),
      };
      gathering.tasks.push(task);
      const id = (await gathering.done).get(task);
      if (!answered(task)) return signal.aborted ? INTERRUPTED : failureOf(id ?? "", folder);
      const answer: Answer = JSON.parse(readFileSync(answerFile(folder, task), "utf8"));
      // A run with a higher budget must send this task again.
      if (answer.stoppedBy) rmSync(answerFile(folder, task));
      return answer;
    },
    async close() {
      // A folder that no task has seen would only be litter.
      if (readdirSync(folder).length === 0) return rmdirSync(folder);
      if (signal.aborted) await queue.cancel();
    },
  };
}

function failureOf(id: string, folder: string): Answer {
  const file = join(folder, `${id}.log`);
  if (!existsSync(file)) {
    return failedAnswer(
      `Slurm task ${id} left no log: it was cancelled, or its node cannot reach ${folder}.`,
    );
  }
  const last = readFileSync(file, "utf8").trim().split("\n").slice(-LOG_LINES).join("\n");
  return failedAnswer(`Slurm task ${id} ended with no answer. Its log is ${file}.\n${last}`.trim());
}
