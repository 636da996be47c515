import { addTo, plus, times } from "../linear/arrays.ts";
import { type Matrix, matrix } from "../linear/dense.ts";
import type { Evaluated } from "../linear/lbfgs.ts";
import { denseHessian, type Hessian } from "../problem/hessian.ts";
import type { Dynamics, Shot } from "./dynamics.ts";

/** Dense Hessians are taken at every so many steps, and interpolated between. Rough sensitivities do. */
const HESSIAN_SPACING = 4;

/** Half of a rough trajectory: from the shot back to the start, where `step` is negative, or on to the end. */
export interface Leg {
  readonly step: number;
  readonly nodes: readonly Evaluated[];
  /** At the last node, forward in time. */
  readonly velocity: Float64Array;
}

/** Verlet's rule, for `steps` steps, or until the potential is not finite. */
export function flyLeg(
  dynamics: Dynamics,
  { position, velocity: launch }: Pick<Shot, "position" | "velocity">,
  step: number,
  steps: number,
): Leg {
  const nodes = [dynamics.at(position)];
  const velocity = launch.slice();
  for (let k = 0; k < steps && Number.isFinite(nodes[k].value); k++) {
    addTo(velocity, -step / 2, nodes[k].gradient);
    nodes.push(dynamics.at(plus(nodes[k].point, step, velocity)));
    addTo(velocity, -step / 2, nodes[k + 1].gradient);
  }
  return { step, nodes, velocity };
}

/** The linearised flow along a leg. */
export class Variations {
  private readonly hessians: Hessian[];

  constructor(
    dynamics: Dynamics,
    private readonly leg: Pick<Leg, "step" | "nodes">,
    spacing = HESSIAN_SPACING,
  ) {
    const { nodes } = leg;
    this.hessians = [dynamics.hessianAt(nodes[0])];
    const stride = this.hessians[0].entries ? spacing : 1;
    for (let first = 0; first < nodes.length - 1; first += stride) {
      const last = Math.min(first + stride, nodes.length - 1);
      const [before, after] = [this.hessians[first], dynamics.hessianAt(nodes[last])];
      for (let k = first + 1; k < last && before.entries && after.entries; k++) {
        const share = (k - first) / (last - first);
        this.hessians.push(
          denseHessian(addTo(times(1 - share, before.entries), share, after.entries), dynamics.dimension),
        );
      }
      this.hessians.push(after);
    }
  }

  /** Carries changes of position and velocity, one in each row, from the first node to the last, or `back`. */
  carry(positions: Matrix, velocities: Matrix, back = false): void {
    const step = back ? -this.leg.step : this.leg.step;
    const hessians = back ? this.hessians.toReversed() : this.hessians;
    for (const [k, hessian] of hessians.entries()) {
      if (k > 0) addTo(positions.data, step, velocities.data);
      hessian.addProducts(velocities, k === 0 || k === hessians.length - 1 ? -step / 2 : -step, positions);
    }
  }

  /** The gradient of `pull · (last position)` by the first position and velocity. The flow is symplectic, so it is its own adjoint. */
  pullBack(pull: Float64Array): Float64Array[] {
    const [position, velocity] = [matrix(1, pull.length), matrix(1, pull.length, pull.slice())];
    this.carry(position, velocity, true);
    return [velocity.data, times(-1, position.data)];
  }
}
