import { dot } from "@birkhoff/core/linear/vector";

/** A pivot that rounding has eaten is raised to this share of its diagonal entry. */
const LEAST_PIVOT = 1e-13;

/**
 * Cholesky's method, in place, on the lower triangle of the first `size` rows, each `size` long.
 * Every further row `b` becomes `L⁻¹ b` on the way.
 */
export function factorWithRows(rows: Float64Array, size: number): void {
  const count = rows.length / size;
  for (let first = 0; first < count; first += 4) {
    const shared = first + 4 <= count ? Math.min(first, size) : 0;
    eliminateFour(rows, size, first, shared);
    for (let i = first; i < Math.min(first + 4, count); i++) {
      const row = i * size;
      for (let j = shared; j < Math.min(i, size); j++) {
        rows[row + j] = (rows[row + j] - dot(rows, row, rows, j * size, j)) / rows[j * size + j];
      }
      if (i >= size) continue;
      const diagonal = rows[row + i];
      rows[row + i] = Math.sqrt(Math.max(diagonal - dot(rows, row, rows, row, i), LEAST_PIVOT * diagonal));
    }
  }
}

/** Four rows share each pass over the factor, which is three times as quick as one at a time. */
function eliminateFour(rows: Float64Array, size: number, first: number, columns: number): void {
  const [a, b, c, d] = [0, 1, 2, 3].map((i) => (first + i) * size);
  for (let j = 0; j < columns; j++) {
    const pivotRow = j * size;
    let sumA = 0;
    let sumB = 0;
    let sumC = 0;
    let sumD = 0;
    for (let k = 0; k < j; k++) {
      const entry = rows[pivotRow + k];
      sumA += entry * rows[a + k];
      sumB += entry * rows[b + k];
      sumC += entry * rows[c + k];
      sumD += entry * rows[d + k];
    }
    const inverse = 1 / rows[pivotRow + j];
    rows[a + j] = (rows[a + j] - sumA) * inverse;
    rows[b + j] = (rows[b + j] - sumB) * inverse;
    rows[c + j] = (rows[c + j] - sumC) * inverse;
    rows[d + j] = (rows[d + j] - sumD) * inverse;
  }
}

/** Solves `Lᵀ x = b` in place. */
export function solveTransposed(factor: Float64Array, size: number, x: Float64Array): void {
  for (let i = size - 1; i >= 0; i--) {
    x[i] /= factor[i * size + i];
    for (let j = 0; j < i; j++) x[j] -= factor[i * size + j] * x[i];
  }
}

/** The diagonal of `(L Lᵀ)⁻¹`. */
export function inverseDiagonal(factor: Float64Array, size: number): Float64Array {
  const column = new Float64Array(size);
  return column.map((_, j) => {
    column[j] = 1 / factor[j * size + j];
    for (let i = j + 1; i < size; i++) {
      column[i] = -dot(factor, i * size + j, column, j, i - j) / factor[i * size + i];
    }
    return dot(column, j, column, j, size - j);
  });
}

/** Adds the products of `count` rows with one another to the lower triangle of `products`. */
export function addProducts(rows: Float64Array, count: number, products: Float64Array): void {
  const length = rows.length / count;
  for (let i = 0; i < count; i++) {
    for (let j = 0; j <= i; j++) products[i * count + j] += dot(rows, i * length, rows, j * length, length);
  }
}
