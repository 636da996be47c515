import { type Polygon, placeNode, type SweepObserver } from "@birkhoff/core/lattice";
import { demand, type Tally } from "../property.ts";
import type { Method } from "./method.ts";
import type { Setting } from "./trial.ts";

export interface Watcher extends SweepObserver {
  /** `coarse` is the polygon that was embedded, on every level but the first. */
  onStart?(polygon: Polygon, coarse?: Polygon): void;
  onEnd?(polygon: Polygon): void;
}

export interface Route {
  readonly start: Polygon;
  readonly lastLevel: number;
  /** Leave off after so many sweeps of one level, which is then no fault. */
  readonly mostSweeps?: number;
}

/** Runs the method from level to level under a watcher, and fails if a level does not end. */
export function walk(method: Method, setting: Setting, route: Route, watcher: Watcher, tally: Tally): void {
  const curvature = setting.admissibility.constants.curvatureBound.value;
  let coarse: Polygon | undefined;
  for (let level = 0; level <= route.lastLevel; level++) {
    const polygon = coarse ? method.embed(coarse) : route.start;
    watcher.onStart?.(polygon, coarse);
    const shortening = method.shortening(setting.metric, polygon, watcher);
    const budget = Math.ceil((10 * curvature * polygon.frame.halfChord ** 2) / polygon.step);
    for (let sweeps = 1, moves = shortening.sweep(); moves > 0; sweeps++, moves = shortening.sweep()) {
      tally.count += moves;
      if (sweeps === route.mostSweeps) return;
      if (sweeps % 16 === 0) tally.requireTime();
      demand(
        sweeps < budget,
        () => `Level ${level} goes on after ${budget} sweeps, enough to cross P_2N five times.`,
      );
    }
    watcher.onEnd?.(polygon);
    coarse = polygon;
  }
}

/** Lengths straight from the definition of the trapezoidal rule. They share nothing with the gain formula. */
export class Ruler {
  private readonly point: Float64Array;
  private readonly factors: number[];

  constructor(
    private readonly setting: Setting,
    private readonly polygon: Polygon,
  ) {
    this.point = new Float64Array(setting.problem.potential.dimension);
    this.factors = Array.from({ length: polygon.segments + 1 }, (_, node) => this.factorAt(node));
  }

  /** Takes note that a node has moved. */
  update(node: number): void {
    this.factors[node] = this.factorAt(node);
  }

  /** The relative change in the two segments at a node if it went one step along an axis. The polygon is left as it was. */
  change(node: number, axis: number, sign: number): number {
    const { offsets, frame } = this.polygon;
    const k = node * frame.normals.length + axis;
    const before = this.around(node, this.factors[node]);
    offsets[k] += sign;
    const after = this.around(node, this.factorAt(node));
    offsets[k] -= sign;
    return after / before - 1;
  }

  private around(node: number, factor: number): number {
    return this.segment(node, node - 1, factor) + this.segment(node, node + 1, factor);
  }

  private segment(node: number, neighbour: number, factor: number): number {
    const { offsets, frame, spacing, step } = this.polygon;
    const axes = frame.normals.length;
    let square = spacing ** 2;
    for (let axis = 0; axis < axes; axis++) {
      square += ((offsets[node * axes + axis] - offsets[neighbour * axes + axis]) * step) ** 2;
    }
    return ((factor + this.factors[neighbour]) / 2) * Math.sqrt(square);
  }

  private factorAt(node: number): number {
    const { potential, energy } = this.setting.problem;
    return Math.sqrt(2 * (energy - potential.value(placeNode(this.polygon, node, this.point))));
  }
}
