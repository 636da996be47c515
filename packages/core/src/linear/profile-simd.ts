import { type Layout, LEAST_PIVOT, layOut, ProfileMatrix } from "./profile.ts";
import { Workspace } from "./workspace.ts";

/** From packages/core/assembly. All but the counts, `shift`, `damping` and `least` are places in the heap. */
interface RowKernels {
  /** Returns the number of negative pivots. */
  factorRows(
    start: number,
    end: number,
    table: number,
    strip: number,
    weights: number,
    shift: number,
    least: number,
  ): number;
  factorDampedRows(
    start: number,
    end: number,
    table: number,
    strip: number,
    weights: number,
    damping: number,
    imaginary: number,
  ): void;
  forwardRows(end: number, table: number, x: number): void;
  backwardRows(end: number, table: number, x: number): void;
  forwardDampedRows(end: number, table: number, x: number, y: number, imaginary: number): void;
  backwardDampedRows(end: number, table: number, x: number, y: number, imaginary: number): void;
}

/** The rows that go to the kernels, in groups of four. The last is left out, since a border would widen its group. */
const groupedOf = (size: number): number => (size - 1) & ~3;

/** Small matrices are made by the thousand, so they share a memory of this many numbers until it is full. */
const SHARED = 1 << 18;
let shared = { workspace: new Workspace(), used: 0 };

function allocate(length: number): { workspace: Workspace; at: number } {
  if (length > SHARED / 4) return { workspace: new Workspace(length), at: 0 };
  if (shared.used + length > shared.workspace.heap.length)
    shared = { workspace: new Workspace(SHARED), used: 0 };
  shared.used += length;
  return { workspace: shared.workspace, at: shared.used - length };
}

/**
 * A `ProfileMatrix` whose work is done in WebAssembly SIMD, but for its last few rows. From `at`, the heap holds the
 * entries, their imaginary parts, a table of the rows, two vectors, and the strip in which rows are eliminated.
 */
export class SimdProfileMatrix extends ProfileMatrix {
  private readonly grouped: number;
  private readonly table: number;
  private readonly x: number;
  private readonly y: number;
  private readonly strip: number;

  /** Nothing where there is no SIMD. */
  static create(firstColumn: Int32Array): SimdProfileMatrix | undefined {
    const size = firstColumn.length;
    const layout = layOut(firstColumn, groupedOf(size));
    const { workspace, at } = allocate(2 * layout.length + (3 + 8) * size);
    const { heap, simdKernels } = workspace;
    return simdKernels && new SimdProfileMatrix(firstColumn, layout, heap, at, simdKernels as RowKernels);
  }

  private constructor(
    firstColumn: Int32Array,
    layout: Layout,
    private readonly heap: Float64Array,
    private readonly at: number,
    private readonly kernels: RowKernels,
  ) {
    super(firstColumn, layout, heap.subarray(at, at + layout.length));
    const { size } = this;
    this.grouped = groupedOf(size);
    this.table = at + 2 * layout.length;
    this.imaginary = heap.subarray(at + layout.length, this.table);
    this.x = this.table + size;
    this.y = this.x + size;
    this.strip = this.y + size;
    const table = new Int32Array(heap.buffer, heap.byteOffset + 8 * this.table);
    for (let row = 0; row < size; row++) {
      table[2 * row] = firstColumn[row];
      table[2 * row + 1] = at + layout.rowOffset[row];
    }
  }

  override factor(weights: Float64Array, shift = 0, start = 0, end = this.size): void {
    const { kernels, grouped, table, strip, x, firstColumn, rowOffset } = this;
    this.damped = false;
    if (start === 0) this.negativePivots = 0;
    const [top, bottom] = this.prepare(weights, start, end);
    this.negativePivots += kernels.factorRows(top, bottom, table, strip, x, shift, LEAST_PIVOT);
    for (let i = Math.max(start, grouped); i < end; i++) {
      // To eliminate a full row is to solve with L.
      if (firstColumn[i] === 0) kernels.forwardRows(grouped, table, this.at + rowOffset[i]);
      this.factorRow(i, firstColumn[i] || grouped, weights[i], shift);
    }
  }

  override factorDamped(weights: Float64Array, damping: number, start = 0, end = this.size): void {
    const { kernels, grouped, table, strip, x, firstColumn, rowOffset } = this;
    const im = this.entries.length;
    this.damped = true;
    const [top, bottom] = this.prepare(weights, start, end);
    kernels.factorDampedRows(top, bottom, table, strip, x, damping, im);
    for (let i = Math.max(start, grouped); i < end; i++) {
      if (firstColumn[i] === 0) {
        const row = this.at + rowOffset[i];
        this.heap.fill(0, row + im, row + im + grouped);
        kernels.forwardDampedRows(grouped, table, row, row + im, im);
      }
      this.factorDampedRow(i, firstColumn[i] || grouped, damping * weights[i]);
    }
  }

  override solve(vector: Float64Array, leftover: Float64Array): void {
    const { kernels, heap, size, grouped, table, x, y } = this;
    const real = heap.subarray(x, x + size);
    const imaginary = heap.subarray(y, y + size).fill(0);
    real.set(vector);
    if (this.damped) {
      kernels.forwardDampedRows(grouped, table, x, y, this.entries.length);
      this.solveComplex(real, imaginary, grouped);
      kernels.backwardDampedRows(grouped, table, x, y, this.entries.length);
    } else {
      kernels.forwardRows(grouped, table, x);
      this.solveReal(real, grouped);
      kernels.backwardRows(grouped, table, x);
    }
    vector.set(real);
    leftover.set(imaginary);
  }

  /** Rounds a range of rows up to whole groups, and puts their weights in `x`. */
  private prepare(weights: Float64Array, start: number, end: number): number[] {
    const [top, bottom] = [start, end].map((row) => Math.min(this.grouped, (row + 3) & ~3));
    this.heap.set(weights.subarray(top, bottom), this.x + top);
    return [top, bottom];
  }
}
