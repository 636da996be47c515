// AssemblyScript: the dense kernels. `Kernels` in src/linear/kernels.ts says what each computes.
import { addScaled, at, dot, more, PACKED, sum } from "./memory";

/** A block of B this deep and wide is packed to stay in the second-level cache (Goto and van de Geijn, 2008). */
const DEPTH = 256;
const WIDTH = 120;
/** A tile that overhangs C is computed here. */
const EDGE: usize = PACKED + DEPTH * WIDTH * 8;

function addPair(to: usize, scale: v128, pair: v128): void {
  v128.store(to, more(v128.load(to), scale, pair));
}

/**
 * Adds to 3 × 6 entries of C, which with their factors fill the sixteen vector registers. Takes addresses.
 * Exported so that it is not inlined: an engine optimises a function only between its calls.
 */
export function tile(
  depth: i32,
  alpha: f64,
  a: usize,
  second: usize,
  third: usize,
  step: usize,
  b: usize,
  c: usize,
  cRow: usize,
): void {
  let c00 = f64x2.splat(0);
  let c01 = c00;
  let c02 = c00;
  let c10 = c00;
  let c11 = c00;
  let c12 = c00;
  let c20 = c00;
  let c21 = c00;
  let c22 = c00;
  const end = b + depth * 48;
  do {
    const b0 = v128.load(b);
    const b1 = v128.load(b, 16);
    const b2 = v128.load(b, 32);
    let factor = v128.load64_splat(a);
    c00 = more(c00, factor, b0);
    c01 = more(c01, factor, b1);
    c02 = more(c02, factor, b2);
    factor = v128.load64_splat(a + second);
    c10 = more(c10, factor, b0);
    c11 = more(c11, factor, b1);
    c12 = more(c12, factor, b2);
    factor = v128.load64_splat(a + third);
    c20 = more(c20, factor, b0);
    c21 = more(c21, factor, b1);
    c22 = more(c22, factor, b2);
    a += step;
    b += 48;
  } while (b < end);
  const scale = f64x2.splat(alpha);
  addPair(c, scale, c00);
  addPair(c + 16, scale, c01);
  addPair(c + 32, scale, c02);
  c += cRow;
  addPair(c, scale, c10);
  addPair(c + 16, scale, c11);
  addPair(c + 32, scale, c12);
  c += cRow;
  addPair(c, scale, c20);
  addPair(c + 16, scale, c21);
  addPair(c + 32, scale, c22);
}

/** Copies a block of B into strips of six columns. The last column is repeated to fill the last strip. */
export function pack(depth: i32, width: i32, b: i32, bRow: i32, bColumn: i32): void {
  let to = PACKED;
  for (let j = 0; j < width; j += 6) {
    const last = width - j - 1;
    const o1: usize = 8 * bColumn * min(1, last);
    const o2: usize = 8 * bColumn * min(2, last);
    const o3: usize = 8 * bColumn * min(3, last);
    const o4: usize = 8 * bColumn * min(4, last);
    const o5: usize = 8 * bColumn * min(5, last);
    let from = at(b + j * bColumn);
    for (let k = 0; k < depth; k++, from += 8 * bRow, to += 48) {
      store<f64>(to, load<f64>(from));
      store<f64>(to, load<f64>(from + o1), 8);
      store<f64>(to, load<f64>(from + o2), 16);
      store<f64>(to, load<f64>(from + o3), 24);
      store<f64>(to, load<f64>(from + o4), 32);
      store<f64>(to, load<f64>(from + o5), 40);
    }
  }
}

export function product(
  m: i32,
  n: i32,
  k: i32,
  alpha: f64,
  a: i32,
  aRow: i32,
  aColumn: i32,
  b: i32,
  bRow: i32,
  bColumn: i32,
  c: i32,
  cRow: i32,
): void {
  for (let p = 0; p < k; p += DEPTH) {
    const depth = min(DEPTH, k - p);
    for (let left = 0; left < n; left += WIDTH) {
      const width = min(WIDTH, n - left);
      pack(depth, width, b + p * bRow + left * bColumn, bRow, bColumn);
      for (let i = 0; i < m; i += 3) {
        const rows = min(3, m - i);
        const from = at(a + i * aRow + p * aColumn);
        const second: usize = 8 * aRow * min(1, rows - 1);
        const third: usize = 8 * aRow * (rows - 1);
        for (let j = 0; j < width; j += 6) {
          const strip = PACKED + 8 * j * depth;
          const to = at(c + i * cRow + left + j);
          if (rows === 3 && j + 6 <= width) {
            tile(depth, alpha, from, second, third, 8 * aColumn, strip, to, 8 * cRow);
            continue;
          }
          for (let q: usize = 0; q < 144; q += 16) v128.store(EDGE + q, f64x2.splat(0));
          tile(depth, alpha, from, second, third, 8 * aColumn, strip, EDGE, 48);
          for (let r = 0; r < rows; r++) addScaled(min(6, width - j), 1, EDGE + 48 * r, to + 8 * r * cRow);
        }
      }
    }
  }
}

function addTo(address: usize, value: f64): void {
  store<f64>(address, load<f64>(address) + value);
}

export function apply(m: i32, n: i32, alpha: f64, a: i32, aRow: i32, x: i32, y: i32): void {
  const row: usize = 8 * aRow;
  const even = at(x + (n & ~1));
  let i = 0;
  for (; i + 4 <= m; i += 4) {
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    let from = at(a + i * aRow);
    for (let p = at(x); p < even; p += 16, from += 16) {
      const pair = v128.load(p);
      s0 = more(s0, pair, v128.load(from));
      s1 = more(s1, pair, v128.load(from + row));
      s2 = more(s2, pair, v128.load(from + 2 * row));
      s3 = more(s3, pair, v128.load(from + 3 * row));
    }
    if (n & 1) {
      const last = v128.load64_zero(even);
      s0 = more(s0, last, v128.load64_zero(from));
      s1 = more(s1, last, v128.load64_zero(from + row));
      s2 = more(s2, last, v128.load64_zero(from + 2 * row));
      s3 = more(s3, last, v128.load64_zero(from + 3 * row));
    }
    addTo(at(y + i), alpha * sum(s0));
    addTo(at(y + i + 1), alpha * sum(s1));
    addTo(at(y + i + 2), alpha * sum(s2));
    addTo(at(y + i + 3), alpha * sum(s3));
  }
  for (; i < m; i++) addTo(at(y + i), alpha * dot(n, at(a + i * aRow), at(x)));
}

export function applyTransposed(m: i32, n: i32, alpha: f64, a: i32, aRow: i32, x: i32, y: i32): void {
  const row: usize = 8 * aRow;
  const even = at(y + (n & ~1));
  let i = 0;
  for (; i + 4 <= m; i += 4) {
    const x0 = f64x2.splat(alpha * load<f64>(at(x + i)));
    const x1 = f64x2.splat(alpha * load<f64>(at(x + i + 1)));
    const x2 = f64x2.splat(alpha * load<f64>(at(x + i + 2)));
    const x3 = f64x2.splat(alpha * load<f64>(at(x + i + 3)));
    let from = at(a + i * aRow);
    for (let p = at(y); p < even; p += 16, from += 16) {
      const upper = f64x2.add(f64x2.mul(x0, v128.load(from)), f64x2.mul(x1, v128.load(from + row)));
      const lower = f64x2.add(
        f64x2.mul(x2, v128.load(from + 2 * row)),
        f64x2.mul(x3, v128.load(from + 3 * row)),
      );
      v128.store(p, f64x2.add(v128.load(p), f64x2.add(upper, lower)));
    }
    if (n & 1)
      for (let r = 0; r < 4; r++) addTo(even, alpha * load<f64>(at(x + i + r)) * load<f64>(from + r * row));
  }
  for (; i < m; i++) addScaled(n, alpha * load<f64>(at(x + i)), at(a + i * aRow), at(y));
}

export function forward(n: i32, l: i32, lRow: i32, x: i32): void {
  for (let i = 0; i < n; i++) {
    const rest = load<f64>(at(x + i)) - dot(i, at(l + i * lRow), at(x));
    store<f64>(at(x + i), rest / load<f64>(at(l + i * lRow + i)));
  }
}

export function backward(n: i32, l: i32, lRow: i32, x: i32): void {
  for (let i = n - 1; i >= 0; i--) {
    const known = load<f64>(at(x + i)) / load<f64>(at(l + i * lRow + i));
    store<f64>(at(x + i), known);
    addScaled(i, -known, at(l + i * lRow), at(x));
  }
}

export function rotate(n: i32, cosine: f64, sine: f64, x: i32, y: i32): void {
  const c = f64x2.splat(cosine);
  const s = f64x2.splat(sine);
  let p = at(x);
  let q = at(y);
  for (const even = at(x + (n & ~1)); p < even; p += 16, q += 16) {
    const u = v128.load(p);
    const v = v128.load(q);
    v128.store(p, f64x2.add(f64x2.mul(c, u), f64x2.mul(s, v)));
    v128.store(q, f64x2.sub(f64x2.mul(c, v), f64x2.mul(s, u)));
  }
  if (n & 1) {
    const u = load<f64>(p);
    const v = load<f64>(q);
    store<f64>(p, cosine * u + sine * v);
    store<f64>(q, cosine * v - sine * u);
  }
}
