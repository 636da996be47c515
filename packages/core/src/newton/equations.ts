import type { Random } from "../linear/random.ts";
import { createSolver, type LinearSolver } from "../linear/solver.ts";
import { dot, longest } from "../linear/vector.ts";
import type { Path } from "../path/path.ts";
import type { Constraint, Task } from "../problem/field.ts";

/** A large matrix is factored in pieces, so that a signal or a budget of seconds is heeded soon. */
const WORK_BETWEEN_TURNS = 5e7;
/** The eigenvalue given to a fixed time: so high that it is never among the soft modes. */
const HELD = 1e12;

/**
 * The equations of motion on a mesh, as the condition that the discrete action
 *
 *     S(x, T) = xᵀA x / 2T + T Σ wⱼ (E - V(xⱼ))
 *
 * be stationary in the inner nodes and in `log T`. With polynomials of degree p and Lobatto
 * quadrature this is the Lobatto IIIA–IIIB method, of order 2p at the ends of the elements
 * (Marsden and West, Acta Numerica 10, 2001, section 2.6). The matrix is the Hessian of `S`, times `T`:
 *
 *     ┌ ▓▓▓         ░ ┐   ▓  one element's block, which shares a node with the next
 *     │ ▓▓█▓▓       ░ │   ░  the border, for log T
 *     │   ▓▓█▓▓     ░ │
 *     │     ▓▓▓     ░ │   Factoring it takes time linear in the number of elements, and its
 *     └ ░░░░░░░     ░ ┘   negative eigenvalues count the Morse index.
 *
 * With a fixed time, `E` is left out of `S`, which is then Hamilton's ∫ (K - V) dt, and the last
 * equation only says that `log T` does not change.
 */
export class Equations {
  readonly matrix: LinearSolver;
  /** The norm `W` in which steps are measured: quadrature weights, then one for `log T`. */
  readonly weights: Float64Array;
  /** The gradient of `S` at the path last given to `measure`. */
  readonly residual: Float64Array;
  /** Minus the change that Newton's method asks for, from `solve`. */
  readonly step: Float64Array;
  /** `S` at the path last given to `measure`. */
  objective = 0;
  /** ∫ 2K dt, if that path is a solution. */
  action = 0;
  /** The task's energy or, with a fixed time, that path's mean energy. */
  energy = 0;
  /** `A x`, at every node. */
  private readonly bending: Float64Array;
  private readonly leftover: Float64Array;
  private readonly bulge: Float64Array;
  private kinetic = 0;
  private slack = 0;
  private factoredTime = 1;
  private damping = 0;

  /** `timeScale` is the displacement that counts the same as a change of 1 in `log T`. */
  constructor(
    private readonly task: Task<Constraint>,
    { mesh, dimension: n }: Path,
    timeScale: number,
  ) {
    const size = (mesh.nodes - 2) * n + 1;
    const firstColumn = new Int32Array(size);
    this.weights = new Float64Array(size);
    for (let j = 1; j < mesh.nodes - 1; j++) {
      const elementStart = Math.max(1, j - 1 - ((j - 1) % mesh.degree));
      for (let a = 0; a < n; a++) {
        firstColumn[(j - 1) * n + a] = (elementStart - 1) * n + (elementStart < j ? a : 0);
        this.weights[(j - 1) * n + a] = mesh.weights[j];
      }
    }
    this.weights[size - 1] = timeScale * timeScale;
    this.matrix = (task.createSolver ?? createSolver)(firstColumn);
    this.residual = new Float64Array(size);
    this.step = new Float64Array(size);
    this.leftover = new Float64Array(size);
    this.bending = new Float64Array(mesh.nodes * n);
    this.bulge = new Float64Array(mesh.degree + 1);
  }

  /** Computes the residual at an evaluated path, and returns its squared norm. */
  measure(path: Path): number {
    const { mesh, dimension: n, time, gradients } = path;
    const { residual, weights, bending } = this;
    const last = residual.length - 1;
    this.bend(path);
    this.kinetic = dot(bending, 0, path.points, 0, bending.length) / 2;
    const { energy } = this.task;
    this.slack = 0;
    for (let j = 0; j < mesh.nodes; j++) this.slack += mesh.weights[j] * ((energy ?? 0) - path.values[j]);
    this.objective = this.kinetic / time + time * this.slack;
    this.action = energy === undefined ? (2 * this.kinetic) / time : this.objective;
    this.energy = energy ?? this.kinetic / (time * time) - this.slack;
    for (let i = 0; i < last; i++) residual[i] = bending[n + i] / time - time * weights[i] * gradients[n + i];
    residual[last] = energy === undefined ? 0 : time * this.slack - this.kinetic / time;
    let squared = Number.isFinite(this.slack) ? 0 : Number.NaN;
    for (let i = 0; i <= last; i++) squared += (residual[i] * residual[i]) / weights[i];
    return squared;
  }

  /** Factors the matrix at the path last given to `measure`, whose Hessians must be complete. */
  async factor(path: Path, damping: number, shift = 0, mass = 1): Promise<void> {
    const { matrix, weights } = this;
    this.assemble(path, mass);
    this.factoredTime = path.time;
    this.damping = damping;
    const work = matrix.cost * (damping > 0 ? 2 : 1) + 20 * matrix.entries.length;
    const rows = Math.ceil(matrix.size / Math.ceil(work / WORK_BETWEEN_TURNS));
    for (let start = 0; start < matrix.size; start += rows) {
      const end = Math.min(start + rows, matrix.size);
      if (damping > 0) matrix.factorDamped(weights, damping, start, end);
      else matrix.factor(weights, shift, start, end);
      await this.task.monitor.spend((work * (end - start)) / matrix.size);
    }
  }

  /** The negative eigenvalues of the matrix, with its kinetic terms raised by a `share`, and `shift` added. */
  async countNegative(path: Path, share: number, shift: number): Promise<number> {
    await this.factor(path, 0, shift, 1 + share);
    return this.matrix.negativePivots;
  }

  /** How far the solution moves, relative to its size, for a unit of energy. It takes the last factors. */
  sensitivity(path: Path): number {
    if (this.task.time !== undefined) return 0;
    this.residual.fill(0).fill(path.time, -1);
    return this.solve(path);
  }

  /** Finds the step for the last residual, and returns its size relative to the path's. */
  solve(path: Path): number {
    const { step, residual, factoredTime } = this;
    for (let i = 0; i < step.length; i++) step[i] = factoredTime * residual[i];
    this.matrix.solve(step, this.leftover);
    this.task.monitor.work += 8 * this.matrix.entries.length;
    return Math.max(longest(step, path.dimension) / path.size(), Math.abs(step[step.length - 1]));
  }

  /** The squared norm of the residual that damping leaves after the last step, were `V` quadratic. */
  predicted(): number {
    const { leftover, weights } = this;
    let squared = 0;
    for (let i = 0; i < leftover.length; i++) squared += weights[i] * leftover[i] * leftover[i];
    return squared * (this.damping / this.factoredTime) ** 2;
  }

  /** Takes the last step. The path must then be evaluated again. */
  advance(path: Path): void {
    const { step } = this;
    const last = step.length - 1;
    for (let i = 0; i < last; i++) path.points[path.dimension + i] -= step[i];
    path.time *= Math.exp(-step[last]);
  }

  /** Takes a last step so small that the Hessians give the new values and forces. */
  finish(path: Path): void {
    const { dimension: n, gradients, hessians, values } = path;
    this.advance(path);
    for (let j = 1; j < path.count - 1; j++) {
      for (let a = 0; a < n; a++) {
        const change = dot(hessians, (j * n + a) * n, this.step, (j - 1) * n, n);
        values[j] -= (gradients[j * n + a] - change / 2) * this.step[(j - 1) * n + a];
        gradients[j * n + a] -= change;
      }
    }
    this.measure(path);
  }

  /** About the least size of an eigenvalue of the matrix, by inverse iteration with its real factors. */
  softness(): number {
    const { step: mode, weights } = this;
    // Any start with no symmetry will do.
    for (let i = 0; i < mode.length; i++) mode[i] = ((i * i * 0.618034) % 1) - 0.4;
    let growth = 1;
    for (let round = 0; round < 2; round++) {
      for (let i = 0; i < mode.length; i++) mode[i] *= weights[i] / growth;
      this.matrix.solve(mode, this.leftover);
      let squared = 0;
      for (let i = 0; i < mode.length; i++) squared += weights[i] * mode[i] * mode[i];
      growth = Math.sqrt(squared);
    }
    return 1 / growth;
  }

  /** Sets the step to a random mix of the modes softer than the damping, whose norm is `size`. */
  chooseSoftStep(random: Random, size: number): void {
    const { step, leftover, weights } = this;
    for (let i = 0; i < step.length; i++) leftover[i] = random.normal() / Math.sqrt(weights[i]);
    // The imaginary part of a damped solve scales each mode by μ / (λ² + μ²).
    for (let round = 0; round < 2; round++) {
      for (let i = 0; i < step.length; i++) step[i] = weights[i] * leftover[i];
      this.matrix.solve(step, leftover);
    }
    const length = Math.sqrt(leftover.reduce((sum, part, i) => sum + weights[i] * part * part, 0));
    for (let i = 0; i < step.length; i++) step[i] = (size * leftover[i]) / length;
  }

  /** `A x`, with each element's straight part taken out first so that nothing large cancels. */
  private bend({ mesh, points, dimension: n }: Path): void {
    const { degree, stiffness, points: shares } = mesh.rule;
    const { bending, bulge } = this;
    bending.fill(0);
    for (let e = 0; e < mesh.elements; e++) {
      const scale = 1 / mesh.width(e);
      for (let a = 0; a < n; a++) {
        const first = e * degree * n + a;
        const rise = points[first + degree * n] - points[first];
        for (let j = 1; j < degree; j++) bulge[j] = points[first + j * n] - points[first] - shares[j] * rise;
        for (let i = 0; i <= degree; i++) {
          let sum = 0;
          for (let j = 1; j < degree; j++) sum += stiffness[i * (degree + 1) + j] * bulge[j];
          bending[first + i * n] += scale * sum;
        }
        bending[first] -= scale * rise;
        bending[first + degree * n] += scale * rise;
      }
    }
  }

  private assemble(path: Path, mass: number): void {
    const { mesh, dimension: n, hessians, gradients } = path;
    const { entries, rowOffset, size } = this.matrix;
    const timeSquared = path.time * path.time;
    const border = rowOffset[size - 1];
    entries.fill(0);
    this.assembleStiffness(path, mass);
    for (let j = 1; j < mesh.nodes - 1; j++) {
      const weight = timeSquared * mesh.weights[j];
      const column = (j - 1) * n;
      for (let a = 0; a < n; a++) {
        const row = rowOffset[column + a] + column;
        for (let b = 0; b <= a; b++) entries[row + b] -= weight * hessians[(j * n + a) * n + b];
        entries[border + column + a] = -this.bending[j * n + a] - weight * gradients[j * n + a];
      }
    }
    entries[border + size - 1] = mass * this.kinetic + timeSquared * this.slack;
    if (this.task.time === undefined) return;
    entries.fill(0, border, border + size - 1);
    entries[border + size - 1] = HELD * this.weights[size - 1];
  }

  private assembleStiffness({ mesh, dimension: n }: Path, mass: number): void {
    const { entries, rowOffset } = this.matrix;
    const { degree, stiffness } = mesh.rule;
    for (let e = 0; e < mesh.elements; e++) {
      const scale = mass / mesh.width(e);
      const first = e === 0 ? 1 : 0;
      const last = e === mesh.elements - 1 ? degree - 1 : degree;
      for (let i = first; i <= last; i++) {
        const row = (e * degree + i - 1) * n;
        for (let j = first; j <= i; j++) {
          const entry = scale * stiffness[i * (degree + 1) + j];
          const column = (e * degree + j - 1) * n;
          for (let a = 0; a < n; a++) entries[rowOffset[row + a] + column + a] += entry;
        }
      }
    }
  }
}
