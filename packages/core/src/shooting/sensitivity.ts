import { addTo, inner, lengthOf, orthonormal, plus, projectOut, times, unit } from "../linear/arrays.ts";
import { matrix } from "../linear/dense.ts";
import { symmetricEigen } from "../linear/eigen.ts";
import type { Constraint } from "../problem/field.ts";
import type { Dynamics, Shot } from "./dynamics.ts";
import { type Leg, Variations } from "./verlet.ts";

const DIFFERENCE = 1e-6;
/** Without a dense Hessian, a typical vibration is taken to gain this share of the phase that the fastest does. */
const TYPICAL = 0.35;

/** A change of a shot that would take all its kinetic energy, and what that does to the two ends, in the user's coordinates. */
export interface Direction {
  readonly position: Float64Array;
  readonly velocity: Float64Array;
  readonly effect: Float64Array;
}

/** How the ends of a shot answer to changes in its launch. Changes are measured by their energy. */
export class Sensitivity {
  readonly directions: Direction[] = [];
  /** Whether `directions` span all changes. In many dimensions they are added one by one, as `extend` finds them. */
  readonly complete: boolean;
  private readonly variations: Variations[];
  private readonly symmetries: Float64Array[];
  private readonly speed: number;
  private readonly basis: Float64Array[] = [];

  constructor(
    private readonly dynamics: Dynamics,
    private readonly shot: Shot,
    private readonly constraint: Constraint,
    private readonly legs: readonly Leg[],
    private readonly fastest: number,
  ) {
    const { dimension: n } = dynamics;
    this.variations = legs.map((leg) => new Variations(dynamics, leg));
    this.symmetries = dynamics.symmetries(shot.position);
    this.speed = lengthOf(shot.velocity);
    const { entries } = dynamics.hessianAt(legs[0].nodes[0]);
    this.complete = entries !== undefined;
    if (!entries) return;
    const { values, vectors } = symmetricEigen(matrix(n, n, entries));
    // A free displacement costs no energy, but is like the velocity that would cover it during the flight.
    const slowest = Math.PI / (shot.times[0] + shot.times[1]);
    const none = new Float64Array(n);
    this.add(
      [...values.keys()].flatMap((k) => {
        const mode = times(this.speed, vectors.data.subarray(k * n, (k + 1) * n));
        return [
          [times(1 / Math.sqrt(Math.abs(values[k]) + slowest ** 2), mode), none],
          [none, mode],
        ];
      }),
    );
  }

  /** Adds the direction that does most along `pull`, which has both ends' coordinates, unless it has that already. */
  extend(pull: Float64Array): void {
    const { dynamics, shot, legs, constraint } = this;
    const { dimension: n } = dynamics;
    const frequency = TYPICAL * this.fastest;
    const steepest = new Float64Array(2 * n);
    for (const [side, variations] of this.variations.entries()) {
      const [position, velocity] = variations.pullBack(
        dynamics.scaledGradient(pull.subarray(side * n, (side + 1) * n)),
      );
      addTo(steepest.subarray(0, n), 1 / frequency, position);
      addTo(steepest.subarray(n), 1, projectOut(velocity, this.symmetries));
    }
    if (constraint.energy !== undefined) {
      // The adjoint of rescaling the velocity to the energy.
      const share = inner(steepest.subarray(n), shot.velocity) / this.speed ** 2;
      addTo(steepest.subarray(0, n), -share / frequency, legs[0].nodes[0].gradient);
      addTo(steepest.subarray(n), -share, shot.velocity);
    }
    const fresh = orthonormal([...this.basis, unit(steepest)])[this.basis.length];
    if (!fresh) return;
    this.basis.push(fresh);
    this.add([[times(this.speed / frequency, fresh.subarray(0, n)), times(this.speed, fresh.subarray(n))]]);
  }

  private add(changes: readonly Float64Array[][]): void {
    const { dynamics, shot, constraint, legs } = this;
    const { dimension: n } = dynamics;
    const [launch] = legs[0].nodes;
    const [positions, velocities] = [matrix(changes.length, n), matrix(changes.length, n)];
    const rowOf = (data: Float64Array, row: number): Float64Array => data.subarray(row * n, (row + 1) * n);
    const base = dynamics.constrained(shot, constraint, launch.value)?.velocity ?? shot.velocity;
    for (const [row, [position, velocity]] of changes.entries()) {
      const moved = {
        ...shot,
        position: plus(shot.position, DIFFERENCE, position),
        velocity: plus(shot.velocity, DIFFERENCE, velocity),
      };
      const kept = dynamics.constrained(
        moved,
        constraint,
        launch.value + DIFFERENCE * inner(launch.gradient, position),
      );
      rowOf(positions.data, row).set(position);
      addTo(rowOf(velocities.data, row), 1 / DIFFERENCE, plus(kept?.velocity ?? base, -1, base));
    }
    const ends = this.variations.map((variations) => {
      const carried = matrix(changes.length, n, positions.data.slice());
      variations.carry(carried, matrix(changes.length, n, velocities.data.slice()));
      return carried.data;
    });
    for (const [row, [position, velocity]] of changes.entries()) {
      const effect = new Float64Array(2 * n);
      for (const [side, end] of ends.entries()) effect.set(dynamics.userChange(rowOf(end, row)), side * n);
      this.directions.push({ position, velocity, effect });
    }
  }
}
