import { rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { parse, resolve } from "node:path";
import type { OpenProblem } from "@birkhoff/api/problem/open";
import { validateProblem } from "@birkhoff/core";
import { openCheckpoint } from "../checkpoint/checkpoint.ts";
import { fingerprintOf } from "../checkpoint/fingerprint.ts";
import { prepareOutputs } from "../files/out-flag.ts";
import { type ProblemFlags, readProblemArguments } from "../files/problem-arguments.ts";
import { withProblem } from "../files/problem-file.ts";
import { EXIT_CODES } from "../program/outcome.ts";
import { readEnergies } from "../scan/energies.ts";
import { scanTable, scanWriterFor } from "../scan/formats.ts";
import { Ledger } from "../scan/ledger.ts";
import { localRunner } from "../scan/local.ts";
import { type ScanResult, scanResult, withFaults } from "../scan/result.ts";
import { runScan } from "../scan/run.ts";
import { slurmRunner } from "../scan/slurm.ts";
import { readSbatchOptions } from "../scan/slurm-options.ts";
import { isFinal } from "../scan/task.ts";
import { interruption } from "../terminal/interruption.ts";
import { statusLine } from "../terminal/progress.ts";
import { print, printJson, warn } from "../terminal/streams.ts";
import { noteText, systemLine } from "../terminal/system.ts";

const RANGES = { energy: undefined, kineticEnergy: undefined, aboveBarrier: undefined, time: undefined };

interface ScanFlags extends Omit<ProblemFlags, keyof typeof RANGES> {
  readonly json?: boolean;
  readonly energy?: string;
  readonly kineticEnergy?: string;
  readonly out?: readonly string[];
  readonly jobs?: number;
  readonly checkpoint?: string | false;
  readonly slurm?: boolean;
  readonly sbatch?: readonly string[];
}

export async function run(files: readonly string[], flags: ScanFlags): Promise<number> {
  const read = await readProblemArguments(files, { ...flags, ...RANGES });
  const { file } = read;
  const source = { ...read, problem: { ...read.problem, ...RANGES } };
  const energies = readEnergies(flags, typeof source.problem.from === "string");
  const { jobs = availableParallelism(), checkpoint: chosen } = flags;
  const stem = file === "-" ? "problem" : file;
  const signal = interruption();
  const line = statusLine();
  const { log } = line;

  const job = async (open: OpenProblem): Promise<number> => {
    // Any valid energy will do: this finds the faults that every task would meet.
    validateProblem({ ...open.boundary, energy: 0 });
    const usualOutputs = flags.json ? [] : ["csv", "html"].map((end) => `${parse(stem).name}-scan.${end}`);
    const write = prepareOutputs(flags.out ?? usualOutputs, source, (out) => scanWriterFor(out, open));
    const fingerprint = fingerprintOf(source, energies);
    const scan = {
      problem: source.problem,
      directory: source.directory,
      energies,
      fingerprint,
      calls: open.calls,
    };
    if (open.description.system) log(systemLine(open.description.system));
    for (const note of open.description.notes ?? []) log(noteText(note));
    // Flags change more lightly than a file does, so each set of them has a checkpoint of its own.
    const mark = source.fromStructures ? `.${fingerprint.slice(0, 8)}` : "";
    const checkpoint = openCheckpoint({ chosen, usual: `${stem}${mark}.scan.checkpoint`, fingerprint, log });
    const ledger = new Ledger(checkpoint);
    const folder = resolve(`${chosen || stem}.slurm-${fingerprint.slice(0, 8)}`);
    const runner = flags.slurm
      ? slurmRunner(scan, {
          folder,
          options: readSbatchOptions(flags.sbatch ?? [], process.env),
          signal,
          log,
        })
      : localRunner(scan, ledger, { open, jobs, signal });
    const answers = await runScan(energies.values.length, runner, ledger, { signal, show: line.show });
    line.clear();
    const found = scanResult(open, energies, answers);
    const result = found.status === "invalid" ? found : withFaults(found, await write(found));
    checkpoint.finish(result.status, result.stoppedBy);
    if (flags.slurm && isFinal(result)) {
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
    return show(result, flags.json ?? false);
  };
  return withProblem(source, job, { jobs, calls: flags.calls, signal, log });
}

function show(result: ScanResult, json: boolean): number {
  if (json) {
    printJson(result);
  } else {
    if (result.status !== "invalid") print(scanTable(result));
    if (result.message) warn(`birkhoff: ${result.message}`);
  }
  return EXIT_CODES[result.status];
}
