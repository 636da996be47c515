import { execFile } from "node:child_process";
import type { Status } from "@birkhoff/core";
import { type Allowance, OUT_OF_TIME } from "../measure/allowance.ts";
import type { Product } from "./product.ts";

const MOST_OUTPUT_BYTES = 2 ** 26;

/** Reads the work from standard input, solves each of `warming`, and prints what `problem` then takes: a median, if it is quick. */
const MEASURING_SCRIPT = `
import { readFileSync } from "node:fs";
const { solve } = await import(process.argv[1]);
const { warming = [], problem, directory, calls, whole } = JSON.parse(readFileSync(0, "utf8"));
for (const each of warming) await solve(each);
const idleBytes = process.memoryUsage.rss();
const runs = [];
do {
  const [start, before] = [performance.now(), process.cpuUsage()];
  const enough = new AbortController();
  const onProgress = ({ found }) => found > 0 && !whole && enough.abort();
  const { status, evaluations, system: atoms, barrier, trajectories: [best] } = await solve(problem, { directory, calls, signal: enough.signal, onProgress });
  const peakBytes = runs[0]?.peakBytes ?? 1024 * process.resourceUsage().maxRSS;
  const { user, system } = process.cpuUsage(before);
  const times = { seconds: (performance.now() - start) / 1000, processorSeconds: (user + system) / 1e6 };
  runs.push({ status: best ? "solved" : status, evaluations, aboveBarrier: atoms?.kineticEnergy - barrier?.height, ...times, idleBytes, peakBytes, time: best?.time, nodes: best?.evidence.nodes });
} while (!whole && runs.length < 9 && runs.length * runs[0].seconds < 1);
console.log(JSON.stringify(runs.sort((a, b) => a.seconds - b.seconds)[(runs.length - 1) >> 1]));`;

/** One `solve`, to its first checked trajectory. It has a process of its own, so that the memory is its own too. */
export interface Footprint {
  readonly status: Status;
  readonly evaluations: number;
  readonly seconds: number;
  /** Of all its threads. Other work on the machine changes this less. */
  readonly processorSeconds: number;
  /** Resident memory before the first solve, and the most during it. */
  readonly idleBytes: number;
  readonly peakBytes: number;
  /** The flight time, if a trajectory was found. */
  readonly time?: number;
  readonly nodes?: number;
  readonly aboveBarrier?: number;
}

interface Work {
  readonly problem: object;
  readonly directory?: string;
  /** The file that keeps the force calls. */
  readonly calls?: string;
  readonly warming?: readonly object[];
  /** Runs it once and to its end, as a user would. */
  readonly whole?: boolean;
}

export async function footprintOf(product: Product, work: Work, allowance: Allowance): Promise<Footprint> {
  const words = ["--input-type=module", "--eval", MEASURING_SCRIPT, product.library];
  return JSON.parse(await runNode(words, JSON.stringify(work), allowance));
}

/** What Node prints for these arguments. It is ended if the allowance is. */
export function runNode(words: readonly string[], input: string, allowance: Allowance): Promise<string> {
  const limits = {
    signal: allowance.signal,
    timeout: Math.ceil(1000 * allowance.seconds) + 1,
    killSignal: "SIGKILL",
    maxBuffer: MOST_OUTPUT_BYTES,
  } as const;
  return new Promise((done, failed) => {
    const child = execFile(process.execPath, words, limits, (error, output, errors) => {
      // A problem that is not solved has an exit code, and still a result.
      if (!error || (output && !error.killed)) done(output);
      else failed(new Error(error.killed ? OUT_OF_TIME : errors.trim() || error.message));
    });
    child.stdin?.on("error", () => undefined).end(input);
  });
}
