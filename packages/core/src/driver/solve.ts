import { InvalidInput, PotentialFailure } from "../problem/errors.ts";
import { type Engine, isEngine } from "../problem/potential.ts";
import type { BoundaryProblem, Budget, RunOptions } from "../problem/problem.ts";
import type { Result } from "../problem/result.ts";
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
  ) => Promise<Setup>;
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
    requireSupported(problem);
    const { scaling } = setup.surface;
    if (!scaling.constraint) throw new InvalidInput("Give energy, kineticEnergy or time.", ["energy"]);
    const plan = planOf(problem, scaling, options);
    const driver = new Driver({ ...setup, plan }, scaling.constraint, monitor, record);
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

function requireSupported({ within = 0, aboveBarrier }: BoundaryProblem): void {
  if (within > 0) throw new InvalidInput("The ends must be exact: give within as 0.", ["within"]);
  if (aboveBarrier !== undefined) {
    throw new InvalidInput("Give energy, kineticEnergy or time in place of aboveBarrier.", ["aboveBarrier"]);
  }
}

function setupOf(
  problem: BoundaryProblem,
  monitor: Monitor,
  record: RunRecord,
  { engineSetup }: DriverOptions,
): Promise<Setup> {
  const { potential } = problem;
  if (!isEngine(potential)) return potentialSetup({ ...problem, potential }, monitor, record);
  if (!engineSetup) throw new RangeError("An engine needs a model to be searched on.");
  return engineSetup({ ...problem, potential }, monitor, record);
}

function budgetOf({ potential, budget, count = 1, search }: BoundaryProblem, options: RunOptions): Budget {
  const given = { ...budget, ...options.budget };
  if (!isEngine(potential)) return given;
  const { forceCalls, wide } = OPTIONS.model;
  const usual = (forceCalls.first + forceCalls.further * (count - 1)) * (search === "wide" ? wide : 1);
  return { ...given, evaluations: given.evaluations ?? usual };
}
