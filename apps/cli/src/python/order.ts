import type { StoredResult } from "@birkhoff/api/files/result-file";
import { nodeHost } from "@birkhoff/api/host/node";
import { narrowerWithin } from "@birkhoff/api/host/usual-within";
import { checkProblem } from "@birkhoff/api/problem/check";
import { checked } from "@birkhoff/api/problem/lenient";
import {
  type NodeSurroundings,
  type OpenProblem,
  openProblem,
  requireEngineForCalls,
} from "@birkhoff/api/problem/open";
import type { PotentialSource, Problem } from "@birkhoff/api/problem/problem";
import { failureOf, solveOpen } from "@birkhoff/api/problem/run";
import { OPTIONS } from "@birkhoff/api/problem/schema";
import { InvalidInput, type Progress } from "@birkhoff/core";
import { openCheckpoint } from "../checkpoint/checkpoint.ts";
import { fingerprintOf } from "../checkpoint/fingerprint.ts";
import { writeAtomically } from "../files/output.ts";
import { USUAL_WITHIN } from "../files/problem-arguments.ts";
import { writerFor } from "../files/trajectory-formats.ts";
import { interruption } from "../terminal/interruption.ts";
import { reserveStandardOutput } from "../terminal/streams.ts";
import { summary } from "../terminal/summary.ts";
import { statement } from "../terminal/system.ts";
import { Caller, type CallerFunction } from "./caller.ts";

const PROGRESS_MS = 100;

interface Order {
  readonly problem: Problem;
  /** Stands in for the problem's potential. */
  readonly function?: CallerFunction;
  /** Whether the caller holds the calculator that the problem names. */
  readonly holdsCalculator?: boolean;
  /** Whether the ends are structures for which no `within` was given. */
  readonly usualWithin?: boolean;
  readonly jobs?: number;
  readonly calls?: string;
  readonly prove?: boolean;
  readonly checkpoint?: string;
  /** In place of solving: an earlier result of this problem, and the file to write it to. */
  readonly write?: { readonly result: StoredResult; readonly file: string };
}

const caller = new Caller();
const signal = AbortSignal.any([interruption(), caller.gone]);
const log = (line: string): void => caller.send({ log: line });

async function carryOut(order: Order): Promise<object> {
  const typed = checkProblem({ ...order.problem, ...(order.usualWithin && { within: USUAL_WITHIN }) });
  const narrower = order.usualWithin ? narrowerWithin(typed, ".") : undefined;
  if (narrower) log(narrower.note);
  const problem = narrower ? { ...typed, within: narrower.within } : typed;
  const surroundings: NodeSurroundings = {
    ...checked(OPTIONS, order),
    signal,
    log,
    askCaller: order.holdsCalculator
      ? (positions, electrons) => caller.ask({ ask: "forces", at: [...positions], ...electrons })
      : undefined,
  };
  requireEngineForCalls(problem, surroundings);
  const potential = order.function ? caller.potential(order.function) : problem.potential;
  const open = await openProblem({ ...problem, potential }, nodeHost(surroundings));
  const work = order.write
    ? write(open, order.write)
    : solve(open, problem as Problem<PotentialSource>, order);
  return work.finally(open.close);
}

async function solve(open: OpenProblem, problem: Problem<PotentialSource>, order: Order): Promise<object> {
  for (const line of statement(open.description)) log(line);
  const fingerprint = fingerprintOf({ problem, directory: "." });
  const checkpoint = openCheckpoint({ chosen: order.checkpoint, fingerprint, log });
  let shownAt = 0;
  const onProgress = (progress: Progress): void => {
    if (performance.now() - shownAt < PROGRESS_MS) return;
    shownAt = performance.now();
    caller.send({ progress });
  };
  const result = await solveOpen(open, { signal, onProgress, checkpoint, log, prove: order.prove });
  checkpoint.finish(result.status, result.stoppedBy);
  return { result, summary: summary(result, open.boundary.potential.name) };
}

async function write(open: OpenProblem, { result, file }: NonNullable<Order["write"]>): Promise<object> {
  const text = await writerFor(file, open)(result);
  if (text === undefined) throw new InvalidInput(`There is no trajectory to write to ${file}.`);
  writeAtomically(file, text);
  return { result: {} };
}

/** Takes one order from the Python client, and ends the process with one message. */
export async function serve(): Promise<void> {
  reserveStandardOutput();
  caller.send(await carryOut(caller.receive()).catch((error) => ({ result: failureOf(error) })));
  process.exit();
}
