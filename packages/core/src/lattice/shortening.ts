import { isAccepted, lengthChange, segmentLength } from "./acceptance.ts";
import { FORBIDDEN, type JacobiMetric } from "./metric.ts";
import { MetricCache } from "./metric-cache.ts";
import type { Polygon } from "./polygon.ts";

/** A move that has just been made. */
export interface Move {
  readonly node: number;
  readonly axis: number;
  readonly sign: number;
  /** What it added to the polygon's length, which is below zero. */
  readonly change: number;
}

/** Sees the polygon itself, which goes on changing: copy what is to be kept. */
export interface SweepObserver {
  onMove?(polygon: Polygon, move: Move): void;
  /** After every sweep, the last one too, which moves nothing. */
  onSweep?(polygon: Polygon, moves: number): void;
}

/** The Birkhoff method of Definition 3.9 on one lattice. It shortens the polygon in place. */
export class Shortening {
  readonly cache: MetricCache;
  private readonly axes: number;
  /** |ΔY / ζ|², an integer, and the Euclidean length of the segment that starts at each node. */
  private readonly rises: Float64Array;
  private readonly distances: Float64Array;
  /** A node is skipped until it or a neighbour has moved since its last turn, which changes no decision. */
  private readonly awake: Uint8Array;

  constructor(
    metric: JacobiMetric,
    readonly polygon: Polygon,
    private readonly observer: SweepObserver = {},
  ) {
    const { frame, segments, offsets } = polygon;
    const axes = frame.normals.length;
    this.axes = axes;
    this.cache = new MetricCache(metric, polygon);
    this.rises = new Float64Array(segments);
    for (let k = 0; k < segments * axes; k++) {
      this.rises[Math.floor(k / axes)] += (offsets[k + axes] - offsets[k]) ** 2;
    }
    this.distances = this.rises.map((rise) => this.distance(rise));
    this.awake = new Uint8Array(segments + 1).fill(1);
  }

  /**
   * The scan of Definition 3.8: each node and axis has one turn, from left to right. Returns the number of moves.
   * The paper starts again at the first node after a move, which breaks its Proposition 3.10.
   */
  sweep(): number {
    const { awake, axes, polygon } = this;
    let moves = 0;
    for (let node = 1; node < polygon.segments; node++) {
      if (awake[node] === 0) continue;
      awake[node] = 0;
      for (let axis = 0; axis < axes; axis++) {
        if (this.tryMove(node, axis, 1) || this.tryMove(node, axis, -1)) moves++;
      }
    }
    this.observer.onSweep?.(polygon, moves);
    return moves;
  }

  /** The sum of Definition 3.1 over the segments, which approximates the length (10). */
  length(): number {
    const { factors } = this.cache;
    return this.distances.reduce(
      (sum, distance, j) => sum + segmentLength(distance, factors[j], factors[j + 1]),
      0,
    );
  }

  /** The physical time (11) at each node, by the trapezoidal rule on dt = ds / e^h. */
  times(): number[] {
    const { factors } = this.cache;
    const times = [0];
    for (const [j, distance] of this.distances.entries()) {
      times.push(times[j] + (distance * (1 / factors[j] + 1 / factors[j + 1])) / 2);
    }
    return times;
  }

  /** Definition 3.8 for one node and one direction. */
  private tryMove(node: number, axis: number, sign: number): boolean {
    const { axes, awake, cache, rises, distances } = this;
    const { offsets, step } = this.polygon;
    const trial = cache.trial(node, axis, sign);
    const factor = cache.trialFactors[trial];
    if (factor === FORBIDDEN) return false;

    const k = node * axes + axis;
    const leftGrowth = 1 + 2 * sign * (offsets[k] - offsets[k - axes]);
    const rightGrowth = 1 + 2 * sign * (offsets[k] - offsets[k + axes]);
    const left = this.distance(rises[node - 1] + leftGrowth);
    const right = this.distance(rises[node] + rightGrowth);
    const before = {
      value: cache.values[node],
      leftFactor: cache.factors[node - 1],
      factor: cache.factors[node],
      rightFactor: cache.factors[node + 1],
      left: distances[node - 1],
      right: distances[node],
    };
    const value = cache.trialValues[trial];
    const change = lengthChange(before, { value, factor, left, right, leftGrowth, rightGrowth }, step);
    if (!isAccepted(change)) return false;

    offsets[k] += sign;
    rises[node - 1] += leftGrowth;
    rises[node] += rightGrowth;
    distances[node - 1] = left;
    distances[node] = right;
    cache.arrive(node, trial);
    awake[node - 1] = awake[node] = awake[node + 1] = 1;
    this.observer.onMove?.(this.polygon, { node, axis, sign, change });
    return true;
  }

  /** ‖q1 − q2‖ in Definition 3.1. */
  private distance(rise: number): number {
    const { spacing, step } = this.polygon;
    return Math.sqrt(spacing * spacing + step * step * rise);
  }
}
