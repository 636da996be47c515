import { addTo, lengthOf, plus } from "../linear/arrays.ts";
import type { Evaluated } from "../linear/lbfgs.ts";
import { lagrange, lobattoRule } from "../path/lobatto.ts";

const MOST_SWEEPS = 12;

/** The potential at a point and a time. */
export type Forcing = (point: Float64Array, time: number) => Evaluated;

/** One element of a flight: the potential at its Lobatto nodes, and the velocity at the last. */
export interface Element {
  readonly nodes: readonly Evaluated[];
  readonly velocity: Float64Array;
}

/**
 * The Lobatto IIIA collocation method as a stepper, of order twice its degree (Hairer, Lubich and Wanner, Geometric
 * Numerical Integration, II.1.4). Its stages are found by fixed-point sweeps, so it needs no Hessian.
 */
export class CollocationStepper {
  /** The double integral of each Lagrange polynomial up to each node. */
  private readonly integrals: number[][];

  /** The sweeps end once they move no node by `tolerance`. */
  constructor(
    readonly degree: number,
    private readonly tolerance: number,
  ) {
    const { points, weights } = lobattoRule(degree);
    this.integrals = Array.from(points, (end) =>
      Array.from(points, (_, j) =>
        weights.reduce(
          (sum, weight, k) =>
            sum + weight * end * end * (1 - points[k]) * lagrange(points, j, end * points[k]),
          0,
        ),
      ),
    );
  }

  /** `guide` is the same element of a flight close by, which saves sweeps. */
  step(
    forcing: Forcing,
    start: Evaluated,
    launch: Float64Array,
    time: number,
    step: number,
    guide?: Element,
  ): Element {
    const { points, weights } = lobattoRule(this.degree);
    const nodes = Array.from(points, () => start);
    const shift = guide && plus(start.gradient, -1, guide.nodes[0].gradient);
    const gradients = nodes.map((node, i) =>
      guide && shift ? plus(guide.nodes[i].gradient, 1, shift) : node.gradient,
    );
    const place = (i: number): Float64Array =>
      gradients.reduce(
        (sum, gradient, j) => addTo(sum, -step * step * this.integrals[i][j], gradient),
        plus(start.point, step * points[i], launch),
      );
    for (let sweep = 0, moved = true; sweep < MOST_SWEEPS && moved; sweep++) {
      moved = false;
      for (let i = 1; i < nodes.length; i++) {
        const point = place(i);
        if (sweep > 0 && !(lengthOf(plus(point, -1, nodes[i].point)) > this.tolerance)) {
          nodes[i] = { ...nodes[i], point };
          continue;
        }
        moved = true;
        nodes[i] = forcing(point, time + step * points[i]);
        gradients[i] = nodes[i].gradient;
        // The first sweep carries the trend of the forces on to the nodes that it has not reached.
        for (let j = i + 1; sweep === 0 && !guide && j < nodes.length; j++)
          gradients[j] = plus(
            gradients[i],
            (points[j] - points[i]) / (points[i] - points[i - 1]),
            plus(gradients[i], -1, gradients[i - 1]),
          );
      }
    }
    return {
      nodes,
      velocity: gradients.reduce(
        (sum, gradient, j) => addTo(sum, -step * weights[j], gradient),
        launch.slice(),
      ),
    };
  }
}
