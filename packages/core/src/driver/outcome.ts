import { isEngine } from "../problem/potential.ts";
import type { BoundaryProblem } from "../problem/problem.ts";
import type { Result, Trajectory } from "../problem/result.ts";
import { gapBetween } from "../problem/space.ts";
import { userTrajectory } from "../validation/trajectory.ts";
import { ENERGY_CHOSEN, explainNotFound } from "./explanation.ts";
import type { Monitor, StopCause } from "./monitor.ts";
import { OPTIONS } from "./options.ts";
import type { SolutionSet } from "./solution-set.ts";
import type { RunState } from "./state.ts";
import type { SearchSurface, Setup } from "./surface.ts";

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
  const energy = state.awaitsBarrier ? undefined : (state.constraint.energy ?? solutions.found[0]?.energy);
  const notes = barrierNotes(problem, run);
  return {
    ...head,
    ...(energy !== undefined && { energy: scaling.userEnergy(energy) }),
    ...(state.barrier && { barrier: state.barrier }),
    ...(notes.length > 0 && { notes }),
    seed: problem.seed ?? 0,
    tried: Object.entries(state.tally).map(([source, counts]) => ({ source, ...counts })),
    trajectories: solutions.found
      .slice(0, problem.count ?? 1)
      .map((found) => withGap(userTrajectory(found, scaling, problem.to), problem, surface)),
  };
}

function withGap(
  trajectory: Trajectory,
  { within }: BoundaryProblem,
  { space, ends }: SearchSurface,
): Trajectory {
  const [first, last] = [trajectory.positions[0], trajectory.positions[trajectory.positions.length - 1]].map(
    (point, side) => (within ? gapBetween(space, Float64Array.from(point), ends[side].point).gap : 0),
  );
  return { ...trajectory, gap: [first, last] };
}

function barrierNotes(
  { aboveBarrier }: BoundaryProblem,
  { state: { barrier, hasSaddle, roughHeight, constraint }, surface }: Run,
): string[] {
  const { scaling, space, ends } = surface;
  const shown = (energy: number): string => `${Number(energy.toPrecision(3))}${space.energy ? " eV" : ""}`;
  if (!barrier) {
    if (roughHeight === undefined) return [];
    const counted = scaling.constraint
      ? ""
      : ` The energy was counted from a point on the route, ${shown(roughHeight)} above the start.`;
    return [`The route's highest saddle could not be converged, so no barrier is given.${counted}`];
  }
  const heights = barrier.intermediates?.map(({ height }) => shown(height)) ?? [];
  const kinetic = scaling.userEnergy(constraint.energy ?? 0) - ends[0].value;
  return [
    !hasSaddle && "The route has no saddle between the ends, so the barrier given is the higher end.",
    heights.length > 0 &&
      `The route passes through ${heights.length === 1 ? "an intermediate" : `${heights.length} intermediates`}, at ${heights.join(" and ")} from the start, and so over ${heights.length + 1} saddles. The barrier is the highest.`,
    !scaling.constraint &&
      aboveBarrier === undefined &&
      `${ENERGY_CHOSEN}: a kinetic energy of ${shown(kinetic)}, which is ${shown(kinetic - barrier.height)} above the barrier.`,
  ].filter((note) => note !== false);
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
    const notes = [
      ...(found.notes ?? []),
      `The budget of ${stopped} ran out before the search was over: raise it to search on.`,
    ];
    return { ...summary, status: "solved", energy, ...(stopped && { notes }) };
  }
  const { surface, validator, state } = run;
  const { scaling, saddle, fault } = surface;
  const saddles = [
    ...(saddle.energy === undefined ? [] : [scaling.userEnergy(saddle.energy)]),
    ...(state.barrier && state.hasSaddle ? [surface.ends[0].value + state.barrier.height] : []),
  ];
  const { nearestGap, gapValidated } = state;
  const learned = {
    ...(saddles.length > 0 && { passEnergy: Math.min(...saddles) }),
    ...(nearestGap && gapValidated && { nearestWithin: roundedUp(OPTIONS.shooting.wider * nearestGap) }),
    ...(state.nearestEnergy !== undefined && {
      nearestEnergy: withoutRounding(scaling.userEnergy(state.nearestEnergy), scaling.energyUnit),
    }),
  };
  const { potential, within } = problem;
  const message = explainNotFound({
    ...learned,
    energy,
    given: problem,
    units: potential.units ?? {},
    start: surface.ends[0].value,
    nearestGap,
    within,
    noRoute: !state.barrier && (state.awaitsBarrier || Boolean(within)),
    tolerance: validator.tolerance,
    rounding: { energies: scaling.energyRounding, coordinates: scaling.rounding },
    fromRest:
      !within &&
      scaling.dimension > 1 &&
      energy !== undefined &&
      surface.ends.some(({ value }) => value >= energy),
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

function roundedUp(value: number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number((Math.ceil(value / step) * step).toPrecision(2));
}
