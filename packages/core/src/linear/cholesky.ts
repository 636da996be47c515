import { block, copyMatrix, type Matrix, matrix } from "./dense.ts";
import { dot } from "./vector.ts";
import { Workspace } from "./workspace.ts";

/** Rows are stored in panels of this many, each as wide as its last row, so that a new row changes no old one's place. */
const PANEL = 48;
/** Right-hand sides are solved for so many at a time. */
const BATCH = 192;
/** For fewer right-hand sides than this, a matrix product does not repay its packing. */
const LEAST_FOR_PRODUCT = 4;

const strideOf = (row: number): number => (Math.floor(row / PANEL) + 1) * PANEL;

function startOf(row: number): number {
  const stride = strideOf(row);
  return (stride * (stride - PANEL)) / 2 + (row % PANEL) * stride;
}

/** The factor L of a positive definite matrix A = L·Lᵀ. It starts empty, and grows with A by rows. */
export class Cholesky {
  size = 0;

  constructor(private readonly workspace: Workspace = new Workspace()) {}

  /**
   * Adds rows to A, each from the first column to the diagonal; what lies beyond that is ignored.
   * A pivot (the square of L's diagonal entry) below `floor` is raised to it. Returns how many were.
   * If the rows are `reduced`, their first `size` columns have already been through `solveLower`.
   */
  extend(rows: Matrix, floor: number | Float64Array = 0, reduced = false): number {
    const first = this.size;
    const end = first + rows.rows;
    if (rows.columns < end) throw new RangeError(`Rows of ${rows.columns} do not reach column ${end}`);
    this.workspace.reserve(startOf(end));
    const { heap, kernels } = this.workspace;
    let raised = 0;
    while (this.size < end) {
      const top = this.size;
      const stride = strideOf(top);
      const count = Math.min(end, stride) - top;
      const at = startOf(top);
      copyMatrix(
        matrix(count, top + count, heap.subarray(at), stride),
        block(rows, top - first, 0, count, top + count),
      );
      this.forward(count, at, stride, reduced ? first : 0);
      kernels.product(count, count, top, -1, at, stride, 1, at, 1, stride, at + top, stride);
      for (let i = 0; i < count; i++) {
        const row = at + i * stride + top;
        kernels.forward(i, at + top, stride, row);
        const pivot = heap[row + i] - dot(heap, row, heap, row, i);
        const least = typeof floor === "number" ? floor : floor[top - first + i];
        if (pivot < least) raised++;
        heap[row + i] = Math.sqrt(Math.max(pivot, least));
      }
      this.size += count;
    }
    return raised;
  }

  /** Forgets all but the first rows. */
  truncate(size: number): void {
    this.size = Math.min(this.size, size);
  }

  entry(row: number, column: number): number {
    return column > row ? 0 : this.workspace.heap[startOf(row) + column];
  }

  /** Of A. */
  logDeterminant(): number {
    let sum = 0;
    for (let i = 0; i < this.size; i++) sum += 2 * Math.log(this.entry(i, i));
    return sum;
  }

  /** x ← L⁻¹x, for a vector or for each row of a matrix. */
  solveLower(x: Float64Array | Matrix): void {
    this.inBatches(x, (count, at) => this.forward(count, at, this.size));
  }

  /** x ← L⁻ᵀx, likewise. */
  solveUpper(x: Float64Array | Matrix): void {
    this.inBatches(x, (count, at) => this.backward(count, at, this.size));
  }

  /** x ← A⁻¹x, likewise. */
  solve(x: Float64Array | Matrix): void {
    this.solveLower(x);
    this.solveUpper(x);
  }

  private inBatches(x: Float64Array | Matrix, solve: (count: number, at: number) => void): void {
    const { size, workspace } = this;
    const all = x instanceof Float64Array ? matrix(1, size, x) : x;
    if (all.columns < size) throw new RangeError(`Rows of ${all.columns} do not reach column ${size}`);
    const at = startOf(size);
    workspace.reserve(at + Math.min(BATCH, all.rows) * size);
    for (let i = 0; i < all.rows; i += BATCH) {
      const given = block(all, i, 0, Math.min(BATCH, all.rows - i), size);
      const resident = matrix(given.rows, size, workspace.heap.subarray(at));
      copyMatrix(resident, given);
      solve(given.rows, at);
      copyMatrix(given, resident);
    }
  }

  /** The columns before `start` are already solved for. */
  private forward(count: number, x: number, xRow: number, start = 0): void {
    const { kernels } = this.workspace;
    const together = count >= LEAST_FOR_PRODUCT;
    for (let top = start; top < this.size; top = strideOf(top)) {
      const [l, lRow] = [startOf(top), strideOf(top)];
      const n = Math.min(lRow, this.size) - top;
      if (together) kernels.product(count, n, top, -1, x, xRow, 1, l, 1, lRow, x + top, xRow);
      for (let i = 0, row = x; i < count; i++, row += xRow) {
        if (!together) kernels.apply(n, top, -1, l, lRow, row, row + top);
        kernels.forward(n, l + top, lRow, row + top);
      }
    }
  }

  private backward(count: number, x: number, xRow: number): void {
    const { kernels } = this.workspace;
    const together = count >= LEAST_FOR_PRODUCT;
    for (let top = strideOf(this.size - 1) - PANEL; top >= 0; top -= PANEL) {
      const [l, lRow, n] = [startOf(top), strideOf(top), Math.min(PANEL, this.size - top)];
      for (let i = 0, row = x; i < count; i++, row += xRow) {
        kernels.backward(n, l + top, lRow, row + top);
        if (!together) kernels.applyTransposed(n, top, -1, l, lRow, row + top, row);
      }
      if (together) kernels.product(count, top, n, -1, x + top, xRow, 1, l, lRow, 1, x, xRow);
    }
  }
}
