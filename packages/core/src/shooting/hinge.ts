import { inner, plus } from "../linear/arrays.ts";
import { Cholesky } from "../linear/cholesky.ts";
import { type Matrix, matrix, multiply } from "../linear/dense.ts";

const MOST_STEPS = 8;

/** Misses of bodies. Each counts by the square of its length beyond `threshold`, so the farthest count most. */
export class HingeLoss {
  /** `bodies` has the number of each entry's body, and rises. */
  constructor(
    private readonly bodies: Int32Array,
    private readonly threshold: number,
  ) {}

  of(misses: Float64Array): number {
    return this.lengths(misses).reduce((sum, length) => sum + Math.max(0, length - this.threshold) ** 2, 0);
  }

  /** Half its gradient. */
  pull(misses: Float64Array): Float64Array {
    const lengths = this.lengths(misses);
    return misses.map((miss, a) => miss * Math.max(0, 1 - this.threshold / lengths[this.bodies[a]]));
  }

  /**
   * The weights `z` of the rows of `effects` for which the loss of `misses + zᵀ·effects`, plus `Σ damping·z²`, is
   * least. That is convex, and Newton's method solves it in a few steps.
   */
  minimise(
    misses: Float64Array,
    effects: Matrix,
    dampings: Float64Array,
  ): { weights: Float64Array; misses: Float64Array } {
    const { rows } = effects;
    const total = (z: Float64Array, left: Float64Array): number =>
      this.of(left) + z.reduce((sum, weight, i) => sum + dampings[i] * weight * weight, 0);
    let here = { weights: new Float64Array(rows) as Float64Array, misses };
    const factor = new Cholesky();
    for (let steps = 0; steps < MOST_STEPS; steps++) {
      const slope = here.weights.map((weight, i) => dampings[i] * weight);
      multiply(matrix(1, rows, slope), matrix(1, misses.length, this.pull(here.misses)), effects, {
        transposeB: true,
        beta: 1,
      });
      const [root, curvature] = [this.rootOfCurvature(here.misses, effects), matrix(rows, rows)];
      if (root.columns > 0) multiply(curvature, root, root, { transposeB: true, lower: true });
      for (let i = 0; i < rows; i++) curvature.data[i * (rows + 1)] += dampings[i];
      factor.truncate(0);
      factor.extend(curvature, dampings);
      const step = slope.slice();
      factor.solve(step);
      const change = matrix(1, misses.length);
      multiply(change, matrix(1, rows, step), effects);
      const before = total(here.weights, here.misses);
      if (!(inner(step, slope) > 1e-3 * before)) break;
      const trials = [1, 0.5, 0.2, 0.05].map((share) => ({
        weights: plus(here.weights, -share, step),
        misses: plus(here.misses, -share, change.data),
      }));
      const better = trials.find((trial) => total(trial.weights, trial.misses) < before);
      if (!better) break;
      here = better;
    }
    return here;
  }

  /** `effects` times the root of the loss's half Hessian: 1 along a body's miss, less across it, and 0 inside the threshold. */
  private rootOfCurvature(misses: Float64Array, effects: Matrix): Matrix {
    const { bodies, threshold } = this;
    const lengths = this.lengths(misses);
    const active = [...bodies.keys()].filter((a) => lengths[bodies[a]] > threshold);
    const across = lengths.map((length) => Math.sqrt(1 - threshold / length));
    const root = matrix(effects.rows, active.length);
    const along = new Float64Array(lengths.length);
    for (let i = 0; i < effects.rows; i++) {
      const row = i * effects.stride;
      along.fill(0);
      for (const a of active) along[bodies[a]] += effects.data[row + a] * misses[a];
      for (let k = 0; k < active.length; k++) {
        const a = active[k];
        const b = bodies[a];
        root.data[i * active.length + k] =
          across[b] * effects.data[row + a] +
          ((1 - across[b]) * along[b] * misses[a]) / (lengths[b] * lengths[b]);
      }
    }
    return root;
  }

  private lengths(misses: Float64Array): Float64Array {
    const { bodies } = this;
    const squares = new Float64Array(bodies[bodies.length - 1] + 1);
    for (let a = 0; a < bodies.length; a++) squares[bodies[a]] += misses[a] * misses[a];
    return squares.map(Math.sqrt);
  }
}
