import { addTo, lengthOf, plus } from "../linear/arrays.ts";
import { type Matrix, matrix, multiply } from "../linear/dense.ts";
import type { Evaluated } from "../linear/lbfgs.ts";
import type { Landscape } from "./landscape.ts";

/** Past this many coordinates no Hessian is formed: its products with vectors are differences of gradients. */
export const MOST_DENSE = 200;
/** As a share of the length over which forces change. */
const DIFFERENCE = 1e-5;

/** A Hessian as an operator. */
export interface Hessian {
  /** Row by row, in few dimensions. */
  readonly entries?: Float64Array;
  /** Adds `factor` times its product with each row of `vectors` to that row of `out`. */
  addProducts(out: Matrix, factor: number, vectors: Matrix): void;
}

export function evaluatedAt(landscape: Landscape, point: Float64Array): Evaluated {
  const gradient = new Float64Array(point.length);
  return { point, value: landscape.evaluate(point, gradient), gradient };
}

export function denseHessian(entries: Float64Array, n: number): Hessian {
  const whole = matrix(n, n, entries);
  return { entries, addProducts: (out, alpha, vectors) => multiply(out, vectors, whole, { alpha, beta: 1 }) };
}

/** The gradient `at` must be the landscape's own. `length` is a distance over which forces change. */
export function hessianAt(landscape: Landscape, at: Evaluated, length: number): Hessian {
  const { dimension: n } = landscape;
  const differenced: Hessian = {
    addProducts(out, factor, vectors) {
      for (let row = 0; row < vectors.rows; row++) {
        const vector = vectors.data.subarray(row * n, (row + 1) * n);
        const step = (DIFFERENCE * length) / lengthOf(vector);
        if (step === Infinity) continue;
        const change = addTo(evaluatedAt(landscape, plus(at.point, step, vector)).gradient, -1, at.gradient);
        addTo(out.data.subarray(row * n, (row + 1) * n), factor / step, change);
      }
    },
  };
  if (n > MOST_DENSE) return differenced;
  const entries = new Float64Array(n * n);
  if (landscape.hasHessian) landscape.evaluate(at.point, new Float64Array(n), entries);
  else {
    const columns = matrix(n, n);
    differenced.addProducts(
      columns,
      0.5,
      matrix(
        n,
        n,
        entries.map((_, i) => (i % (n + 1) === 0 ? 1 : 0)),
      ),
    );
    for (let i = 0; i < n * n; i++)
      entries[i] = columns.data[i] + columns.data[(i % n) * n + Math.floor(i / n)];
  }
  return denseHessian(entries, n);
}

export function productWith(hessian: Hessian, vector: Float64Array): Float64Array {
  const out = matrix(1, vector.length);
  hessian.addProducts(out, 1, matrix(1, vector.length, vector));
  return out.data;
}
