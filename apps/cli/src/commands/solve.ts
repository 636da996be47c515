import type { OpenProblem } from "@birkhoff/api/problem/open";
import type { DescribedResult } from "@birkhoff/api/problem/problem";
import { solveOpen } from "@birkhoff/api/problem/run";
import type { Progress } from "@birkhoff/core";
import { type CheckpointFile, openCheckpoint } from "../checkpoint/checkpoint.ts";
import { fingerprintOf } from "../checkpoint/fingerprint.ts";
import { prepareOutputs } from "../files/out-flag.ts";
import { type ProblemFlags, readProblemArguments } from "../files/problem-arguments.ts";
import { type ProblemFile, withProblem } from "../files/problem-file.ts";
import { EXIT_CODES, reportFailure } from "../program/outcome.ts";
import { interruption } from "../terminal/interruption.ts";
import { statusLine } from "../terminal/progress.ts";
import { print, printJson } from "../terminal/streams.ts";
import { summary } from "../terminal/summary.ts";
import { statement } from "../terminal/system.ts";

interface SolveFlags extends ProblemFlags {
  readonly json?: boolean;
  readonly prove?: boolean;
  readonly jobs?: number;
}

export async function run(files: readonly string[], flags: SolveFlags): Promise<number> {
  const source = await readProblemArguments(files, flags);
  // A plugin that never returns lets no handler run, so SIGTERM must still be able to end it.
  const signal = "module" in source.problem.potential ? interruption(["SIGINT"]) : interruption();
  const line = statusLine();
  const { log } = line;
  const job = async (open: OpenProblem): Promise<number> => {
    const write = await outputsOf(flags.out ?? [], open, source);
    for (const text of statement(open.description)) log(text);
    const checkpoint = checkpointOf(source, flags.checkpoint, log);
    const onProgress = (progress: Progress): void => line.show(progressText(progress));
    const found = await solveOpen(open, { signal, onProgress, checkpoint, log, prove: flags.prove }).finally(
      line.clear,
    );
    const result = withFaults(located(found, source), await write(found));
    checkpoint.finish(result.status, result.stoppedBy);
    return show(result, open.boundary.potential.name, flags.json ?? false, line.seen);
  };
  return withProblem(source, job, { jobs: flags.jobs, calls: flags.calls, signal, log });
}

async function outputsOf(
  files: readonly string[],
  open: OpenProblem,
  source: ProblemFile,
): Promise<(result: DescribedResult) => Promise<string[]>> {
  if (files.length === 0) return async () => [];
  const { writerFor } = await import("../files/trajectory-formats.ts");
  return prepareOutputs(files, source, (file) => writerFor(file, open));
}

/**
 * Cheap work, and a problem that is made of flags, are kept under a name of their own,
 * so that what one run leaves never stands in another's way.
 */
function checkpointOf(
  source: ProblemFile,
  chosen: SolveFlags["checkpoint"],
  log: (text: string) => void,
): CheckpointFile {
  const fingerprint = fingerprintOf(source);
  const mark =
    "engine" in source.problem.potential && !source.fromStructures ? "" : `.${fingerprint.slice(0, 8)}`;
  const usual = source.file === "-" ? undefined : `${source.file}${mark}.checkpoint`;
  return openCheckpoint({ chosen, usual, fingerprint, log });
}

function progressText({ stage, evaluations, found, residual }: Progress): string {
  const left = residual === undefined ? "" : `, residual ${residual.toExponential(1)}`;
  return `${stage}: ${evaluations} evaluations, ${found} found${left}`;
}

function located(result: DescribedResult, source: ProblemFile): DescribedResult {
  if (result.status !== "invalid") return result;
  return { ...result, message: source.locate(result.message, result.field ?? []) };
}

function withFaults(result: DescribedResult, faults: readonly string[]): DescribedResult {
  if (faults.length === 0) return result;
  const messages = result.status === "solved" ? faults : [...faults, result.message];
  return { ...result, status: "failed", message: messages.join("\n") };
}

function show(result: DescribedResult, name: string, json: boolean, seen: ReadonlySet<string>): number {
  const broken = result.status === "invalid" || result.status === "failed";
  if (json) printJson(result);
  else if (!broken || result.trajectories.length > 0) print(summary(result, name, seen));
  return broken && !json ? reportFailure(result, false) : EXIT_CODES[result.status];
}
