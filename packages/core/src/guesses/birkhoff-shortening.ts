import { OPTIONS } from "../driver/options.ts";
import { distance } from "../linear/vector.ts";
import { copyPoint, withMidpoints } from "../path/route.ts";
import { Batch, type Task } from "../problem/field.ts";

const { string: TUNING } = OPTIONS.guesses;

/** Sees the string, evaluated, after each half of each sweep. */
export type StringObserver = (string: Batch) => void;

/**
 * Birkhoff's shortening of the chord in the Jacobi metric: the even nodes are held while the odd
 * ones move toward the local geodesics between them, and then the other way round, from coarse to
 * fine. A move is kept only if it lowers the trapezoidal length.
 *
 * Gives nothing if the chord crosses `V ≥ E`, or if the string slides onto `V = E`.
 */
export async function shortenString(task: Task, observe?: StringObserver): Promise<Batch | undefined> {
  const n = task.field.dimension;
  let string = new Batch(n, TUNING.segments.first + 1);
  const moved = new Batch(n, TUNING.segments.last / 2);
  for (let j = 0; j < string.count; j++) {
    for (let a = 0; a < n; a++) string.points[j * n + a] = (task.end[a] * j) / TUNING.segments.first;
  }
  await task.field.evaluate(string);
  const least =
    TUNING.slid * (task.energy - Math.max(string.values[0], string.values[TUNING.segments.first]));
  const slid = (): boolean => string.values.some((value) => !(task.energy - value > least));
  for (let segments = TUNING.segments.first; segments <= TUNING.segments.last; segments *= 2) {
    if (segments > TUNING.segments.first)
      string = await withMidpoints(task, string, [...new Array(segments / 2).keys()]);
    const stepLengths: number[] = new Array(segments).fill(1);
    for (let sweep = 0; sweep < TUNING.mostSweeps && n > 1 && !slid(); sweep++) {
      let gain = 0;
      for (const first of [1, 2]) {
        observe?.(string);
        proposeMoves(task, string, first, stepLengths, moved);
        await task.field.evaluate(moved);
        gain += keepShorter(task, string, first, stepLengths, moved);
      }
      observe?.(string);
      if (gain < TUNING.leastGain) break;
    }
    if (slid()) return undefined;
  }
  return string;
}

/** For every other node, a step across the string that would be exact if the metric's logarithm were linear. */
function proposeMoves(
  { field, energy }: Task,
  string: Batch,
  first: number,
  stepLengths: number[],
  moved: Batch,
): void {
  const n = field.dimension;
  const { points: x, values, gradients } = string;
  moved.count = 0;
  for (let j = first; j < string.count - 1; j += 2) {
    const [here, out] = [j * n, moved.count++ * n];
    const before = distance(x, here, x, here - n, n);
    const after = distance(x, here, x, here + n, n);
    const span = distance(x, here - n, x, here + n, n);
    const speed = speedAt(energy, values[j]);
    const pullBefore = (speed + speedAt(energy, values[j - 1])) / (2 * before);
    const pullAfter = (speed + speedAt(energy, values[j + 1])) / (2 * after);
    let along = 0;
    for (let a = 0; a < n; a++) {
      const slope =
        pullBefore * (x[here + a] - x[here - n + a]) +
        pullAfter * (x[here + a] - x[here + n + a]) -
        (gradients[here + a] * (before + after)) / (2 * speed);
      moved.points[out + a] = (-stepLengths[j] * slope) / (pullBefore + pullAfter);
      along += (moved.points[out + a] * (x[here + n + a] - x[here - n + a])) / (span * span);
    }
    for (let a = 0; a < n; a++)
      moved.points[out + a] += x[here + a] - along * (x[here + n + a] - x[here - n + a]);
  }
}

/** Returns the gain, as a share of the length. */
function keepShorter(
  { field, energy }: Task,
  string: Batch,
  first: number,
  stepLengths: number[],
  moved: Batch,
): number {
  const n = field.dimension;
  const segment = (j: number, other: Batch, k: number): number =>
    ((speedAt(energy, string.values[j]) + speedAt(energy, other.values[k])) / 2) *
    distance(string.points, j * n, other.points, k * n, n);
  let [gain, length] = [0, 0];
  for (let j = first, k = 0; k < moved.count; j += 2, k++) {
    const before = segment(j - 1, string, j) + segment(j + 1, string, j);
    // NaN where the move has left V < E, and so refused.
    const after = segment(j - 1, moved, k) + segment(j + 1, moved, k);
    length += before;
    if (after < before) {
      gain += before - after;
      copyPoint(string, j, moved, k, n);
    } else stepLengths[j] /= 2;
  }
  return gain / length;
}

function speedAt(energy: number, value: number): number {
  return Math.sqrt(2 * (energy - value));
}
