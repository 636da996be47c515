import { FORBIDDEN, type JacobiMetric, metricFactor } from "./metric.ts";
import { type Polygon, placeNode } from "./polygon.ts";

/** The method needs a point outside the paper's set Q (section 3.1), where the metric does not exist. */
export class OutsideMetric extends Error {
  constructor(
    readonly point: Float64Array,
    readonly value: number,
  ) {
    super(`The potential is ${value} at a node, which is not below the energy.`);
  }
}

/** Marks a neighbouring lattice point at which the potential has not been asked yet. */
const UNKNOWN = 0;

/**
 * V and the factor e^h of equation (12) at each node, and at the lattice points beside it until it moves.
 * The paper has no such cache, and it changes no decision.
 */
export class MetricCache {
  readonly values: Float64Array;
  readonly factors: Float64Array;
  /** One step away from each node: two sides for each axis. */
  readonly trialValues: Float64Array;
  readonly trialFactors: Float64Array;
  private readonly axes: number;
  private readonly point: Float64Array;

  constructor(
    private readonly metric: JacobiMetric,
    private readonly polygon: Polygon,
  ) {
    const { frame, segments, offsets } = polygon;
    this.axes = frame.normals.length;
    this.point = new Float64Array(this.axes + 1);
    this.values = new Float64Array(segments + 1).map((_, node) => this.valueAt(node));
    this.factors = this.values.map((value) => metricFactor(metric.energy, value));
    const outside = this.factors.indexOf(FORBIDDEN);
    if (outside >= 0) throw new OutsideMetric(placeNode(polygon, outside, this.point), this.values[outside]);
    this.trialValues = new Float64Array(2 * offsets.length);
    this.trialFactors = new Float64Array(2 * offsets.length).fill(UNKNOWN);
  }

  /** Where `trialValues` and `trialFactors` hold the point q* of Definition 3.8, once it has been asked for. */
  trial(node: number, axis: number, sign: number): number {
    const k = node * this.axes + axis;
    const trial = sign > 0 ? 2 * k : 2 * k + 1;
    if (this.trialFactors[trial] === UNKNOWN) {
      const { offsets } = this.polygon;
      offsets[k] += sign;
      this.trialValues[trial] = this.valueAt(node);
      offsets[k] -= sign;
      this.trialFactors[trial] = metricFactor(this.metric.energy, this.trialValues[trial]);
    }
    return trial;
  }

  /** Follows the update of Definition 3.8: q* becomes the node, and the point left behind a trial. */
  arrive(node: number, trial: number): void {
    const { axes, values, factors, trialValues, trialFactors } = this;
    const factor = trialFactors[trial];
    for (let other = 2 * node * axes; other < 2 * (node + 1) * axes; other++) trialFactors[other] = UNKNOWN;
    trialValues[trial ^ 1] = values[node];
    trialFactors[trial ^ 1] = factors[node];
    values[node] = trialValues[trial];
    factors[node] = factor;
  }

  /** A move of Definition 3.8 that could not be judged, because it would leave V < E. */
  obstacle(): OutsideMetric | undefined {
    const trial = this.trialFactors.indexOf(FORBIDDEN);
    if (trial < 0) return undefined;
    const offsets = this.polygon.offsets.slice();
    offsets[trial >> 1] += trial % 2 === 0 ? 1 : -1;
    const node = Math.floor(trial / (2 * this.axes));
    const point = placeNode({ ...this.polygon, offsets }, node, this.point.slice());
    return new OutsideMetric(point, this.trialValues[trial]);
  }

  /** V at the vertex of equation (28). */
  private valueAt(node: number): number {
    return this.metric.probe.value(placeNode(this.polygon, node, this.point));
  }
}
