import { isEngine } from "../problem/potential.ts";
import type { BoundaryProblem } from "../problem/problem.ts";
import type { Result } from "../problem/result.ts";
import { userTrajectory } from "../validation/trajectory.ts";
import { explainNotFound } from "./explanation.ts";
import type { Monitor, StopCause } from "./monitor.ts";
import type { SolutionSet } from "./solution-set.ts";
import type { RunState } from "./state.ts";
import type { Setup } from "./surface.ts";

/** A run under way. Whenever it ends, this holds all that it has found. */
export interface Run extends Setup {
  readonly state: RunState;
  readonly solutions: SolutionSet;
}

/** What a result holds whatever its status. */
export function summaryOf(
  problem: BoundaryProblem,
  { evaluations }: Monitor,
  run?: Run,
): Omit<Result, "status"> {
  // `status` is named here only so that it comes second in the output.
  const head = { format: 1, status: undefined, evaluations } as const;
  if (!run) return { ...head, trajectories: [] };
  const { surface, state, solutions } = run;
  const { scaling } = surface;
  const energy = state.constraint.energy ?? solutions.found[0]?.energy;
  return {
    ...head,
    ...(energy !== undefined && { energy: scaling.userEnergy(energy) }),
    seed: problem.seed ?? 0,
    tried: Object.entries(state.tally).map(([source, counts]) => ({ source, ...counts })),
    trajectories: solutions.found
      .slice(0, problem.count ?? 1)
      .map((found) => ({ ...userTrajectory(found, scaling, problem.to), gap: [0, 0] })),
  };
}

export function resultOf(problem: BoundaryProblem, monitor: Monitor, run?: Run, stopped?: StopCause): Result {
  const found = summaryOf(problem, monitor, run);
  const { trajectories, energy, tried = [] } = found;
  if (stopped === "interrupted") {
    const message = `The run was interrupted. Trajectories found and checked so far: ${trajectories.length}.`;
    return { ...found, status: "interrupted", message };
  }
  const summary = { ...found, ...(stopped && { stoppedBy: stopped }) };
  if (!run) {
    return {
      ...summary,
      status: "not-found",
      message: `The budget of ${stopped} ran out before the search began.`,
    };
  }
  if (trajectories.length > 0 && energy !== undefined) {
    const notes = [`The budget of ${stopped} ran out before the search was over: raise it to search on.`];
    return { ...summary, status: "solved", energy, ...(stopped && { notes }) };
  }
  const { surface, validator, state } = run;
  const { scaling, saddle, fault } = surface;
  const learned = {
    ...(saddle.energy !== undefined && { passEnergy: scaling.userEnergy(saddle.energy) }),
    ...(state.nearestEnergy !== undefined && {
      nearestEnergy: withoutRounding(scaling.userEnergy(state.nearestEnergy), scaling.energyUnit),
    }),
  };
  const { potential, time, kineticEnergy, within } = problem;
  const message = explainNotFound({
    ...learned,
    energy,
    time,
    kineticEnergy,
    tolerance: validator.tolerance,
    rounding: { energies: scaling.energyRounding, coordinates: scaling.rounding },
    exactAtoms: isEngine(potential) && potential.atoms !== undefined && !within,
    refusal: state.refusal,
    fault,
    stopped,
    tried,
  });
  return { ...summary, status: "not-found", message, ...learned };
}

/** A round number that has been scaled and scaled back. */
function withoutRounding(energy: number, unit: number): number {
  const rounded = Number(energy.toPrecision(12));
  return Math.abs(rounded - energy) < 1e-6 * unit ? rounded : energy;
}
