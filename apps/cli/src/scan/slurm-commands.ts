import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { codeOf } from "@birkhoff/api/files/failure";
import { messageOf } from "@birkhoff/core";
import { writeAtomically } from "../files/output.ts";

const COMMAND_MS = 120_000;
/** All that a task runs comes as arguments, so no path is ever read as shell code. */
const SCRIPT = '#!/bin/sh\nexec "$@"\n';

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
    throw new Error(
      `${program} failed: ${(error as { stderr?: string }).stderr?.trim() || messageOf(error)}`,
    );
  }
}

interface JobArray {
  readonly name: string;
  readonly size: number;
  /** Where each task leaves its log, as JOB_TASK.log. */
  readonly folder: string;
  readonly command: readonly string[];
  /** The user's own options for sbatch. */
  readonly options: readonly string[];
}

/** Gives the job's id. */
export async function submit({ name, size, folder, command, options }: JobArray): Promise<string> {
  const script = join(folder, "task.sh");
  writeAtomically(script, SCRIPT);
  // Slurm reads the whole path as a pattern, the folder included.
  const logs = join(folder.replaceAll("%", "%%"), "%A_%a.log");
  const ours = [`--job-name=${name}`, `--array=0-${size - 1}`, `--chdir=${folder}`, `--output=${logs}`];
  const printed = await slurm("sbatch", [...options, ...ours, "--parsable", script, ...command]);
  const id = /^\d+/m.exec(printed)?.[0];
  if (!id) throw new Error(`sbatch gave no job id: ${printed}`);
  return id;
}

/** Whether any job of this name is waiting or running. */
export async function isQueued(name: string): Promise<boolean> {
  return (await slurm("squeue", ["--all", "--noheader", `--name=${name}`, "--format=%i"])) !== "";
}

export async function cancel(name: string): Promise<void> {
  await slurm("scancel", [`--name=${name}`]);
}
