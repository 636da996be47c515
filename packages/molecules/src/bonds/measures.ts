import { nearestImage } from "../system/periodicity.ts";
import { dot, norm, plus, scaled, type Vector } from "../system/vectors.ts";

/** Atoms in a row, each bonded to the next. */
export interface Chain {
  /** Counted from 0. */
  readonly atoms: readonly number[];
  /** In a periodic cell: for each step to the next atom, the lattice vector in Å to the image that is meant. */
  readonly shifts?: readonly Vector[];
}

/** The chain through the images that are nearest at `positions`. It keeps them as the atoms move. */
export function chainAt(atoms: readonly number[], positions: Vector, periods: readonly Vector[]): Chain {
  if (periods.length === 0) return { atoms };
  const nearest = nearestImage(periods);
  const shifts = steps({ atoms }, positions).map((step) => plus(nearest(step), -1, step));
  return shifts.some((shift) => norm(shift) > 0) ? { atoms, shifts } : { atoms };
}

/** Of a chain of two, in Å. */
export function lengthOf(chain: Chain, positions: Vector): number {
  return norm(steps(chain, positions)[0]);
}

/**
 * The torsion angle of a chain of four along a sequence of configurations, in degrees, with IUPAC's sign.
 * It starts between -180 and 180, and goes on past them in place of jumping.
 */
export function torsionsOf(chain: Chain, configurations: readonly Vector[]): number[] {
  let last = 0;
  return configurations.map((positions) => {
    const [a, b, c] = steps(chain, positions);
    const angle = (180 / Math.PI) * Math.atan2(norm(b) * dot(a, cross(b, c)), dot(cross(a, b), cross(b, c)));
    last = angle + 360 * Math.round((last - angle) / 360);
    return last;
  });
}

/** The sine of the straighter bend in a chain of four. Near 0, its torsion angle means nothing. */
export function leastBend(chain: Chain, positions: Vector): number {
  const [a, b, c] = steps(chain, positions).map((step) => scaled(step, 1 / norm(step)));
  return Math.min(norm(cross(a, b)), norm(cross(b, c)));
}

export function cross([a, b, c]: Vector, [x, y, z]: Vector): Vector {
  return [b * z - c * y, c * x - a * z, a * y - b * x];
}

function steps({ atoms, shifts }: Chain, positions: Vector): Vector[] {
  const at = (atom: number): Vector => positions.slice(3 * atom, 3 * atom + 3);
  return atoms.slice(1).map((atom, k) => plus(plus(at(atom), -1, at(atoms[k])), 1, shifts?.[k] ?? [0, 0, 0]));
}
