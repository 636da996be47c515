import {
  type AtomLayout,
  type BoundaryProblem,
  type Budget,
  findTrajectories,
  InvalidInput,
  isEngine,
  messageOf,
  type Progress,
  type Result,
  type RunOptions,
  type Trajectory,
  type Unsolved,
} from "@birkhoff/core";
import { checkProblem } from "./check.ts";
import { described, descriptionOf } from "./described-error.ts";
import { checked } from "./lenient.ts";
import {
  type Host,
  type NodeSurroundings,
  type OpenProblem,
  openProblem,
  type Remembering,
  requireEngineForCalls,
  type Surroundings,
  type Watch,
} from "./open.ts";
import type { DescribedResult, Description } from "./problem.ts";
import { OPTIONS } from "./schema.ts";

export interface SolveOptions extends Surroundings {
  readonly onProgress?: (progress: Progress) => void;
  /** Overrides the problem's own. */
  readonly budget?: Budget;
  /** Adds to each trajectory a proof that an exact solution lies beside it, or the reason there is none. */
  readonly prove?: boolean;
}

/** The whole job, from a problem as typed to a result. It never throws. */
export async function solveWith(
  typed: unknown,
  options: SolveOptions,
  host: (surroundings: Surroundings) => Host,
): Promise<DescribedResult> {
  try {
    const plain = !options.budget && options.jobs === undefined && options.calls === undefined;
    const settled = plain ? options : { ...options, ...checked(OPTIONS, options) };
    const problem = checkProblem(typed);
    requireEngineForCalls(problem, settled);
    const open = await openProblem(problem, host(settled));
    try {
      return await solveOpen(open, settled);
    } catch (error) {
      throw described(error, open.description);
    } finally {
      await open.close();
    }
  } catch (error) {
    return failureOf(error);
  }
}

export async function solveOpen(
  open: OpenProblem,
  options: SolveOptions & RunOptions & NodeSurroundings,
): Promise<DescribedResult> {
  const { signal, onProgress, budget, checkpoint, log = (): void => {} } = options;
  const watch = open.atoms?.watch(open.boundary, log);
  const problem = { ...open.boundary, potential: (watch ?? open.boundary).potential };
  const result = await solveBoundary(problem, {
    signal,
    onProgress,
    budget,
    checkpoint,
    onStart: watch?.onStart,
  });
  const found = options.prove ? await withProofs(open, result.trajectories, signal) : result.trajectories;
  const whole = forUsers({ ...result, trajectories: found }, open, watch?.findings(result));
  if (!(options.prove && signal?.aborted && result.status === "solved")) return whole;
  return { ...whole, status: "interrupted", message: "Interrupted during the proofs." };
}

/** A result of the solver's with the problem's description, and in all coordinates. */
function forUsers(
  result: Result,
  { description, atoms }: OpenProblem,
  findings?: ReturnType<Watch["findings"]>,
): DescribedResult {
  const { trajectories, barrier, ...outcome } = result;
  const notes = [...new Set([description, findings, result].flatMap((part) => part?.notes ?? []))];
  const kineticEnergy = findings?.kineticEnergy;
  return {
    ...outcome,
    ...(barrier && { barrier: atoms?.expandBarrier(barrier) ?? barrier }),
    ...description,
    ...(atoms && kineticEnergy !== undefined && { system: { ...atoms.summary, kineticEnergy } }),
    ...(notes.length > 0 && { notes }),
    trajectories: atoms ? trajectories.map(atoms.expand) : trajectories,
  };
}

/** Runs the driver. Only a problem that needs them loads the model of an engine, and what is known of atoms. */
export async function solveBoundary(
  problem: BoundaryProblem,
  options: RunOptions & Partial<Pick<Watch, "onStart">>,
): Promise<Result> {
  const { potential, to } = problem;
  const layout = layoutOf(potential);
  const [atomic, model] = await Promise.all([
    layout && import("@birkhoff/molecules/atomistic"),
    isEngine(potential) ? import("@birkhoff/surrogate") : undefined,
  ]);
  const features = atomic && layout && (() => atomic.atomisticFeatures(layout, to));
  const { earlierCalls } = potential as Remembering;
  return findTrajectories(problem, {
    ...options,
    spaceOf: atomic && layout && ((ends) => atomic.atomSpace(layout, ends)),
    engineSetup: model && ((...given) => model.engineSetup(...given, { features, earlierCalls })),
  });
}

/** A plugin may have an `atoms` of its own, which is no layout. */
function layoutOf(potential: BoundaryProblem["potential"]): AtomLayout | undefined {
  const { atoms } = potential as { atoms?: Partial<AtomLayout> };
  return atoms?.free?.length === potential.dimension && atoms.periods ? (atoms as AtomLayout) : undefined;
}

async function withProofs(
  { boundary }: OpenProblem,
  trajectories: Trajectory[],
  signal?: AbortSignal,
): Promise<Trajectory[]> {
  const { proveTrajectory } = await import("@birkhoff/proof");
  const proved: Trajectory[] = [];
  for (const trajectory of trajectories) {
    proved.push({ ...trajectory, proof: proveTrajectory(boundary, trajectory, { signal }) });
    // A signal gets through only when the event loop has a turn.
    if (signal) await new Promise((resume) => setTimeout(resume, 0));
  }
  return proved;
}

/** The result that stands for anything thrown before or after the solver ran. */
export function failureOf(error: unknown): Unsolved<never> & Description {
  const outcome = { message: messageOf(error), evaluations: 0, ...descriptionOf(error), trajectories: [] };
  if (!(error instanceof InvalidInput)) return { format: 1, status: "failed", ...outcome };
  return { format: 1, status: "invalid", ...outcome, ...(error.field.length > 0 && { field: error.field }) };
}
