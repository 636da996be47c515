/** A pivot smaller than this share of its diagonal entry is raised to it; Newton's method mends the rest. */
const LEAST_PIVOT = 1e-11;

/**
 * A symmetric matrix stored by rows, each from its first nonzero entry to the diagonal, and its
 * factors `L D Lᵀ`, which fill the same profile (George and Liu, 1981, chapter 4).
 *
 * With a damping `μ` it factors the complex symmetric `K + iμW` instead. The real part of that
 * solution, `(K W⁻¹ K + μ² W)⁻¹ K W⁻¹ r`, is the Levenberg–Marquardt step, got without squaring `K`.
 */
export class ProfileMatrix {
  readonly size: number;
  /** Entry (row, column) is at `rowOffset[row] + column`. */
  readonly rowOffset: Int32Array;
  readonly entries: Float64Array;
  /** Multiplications in one real factorisation. */
  readonly cost: number;
  /** After a real factorisation: the number of negative eigenvalues, by Sylvester's law of inertia. */
  negativePivots = 0;
  private imaginary: Float64Array | undefined;
  private damped = false;

  constructor(private readonly firstColumn: Int32Array) {
    this.size = firstColumn.length;
    this.rowOffset = new Int32Array(this.size);
    let stored = 0;
    let cost = 0;
    for (let row = 0; row < this.size; row++) {
      const width = row - firstColumn[row] + 1;
      this.rowOffset[row] = stored - firstColumn[row];
      stored += width;
      if (row < this.size - 1) cost += (width * width) / 2;
    }
    this.entries = new Float64Array(stored);
    this.cost = cost + stored;
  }

  /**
   * Factors `K + shift·W` in place, where `W` is the diagonal matrix of `weights`.
   * A large matrix may be done a range of rows at a time, in order.
   */
  factor(weights: Float64Array, shift = 0, start = 0, end = this.size): void {
    const { firstColumn } = this;
    this.damped = false;
    if (start === 0) this.negativePivots = 0;
    for (let i = start; i < end; ) {
      const first = firstColumn[i];
      // Four rows of one profile share the loads of the rows above them, which doubles the speed.
      const together = i + 3 < end && i - first > 16 && this.startAlike(i);
      if (together) this.eliminateFour(i);
      for (const top = i, last = together ? i + 3 : i; i <= last; i++) {
        this.eliminate(i, together ? top : first + 1);
        this.pivot(i, weights[i], shift);
      }
    }
  }

  private startAlike(i: number): boolean {
    const { firstColumn } = this;
    const first = firstColumn[i];
    return (
      firstColumn[i + 1] === first + 1 && firstColumn[i + 2] === first + 2 && firstColumn[i + 3] === first + 3
    );
  }

  /** Takes the rows above out of row `i`, from one of its columns on. */
  private eliminate(i: number, column: number): void {
    const { firstColumn, rowOffset, entries } = this;
    const row = rowOffset[i];
    for (let j = column; j < i; j++) {
      const other = rowOffset[j];
      let sum = 0;
      for (let k = Math.max(firstColumn[i], firstColumn[j]); k < j; k++)
        sum += entries[row + k] * entries[other + k];
      entries[row + j] -= sum;
    }
  }

  /** `eliminate` for four rows, each starting a column after the last, as far as the first one's diagonal. */
  private eliminateFour(i: number): void {
    const { firstColumn, rowOffset, entries } = this;
    const first = firstColumn[i];
    const a = rowOffset[i];
    const b = rowOffset[i + 1];
    const c = rowOffset[i + 2];
    const d = rowOffset[i + 3];
    for (let j = first + 1; j < i; j++) {
      const other = rowOffset[j];
      let sumA = 0;
      let sumB = 0;
      let sumC = 0;
      let sumD = 0;
      let k = Math.max(first, firstColumn[j]);
      for (; k < j && k < first + 3; k++) {
        sumA += entries[a + k] * entries[other + k];
        if (k > first) sumB += entries[b + k] * entries[other + k];
        if (k > first + 1) sumC += entries[c + k] * entries[other + k];
      }
      for (; k < j; k++) {
        const above = entries[other + k];
        sumA += entries[a + k] * above;
        sumB += entries[b + k] * above;
        sumC += entries[c + k] * above;
        sumD += entries[d + k] * above;
      }
      entries[a + j] -= sumA;
      entries[b + j] -= sumB;
      if (j > first + 1) entries[c + j] -= sumC;
      if (j > first + 2) entries[d + j] -= sumD;
    }
  }

  /** Turns an eliminated row into its multipliers, and leaves the pivot's reciprocal on the diagonal. */
  private pivot(i: number, weight: number, shift: number): void {
    const { firstColumn, rowOffset, entries } = this;
    const row = rowOffset[i];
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

  /** Factors `K + i·damping·W` in place. No pivot can vanish, since the imaginary part is definite. */
  factorDamped(weights: Float64Array, damping: number, start = 0, end = this.size): void {
    const { firstColumn, rowOffset, entries: re } = this;
    this.imaginary ??= new Float64Array(re.length);
    const im = this.imaginary;
    this.damped = true;
    for (let i = start; i < end; i++) {
      const first = firstColumn[i];
      const row = rowOffset[i];
      for (let j = first; j < i; j++) {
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
      let pivotIm = damping * weights[i];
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
  }

  /** Solves in place with the last factors. The solution's imaginary part goes to `leftover`. */
  solve(vector: Float64Array, leftover: Float64Array): void {
    leftover.fill(0);
    if (this.damped && this.imaginary) this.solveComplex(vector, leftover, this.imaginary);
    else this.solveReal(vector);
  }

  private solveReal(x: Float64Array): void {
    const { size, firstColumn, rowOffset, entries } = this;
    for (let i = 0; i < size; i++) {
      const row = rowOffset[i];
      let sum = x[i];
      for (let j = firstColumn[i]; j < i; j++) sum -= entries[row + j] * x[j];
      x[i] = sum;
    }
    for (let i = 0; i < size; i++) x[i] *= entries[rowOffset[i] + i];
    for (let i = size - 1; i > 0; i--) {
      const row = rowOffset[i];
      const known = x[i];
      for (let j = firstColumn[i]; j < i; j++) x[j] -= entries[row + j] * known;
    }
  }

  private solveComplex(x: Float64Array, y: Float64Array, im: Float64Array): void {
    const { size, firstColumn, rowOffset, entries: re } = this;
    for (let i = 0; i < size; i++) {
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
    for (let i = size - 1; i > 0; i--) {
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
