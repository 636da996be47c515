import type { AtomLayout } from "@birkhoff/core";
import { lengthOf } from "@birkhoff/core/linear/arrays";
import { matrix } from "@birkhoff/core/linear/dense";
import { symmetricEigen } from "@birkhoff/core/linear/eigen";
import type { RigidMotion } from "@birkhoff/core/problem/space";
import { rotationOf } from "../system/vectors.ts";

/** A net force above this share of the forces shows that something outside the atoms acts on them. */
const OUTSIDE_FORCE = 1e-2;
/** In eV/Å. A smaller net force is an engine's noise. */
const NEGLIGIBLE_FORCE = 2e-3;

/**
 * The shift and turn (never a mirror) that lays `moving` nearest to `target`, by weighted least squares.
 * The rotation is the leading eigenvector of a 4 × 4 matrix: Horn, J. Opt. Soc. Am. A 4, 629 (1987).
 */
export function superpose(
  moving: Float64Array,
  target: Float64Array,
  weights?: ArrayLike<number>,
): RigidMotion {
  const [from, to] = [centreOf(moving, weights), centreOf(target, weights)];
  const products = new Float64Array(9);
  for (let at = 0; at < moving.length; at += 3) {
    const weight = weights?.[at / 3] ?? 1;
    for (let i = 0; i < 3; i++)
      for (let j = 0; j < 3; j++)
        products[3 * i + j] += weight * (moving[at + i] - from[i]) * (target[at + j] - to[j]);
  }
  const [xx, xy, xz, yx, yy, yz, zx, zy, zz] = products;
  const lower = [
    [xx + yy + zz, 0, 0, 0],
    [yz - zy, xx - yy - zz, 0, 0],
    [zx - xz, xy + yx, yy - xx - zz, 0],
    [xy - yx, zx + xz, yz + zy, zz - xx - yy],
  ];
  const rotation = rotationOf([
    ...symmetricEigen(matrix(4, 4, Float64Array.from(lower.flat()))).vectors.data.subarray(12),
  ]);
  const carry = (vector: Float64Array, before: ArrayLike<number>, after: ArrayLike<number>): Float64Array => {
    const out = new Float64Array(vector.length);
    for (let at = 0; at < vector.length; at += 3) {
      for (let i = 0; i < 3; i++) {
        out[at + i] = after[i];
        for (let j = 0; j < 3; j++) out[at + i] += rotation[i][j] * (vector[at + j] - before[j]);
      }
    }
    return out;
  };
  return { move: (point) => carry(point, from, to), turn: (vector) => carry(vector, [0, 0, 0], [0, 0, 0]) };
}

function centreOf(point: ArrayLike<number>, weights?: ArrayLike<number>): Float64Array {
  const centre = new Float64Array(3);
  let total = 0;
  for (let at = 0; at < point.length; at += 3) {
    const weight = weights?.[at / 3] ?? 1;
    total += weight;
    for (let i = 0; i < 3; i++) centre[i] += weight * point[at + i];
  }
  return centre.map((sum) => sum / total);
}

export function translations(coordinates: number): Float64Array[] {
  return [0, 1, 2].map((axis) => new Float64Array(coordinates).map((_, i) => (i % 3 === axis ? 1 : 0)));
}

/** The displacements of a small turn about each axis through the centre. */
export function rotations(point: ArrayLike<number>): Float64Array[] {
  const centre = centreOf(point);
  return [0, 1, 2].map((axis) => {
    const [next, last] = [(axis + 1) % 3, (axis + 2) % 3];
    const out = new Float64Array(point.length);
    for (let at = 0; at < point.length; at += 3) {
      out[at + next] = centre[last] - point[at + last];
      out[at + last] = point[at + next] - centre[next];
    }
    return out;
  });
}

export function noneFixed({ free, positions }: AtomLayout): boolean {
  return free.length === positions.length && positions.length > 3;
}

export interface Forces {
  readonly point: ArrayLike<number>;
  readonly gradient: ArrayLike<number>;
}

/** Whether the atoms are a free molecule: no cell, no fixed atom, and forces with no sum and no torque. */
export function isAfloat(atoms: AtomLayout, samples: readonly Forces[]): boolean {
  if (atoms.periods.length > 0 || !noneFixed(atoms)) return false;
  const strongest = samples.reduce(
    (most, { gradient }) => Math.max(most, lengthOf(Float64Array.from(gradient))),
    0,
  );
  return samples.every(({ point, gradient }) =>
    [...translations(point.length), ...rotations(point)].every((motion) => {
      const net = motion.reduce((sum, part, a) => sum + part * gradient[a], 0);
      return Math.abs(net) <= (OUTSIDE_FORCE * strongest + NEGLIGIBLE_FORCE) * (lengthOf(motion) + 1);
    }),
  );
}
