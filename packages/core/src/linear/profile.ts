/** A pivot smaller than this share of its diagonal entry is raised to it; Newton's method mends the rest. */
export const LEAST_PIVOT = 1e-11;

export interface Layout {
  readonly rowOffset: Int32Array;
  readonly length: number;
}

/** Each of the first `grouped` rows is stored as far to the left and right as any in its group of four. */
export function layOut(firstColumn: Int32Array, grouped = 0): Layout {
  const rowOffset = new Int32Array(firstColumn.length);
  let length = 0;
  for (let row = 0; row < firstColumn.length; row++) {
    let first = firstColumn[row];
    if (row < grouped)
      for (let i = row & ~3; i <= (row | 3); i++) first = Math.min(first, firstColumn[i] & ~3);
    rowOffset[row] = length - first;
    length += (row < grouped ? row | 3 : row) - first + 1;
  }
  return { rowOffset, length };
}

/**
 * A `LinearSolver` that stores its rows from their first nonzero entry to the diagonal. Its factors
 * `L D Lᵀ` fill the same profile (George and Liu, 1981, chapter 4), with `D⁻¹` on the diagonal.
 *
 * With a damping `μ` it factors the complex symmetric `K + iμW` instead. The real part of that
 * solution, `(K W⁻¹ K + μ² W)⁻¹ K W⁻¹ r`, is the Levenberg–Marquardt step, got without squaring `K`.
 */
export class ProfileMatrix {
  readonly size: number;
  readonly rowOffset: Int32Array;
  readonly cost: number = 0;
  negativePivots = 0;
  protected imaginary: Float64Array | undefined;
  protected damped = false;

  constructor(
    protected readonly firstColumn: Int32Array,
    layout: Layout = layOut(firstColumn),
    readonly entries: Float64Array = new Float64Array(layout.length),
  ) {
    this.size = firstColumn.length;
    this.rowOffset = layout.rowOffset;
    for (let row = 0; row < this.size; row++) {
      const width = row - firstColumn[row] + 1;
      this.cost += width + (row < this.size - 1 ? (width * width) / 2 : 0);
    }
  }

  multiply(x: Float64Array, out: Float64Array): void {
    const { size, firstColumn, rowOffset, entries } = this;
    for (let i = 0; i < size; i++) {
      out[i] = entries[rowOffset[i] + i] * x[i];
      for (let j = firstColumn[i]; j < i; j++) {
        out[i] += entries[rowOffset[i] + j] * x[j];
        out[j] += entries[rowOffset[i] + j] * x[i];
      }
    }
  }

  factor(weights: Float64Array, shift = 0, start = 0, end = this.size): void {
    this.damped = false;
    if (start === 0) this.negativePivots = 0;
    for (let i = start; i < end; i++) this.factorRow(i, this.firstColumn[i] + 1, weights[i], shift);
  }

  factorDamped(weights: Float64Array, damping: number, start = 0, end = this.size): void {
    this.damped = true;
    for (let i = start; i < end; i++) this.factorDampedRow(i, this.firstColumn[i], damping * weights[i]);
  }

  solve(vector: Float64Array, leftover: Float64Array): void {
    leftover.fill(0);
    if (this.damped) this.solveComplex(vector, leftover, 0);
    else this.solveReal(vector, 0);
  }

  /** The rows above have already been taken out of the entries before `column`. */
  protected factorRow(i: number, column: number, weight: number, shift: number): void {
    const { firstColumn, rowOffset, entries } = this;
    const row = rowOffset[i];
    for (let j = column; j < i; j++) {
      const other = rowOffset[j];
      let sum = 0;
      for (let k = Math.max(firstColumn[i], firstColumn[j]); k < j; k++)
        sum += entries[row + k] * entries[other + k];
      entries[row + j] -= sum;
    }
    const least = LEAST_PIVOT * (Math.abs(entries[row + i]) + weight);
    let pivot = entries[row + i] + shift * weight;
    for (let j = firstColumn[i]; j < i; j++) {
      const multiplier = entries[row + j] * entries[rowOffset[j] + j];
      pivot -= multiplier * entries[row + j];
      entries[row + j] = multiplier;
    }
    if (Math.abs(pivot) < least) pivot = pivot < 0 ? -least : least;
    if (pivot < 0) this.negativePivots++;
    entries[row + i] = 1 / pivot;
  }

  protected factorDampedRow(i: number, column: number, damping: number): void {
    const { firstColumn, rowOffset, entries: re } = this;
    this.imaginary ??= new Float64Array(re.length);
    const im = this.imaginary;
    const first = firstColumn[i];
    const row = rowOffset[i];
    for (let j = column; j < i; j++) {
      const other = rowOffset[j];
      let sumRe = 0;
      let sumIm = 0;
      for (let k = Math.max(first, firstColumn[j]); k < j; k++) {
        const a = re[row + k];
        const b = im[row + k];
        const c = re[other + k];
        const d = im[other + k];
        sumRe += a * c - b * d;
        sumIm += a * d + b * c;
      }
      re[row + j] -= sumRe;
      im[row + j] = -sumIm;
    }
    let pivotRe = re[row + i];
    let pivotIm = damping;
    for (let j = first; j < i; j++) {
      const a = re[row + j];
      const b = im[row + j];
      const c = re[rowOffset[j] + j];
      const d = im[rowOffset[j] + j];
      const multiplierRe = a * c - b * d;
      const multiplierIm = a * d + b * c;
      pivotRe -= multiplierRe * a - multiplierIm * b;
      pivotIm -= multiplierRe * b + multiplierIm * a;
      re[row + j] = multiplierRe;
      im[row + j] = multiplierIm;
    }
    const squared = pivotRe * pivotRe + pivotIm * pivotIm;
    re[row + i] = pivotRe / squared;
    im[row + i] = -pivotIm / squared;
  }

  /** The parts of a solve that use the rows of L from `top` on, and all of D. */
  protected solveReal(x: Float64Array, top: number): void {
    const { size, firstColumn, rowOffset, entries } = this;
    for (let i = top; i < size; i++) {
      const row = rowOffset[i];
      let sum = x[i];
      for (let j = firstColumn[i]; j < i; j++) sum -= entries[row + j] * x[j];
      x[i] = sum;
    }
    for (let i = 0; i < size; i++) x[i] *= entries[rowOffset[i] + i];
    for (let i = size - 1; i >= top; i--) {
      const row = rowOffset[i];
      const known = x[i];
      for (let j = firstColumn[i]; j < i; j++) x[j] -= entries[row + j] * known;
    }
  }

  protected solveComplex(x: Float64Array, y: Float64Array, top: number): void {
    const im = this.imaginary as Float64Array;
    const { size, firstColumn, rowOffset, entries: re } = this;
    for (let i = top; i < size; i++) {
      const row = rowOffset[i];
      let sumRe = x[i];
      let sumIm = 0;
      for (let j = firstColumn[i]; j < i; j++) {
        sumRe -= re[row + j] * x[j] - im[row + j] * y[j];
        sumIm -= re[row + j] * y[j] + im[row + j] * x[j];
      }
      x[i] = sumRe;
      y[i] = sumIm;
    }
    for (let i = 0; i < size; i++) {
      const at = rowOffset[i] + i;
      const real = x[i] * re[at] - y[i] * im[at];
      y[i] = x[i] * im[at] + y[i] * re[at];
      x[i] = real;
    }
    for (let i = size - 1; i >= top; i--) {
      const row = rowOffset[i];
      const knownRe = x[i];
      const knownIm = y[i];
      for (let j = firstColumn[i]; j < i; j++) {
        x[j] -= re[row + j] * knownRe - im[row + j] * knownIm;
        y[j] -= re[row + j] * knownIm + im[row + j] * knownRe;
      }
    }
  }
}
