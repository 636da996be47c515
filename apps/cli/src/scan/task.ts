import { nodeHost } from "@birkhoff/api/host/node";
import { type OpenProblem, openProblem } from "@birkhoff/api/problem/open";
import type { PotentialSource, Problem } from "@birkhoff/api/problem/problem";
import { solveBoundary } from "@birkhoff/api/problem/run";
import {
  type Barrier,
  messageOf,
  type PathGuess,
  type Result,
  type RunOptions,
  type Status,
  type TrajectoryData,
} from "@birkhoff/core";
import { fingerprintOf } from "../checkpoint/fingerprint.ts";
import { warn } from "../terminal/streams.ts";
import type { Energies } from "./energies.ts";

/** What every task of a scan shares. Plain data, for a thread or another machine. */
export interface Scan {
  readonly problem: Problem<PotentialSource>;
  readonly directory: string;
  readonly energies: Energies;
  readonly fingerprint: string;
  /** Tasks start from the calls that were there when the scan began, so no answer depends on timing. */
  readonly calls?: OpenProblem["calls"];
}

/** One energy, with the trajectories that seed it. */
export interface Task {
  /** Names the energy and its seeds, so that equal names mean equal answers. Safe in a file name. */
  readonly name: string;
  readonly index: number;
  readonly neighbours: readonly PathGuess[];
}

export interface Answer {
  readonly status: Status;
  readonly message?: string;
  readonly evaluations: number;
  /** The total energy, once it is known. */
  readonly energy?: number;
  readonly barrier?: Barrier;
  /** Where the budget ended a search that had found nothing. */
  readonly stoppedBy?: Result["stoppedBy"];
  /** The one of lowest action, in the solver's coordinates. */
  readonly trajectory?: TrajectoryData;
}

/** Where tasks are worked on. */
export interface Runner {
  /** A task that breaks down gives a `failed` answer. This rejects only if no task can be run. */
  run(task: Task): Promise<Answer>;
  close(): Promise<void>;
}

/** Whether the engine listens at a set address, which two tasks at once could not both do. */
export function holdsAddress({ problem: { potential } }: Scan): boolean {
  if (!("engine" in potential) || potential.engine !== "ipi") return false;
  const { socket, port, command = "" } = potential;
  return Boolean(socket || port) || !/\{(socket|port)\}/.test(String(command));
}

/** Whether another run has nothing to add. */
export function isFinal({ status, stoppedBy }: Pick<Answer, "status" | "stoppedBy">): boolean {
  return status !== "failed" && status !== "interrupted" && !stoppedBy;
}

export function failedAnswer(message: string): Answer {
  return { status: "failed", message, evaluations: 0 };
}

export const INTERRUPTED: Answer = { status: "interrupted", message: "Not finished.", evaluations: 0 };

export async function solveTask(
  open: OpenProblem,
  { key, values }: Energies,
  { index, neighbours }: Task,
  options: RunOptions,
): Promise<Answer> {
  if (options.signal?.aborted) return INTERRUPTED;
  const result = await solveBoundary({ ...open.boundary, [key]: values[index], neighbours }, options);
  const { status, evaluations, energy, barrier } = result;
  const known = { status, evaluations, energy, barrier };
  if (result.status !== "solved") return { ...known, message: result.message, stoppedBy: result.stoppedBy };
  const { at: _, ...trajectory } = result.trajectories[0];
  return { ...known, energy: trajectory.energy ?? energy, trajectory };
}

/** Opens the problem afresh, so that no answer depends on what its worker did before. Never throws. */
export async function solveAlone(scan: Scan, task: Task, options: RunOptions): Promise<Answer> {
  const { problem, directory, energies, fingerprint, calls } = scan;
  try {
    if (options.signal?.aborted) return INTERRUPTED;
    if (fingerprintOf(scan, energies) !== fingerprint) {
      return failedAnswer("A file that the problem names has changed since the scan began, or is not there.");
    }
    const surroundings = { directory, signal: options.signal, log: warn, shared: true };
    const open = await openProblem(
      problem,
      nodeHost({ ...surroundings, calls: calls?.file, callsKnown: calls?.known }),
    );
    return await solveTask(open, energies, task, options).finally(open.close);
  } catch (error) {
    return failedAnswer(messageOf(error));
  }
}
