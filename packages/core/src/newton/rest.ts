import { distance, dot, norm } from "../linear/vector.ts";
import { legendre, lobattoRule } from "../path/lobatto.ts";
import { Mesh, Path } from "../path/path.ts";
import { type Batch, type Constraint, energyNoise, type Field, type Task } from "../problem/field.ts";
import type { Convergence } from "./converge.ts";
import { Equations } from "./equations.ts";

const MOST_CORRECTIONS = 12;
const LONGEST_CORRECTION = 0.3;
const DEGREE = 6;
const MOST_ITERATIONS = 12;
/** Steps that the fixed-point iteration may take in one flight, for each node and in all. */
const MOST_STEPS = { perNode: 8, more: 50_000 };
/** What a model of an engine knows the energy to, and rounds its positions to. */
const ON_MODEL = { energy: 1e-5, position: 1e-10 };

/** Whether an evaluated point has no kinetic energy, but for rounding. */
export function isAtRest(
  { field, energy }: Task<Constraint>,
  { values, gradients }: Batch,
  point = 0,
): boolean {
  const n = field.dimension;
  const noise = energyNoise(field, 0) + field.noise * norm(gradients, point * n, n);
  return (
    energy !== undefined && Math.abs(energy - values[point]) <= (isExact(field) ? 4 * noise : ON_MODEL.energy)
  );
}

function isExact({ valueNoise, isModel }: Field): boolean {
  return valueNoise !== undefined && !isModel;
}

export function restingEnds(task: Task<Constraint>, path: Path): boolean[] {
  return [isAtRest(task, path), isAtRest(task, path, path.count - 1)];
}

/**
 * The solver for a path with an end at rest. The energy then leaves no choice of launch, and Newton's matrix is
 * singular, so it follows the one motion that there is, and corrects only the flight time. `miss` is how
 * far that motion passes from the other end, relative to its size.
 */
export async function releaseFromRest(
  task: Task<Constraint>,
  path: Path,
  tolerance: number,
): Promise<Convergence & { readonly miss: number }> {
  const { dimension: n, count, mesh } = path;
  const [first, last] = restingEnds(task, path);
  const nodes = Array.from({ length: count }, (_, j) => (first ? j : count - 1 - j));
  const [origin, goal] = [nodes[0], nodes[count - 1]];
  const target = path.points.slice(goal * n, (goal + 1) * n);
  let change = Infinity;
  for (let round = 0; round < MOST_CORRECTIONS && Math.abs(change) > 0.01 * tolerance; round++) {
    if (round > 0) path.time *= 1 + change;
    const flight = new Collocation(task.field, path.points.slice(origin * n, (origin + 1) * n), count);
    for (let k = 1; k < count; k++) {
      await flight.advance(path.time, mesh.fractions[nodes[k - 1]], mesh.fractions[nodes[k]]);
      path.points.set(flight.position, nodes[k] * n);
    }
    const { position, velocity, gradient } = flight;
    const gap = target.map((coordinate, a) => coordinate - position[a]);
    // To the nearest approach or, where the motion is to stop there, to the least speed.
    const [wanted, rate] = first && last ? [velocity, gradient] : [gap, velocity];
    change = dot(wanted, 0, rate, 0, n) / dot(rate, 0, rate, 0, n) / path.time;
    if (!(Math.abs(change) < LONGEST_CORRECTION)) break;
  }
  const miss = distance(path.points, goal * n, target, 0, n) / path.size();
  for (let a = 0; a < n; a++) {
    const gap = target[a] - path.points[goal * n + a];
    for (const j of nodes) path.points[j * n + a] += gap * (mesh.fractions[j] - mesh.fractions[origin]) ** 2;
  }
  path.points.set(target, goal * n);
  if (Number.isFinite(miss)) await task.field.evaluate(path);
  const equations = new Equations(task, path, 1);
  equations.measure(path);
  const converged = Math.max(miss, Math.abs(change)) <= tolerance;
  return { converged, action: equations.action, energy: equations.energy, miss };
}

/** Lobatto collocation as an initial-value method, solved by fixed-point iteration. It starts at rest. */
class Collocation {
  readonly velocity: Float64Array;
  readonly gradient: Float64Array;
  private readonly rule = lobattoRule(DEGREE);
  private readonly kernel = doubleIntegrals();
  private stepsLeft: number;

  constructor(
    private readonly field: Field,
    readonly position: Float64Array,
    nodes: number,
  ) {
    this.velocity = new Float64Array(position.length);
    this.gradient = new Float64Array(position.length);
    this.stepsLeft = MOST_STEPS.perNode * nodes + MOST_STEPS.more;
  }

  /** From one fraction of the flight time to another, in as many steps as it takes. If they run out, it is NaN. */
  async advance(flightTime: number, from: number, to: number): Promise<void> {
    for (let [steps, reached] = [1, from]; steps > 0; ) {
      if (this.stepsLeft-- <= 0 || steps > MOST_STEPS.more) return void this.position.fill(Number.NaN);
      const next = reached + (to - reached) / steps;
      // The stages are a piece of path, since a corrected model needs to know their times.
      const stages = new Path(this.position.length, new Mesh(Float64Array.of(reached, next), DEGREE), false);
      if (await this.step(stages, flightTime * Math.abs(next - reached)))
        [steps, reached] = [steps - 1, next];
      else steps *= 2;
    }
  }

  private async step(stages: Path, time: number): Promise<boolean> {
    const { position, velocity, rule, kernel, field } = this;
    const { points, gradients } = stages;
    const n = position.length;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      let change = 0;
      for (let k = 0; k < points.length; k++) {
        const [i, a] = [Math.floor(k / n), k % n];
        let pull = 0;
        for (let j = 0; j <= DEGREE; j++) pull += kernel[i * (DEGREE + 1) + j] * gradients[j * n + a];
        const next = position[a] + time * (rule.points[i] * velocity[a] - time * pull);
        change = Math.max(change, Math.abs(next - points[k]) / (1 + Math.abs(next)));
        points[k] = next;
      }
      if (!(change < Infinity)) break;
      if (iteration > 0 && change <= (isExact(field) ? 4 * field.noise : ON_MODEL.position)) {
        position.set(points.subarray(DEGREE * n));
        this.gradient.set(gradients.subarray(DEGREE * n));
        for (let k = 0; k < gradients.length; k++)
          velocity[k % n] -= time * rule.weights[Math.floor(k / n)] * gradients[k];
        return true;
      }
      await field.evaluate(stages);
    }
    return false;
  }
}

/** Row `i` takes values at the Lobatto points to their polynomial's double integral from 0 to point `i`. */
function doubleIntegrals(): Float64Array {
  const { points, weights, toLegendre } = lobattoRule(DEGREE);
  const count = DEGREE + 1;
  const [kernel, basis] = [new Float64Array(count * count), new Float64Array(count)];
  for (let i = 0; i < count; i++) {
    for (let q = 0; q < count; q++) {
      legendre(2 * points[i] * points[q] - 1, basis);
      const weight = points[i] ** 2 * weights[q] * (1 - points[q]);
      for (let k = 0; k < count * count; k++)
        kernel[i * count + (k % count)] += weight * basis[Math.floor(k / count)] * toLegendre[k];
    }
  }
  return kernel;
}
