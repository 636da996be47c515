import { norm } from "../linear/vector.ts";
import type { MassWeighting } from "./mass.ts";
import type { Range } from "./potential.ts";

/**
 * The change between the user's coordinates and the solver's: mass-weighted, with `from` at the
 * origin, a chord of length 1, the given energy at 0, and 1 for the larger kinetic energy of the ends.
 */
export class Scaling {
  readonly dimension: number;
  /** `to`, scaled. */
  readonly end: Float64Array;
  /** The mass-weighted chord. */
  readonly length: number;
  readonly time: number;
  /** The rounding error of the user's coordinates and energies, in scaled units. */
  readonly rounding: number;
  private readonly origin: Float64Array;
  /** Takes a scaled displacement to the user's; only its diagonal where masses are. */
  private readonly stretch: Float64Array;
  private readonly diagonal: boolean;
  private readonly halfway: Float64Array;

  constructor(
    private readonly weighting: MassWeighting,
    from: readonly number[],
    to: readonly number[],
    readonly energyZero: number,
    readonly energyUnit: number,
  ) {
    const n = weighting.dimension;
    this.dimension = n;
    this.diagonal = weighting.diagonal;
    this.origin = Float64Array.from(from);
    const chord = this.weigh(to.map((coordinate, i) => coordinate - from[i]));
    this.length = Math.hypot(...chord);
    this.end = chord.map((component) => component / this.length);
    this.time = this.length / Math.sqrt(energyUnit);
    this.stretch = this.diagonal
      ? this.origin.map((_, i) => this.length * weighting.backward[i * n + i])
      : weighting.backward.map((entry) => this.length * entry);
    this.halfway = new Float64Array(this.diagonal ? 0 : n * n);
    this.rounding = Number.EPSILON * (1 + norm(this.weigh(from), 0, n) / this.length);
  }

  scaledPoint(q: readonly number[]): Float64Array {
    return this.weigh(q.map((coordinate, i) => coordinate - this.origin[i])).map((x) => x / this.length);
  }

  scaledEnergy(energy: number): number {
    return (energy - this.energyZero) / this.energyUnit;
  }

  userEnergy(scaled: number): number {
    return this.energyZero + scaled * this.energyUnit;
  }

  /** Writes the user's position for the scaled point at `x[at]`. */
  userPoint(x: Float64Array, at: number, q: Float64Array | number[]): void {
    const { dimension: n, origin, stretch } = this;
    if (this.diagonal) for (let i = 0; i < n; i++) q[i] = origin[i] + stretch[i] * x[at + i];
    else for (let i = 0; i < n; i++) q[i] = origin[i] + this.stretched(x, at, i);
  }

  userVelocity(v: Float64Array, out: number[]): void {
    for (let i = 0; i < this.dimension; i++) {
      out[i] = (this.diagonal ? this.stretch[i] * v[i] : this.stretched(v, 0, i)) / this.time;
    }
  }

  scaleGradient(gradient: Float64Array, out: Float64Array, at: number): void {
    const { dimension: n, stretch } = this;
    const factor = 1 / this.energyUnit;
    if (this.diagonal) {
      for (let i = 0; i < n; i++) out[at + i] = factor * stretch[i] * gradient[i];
      return;
    }
    for (let i = 0; i < n; i++) {
      let sum = 0;
      for (let k = 0; k <= i; k++) sum += stretch[k * n + i] * gradient[k];
      out[at + i] = factor * sum;
    }
  }

  scaleHessian(hessian: Float64Array, out: Float64Array, at: number): void {
    const { dimension: n, stretch, halfway } = this;
    const factor = 1 / this.energyUnit;
    if (this.diagonal) {
      for (let i = 0; i < n; i++) {
        const row = factor * stretch[i];
        for (let j = 0; j < n; j++) out[at + i * n + j] = row * stretch[j] * hessian[i * n + j];
      }
      return;
    }
    // Sᵀ H S, as the same product twice over, each of which also transposes.
    this.timesStretchTransposed(hessian, 1, halfway, 0);
    this.timesStretchTransposed(halfway, factor, out, at);
  }

  /** About the largest scaled entry that ranges for the user's Hessian allow. */
  scaleCurvature(hessian: readonly Range[]): number {
    const { dimension: n, stretch, diagonal } = this;
    let largest = 0;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) {
        const range = hessian[i * n + j];
        const scale = diagonal ? stretch[i] * stretch[j] : stretch[i * n + i] * stretch[j * n + j];
        largest = Math.max(largest, scale * Math.max(-range[0], range[1]));
      }
    }
    return largest / this.energyUnit;
  }

  private timesStretchTransposed(matrix: Float64Array, factor: number, out: Float64Array, at: number): void {
    const { dimension: n, stretch } = this;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        let sum = 0;
        for (let k = 0; k <= j; k++) sum += matrix[i * n + k] * stretch[k * n + j];
        out[at + j * n + i] = factor * sum;
      }
    }
  }

  private stretched(x: Float64Array, at: number, row: number): number {
    const { dimension: n, stretch } = this;
    let sum = 0;
    for (let k = row; k < n; k++) sum += stretch[row * n + k] * x[at + k];
    return sum;
  }

  private weigh(displacement: readonly number[]): Float64Array {
    const { dimension: n, forward } = this.weighting;
    const weighted = new Float64Array(n);
    for (let i = 0; i < n; i++) {
      for (let k = i; k < n; k++) weighted[i] += forward[i * n + k] * displacement[k];
    }
    return weighted;
  }
}
