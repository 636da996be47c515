import { copy, norm } from "../linear/vector.ts";
import { Batch, type Field } from "../problem/field.ts";

/**
 * Störmer's rule with Richardson extrapolation (Hairer, Nørsett and Wanner, Solving Ordinary
 * Differential Equations I, section II.14). It is explicit and uses no Hessian, so it shares only
 * the forces with the solver that it checks.
 */
export class Extrapolator {
  /** The present position, with the potential there once `prepare` has been called. */
  readonly here: Batch;
  readonly velocity: Float64Array;
  /** The estimated errors of the last attempt. */
  positionError = 0;
  velocityError = 0;
  private readonly probes: Batch;
  /** For each column, its departure from free flight: in position, then in velocity. */
  private readonly table: Float64Array;
  private readonly change: Float64Array;

  /** The order is twice the number of `columns`. */
  constructor(
    private readonly field: Field,
    readonly columns: number,
  ) {
    const n = field.dimension;
    this.here = new Batch(n, 1);
    this.probes = new Batch(n, columns);
    this.velocity = new Float64Array(n);
    this.table = new Float64Array(2 * n * columns);
    this.change = new Float64Array(2 * n);
  }

  prepare(): void | Promise<void> {
    return this.field.evaluate(this.here);
  }

  /** Tries a step without taking it. Row `r` crosses it in `columns - r` substeps; all rows share each batch. */
  async attempt(step: number): Promise<void> {
    const { columns, probes } = this;
    const n = this.field.dimension;
    this.table.fill(0);
    for (let row = 0; row < columns; row++) copy(probes.gradients, row * n, this.here.gradients, 0, n);
    for (let substep = 1; substep <= columns; substep++) {
      probes.count = columns - substep + 1;
      this.kick(step);
      this.drift(step, substep);
      await this.field.evaluate(probes);
      this.kick(step);
    }
    this.extrapolate();
  }

  /** Takes the step last attempted. */
  accept(step: number): void {
    const n = this.field.dimension;
    for (let a = 0; a < n; a++) {
      this.here.points[a] += step * this.velocity[a] + this.table[a];
      this.velocity[a] += this.table[n + a];
    }
  }

  private kick(step: number): void {
    const { table, probes } = this;
    const n = this.field.dimension;
    for (let row = 0; row < probes.count; row++) {
      const half = step / (2 * (this.columns - row));
      for (let a = 0; a < n; a++) table[(2 * row + 1) * n + a] -= half * probes.gradients[row * n + a];
    }
  }

  private drift(step: number, substep: number): void {
    const { table, probes, velocity } = this;
    const n = this.field.dimension;
    for (let row = 0; row < probes.count; row++) {
      const part = step / (this.columns - row);
      for (let a = 0; a < n; a++) {
        table[2 * row * n + a] += part * table[(2 * row + 1) * n + a];
        probes.points[row * n + a] =
          this.here.points[a] + (substep * part * velocity[a] + table[2 * row * n + a]);
      }
    }
  }

  /** The Aitken–Neville scheme in the square of the substep. It leaves the best value in row 0. */
  private extrapolate(): void {
    const { columns, table, change } = this;
    const n = this.field.dimension;
    for (let depth = 1; depth < columns; depth++) {
      for (let row = 0; row + depth < columns; row++) {
        const factor = 1 / (((columns - row) / (columns - row - depth)) ** 2 - 1);
        for (let a = 0; a < 2 * n; a++) {
          change[a] = factor * (table[2 * row * n + a] - table[2 * (row + 1) * n + a]);
          table[2 * row * n + a] += change[a];
        }
      }
    }
    this.positionError = norm(change, 0, n);
    this.velocityError = norm(change, n, n);
  }
}
