import { Stop } from "../driver/monitor.ts";
import { messageOf, PotentialFailure } from "../problem/errors.ts";
import type { Bounds, Box, Potential } from "../problem/potential.ts";
import { failureAt } from "../problem/potential-field.ts";

/** A point as it is shown in a message. */
export function pointText(point: ArrayLike<number>): string {
  return `(${Array.from(point, (coordinate) => Number(coordinate.toPrecision(8))).join(", ")})`;
}

/** The V of equation (1). It asks a potential, counts the points, and says where it broke down. */
export class Probe {
  evaluations = 0;

  constructor(
    readonly potential: Potential,
    private readonly budget: number = Infinity,
  ) {}

  value(q: Float64Array): number {
    this.count();
    try {
      return this.potential.value(q);
    } catch (thrown) {
      throw failureAt(this.potential, q, thrown);
    }
  }

  /** V and its derivatives at one point. A missing Hessian is differenced, with a step for each coordinate. */
  derivatives(q: Float64Array, steps: readonly number[]): Bounds {
    const n = q.length;
    const gradient = new Float64Array(n);
    const hessian = new Float64Array(n * n);
    const value = this.value(q);
    try {
      this.potential.gradient(q, gradient);
      this.potential.hessian?.(q, hessian);
    } catch (thrown) {
      throw failureAt(this.potential, q, thrown);
    }
    if (!this.potential.hessian) this.differenceHessian(q, gradient, steps, hessian);
    return {
      value: [value, value],
      gradient: Array.from(gradient, (entry) => [entry, entry]),
      hessian: Array.from(hessian, (entry) => [entry, entry]),
    };
  }

  bounds(box: Box): Bounds | undefined {
    try {
      return this.potential.bounds?.(box);
    } catch (thrown) {
      const where = `from ${pointText(box.lower)} to ${pointText(box.upper)}`;
      throw new PotentialFailure(
        `${this.potential.name} failed to bound the box ${where}: ${messageOf(thrown)}`,
      );
    }
  }

  private differenceHessian(
    q: Float64Array,
    gradient: Float64Array,
    steps: readonly number[],
    hessian: Float64Array,
  ): void {
    const n = q.length;
    for (let i = 0; i < n; i++) {
      const beside = q.slice();
      const row = new Float64Array(n);
      beside[i] += steps[i];
      const step = beside[i] - q[i];
      this.count();
      try {
        this.potential.gradient(beside, row);
      } catch (thrown) {
        throw failureAt(this.potential, beside, thrown);
      }
      for (let j = 0; j < n; j++) hessian[i * n + j] = (row[j] - gradient[j]) / step;
    }
  }

  private count(): void {
    if (this.evaluations + 1 > this.budget) throw new Stop("evaluations");
    this.evaluations++;
  }
}
