// Householder's reduction and the implicit QR method (Golub and Van Loan, Matrix Computations, section 8.3).
import { type Matrix, matrix } from "./dense.ts";
import { copy, dot, norm } from "./vector.ts";
import { scratch } from "./workspace.ts";

/** Two steps for each eigenvalue are usual; LAPACK allows this many. */
const MOST_STEPS = 30;

export interface Eigensystem {
  /** Rising. */
  values: Float64Array;
  /** Row k is the unit eigenvector of `values[k]`. */
  vectors: Matrix;
}

/** Of a symmetric matrix, of which the lower triangle is read. All is NaN if an entry is not finite. */
export function symmetricEigen(a: Matrix): Eigensystem {
  const n = a.rows;
  // The heap holds the matrix, the eigenvectors and three vectors.
  scratch.reserve(2 * n * n + 3 * n);
  const { heap } = scratch;
  let scale = Number.MIN_VALUE;
  for (let i = 0; i < n; i++)
    for (let j = 0; j <= i; j++) scale = Math.max(scale, Math.abs(a.data[i * a.stride + j]));
  const vectors = matrix(n, n);
  if (!Number.isFinite(scale)) {
    vectors.data.fill(Number.NaN);
    return { values: vectors.data.slice(0, n), vectors };
  }
  for (let i = 0; i < n; i++)
    for (let j = 0; j <= i; j++) heap[i * n + j] = heap[j * n + i] = a.data[i * a.stride + j] / scale;
  const { diagonal, beside } = tridiagonalise(n);
  diagonalise(diagonal, beside);
  const order = Array.from(diagonal.keys()).sort((i, j) => diagonal[i] - diagonal[j]);
  for (let k = 0; k < n; k++) copy(vectors.data, k * n, heap, (n + order[k]) * n, n);
  return { values: Float64Array.from(order, (k) => scale * diagonal[k]), vectors };
}

/** Each reflection is I − v·vᵀ, and its v is kept in the row that it clears. */
function tridiagonalise(n: number): { diagonal: Float64Array; beside: Float64Array } {
  const { heap, kernels } = scratch;
  const diagonal = new Float64Array(n);
  const beside = new Float64Array(n);
  const basis = n * n;
  const w = 2 * n * n + n;
  for (let k = 0; k < n; k++) {
    const [m, v] = [n - k - 1, k * n + k + 1];
    diagonal[k] = heap[v - 1];
    const length = norm(heap, v, m);
    if (length < Number.EPSILON ** 2) {
      heap.fill(0, v, v + m);
      continue;
    }
    beside[k] = heap[v] > 0 ? -length : length;
    heap[v] -= beside[k];
    const factor = 1 / Math.sqrt(length * Math.abs(heap[v]));
    for (let j = 0; j < m; j++) heap[w - n + j] = heap[w + n + j] = heap[v + j] *= factor;
    heap.fill(0, w, w + m);
    kernels.apply(m, m, 1, v + n, n, v, w);
    const half = dot(heap, v, heap, w, m) / 2;
    for (let j = 0; j < m; j++) heap[w + j] -= half * heap[v + j];
    // With v, w and v side by side, v·wᵀ + w·vᵀ is one product.
    kernels.product(m, m, 2, -1, w - n, 1, n, w, n, 1, v + n, n);
  }
  heap.fill(0, basis, 2 * basis);
  for (let k = n - 1; k >= 0; k--) {
    const [m, v] = [n - k - 1, k * n + k + 1];
    heap[basis + v - 1] = 1;
    heap.fill(0, w, w + m);
    kernels.apply(m, m, 1, basis + v + n, n, v, w);
    kernels.product(m, m, 1, -1, w, 1, 1, v, 1, 1, basis + v + n, n);
  }
  return { diagonal, beside };
}

function diagonalise(d: Float64Array, e: Float64Array): void {
  const n = d.length;
  // The matrix was scaled to entries of at most 1, and the reduction has already erred by this much.
  const negligible = (k: number): boolean => Math.abs(e[k]) <= Number.EPSILON;
  for (let last = n - 1, steps = 0; last > 0; ) {
    if (negligible(last - 1)) {
      last--;
      continue;
    }
    if (++steps > MOST_STEPS * n) throw new Error("The QR method did not converge");
    let first = last - 1;
    while (first > 0 && !negligible(first - 1)) first--;
    const gap = (d[last - 1] - d[last]) / 2;
    const wilkinsonShift =
      d[last] - e[last - 1] ** 2 / (gap + (gap < 0 ? -1 : 1) * Math.hypot(gap, e[last - 1]));
    let x = d[first] - wilkinsonShift;
    let bulge = e[first];
    for (let k = first; k < last; k++) {
      const radius = Math.sqrt(x * x + bulge * bulge);
      const c = radius > 0 ? x / radius : 1;
      const s = radius > 0 ? bulge / radius : 0;
      if (k > first) e[k - 1] = radius;
      const mixed = s * (d[k + 1] - d[k]) + 2 * c * e[k];
      d[k] += s * mixed;
      d[k + 1] -= s * mixed;
      x = e[k] = c * mixed - e[k];
      if (k + 1 < last) {
        bulge = s * e[k + 1];
        e[k + 1] *= c;
      }
      scratch.kernels.rotate(n, c, s, (n + k) * n, (n + k + 1) * n);
    }
  }
}
