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

/** Position and velocity at the end of a step. */
interface State {
  readonly step: number;
  readonly x: readonly number[];
  readonly v: readonly number[];
}

/** A flight from the start, with its steps under error control. */
export interface Shot {
  /** Sampled on demand, since of most shots only the force is wanted. */
  motion(): SampledMotion;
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
  const states: State[] = [{ step: 0, x: [...here.points], v: [...velocity] }];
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
    flight.accept(step);
    await flight.prepare();
    states.push({ step, x: [...here.points], v: [...velocity] });
    elapsed = step === time - elapsed ? time : elapsed + step;
    force = Math.max(force, norm(here.gradients, 0, n));
  }
  return { motion: () => sampled(states), force };
}

/** By Hermite's cubic from each state to the next. */
function sampled(states: readonly State[]): SampledMotion {
  const n = states[0].x.length;
  const times = new Float64Array(1 + (states.length - 1) * SAMPLES_PER_STEP);
  const points = new Float64Array(times.length * n);
  points.set(states[0].x);
  for (let k = 1, j = 1; k < states.length; k++) {
    const { x, v } = states[k - 1];
    const { step, x: nextX, v: nextV } = states[k];
    for (let i = 1; i <= SAMPLES_PER_STEP; i++, j++) {
      const s = i / SAMPLES_PER_STEP;
      times[j] = times[j - i] + s * step;
      for (let a = 0; a < n; a++) {
        const rise = nextX[a] - x[a];
        points[j * n + a] =
          x[a] + s * rise + s * (1 - s) * ((1 - s) * (step * v[a] - rise) - s * (step * nextV[a] - rise));
      }
    }
  }
  return new SampledMotion(times, points);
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
    const shot = await shoot(
      task,
      unknown.map((part) => part / duration),
      mostSteps,
      duration,
    );
    const motion = shot.motion();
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
