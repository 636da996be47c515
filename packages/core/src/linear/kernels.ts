import { dot } from "./vector.ts";

/**
 * The innermost loops of the linear algebra. Matrices and vectors are given by where they start in one array,
 * the heap, and `aRow` and `aColumn` are the steps from one row and one column of A to the next.
 * packages/core/assembly has the same loops in WebAssembly SIMD.
 */
export class Kernels {
  constructor(private readonly heap: Float64Array) {}

  /** C += alpha·A·B, for A of m × k and B of k × n. */
  product(
    m: number,
    n: number,
    k: number,
    alpha: number,
    a: number,
    aRow: number,
    aColumn: number,
    b: number,
    bRow: number,
    bColumn: number,
    c: number,
    cRow: number,
  ): void {
    const { heap } = this;
    for (let i = 0; i < m; i++)
      for (let j = 0; j < n; j++) {
        let sum = 0;
        for (let p = 0; p < k; p++)
          sum += heap[a + i * aRow + p * aColumn] * heap[b + p * bRow + j * bColumn];
        heap[c + i * cRow + j] += alpha * sum;
      }
  }

  /** y += alpha·A·x, for A of m × n. */
  apply(m: number, n: number, alpha: number, a: number, aRow: number, x: number, y: number): void {
    for (let i = 0; i < m; i++) this.heap[y + i] += alpha * dot(this.heap, a + i * aRow, this.heap, x, n);
  }

  /** y += alpha·Aᵀ·x, for A of m × n. */
  applyTransposed(m: number, n: number, alpha: number, a: number, aRow: number, x: number, y: number): void {
    const { heap } = this;
    for (let i = 0; i < m; i++) {
      const factor = alpha * heap[x + i];
      for (let j = 0; j < n; j++) heap[y + j] += factor * heap[a + i * aRow + j];
    }
  }

  /** x ← L⁻¹x, for a lower triangle L. */
  forward(n: number, l: number, lRow: number, x: number): void {
    const { heap } = this;
    for (let i = 0; i < n; i++)
      heap[x + i] = (heap[x + i] - dot(heap, l + i * lRow, heap, x, i)) / heap[l + i * lRow + i];
  }

  /** x ← L⁻ᵀx. */
  backward(n: number, l: number, lRow: number, x: number): void {
    for (let i = n - 1; i >= 0; i--) {
      this.heap[x + i] /= this.heap[l + i * lRow + i];
      this.applyTransposed(1, i, -1, l + i * lRow, 0, x + i, x);
    }
  }

  /** (x, y) ← (cosine·x + sine·y, cosine·y − sine·x). */
  rotate(n: number, cosine: number, sine: number, x: number, y: number): void {
    const { heap } = this;
    for (let j = 0; j < n; j++) {
      const first = heap[x + j];
      heap[x + j] = cosine * first + sine * heap[y + j];
      heap[y + j] = cosine * heap[y + j] - sine * first;
    }
  }
}
