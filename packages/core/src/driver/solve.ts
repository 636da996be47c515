import { InvalidInput, PotentialFailure } from "../problem/errors.ts";
import { type Engine, isEngine } from "../problem/potential.ts";
import { PotentialField } from "../problem/potential-field.ts";
import type { BoundaryProblem, Budget, RunOptions } from "../problem/problem.ts";
import type { Result } from "../problem/result.ts";
import type { Scaling } from "../problem/scaling.ts";
import { scaleProblem } from "../problem/setting.ts";
import { userTrajectory } from "../problem/trajectory.ts";
import { SearchRecord } from "./checkpoint.ts";
import { explainNotFound } from "./explanation.ts";
import { explore, type Obstacles } from "./explore.ts";
import { Monitor, Stop, type StopCause } from "./monitor.ts";
import { planOf } from "./plan.ts";
import { SolutionSet } from "./solution-set.ts";

const DEFAULT_TOLERANCE = 1e-8;
/** An engine's default budget: for one trajectory, and for each further one. */
const FORCE_CALLS = { first: 3000, further: 1000 };

/** A run under way. Whenever it ends, this holds all that it has found. */
interface Run {
  readonly scaling: Scaling;
  readonly solutions: Pick<SolutionSet, "found" | "tally" | "tolerance" | "refusal">;
  readonly obstacles: Obstacles;
}

export interface DriverOptions extends RunOptions {
  searchEngine?(
    problem: BoundaryProblem<Engine>,
    monitor: Monitor,
    options: RunOptions,
  ): Promise<Run & { run(): Promise<void> }>;
}

/** Finds trajectories between the ends of a problem. Bad input and failing potentials give a status, not an exception. */
export async function findTrajectories(
  problem: BoundaryProblem,
  options: DriverOptions = {},
): Promise<Result> {
  const monitor = new Monitor(budgetOf(problem, options), options);
  let run: Run | undefined;
  try {
    const { potential } = problem;
    if (isEngine(potential)) {
      if (!options.searchEngine) throw new RangeError("An engine needs a search on a model.");
      const campaign = await options.searchEngine({ ...problem, potential }, monitor, options);
      run = campaign;
      await campaign.run();
      return resultOf(problem, monitor, run);
    }
    const scaling = await scaleProblem(problem, monitor);
    const task = {
      field: new PotentialField(potential, scaling, monitor),
      monitor,
      end: scaling.end,
      energy: 0,
    };
    const solutions = new SolutionSet(task, problem.tolerance ?? DEFAULT_TOLERANCE, problem.count ?? 1);
    run = { scaling, solutions, obstacles: {} };
    const record = new SearchRecord(solutions, options.checkpoint);
    await explore(solutions, run.obstacles, planOf(problem, scaling), record);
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

function budgetOf({ potential, budget, count = 1, search }: BoundaryProblem, options: RunOptions): Budget {
  const given = { ...budget, ...options.budget };
  if (!isEngine(potential)) return given;
  const usual = (FORCE_CALLS.first + FORCE_CALLS.further * (count - 1)) * (search === "wide" ? 3 : 1);
  return { ...given, evaluations: given.evaluations ?? usual };
}

function summaryOf(problem: BoundaryProblem, { evaluations }: Monitor, run?: Run): Omit<Result, "status"> {
  // `status` is named here only so that it comes second in the output.
  const head = { format: 1, status: undefined, evaluations } as const;
  if (!run) return { ...head, trajectories: [] };
  const { scaling, solutions } = run;
  return {
    ...head,
    energy: scaling.energyZero,
    seed: problem.seed ?? 0,
    tried: [...solutions.tally].map(([source, counts]) => ({ source, ...counts })),
    trajectories: solutions.found.map((found) => userTrajectory(found, scaling, problem.to)),
  };
}

function resultOf(problem: BoundaryProblem, monitor: Monitor, run?: Run, stopped?: StopCause): Result {
  const summary = summaryOf(problem, monitor, run);
  if (stopped === "interrupted") {
    const message = `The run was interrupted. Trajectories found and checked so far: ${summary.trajectories.length}.`;
    return { ...summary, status: "interrupted", message };
  }
  if (!run) {
    return {
      ...summary,
      status: "not-found",
      message: `The budget of ${stopped} ran out before the search began.`,
    };
  }
  const { scaling, solutions, obstacles } = run;
  const energy = scaling.energyZero;
  if (summary.trajectories.length > 0) return { ...summary, status: "solved", energy };
  const learned = {
    ...(obstacles.pass !== undefined && { passEnergy: scaling.userEnergy(obstacles.pass) }),
    ...(obstacles.lowest !== undefined && {
      nearestEnergy: Number(scaling.userEnergy(obstacles.lowest).toPrecision(12)),
    }),
  };
  const { tolerance, refusal } = solutions;
  const message = explainNotFound({
    energy,
    tolerance,
    refusal,
    stopped,
    tried: summary.tried ?? [],
    ...learned,
  });
  return {
    ...summary,
    status: "not-found",
    message: message + inKineticTerms(problem, energy, learned),
    ...learned,
  };
}

/** A user who gave the kinetic energy need not know the total, least of all with an engine. */
function inKineticTerms(
  { kineticEnergy }: BoundaryProblem,
  energy: number,
  { nearestEnergy }: { nearestEnergy?: number },
): string {
  if (kineticEnergy === undefined || nearestEnergy === undefined) return "";
  const kinetic = Number((kineticEnergy + nearestEnergy - energy).toPrecision(6));
  return ` The total energy ${nearestEnergy} is a kineticEnergy of ${kinetic}.`;
}
