import { norm } from "../linear/vector.ts";
import type { Constraint } from "./field.ts";
import { type MassWeighting, weighted } from "./mass.ts";
import type { Range } from "./potential.ts";
import type { BoundaryProblem } from "./problem.ts";

/** The solver's units, in the user's. */
export interface Measures {
  /** Mass-weighted: the chord or, where the ends are one point, about how far the motion goes. */
  readonly length: number;
  /** The given energy. Where none is given, the potential at `from`. */
  readonly energyZero: number;
  /** The larger kinetic energy of the ends. Where that is unknown or none, about how much the potential varies. */
  readonly energyUnit: number;
}

/** The change between the user's coordinates and the solver's, which are mass-weighted, with `from` at the origin. */
export class Scaling implements Measures {
  readonly dimension: number;
  /** `to`, scaled. */
  readonly end: Float64Array;
  readonly length: number;
  readonly energyZero: number;
  readonly energyUnit: number;
  readonly time: number;
  /** The problem's energy or time, scaled. Nothing if the energy has yet to be settled from the barrier. */
  readonly constraint: Constraint | undefined;
  /** The rounding error of the user's coordinates, in scaled units. */
  readonly rounding: number;
  /** The rounding error of the user's energies, in scaled units. A large constant in the potential raises it. */
  readonly energyRounding: number;
  private readonly origin: Float64Array;
  /** Takes a scaled displacement to the user's; only its diagonal where masses are. */
  private readonly stretch: Float64Array;
  private readonly diagonal: boolean;
  private readonly halfway: Float64Array;

  constructor(
    readonly weighting: MassWeighting,
    private readonly problem: Omit<BoundaryProblem, "potential">,
    { length, energyZero, energyUnit }: Measures,
  ) {
    const { from, to, time, energy, kineticEnergy } = problem;
    const n = weighting.dimension;
    this.dimension = n;
    this.diagonal = weighting.diagonal;
    this.origin = Float64Array.from(from);
    this.length = length;
    this.energyZero = energyZero;
    this.energyUnit = energyUnit;
    this.end = this.scaledPoint(to);
    this.time = length / Math.sqrt(energyUnit);
    if (time !== undefined) this.constraint = { time: time / this.time };
    else if ((energy ?? kineticEnergy) !== undefined) this.constraint = { energy: 0 };
    this.stretch = this.diagonal
      ? weighting.roots.map((root) => length * (1 / root))
      : weighting.backward.map((entry) => length * entry);
    this.halfway = new Float64Array(this.diagonal ? 0 : n * n);
    this.rounding = Number.EPSILON * (1 + norm(weighted(weighting, from), 0, n) / length);
    this.energyRounding = Number.EPSILON * (1 + Math.abs(energyZero) / energyUnit);
  }

  scaledPoint(q: readonly number[]): Float64Array {
    const displacement = q.map((coordinate, i) => coordinate - this.origin[i]);
    return weighted(this.weighting, displacement).map((x) => x / this.length);
  }

  /** A fixed time comes back as it was given, to the last digit. */
  userTime(scaled: number): number {
    return (scaled === this.constraint?.time && this.problem.time) || scaled * this.time;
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

  scaleHessian(hessian: Float64Array, out: Float64Array, at: number, stretch = this.stretch): void {
    const { dimension: n, halfway } = this;
    const factor = 1 / this.energyUnit;
    if (this.diagonal) {
      for (let i = 0; i < n; i++) {
        const row = factor * stretch[i];
        for (let j = 0; j < n; j++) out[at + i * n + j] = row * stretch[j] * hessian[i * n + j];
      }
      return;
    }
    // Sᵀ H S, as the same product twice over, each of which also transposes.
    this.timesStretchTransposed(stretch, hessian, 1, halfway, 0);
    this.timesStretchTransposed(stretch, halfway, factor, out, at);
  }

  /** Scaled ranges that hold every Hessian within the user's. */
  scaleRanges(hessian: readonly Range[]): { centre: Float64Array; radius: Float64Array } {
    const [centre, radius] = [new Float64Array(hessian.length), new Float64Array(hessian.length)];
    for (let k = 0; k < hessian.length; k++) {
      centre[k] = (hessian[k][0] + hessian[k][1]) / 2;
      radius[k] = (hessian[k][1] - hessian[k][0]) / 2;
    }
    this.scaleHessian(centre, centre, 0);
    this.scaleHessian(radius, radius, 0, this.diagonal ? this.stretch : this.stretch.map(Math.abs));
    return { centre, radius };
  }

  private timesStretchTransposed(
    stretch: Float64Array,
    matrix: Float64Array,
    factor: number,
    out: Float64Array,
    at: number,
  ): void {
    const n = this.dimension;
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
}
