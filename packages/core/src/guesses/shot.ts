import { OPTIONS } from "../driver/options.ts";
import { ProfileMatrix } from "../linear/profile.ts";
import { clamp, distance, dot, norm } from "../linear/vector.ts";
import { SampledMotion } from "../path/polyline.ts";
import type { Constraint, Task } from "../problem/field.ts";
import { Extrapolator } from "../validation/extrapolation.ts";

const { shot: TUNING } = OPTIONS.guesses;
const COLUMNS = 4;
/** So many that a coarse mesh gets an element for each step. */
const SAMPLES_PER_STEP = 12;

/** A flight from the start, with its steps under error control. */
export interface Shot {
  readonly motion: SampledMotion;
  /** The strongest force that it met. */
  readonly force: number;
}

/** Flies until `time`, or until the steps are used up or it has escaped. */
export async function shoot(
  { field, start }: Task<Constraint>,
  launch: Float64Array,
  mostSteps: number,
  time = Infinity,
): Promise<Shot> {
  const n = field.dimension;
  const flight = new Extrapolator(field, COLUMNS);
  const { here, velocity } = flight;
  if (start) here.points.set(start);
  velocity.set(launch);
  await flight.prepare();
  const [times, points] = [[0], [...here.points]];
  let [elapsed, force, wanted] = [0, 0, TUNING.firstStep as number];
  for (
    let steps = 0;
    steps < mostSteps && elapsed < time && norm(here.points, 0, n) < TUNING.escape;
    steps++
  ) {
    const step = Math.min(wanted, time - elapsed);
    await flight.attempt(step);
    const error = Math.max(flight.positionError, flight.velocityError) / TUNING.tolerance;
    wanted = step * (clamp(0.8 * error ** (-1 / (2 * COLUMNS - 1)), 0.2, 2) || 0.2);
    if (!(error <= 1)) continue;
    const [x, v] = [[...here.points], [...velocity]];
    flight.accept(step);
    await flight.prepare();
    for (let i = 1; i <= SAMPLES_PER_STEP; i++) {
      const s = i / SAMPLES_PER_STEP;
      times.push(elapsed + s * step);
      for (let a = 0; a < n; a++) {
        // Hermite's cubic.
        const rise = here.points[a] - x[a];
        points.push(
          x[a] + s * rise + s * (1 - s) * ((1 - s) * (step * v[a] - rise) - s * (step * velocity[a] - rise)),
        );
      }
    }
    elapsed = step === time - elapsed ? time : elapsed + step;
    force = Math.max(force, norm(here.gradients, 0, n));
  }
  return { motion: new SampledMotion(Float64Array.from(times), Float64Array.from(points)), force };
}

/**
 * Single shooting, by Newton's method with differenced flights and backtracking. The unknown is the launch velocity
 * times the flight time. `spread` is about the angle over which flights stay alike.
 */
export async function aim(
  task: Task<Constraint>,
  launch: Float64Array,
  time: number,
  spread: number,
  mostSteps: number,
): Promise<SampledMotion | undefined> {
  const n = launch.length;
  const speed = norm(launch, 0, n);
  const fly = async (
    unknown: Float64Array,
  ): Promise<{ motion: SampledMotion; end: Float64Array; miss: number }> => {
    const duration = task.time ?? norm(unknown, 0, n) / speed;
    const { motion } = await shoot(
      task,
      unknown.map((part) => part / duration),
      mostSteps,
      duration,
    );
    const end = motion.points.slice(-n);
    return {
      motion,
      end,
      miss: motion.time < 0.999 * duration ? Infinity : distance(end, 0, task.end, 0, n),
    };
  };
  let unknown = launch.map((part) => part * (task.time ?? time));
  let flown = await fly(unknown);
  for (
    let round = 0;
    round < TUNING.mostCorrections && flown.miss > TUNING.miss && flown.miss < Infinity;
    round++
  ) {
    const [nudge, { end }] = [TUNING.nudge * spread * norm(unknown, 0, n), flown];
    const columns: Float64Array[] = [];
    for (let a = 0; a < n; a++) {
      const beside = await fly(unknown.with(a, unknown[a] + nudge));
      columns.push(beside.end.map((coordinate, b) => (coordinate - end[b]) / nudge));
    }
    const step = leastSquares(
      columns,
      task.end.map((coordinate, a) => coordinate - end[a]),
    );
    const before = flown;
    for (let share = 1; flown === before; share /= 3) {
      if (share < TUNING.leastShare) return undefined;
      const trial = unknown.map((part, a) => part + share * step[a]);
      const outcome = await fly(trial);
      if (outcome.miss < flown.miss) [unknown, flown] = [trial, outcome];
    }
  }
  return flown.miss <= TUNING.miss ? flown.motion : undefined;
}

function leastSquares(columns: readonly Float64Array[], target: Float64Array): Float64Array {
  const n = target.length;
  const normal = new ProfileMatrix(new Int32Array(n));
  for (let a = 0; a < n; a++) {
    for (let b = 0; b <= a; b++)
      normal.entries[normal.rowOffset[a] + b] = dot(columns[a], 0, columns[b], 0, n);
  }
  const solution = target.map((_, a) => dot(columns[a], 0, target, 0, n));
  normal.factor(new Float64Array(n));
  normal.solve(solution, new Float64Array(n));
  return solution;
}
