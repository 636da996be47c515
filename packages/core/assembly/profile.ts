// AssemblyScript: the real factors of a `ProfileMatrix` (src/linear/profile.ts), four rows at a time.
// The four are stored from one column, a multiple of four. While they are eliminated they lie side by side
// in a strip, so that one vector holds a column of two of them.
import { at, less, sum } from "./memory";

/** `table` holds two integers for each row: its first nonzero column, and where its column 0 would lie. */
export function firstOf(table: i32, row: i32): i32 {
  return load<i32>(at(table + row));
}

export function rowAt(table: i32, row: i32): usize {
  return at(load<i32>(at(table + row), 4));
}

export function firstOfFour(table: i32, row: i32): i32 {
  const upper = min(firstOf(table, row), firstOf(table, row + 1));
  return min(upper, min(firstOf(table, row + 2), firstOf(table, row + 3)));
}

/** Copies a column of four rows to the strip. */
export function gather(to: usize, from: usize, stride: usize): void {
  v128.store(to, v128.load64_lane(from + stride, v128.load64_zero(from), 1));
  v128.store(to, v128.load64_lane(from + 3 * stride, v128.load64_zero(from + 2 * stride), 1), 16);
}

export function scatter(to: usize, stride: usize, upper: v128, lower: v128): void {
  v128.store64_lane(to, upper, 0);
  v128.store64_lane(to + stride, upper, 1);
  v128.store64_lane(to + 2 * stride, lower, 0);
  v128.store64_lane(to + 3 * stride, lower, 1);
}

/**
 * Takes `depth` earlier columns out of the four at `end` of the strip, by the rows of L that start at `l`.
 * If those rows are `finished`, the four columns are also taken out of one another.
 */
function eliminate(depth: i32, end: usize, l: usize, stride: usize, finished: bool): void {
  let a0 = v128.load(end);
  let a1 = v128.load(end, 16);
  let b0 = v128.load(end, 32);
  let b1 = v128.load(end, 48);
  let c0 = v128.load(end, 64);
  let c1 = v128.load(end, 80);
  let d0 = v128.load(end, 96);
  let d1 = v128.load(end, 112);
  const twice = 2 * stride;
  const thrice = 3 * stride;
  for (let w = end - 32 * depth; w < end; w += 32, l += 8) {
    const upper = v128.load(w);
    const lower = v128.load(w, 16);
    let factor = v128.load64_splat(l);
    a0 = less(a0, factor, upper);
    a1 = less(a1, factor, lower);
    factor = v128.load64_splat(l + stride);
    b0 = less(b0, factor, upper);
    b1 = less(b1, factor, lower);
    factor = v128.load64_splat(l + twice);
    c0 = less(c0, factor, upper);
    c1 = less(c1, factor, lower);
    factor = v128.load64_splat(l + thrice);
    d0 = less(d0, factor, upper);
    d1 = less(d1, factor, lower);
  }
  if (finished) {
    const ba = v128.load64_splat(l + stride);
    b0 = less(b0, ba, a0);
    b1 = less(b1, ba, a1);
    const ca = v128.load64_splat(l + twice);
    const cb = v128.load64_splat(l + twice, 8);
    c0 = less(less(c0, ca, a0), cb, b0);
    c1 = less(less(c1, ca, a1), cb, b1);
    const da = v128.load64_splat(l + thrice);
    const db = v128.load64_splat(l + thrice, 8);
    const dc = v128.load64_splat(l + thrice, 16);
    d0 = less(less(less(d0, da, a0), db, b0), dc, c0);
    d1 = less(less(less(d1, da, a1), db, b1), dc, c1);
  }
  v128.store(end, a0);
  v128.store(end, a1, 16);
  v128.store(end, b0, 32);
  v128.store(end, b1, 48);
  v128.store(end, c0, 64);
  v128.store(end, c1, 80);
  v128.store(end, d0, 96);
  v128.store(end, d1, 112);
}

/** Turns a column of the strip into multipliers. */
function divide(to: usize, stride: usize, column: usize, reciprocal: v128): void {
  scatter(to, stride, f64x2.mul(v128.load(column), reciprocal), f64x2.mul(v128.load(column, 16), reciprocal));
}

export function factorRows(
  start: i32,
  end: i32,
  table: i32,
  strip: i32,
  weights: i32,
  shift: f64,
  leastPivot: f64,
): i32 {
  let negative = 0;
  for (let i = start; i < end; i += 4) {
    const first = firstOfFour(table, i);
    const row = rowAt(table, i);
    const stride = rowAt(table, i + 1) - row;
    const w = at(strip) - 32 * (first & ~3);
    for (let j = first & ~3; j < i + 4; j++) gather(w + 32 * j, row + 8 * j, stride);
    for (let j = first & ~3; j < i; j += 4) {
      const from = min(j, max(first, firstOfFour(table, j)));
      const other = rowAt(table, j);
      const step = rowAt(table, j + 1) - other;
      eliminate(j - from, w + 32 * j, other + 8 * from, step, true);
      for (let k = j, pivot = other + 8 * j; k < j + 4; k++, pivot += step + 8)
        divide(row + 8 * k, stride, w + 32 * k, v128.load64_splat(pivot));
    }
    const corner = w + 32 * i;
    eliminate(i - first, corner, row + 8 * first, stride, false);
    for (let r = 0; r < 4; r++) {
      const own = row + r * stride + 8 * i;
      const weight = load<f64>(at(weights + i + r));
      const least = leastPivot * (abs(load<f64>(own + 8 * r)) + weight);
      let pivot = load<f64>(corner + 40 * r) + shift * weight;
      if (abs(pivot) < least) pivot = pivot < 0 ? -least : least;
      if (pivot < 0) negative++;
      const reciprocal = 1 / pivot;
      store<f64>(own + 8 * r, reciprocal);
      for (let s = r + 1; s < 4; s++) {
        const multiplier = load<f64>(corner + 32 * r + 8 * s) * reciprocal;
        store<f64>(row + s * stride + 8 * (i + r), multiplier);
        for (let t = s; t < 4; t++) {
          const entry = corner + 32 * s + 8 * t;
          store<f64>(entry, load<f64>(entry) - multiplier * load<f64>(corner + 32 * r + 8 * t));
        }
      }
    }
  }
  return negative;
}

export function forwardRows(end: i32, table: i32, x: i32): void {
  for (let i = 0; i < end; i += 4) {
    const first = firstOfFour(table, i) & ~1;
    const stride = rowAt(table, i + 1) - rowAt(table, i);
    const own = at(x + i);
    let l = rowAt(table, i) + 8 * first;
    let a = v128.load64_zero(own);
    let b = v128.load64_zero(own, 8);
    let c = v128.load64_zero(own, 16);
    let d = v128.load64_zero(own, 24);
    for (let p = at(x + first); p < own; p += 16, l += 16) {
      const known = v128.load(p);
      a = less(a, known, v128.load(l));
      b = less(b, known, v128.load(l + stride));
      c = less(c, known, v128.load(l + 2 * stride));
      d = less(d, known, v128.load(l + 3 * stride));
    }
    const x0 = sum(a);
    l += stride;
    const x1 = sum(b) - load<f64>(l) * x0;
    l += stride;
    const x2 = sum(c) - load<f64>(l) * x0 - load<f64>(l, 8) * x1;
    l += stride;
    const x3 = sum(d) - load<f64>(l) * x0 - load<f64>(l, 8) * x1 - load<f64>(l, 16) * x2;
    v128.store(own, f64x2(x0, x1));
    v128.store(own, f64x2(x2, x3), 16);
  }
}

export function backwardRows(end: i32, table: i32, x: i32): void {
  for (let i = end - 4; i >= 0; i -= 4) {
    const stride = rowAt(table, i + 1) - rowAt(table, i);
    const own = at(x + i);
    let l = rowAt(table, i) + 8 * i;
    const last = l + 3 * stride;
    const x3 = load<f64>(own, 24);
    const x2 = load<f64>(own, 16) - load<f64>(last, 16) * x3;
    const x1 = load<f64>(own, 8) - load<f64>(last, 8) * x3 - load<f64>(last - stride, 8) * x2;
    const x0 =
      load<f64>(own) - load<f64>(last) * x3 - load<f64>(last - stride) * x2 - load<f64>(l + stride) * x1;
    v128.store(own, f64x2(x0, x1));
    v128.store(own, f64x2(x2, x3), 16);
    const a = f64x2.splat(x0);
    const b = f64x2.splat(x1);
    const c = f64x2.splat(x2);
    const d = f64x2.splat(x3);
    for (let p = own - 16, first = at(x + (firstOfFour(table, i) & ~1)); p >= first; p -= 16) {
      l -= 16;
      const rest = less(less(v128.load(p), d, v128.load(l + 3 * stride)), c, v128.load(l + 2 * stride));
      v128.store(p, less(less(rest, b, v128.load(l + stride)), a, v128.load(l)));
    }
  }
}
