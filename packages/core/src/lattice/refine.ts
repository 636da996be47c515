import { Monitor, Stop } from "../driver/monitor.ts";
import { InvalidInput, PotentialFailure } from "../problem/errors.ts";
import type { Potential } from "../problem/potential.ts";
import type { BoundaryProblem, Budget } from "../problem/problem.ts";
import type { Status } from "../problem/result.ts";
import { type Admissibility, admissibilityOf } from "./admissibility.ts";
import { requireFeasible } from "./limits.ts";
import { chordFrame, type JacobiMetric, jacobiMetric } from "./metric.ts";
import { OutsideMetric } from "./metric-cache.ts";
import { embed, type Polygon, placeNode, positionsOf, straightPolygon } from "./polygon.ts";
import { Probe, pointText } from "./probe.ts";
import { Shortening, type SweepObserver } from "./shortening.ts";

const DEFAULT_SECONDS = 60;
const CHORD_SAMPLES = 256;

/** The final polygon of one lattice. `epsilon` and `zeta` are mass-weighted; the rest is in the user's units. */
export interface Level {
  readonly level: number;
  readonly epsilon: number;
  readonly zeta: number;
  readonly moves: number;
  /** Those that moved a node. */
  readonly sweeps: number;
  /** In the Jacobi metric, which makes it the action. */
  readonly length: number;
  /** The flight time. */
  readonly time: number;
  /** Of this level alone. */
  readonly evaluations: number;
  readonly times: number[];
  readonly positions: number[][];
}

export interface Refinement {
  readonly format: 1;
  /** `solved` says that every level ended. Whether they must converge is for `admissibility` to say. */
  readonly status: Status;
  /** Unless solved: the cause, and what to change. */
  readonly message?: string;
  readonly field?: readonly (string | number)[];
  readonly energy?: number;
  /** Points at which the potential was asked for anything, the constants included. */
  readonly evaluations: number;
  readonly admissibility?: Admissibility;
  /** Those that ended, whatever the status. */
  readonly levels: Level[];
}

export interface Observer extends SweepObserver {
  /** On each level, before its first sweep. */
  onStart?(polygon: Polygon, length: number): void;
}

export interface RefineOptions {
  /** M0: level 0 has twice as many segments. 1 by default. */
  readonly m0?: number;
  /** The last level. 8 by default. */
  readonly levels?: number;
  readonly signal?: AbortSignal;
  /** Overrides the problem's own. 60 seconds by default. */
  readonly budget?: Budget;
  readonly observer?: Observer;
  readonly onLevel?: (level: Level) => void;
}

type Ending = Pick<Refinement, "status" | "message" | "field">;

/**
 * The refinement of Definition 4.1: shortens the chord on one lattice after another.
 * Bad input is a status, not an exception.
 */
export async function refine(
  problem: BoundaryProblem<Potential>,
  options: RefineOptions = {},
): Promise<Refinement> {
  const { m0 = 1, levels: last = 8 } = options;
  const budget = {
    seconds: options.budget?.seconds ?? problem.budget?.seconds ?? DEFAULT_SECONDS,
    evaluations: options.budget?.evaluations ?? problem.budget?.evaluations,
  };
  const probe = new Probe(problem.potential, budget.evaluations);
  const monitor = new Monitor(budget, { signal: options.signal });
  const levels: Level[] = [];
  let known: Pick<Refinement, "energy" | "admissibility"> = {};
  let ending: Ending = { status: "solved" };
  try {
    const frame = chordFrame(problem);
    requireFeasible(frame, m0, last);
    const metric = jacobiMetric(problem, probe, frame);
    requireChordInside(metric);
    known = { energy: metric.energy, admissibility: admissibilityOf(metric, m0) };
    for await (const level of descend(metric, m0, last, monitor, options.observer)) {
      levels.push(level);
      options.onLevel?.(level);
    }
  } catch (thrown) {
    ending = endingOf(thrown, levels.length, budget);
  }
  return { format: 1, ...ending, evaluations: probe.evaluations, ...known, levels };
}

/** The polygons γ_k of Definition 4.1. Each is the Birkhoff map (Definition 3.9) of the last, embedded. */
async function* descend(
  metric: JacobiMetric,
  m0: number,
  last: number,
  monitor: Monitor,
  observer?: Observer,
): AsyncGenerator<Level> {
  let polygon = straightPolygon(metric.frame, m0);
  for (let level = 0; level <= last; level++) {
    if (level > 0) polygon = embed(polygon);
    const before = metric.probe.evaluations;
    monitor.requireEvaluations(0);
    const shortening = new Shortening(metric, polygon, observer);
    observer?.onStart?.(polygon, shortening.length());
    let moves = 0;
    let sweeps = 0;
    for (let moved = shortening.sweep(); moved > 0; moved = shortening.sweep()) {
      moves += moved;
      sweeps++;
      await monitor.spend(moved);
    }
    const times = shortening.times();
    yield {
      level,
      epsilon: polygon.spacing,
      zeta: polygon.step,
      moves,
      sweeps,
      length: shortening.length(),
      time: times[polygon.segments],
      evaluations: metric.probe.evaluations - before,
      times,
      positions: positionsOf(polygon),
    };
    // On a coarse level a step may be too long for the room there is. On the last, the result is not to be trusted.
    const obstacle = level === last ? shortening.cache.obstacle() : undefined;
    if (obstacle) throw obstacle;
  }
}

/** Section 3.1 requires the chord to lie in Q, the set where V < E. */
function requireChordInside({ frame, probe, energy }: JacobiMetric): void {
  const chord = straightPolygon(frame, CHORD_SAMPLES / 2);
  const points = Array.from({ length: CHORD_SAMPLES - 1 }, (_, j) =>
    placeNode(chord, j + 1, frame.centre.slice()),
  );
  const values = points.map((point) => probe.value(point));
  const broken = values.findIndex((value) => !Number.isFinite(value));
  if (broken >= 0) {
    throw new InvalidInput(
      `The lattice method starts from the straight chord, and the potential is ${values[broken]} on it at ${pointText(points[broken])}. Move the ends, or use solve, which needs no chord.`,
      ["potential"],
    );
  }
  const highest = Math.max(...values);
  if (highest < energy) return;
  throw new InvalidInput(
    `The lattice method starts from the straight chord, which must stay below the energy ${energy}, but the potential rises to ${highest} at ${pointText(points[values.indexOf(highest)])}. Give an energy above that, or use solve, which needs no chord.`,
    ["energy"],
  );
}

/** Why Definition 4.1 could not be carried to the last level. The paper assumes that it can. */
function endingOf(thrown: unknown, level: number, budget: Budget): Ending {
  if (thrown instanceof InvalidInput)
    return { status: "invalid", message: thrown.message, field: thrown.field };
  if (thrown instanceof PotentialFailure) return { status: "failed", message: thrown.message };
  if (thrown instanceof Stop) {
    if (thrown.why === "interrupted")
      return { status: "interrupted", message: `Interrupted on level ${level}.` };
    return {
      status: "not-found",
      message: `The budget of ${budget[thrown.why]} ${thrown.why} ran out on level ${level}. Each level costs about eight times the last: ask for fewer levels, or raise the budget.`,
    };
  }
  if (!(thrown instanceof OutsideMetric)) throw thrown;
  const where = `the potential is ${thrown.value} at ${pointText(thrown.point)}, which the polygon needs as a node or for a move`;
  if (!(thrown.value > -Infinity)) return { status: "failed", message: `There is no metric: ${where}.` };
  return {
    status: "not-found",
    message: `The lattice leaves the region V < E: ${where}. Either the step ζ is too long (raise m0 or levels), or the curve is sliding onto V = E, where it is no trajectory (raise the energy, or use solve).`,
  };
}
