import { InvalidInput, PotentialFailure } from "../problem/errors.ts";
import { type Engine, isEngine } from "../problem/potential.ts";
import type { BoundaryProblem, Budget, RunOptions } from "../problem/problem.ts";
import type { Result } from "../problem/result.ts";
import { listSpace, type SpaceOf } from "../problem/space.ts";
import { RunRecord } from "./checkpoint.ts";
import { Driver } from "./driver.ts";
import { Monitor, Stop } from "./monitor.ts";
import { OPTIONS } from "./options.ts";
import { type Run, resultOf, summaryOf } from "./outcome.ts";
import { type Methods, planOf } from "./plan.ts";
import { potentialSetup } from "./potential-surface.ts";
import type { Setup } from "./surface.ts";

export interface DriverOptions extends RunOptions, Methods {
  /** The surface and the validator for an engine. They are handed in, since only such a problem loads them. */
  readonly engineSetup?: (
    problem: BoundaryProblem<Engine>,
    monitor: Monitor,
    record: RunRecord,
    spaceOf: SpaceOf,
  ) => Promise<Setup>;
  /** For atoms. Ends are lists of numbers otherwise. */
  readonly spaceOf?: SpaceOf;
  /** Is told the potential at `from`, which a resumed run knows without asking. */
  readonly onStart?: (value: number) => void;
}

/** Finds trajectories between the ends of a problem. Bad input and failing potentials give a status, not an exception. */
export async function findTrajectories(
  problem: BoundaryProblem,
  options: DriverOptions = {},
): Promise<Result> {
  const monitor = new Monitor(budgetOf(problem, options), options);
  const record = new RunRecord(monitor, options.checkpoint);
  let run: Run | undefined;
  try {
    const setup = await setupOf(problem, monitor, record, options);
    options.onStart?.(setup.surface.ends[0].value);
    const plan = planOf(problem, setup.surface.scaling, options);
    const driver = new Driver(problem, { ...setup, plan }, monitor, record);
    run = { ...setup, state: driver.state, solutions: driver.solutions };
    await driver.run();
    return resultOf(problem, monitor, run);
  } catch (thrown) {
    if (options.signal?.aborted) return resultOf(problem, monitor, run, "interrupted");
    if (thrown instanceof Stop) return resultOf(problem, monitor, run, thrown.why);
    const sofar = summaryOf(problem, monitor, run);
    if (thrown instanceof InvalidInput) {
      return { ...sofar, status: "invalid", message: thrown.message, field: thrown.field };
    }
    if (thrown instanceof PotentialFailure) return { ...sofar, status: "failed", message: thrown.message };
    throw thrown;
  }
}

function setupOf(
  problem: BoundaryProblem,
  monitor: Monitor,
  record: RunRecord,
  { engineSetup, spaceOf = listSpace }: DriverOptions,
): Promise<Setup> {
  const { potential } = problem;
  if (!isEngine(potential)) return potentialSetup({ ...problem, potential }, monitor, record, spaceOf);
  if (!engineSetup) throw new RangeError("An engine needs a model to be searched on.");
  return engineSetup({ ...problem, potential }, monitor, record, spaceOf);
}

function budgetOf({ potential, budget, count = 1, search }: BoundaryProblem, options: RunOptions): Budget {
  const given = { ...budget, ...options.budget };
  if (!isEngine(potential)) return given;
  const { forceCalls, wide } = OPTIONS.model;
  const usual = (forceCalls.first + forceCalls.further * (count - 1)) * (search === "wide" ? wide : 1);
  return { ...given, evaluations: given.evaluations ?? usual };
}
