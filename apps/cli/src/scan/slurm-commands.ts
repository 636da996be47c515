import { type ExecFileException, execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { codeOf } from "@birkhoff/api/files/failure";
import { writeAtomically } from "../files/output.ts";
import type { SbatchOptions } from "./slurm-options.ts";

const COMMAND_MS = 120_000;
/** All that a task runs comes as arguments, so no path is ever read as shell code. */
const SCRIPT = '#!/bin/sh\nexec "$@"\n';
const BUSY = /controller|timed? ?out|in time|temporar|try again|busy|connect|zero bytes|standby/i;
const TOO_MANY = /job array spec|array.*(size|limit|large)|MaxSubmit|submit limit/i;

class SlurmError extends Error {}

export function isBusy(error: unknown): boolean {
  return error instanceof SlurmError && BUSY.test(error.message);
}

/** Whether sbatch might take a smaller array. */
export function isTooMany(error: unknown): boolean {
  return error instanceof SlurmError && TOO_MANY.test(error.message);
}

async function slurm(program: string, words: readonly string[]): Promise<string> {
  // A user's defaults for these two programs could hide our jobs.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !/^(SQUEUE|SCANCEL)_/.test(key)),
  );
  try {
    return (await promisify(execFile)(program, words, { env, timeout: COMMAND_MS })).stdout.trim();
  } catch (error) {
    if (codeOf(error) === "ENOENT") {
      throw new Error(
        `${program} is not on PATH. Run --slurm on a cluster's login node (to install Slurm: apt install slurm-wlm), or leave it out to use this machine.`,
      );
    }
    const { stderr, killed, code, signal } = error as ExecFileException & { stderr?: string };
    const words = killed ? "it timed out." : stderr?.trim() || `it ended with ${code ?? signal}.`;
    throw new SlurmError(`${program} failed: ${words}`);
  }
}

interface JobArray {
  readonly name: string;
  readonly size: number;
  /** Where each task leaves its log, as JOB_TASK.log. */
  readonly folder: string;
  readonly command: readonly string[];
  readonly options: SbatchOptions;
}

export interface Job {
  readonly id: string;
  /** Empty for this machine's own. */
  readonly cluster: string;
  /** Why it waits, in Slurm's words. */
  readonly reason: string;
}

export async function submit({ name, size, folder, command, options }: JobArray): Promise<Job> {
  const script = join(folder, "task.sh");
  writeAtomically(script, SCRIPT);
  // Slurm reads the whole path as a pattern, the folder included.
  const logs = join(folder.replaceAll("%", "%%"), "%A_%a.log");
  const array = `0-${size - 1}${options.throttle ? `%${options.throttle}` : ""}`;
  const ours = [`--job-name=${name}`, `--array=${array}`, `--chdir=${folder}`, `--output=${logs}`];
  const printed = await slurm("sbatch", [...options.words, ...ours, "--parsable", script, ...command]);
  const [, id, cluster = ""] = /^(\d+)(?:;(\S+))?/m.exec(printed) ?? [];
  if (!id) throw new Error(`sbatch gave no job id: ${printed}`);
  return { id, cluster, reason: "" };
}

function selection(name: string, cluster: string): string[] {
  return [`--name=${name}`, ...(cluster ? [`--clusters=${cluster}`] : [])];
}

/** The jobs of this name that wait or run. */
export async function listJobs(name: string, cluster: string): Promise<Job[]> {
  const printed = await slurm("squeue", [
    "--all",
    "--noheader",
    ...selection(name, cluster),
    "--format=%i %r",
  ]);
  return [...printed.matchAll(/^(\d+)\S* *(.*)$/gm)].map(([, id, reason]) => ({ id, cluster, reason }));
}

export async function cancel(name: string, cluster: string): Promise<void> {
  await slurm("scancel", selection(name, cluster));
}
