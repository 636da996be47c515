import { copy } from "./vector.ts";
import { scratch, Workspace } from "./workspace.ts";

/** Entry (i, j) is `data[i * stride + j]`. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly stride: number;
  readonly data: Float64Array;
}

/** A view of `data`, or a new matrix of zeros. */
export function matrix(
  rows: number,
  columns: number,
  data: Float64Array = new Float64Array(rows * columns),
  stride = columns,
): Matrix {
  if (rows > 0 && columns > 0 && data.length < (rows - 1) * stride + columns)
    throw new RangeError(`${data.length} numbers are too few for a matrix of ${rows} × ${columns}`);
  return { rows, columns, stride, data };
}

/** A view of part of a matrix. */
export function block(of: Matrix, row: number, column: number, rows: number, columns: number): Matrix {
  return matrix(rows, columns, of.data.subarray(row * of.stride + column), of.stride);
}

export function copyMatrix(to: Matrix, from: Matrix): void {
  const { rows, columns, stride, data } = from;
  if (stride === columns && to.stride === columns) to.data.set(data.subarray(0, rows * columns));
  else if (columns < 48)
    for (let i = 0; i < rows; i++) copy(to.data, i * to.stride, data, i * stride, columns);
  else
    for (let i = 0; i < rows; i++)
      to.data.set(data.subarray(i * stride, i * stride + columns), i * to.stride);
}

export interface ProductOptions {
  alpha?: number;
  /** With 0, the default, what C held is not read. */
  beta?: number;
  transposeA?: boolean;
  transposeB?: boolean;
  /** Only the lower triangle of C is computed, and the rest is left alone. */
  lower?: boolean;
}

/** Products are done in blocks of this side, so that the scratch memory stays at a few megabytes. */
const SIDE = 504;
/** A triangle is covered by strips of this many columns. */
const STRIP = 24;

/** C ← alpha·op(A)·op(B) + beta·C. C may not overlap A or B. */
export function multiply(c: Matrix, a: Matrix, b: Matrix, options: ProductOptions = {}): void {
  const { alpha = 1, beta = 0, transposeA = false, transposeB = false, lower = false } = options;
  const [rows, depth] = transposeA ? [a.columns, a.rows] : [a.rows, a.columns];
  const [inner, columns] = transposeB ? [b.columns, b.rows] : [b.rows, b.columns];
  if (rows !== c.rows || columns !== c.columns || inner !== depth)
    throw new RangeError(`(${rows} × ${depth})(${inner} × ${columns}) is not ${c.rows} × ${c.columns}`);
  for (let i = 0; i < rows; i += SIDE)
    for (let j = 0; j < columns && !(lower && j > i); j += SIDE) {
      const m = Math.min(SIDE, rows - i);
      const n = Math.min(SIDE, columns - j);
      const triangle = lower && i === j;
      scratch.reserve(m * n + (m + n) * Math.min(SIDE, depth));
      const { heap, kernels } = scratch;
      heap.fill(0, 0, m * n);
      for (let p = 0; p < depth; p += SIDE) {
        const k = Math.min(SIDE, depth - p);
        const aAt = m * n;
        const bAt = aAt + m * k;
        const [aRow, aColumn] = place(aAt, a, transposeA, i, p, m, k);
        const [bRow, bColumn] = place(bAt, b, transposeB, p, j, k, n);
        const strip = triangle ? STRIP : n;
        for (let s = 0; s < Math.min(m, n); s += strip) {
          const [left, right] = [aAt + s * aRow, bAt + s * bColumn];
          const width = Math.min(strip, n - s);
          kernels.product(m - s, width, k, alpha, left, aRow, aColumn, right, bRow, bColumn, s * n + s, n);
        }
      }
      const { data, stride } = c;
      for (let r = 0; r < m; r++) {
        const to = (i + r) * stride + j;
        const count = triangle ? Math.min(n, r + 1) : n;
        if (beta === 0) copy(data, to, heap, r * n, count);
        else for (let s = 0; s < count; s++) data[to + s] = beta * data[to + s] + heap[r * n + s];
      }
    }
}

/** Copies a block of op(A) to the scratch memory, and returns its steps by row and by column there. */
function place(
  at: number,
  a: Matrix,
  transposed: boolean,
  i: number,
  j: number,
  m: number,
  n: number,
): number[] {
  const part = transposed ? block(a, j, i, n, m) : block(a, i, j, m, n);
  copyMatrix(matrix(part.rows, part.columns, scratch.heap.subarray(at)), part);
  return transposed ? [1, m] : [n, 1];
}

/** A matrix that stays where the kernels can read it, for many products with vectors. Fill it through `data`. */
export class ResidentMatrix implements Matrix {
  readonly stride: number;
  readonly data: Float64Array;
  private readonly workspace: Workspace;
  /** Room for a vector as long as a row, and for one as long as a column. */
  private readonly row: Float64Array;
  private readonly column: Float64Array;

  constructor(
    readonly rows: number,
    readonly columns: number,
  ) {
    const size = rows * columns;
    this.stride = columns;
    this.workspace = new Workspace(size + columns + rows);
    this.data = this.workspace.heap.subarray(0, size);
    this.row = this.workspace.heap.subarray(size, size + columns);
    this.column = this.workspace.heap.subarray(size + columns, size + columns + rows);
  }

  /** out ← A·x */
  apply(x: Float64Array, out: Float64Array): void {
    const { rows, columns, data } = this;
    this.row.set(x.subarray(0, columns));
    this.column.fill(0);
    this.workspace.kernels.apply(rows, columns, 1, 0, columns, data.length, data.length + columns);
    out.set(this.column);
  }

  /** out ← Aᵀ·x */
  applyTransposed(x: Float64Array, out: Float64Array): void {
    const { rows, columns, data } = this;
    this.column.set(x.subarray(0, rows));
    this.row.fill(0);
    this.workspace.kernels.applyTransposed(rows, columns, 1, 0, columns, data.length + columns, data.length);
    out.set(this.row);
  }
}
