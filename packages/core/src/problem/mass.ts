import { InvalidInput } from "./errors.ts";
import type { Mass, Surface } from "./potential.ts";

const SYMMETRY_TOLERANCE = 1e-12;

/**
 * The change to mass-weighted coordinates `x = Lᵀ q`, where `M = L Lᵀ`.
 * In them the kinetic energy is `|x'|² / 2` and the Jacobi metric is conformal.
 */
export interface MassWeighting {
  readonly dimension: number;
  readonly diagonal: boolean;
  /** The diagonal of `L`: where masses are diagonal, their square roots. */
  readonly roots: Float64Array;
  /** `Lᵀ`, row by row: `x = forward · q`. For diagonal masses it is built only when it is asked for. */
  readonly forward: Float64Array;
  /** `L⁻ᵀ`, likewise: `q = backward · x`. A gradient goes the other way by its transpose. */
  readonly backward: Float64Array;
}

/** The weighting for a problem's `mass`, else the surface's own, else unit masses. */
export function massWeighting(surface: Surface, mass: Mass = surface.mass ?? 1): MassWeighting {
  const n = surface.dimension;
  const scale = surface.units?.massScale ?? 1;
  const rows = massRows(mass, n);
  const entry = (i: number, j: number): number => {
    const row = rows[i];
    return typeof row !== "number" ? row[j] : i === j ? row : 0;
  };
  if (rows.every((row, i) => typeof row === "number" || row.every((part, j) => part === 0 || i === j))) {
    return diagonalWeighting(Float64Array.from(rows, (_, i) => Math.sqrt(scale * entry(i, i))));
  }
  const matrix = new Float64Array(n * n).map((_, k) => entry(Math.floor(k / n), k % n));
  requireSymmetric(matrix, n);
  for (let k = 0; k < n * n; k++) matrix[k] *= scale;
  const [forward, backward] = [new Float64Array(n * n), new Float64Array(n * n)];
  factorUpper(matrix, n, forward);
  invertUpper(forward, n, backward);
  const roots = Float64Array.from(rows, (_, i) => forward[i * n + i]);
  return { dimension: n, diagonal: false, roots, forward, backward };
}

/** A displacement in mass-weighted coordinates. */
export function weighted(weighting: MassWeighting, displacement: ArrayLike<number>): Float64Array {
  const { dimension: n, roots, diagonal } = weighting;
  return roots.map((root, i) => {
    let sum = root * displacement[i];
    if (!diagonal) for (let k = i + 1; k < n; k++) sum += weighting.forward[i * n + k] * displacement[k];
    return sum;
  });
}

function diagonalWeighting(roots: Float64Array): MassWeighting {
  const n = roots.length;
  const bad = roots.findIndex((root) => !(root > 0));
  if (bad >= 0) throw notPositiveDefinite(bad);
  const matrixOf = (diagonal: Float64Array): Float64Array => {
    const matrix = new Float64Array(n * n);
    for (let i = 0; i < n; i++) matrix[i * n + i] = diagonal[i];
    return matrix;
  };
  let forward: Float64Array | undefined;
  let backward: Float64Array | undefined;
  return {
    dimension: n,
    diagonal: true,
    roots,
    get forward(): Float64Array {
      forward ??= matrixOf(roots);
      return forward;
    },
    get backward(): Float64Array {
      backward ??= matrixOf(roots.map((root) => 1 / root));
      return backward;
    },
  };
}

/** For each coordinate, its mass or its row of the mass matrix. */
function massRows(mass: Mass, n: number): readonly (number | readonly number[])[] {
  const rows = typeof mass === "number" ? new Array<number>(n).fill(mass) : mass;
  if (rows.length !== n) {
    throw new InvalidInput(
      `mass has ${rows.length} entries, but the potential has ${n} coordinates. Give one number, ${n} numbers, or ${n} rows of ${n}.`,
      ["mass"],
    );
  }
  for (const [i, row] of rows.entries()) {
    const field = typeof mass === "number" ? ["mass"] : ["mass", i];
    if (typeof row === "number") {
      if (!(row > 0 && row < Infinity)) {
        throw new InvalidInput(`A mass must be positive and finite, but it is ${row}.`, field);
      }
    } else if (!(row.length === n && row.every(Number.isFinite))) {
      throw new InvalidInput(`Row ${i + 1} of the mass matrix must hold ${n} finite numbers.`, field);
    }
  }
  return rows;
}

function requireSymmetric(matrix: Float64Array, n: number): void {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const [below, above] = [matrix[i * n + j], matrix[j * n + i]];
      if (Math.abs(below - above) > SYMMETRY_TOLERANCE * Math.max(Math.abs(below), Math.abs(above))) {
        throw new InvalidInput(
          `The mass matrix must be symmetric, but row ${i + 1}, column ${j + 1} holds ${below} and its mirror holds ${above}.`,
          ["mass", i, j],
        );
      }
    }
  }
}

function notPositiveDefinite(row: number): InvalidInput {
  return new InvalidInput(
    `The mass matrix is not positive definite: some motion of the first ${row + 1} coordinate(s) would have no positive kinetic energy. Check row ${row + 1}.`,
    ["mass", row],
  );
}

/** Cholesky's method, writing the upper factor. */
function factorUpper(matrix: Float64Array, n: number, upper: Float64Array): void {
  for (let i = 0; i < n; i++) {
    for (let j = i; j < n; j++) {
      let sum = matrix[i * n + j];
      for (let k = 0; k < i; k++) sum -= upper[k * n + i] * upper[k * n + j];
      if (j === i && !(sum > 4 * n * Number.EPSILON * Math.abs(matrix[i * n + i]))) {
        throw notPositiveDefinite(i);
      }
      upper[i * n + j] = j === i ? Math.sqrt(sum) : sum / upper[i * n + i];
    }
  }
}

function invertUpper(upper: Float64Array, n: number, inverse: Float64Array): void {
  for (let j = 0; j < n; j++) {
    for (let i = j; i >= 0; i--) {
      let sum = i === j ? 1 : 0;
      for (let k = i + 1; k <= j; k++) sum -= upper[i * n + k] * inverse[k * n + j];
      inverse[i * n + j] = sum / upper[i * n + i];
    }
  }
}
