import { ProfileMatrix } from "../linear/profile.ts";
import type { Random } from "../linear/random.ts";
import { distance, dot, norm } from "../linear/vector.ts";
import { Polyline } from "../path/polyline.ts";
import { Batch, type Task } from "../problem/field.ts";

const SEGMENTS = 32;
const MOST_ITERATIONS = 250;
/** A string longer than this many chords is running away down a slope with no bottom. */
const LONGEST = 4;
const MOST_SADDLE_STEPS = 30;

/**
 * A minimum-energy path, by the simplified string method (E, Ren and Vanden-Eijnden, J. Chem. Phys.
 * 126, 164103, 2007). It starts from the chord bent at random by about `bend`, which also parts
 * atoms that the chord would run together.
 */
export async function stringMethod(task: Task, random: Random, bend: number): Promise<Batch> {
  const n = task.field.dimension;
  const string = new Batch(n, SEGMENTS + 1);
  const sideways = random.direction(n);
  for (let j = 0; j <= SEGMENTS; j++) {
    const share = j / SEGMENTS;
    for (let a = 0; a < n; a++) {
      string.points[j * n + a] = share * task.end[a] + 4 * share * (1 - share) * bend * sideways[a];
    }
  }
  const strides = new Float64Array(SEGMENTS).fill(0.5 / SEGMENTS);
  const headings = new Float64Array(SEGMENTS * n);
  await task.field.evaluate(string);
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const longestStride = descend(string, n, strides, headings);
    const length = spaceEvenly(string, n);
    await task.field.evaluate(string);
    if (length > LONGEST || longestStride < 1e-3 / SEGMENTS) break;
  }
  return string;
}

/** Each node steps downhill across the string. Its stride grows while its heading holds, and halves when it turns back. */
function descend(
  { points, gradients }: Batch,
  n: number,
  strides: Float64Array,
  headings: Float64Array,
): number {
  const across = new Float64Array(n);
  const tangent = new Float64Array(n);
  let longestStride = 0;
  for (let j = 1; j < SEGMENTS; j++) {
    for (let a = 0; a < n; a++) tangent[a] = points[(j + 1) * n + a] - points[(j - 1) * n + a];
    const along = dot(gradients, j * n, tangent, 0, n) / dot(tangent, 0, tangent, 0, n);
    for (let a = 0; a < n; a++) across[a] = along * tangent[a] - gradients[j * n + a];
    const steepness = norm(across, 0, n);
    if (!(steepness > 1e-12 * norm(gradients, j * n, n) && steepness < Infinity)) continue;
    const holds = dot(across, 0, headings, j * n, n) >= 0;
    strides[j] = Math.min(strides[j] * (holds ? 1.2 : 0.5), 0.5 / SEGMENTS);
    longestStride = Math.max(longestStride, strides[j]);
    headings.set(across, j * n);
  }
  for (let j = 1; j < SEGMENTS; j++) {
    const scale = strides[j] / norm(headings, j * n, n);
    if (scale < Infinity) for (let a = 0; a < n; a++) points[j * n + a] += scale * headings[j * n + a];
  }
  return longestStride;
}

/** Returns the length. */
function spaceEvenly({ points }: Batch, n: number): number {
  const lengths = new Float64Array(SEGMENTS + 1);
  for (let j = 1; j <= SEGMENTS; j++)
    lengths[j] = lengths[j - 1] + distance(points, j * n, points, (j - 1) * n, n);
  const line = new Polyline(lengths, points.slice());
  for (let j = 1; j < SEGMENTS; j++) line.positionAt(j / SEGMENTS, points, j * n);
  return lengths[SEGMENTS];
}

/** A saddle, evaluated, and the unit direction in which the valley runs there. */
export type Saddle = Batch & { readonly tangent: Float64Array };

/** The saddle beside a valley path's highest node, unless that node is an end or no saddle is near. */
export async function saddleOn({ field, monitor }: Task, valley: Batch): Promise<Saddle | undefined> {
  const n = field.dimension;
  const top = valley.values.indexOf(Math.max(...valley.values));
  if (top <= 0 || top === SEGMENTS) return undefined;
  const probe = new Batch(n, 1, true);
  probe.points.set(valley.points.subarray(top * n, (top + 1) * n));
  const matrix = new ProfileMatrix(new Int32Array(n));
  const [weights, leftover] = [new Float64Array(n).fill(1), new Float64Array(n)];
  for (let steps = 0; steps < MOST_SADDLE_STEPS; steps++) {
    await field.evaluate(probe);
    await field.completeHessians(probe);
    for (let a = 0; a < n; a++)
      matrix.entries.set(probe.hessians.subarray(a * n, a * n + a + 1), matrix.rowOffset[a]);
    // This damping keeps a step within a segment of the string, and fades as the gradient does.
    const slope = norm(probe.gradients, 0, n);
    if (slope < 1e-6) {
      const near = distance(probe.points, 0, valley.points, top * n, n) < 6 / SEGMENTS;
      const span = distance(valley.points, (top + 1) * n, valley.points, (top - 1) * n, n);
      const tangent = weights.map(
        (_, a) => (valley.points[(top + 1) * n + a] - valley.points[(top - 1) * n + a]) / span,
      );
      return near ? Object.assign(probe, { tangent }) : undefined;
    }
    matrix.factorDamped(weights, (slope * SEGMENTS) / 2);
    await monitor.spend(2 * matrix.cost);
    matrix.solve(probe.gradients, leftover);
    for (let a = 0; a < n; a++) probe.points[a] -= probe.gradients[a];
  }
  return undefined;
}
