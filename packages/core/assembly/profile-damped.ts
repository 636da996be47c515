// AssemblyScript: as profile.ts, for complex factors. An entry's imaginary part lies `apart` numbers after its
// real part, and a column of the strip is four real parts and then four imaginary ones.
import { at, less, more, sum } from "./memory";
import { firstOf, firstOfFour, gather, rowAt, scatter } from "./profile";

/** Takes `depth` earlier columns out of the one at `end` of the strip, by the row of L that starts at `l`. */
function eliminate(depth: i32, end: usize, l: usize, im: usize): void {
  let re0 = v128.load(end);
  let re1 = v128.load(end, 16);
  let im0 = v128.load(end, 32);
  let im1 = v128.load(end, 48);
  for (let w = end - 64 * depth; w < end; w += 64, l += 8) {
    const a = v128.load64_splat(l);
    const b = v128.load64_splat(l + im);
    let c = v128.load(w);
    let d = v128.load(w, 32);
    re0 = f64x2.sub(re0, less(f64x2.mul(a, c), b, d));
    im0 = f64x2.sub(im0, more(f64x2.mul(a, d), b, c));
    c = v128.load(w, 16);
    d = v128.load(w, 48);
    re1 = f64x2.sub(re1, less(f64x2.mul(a, c), b, d));
    im1 = f64x2.sub(im1, more(f64x2.mul(a, d), b, c));
  }
  v128.store(end, re0);
  v128.store(end, re1, 16);
  v128.store(end, im0, 32);
  v128.store(end, im1, 48);
}

/** Turns a column of the strip into multipliers. */
function divide(to: usize, stride: usize, im: usize, column: usize, a: v128, b: v128): void {
  const re0 = v128.load(column);
  const re1 = v128.load(column, 16);
  const im0 = v128.load(column, 32);
  const im1 = v128.load(column, 48);
  scatter(to, stride, less(f64x2.mul(a, re0), b, im0), less(f64x2.mul(a, re1), b, im1));
  scatter(to + im, stride, more(f64x2.mul(a, im0), b, re0), more(f64x2.mul(a, im1), b, re1));
}

export function factorDampedRows(
  start: i32,
  end: i32,
  table: i32,
  strip: i32,
  weights: i32,
  damping: f64,
  apart: i32,
): void {
  const im: usize = 8 * apart;
  for (let i = start; i < end; i += 4) {
    const first = firstOfFour(table, i);
    const row = rowAt(table, i);
    const stride = rowAt(table, i + 1) - row;
    const w = at(strip) - 64 * first;
    for (let j = first; j < i + 4; j++) {
      gather(w + 64 * j, row + 8 * j, stride);
      v128.store(w + 64 * j, f64x2.splat(0), 32);
      v128.store(w + 64 * j, f64x2.splat(0), 48);
    }
    for (let j = first; j < i + 4; j++) {
      const from = max(first, firstOf(table, j));
      const other = rowAt(table, j);
      const column = w + 64 * j;
      inline.always(eliminate(j - from, column, other + 8 * from, im));
      let a = load<f64>(other + 8 * j);
      let b = load<f64>(other + 8 * j + im);
      if (j >= i) {
        const pivotRe = load<f64>(column + 8 * (j - i));
        const pivotIm = load<f64>(column + 8 * (j - i), 32) + damping * load<f64>(at(weights + j));
        const squared = pivotRe * pivotRe + pivotIm * pivotIm;
        a = pivotRe / squared;
        b = -pivotIm / squared;
      }
      // In the last four columns this also writes above the diagonal, where nothing reads.
      inline.always(divide(row + 8 * j, stride, im, column, f64x2.splat(a), f64x2.splat(b)));
      if (j >= i) {
        store<f64>(other + 8 * j, a);
        store<f64>(other + 8 * j + im, b);
      }
    }
  }
}

export function forwardDampedRows(end: i32, table: i32, x: i32, y: i32, apart: i32): void {
  const im: usize = 8 * apart;
  const toY: usize = 8 * (y - x);
  for (let i = 0; i < end; i += 2) {
    const first = min(firstOf(table, i), firstOf(table, i + 1)) & ~1;
    const stride = rowAt(table, i + 1) - rowAt(table, i);
    const own = at(x + i);
    let l = rowAt(table, i) + 8 * first;
    let re0 = v128.load64_zero(own);
    let re1 = v128.load64_zero(own, 8);
    let im0 = v128.load64_zero(own + toY);
    let im1 = v128.load64_zero(own + toY, 8);
    for (let p = at(x + first); p < own; p += 16, l += 16) {
      const c = v128.load(p);
      const d = v128.load(p + toY);
      let a = v128.load(l);
      let b = v128.load(l + im);
      re0 = f64x2.sub(re0, less(f64x2.mul(a, c), b, d));
      im0 = f64x2.sub(im0, more(f64x2.mul(a, d), b, c));
      a = v128.load(l + stride);
      b = v128.load(l + stride + im);
      re1 = f64x2.sub(re1, less(f64x2.mul(a, c), b, d));
      im1 = f64x2.sub(im1, more(f64x2.mul(a, d), b, c));
    }
    const x0 = sum(re0);
    const y0 = sum(im0);
    const a = load<f64>(l + stride);
    const b = load<f64>(l + stride + im);
    v128.store(own, f64x2(x0, sum(re1) - (a * x0 - b * y0)));
    v128.store(own + toY, f64x2(y0, sum(im1) - (a * y0 + b * x0)));
  }
}

export function backwardDampedRows(end: i32, table: i32, x: i32, y: i32, apart: i32): void {
  const im: usize = 8 * apart;
  const toY: usize = 8 * (y - x);
  for (let i = end - 2; i >= 0; i -= 2) {
    const first = at(x + (min(firstOf(table, i), firstOf(table, i + 1)) & ~1));
    const stride = rowAt(table, i + 1) - rowAt(table, i);
    const own = at(x + i);
    let l = rowAt(table, i) + 8 * i;
    const x1 = load<f64>(own, 8);
    const y1 = load<f64>(own + toY, 8);
    const x0 = load<f64>(own) - (load<f64>(l + stride) * x1 - load<f64>(l + stride + im) * y1);
    const y0 = load<f64>(own + toY) - (load<f64>(l + stride) * y1 + load<f64>(l + stride + im) * x1);
    store<f64>(own, x0);
    store<f64>(own + toY, y0);
    const c0 = f64x2.splat(x0);
    const d0 = f64x2.splat(y0);
    const c1 = f64x2.splat(x1);
    const d1 = f64x2.splat(y1);
    for (let p = own - 16; p >= first; p -= 16) {
      l -= 16;
      const a0 = v128.load(l);
      const b0 = v128.load(l + im);
      const a1 = v128.load(l + stride);
      const b1 = v128.load(l + stride + im);
      v128.store(p, more(less(more(less(v128.load(p), a1, c1), b1, d1), a0, c0), b0, d0));
      v128.store(p + toY, less(less(less(less(v128.load(p + toY), a1, d1), b1, c1), a0, d0), b0, c0));
    }
  }
}
