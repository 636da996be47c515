import { distance } from "../linear/vector.ts";
import { Batch, type Constraint, type Task } from "../problem/field.ts";
import { SOLVER_LIMITS } from "../problem/limits.ts";
import { type LobattoRule, lobattoRule } from "./lobatto.ts";

/** Numbers in the matrix and the Hessians of one path: 1 GB. */
const MOST_STORED = 2 ** 27;
/** A path that stays at an equilibrium has no extent for its errors to be relative to. */
const LEAST_SIZE = 1e-4;

/** The most nodes that a mesh may have. */
export function mostNodes(dimension: number, degree: number): number {
  return Math.min(SOLVER_LIMITS.nodes, MOST_STORED / (dimension ** 2 * (degree / 2 + 2)));
}

/** Anything that gives a position at each fraction of its flight time. */
export interface Motion {
  readonly time: number;
  positionAt(fraction: number, out: Float64Array, at: number): void;
}

/** Fractions of the flight time, cut into elements that each carry a polynomial. */
export class Mesh {
  readonly rule: LobattoRule;
  readonly elements: number;
  readonly nodes: number;
  readonly fractions: Float64Array;
  /** Quadrature weights of the nodes. They sum to 1. */
  readonly weights: Float64Array;

  /** `breaks` rises from 0 to 1. */
  constructor(
    readonly breaks: Float64Array,
    readonly degree: number,
  ) {
    this.rule = lobattoRule(degree);
    this.elements = breaks.length - 1;
    this.nodes = this.elements * degree + 1;
    this.fractions = new Float64Array(this.nodes);
    this.weights = new Float64Array(this.nodes);
    for (let e = 0; e < this.elements; e++) {
      for (let j = 0; j <= degree; j++) {
        this.fractions[e * degree + j] = breaks[e] + this.width(e) * this.rule.points[j];
        this.weights[e * degree + j] += this.width(e) * this.rule.weights[j];
      }
    }
  }

  narrowest(): number {
    let least = 1;
    for (let e = 0; e < this.elements; e++) least = Math.min(least, this.width(e));
    return least;
  }

  width(element: number): number {
    return this.breaks[element + 1] - this.breaks[element];
  }
}

/** Positions at the nodes of a mesh, with the potential there, and a flight time. */
export class Path extends Batch {
  time = 1;

  constructor(
    readonly dimension: number,
    readonly mesh: Mesh,
    withHessians = true,
  ) {
    super(dimension, mesh.nodes, withHessians);
  }

  /** The greatest distance from the start, and so at least the chord. Errors are relative to it. */
  size(): number {
    const { points, dimension: n } = this;
    let size = LEAST_SIZE;
    for (let j = 1; j < this.count; j++) size = Math.max(size, distance(points, j * n, points, 0, n));
    return size;
  }

  /** A squared residual of the action's gradient, as the displacement that it would cause over the size. */
  relative(squaredResidual: number): number {
    return (Math.sqrt(squaredResidual) * this.time) / this.size();
  }

  clone(): Path {
    const copy = new Path(this.dimension, this.mesh);
    copy.assign(this, true);
    return copy;
  }

  assign(other: Path, withHessians: boolean): void {
    this.time = other.time;
    this.points.set(other.points);
    this.values.set(other.values);
    this.gradients.set(other.gradients);
    if (withHessians) this.hessians.set(other.hessians);
  }
}

/** The motion at the nodes of `mesh`, pinned to the ends and to a fixed time, with the potential evaluated. */
export async function samplePath(task: Task<Constraint>, motion: Motion, mesh: Mesh): Promise<Path> {
  const n = task.field.dimension;
  const path = new Path(n, mesh);
  path.time = task.time ?? motion.time;
  if (task.start) path.points.set(task.start);
  for (let j = 1; j < mesh.nodes - 1; j++) motion.positionAt(mesh.fractions[j], path.points, j * n);
  path.points.set(task.end, (mesh.nodes - 1) * n);
  await task.field.evaluate(path);
  return path;
}

/** Breaks for `elements` elements with equal shares of `demand`, which is given between `breaks`. */
export function equalShares(breaks: Float64Array, demand: Float64Array, elements: number): Float64Array {
  const share = demand.reduce((sum, part) => sum + part, 0) / elements;
  const cuts = new Float64Array(elements + 1);
  let covered = 0;
  let piece = 0;
  for (let e = 1; e < elements; e++) {
    while (piece < demand.length - 1 && covered + demand[piece] < e * share) covered += demand[piece++];
    cuts[e] = breaks[piece] + ((e * share - covered) / demand[piece]) * (breaks[piece + 1] - breaks[piece]);
  }
  cuts[elements] = 1;
  return cuts;
}
