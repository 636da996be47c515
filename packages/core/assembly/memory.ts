// AssemblyScript: the layout of memory, and the loops over two vectors. These take addresses in bytes.

/** The kernels' own buffers lie below the heap. */
export const PACKED: usize = 0;
const HEAP: usize = 1 << 18;

/** The address of the heap's number at `index`. */
export function at(index: i32): usize {
  return HEAP + ((index as usize) << 3);
}

export function sum(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function dot(n: i32, x: usize, y: usize): f64 {
  let low = f64x2.splat(0);
  let high = low;
  for (; n >= 4; n -= 4, x += 32, y += 32) {
    low = f64x2.add(low, f64x2.mul(v128.load(x), v128.load(y)));
    high = f64x2.add(high, f64x2.mul(v128.load(x, 16), v128.load(y, 16)));
  }
  let total = sum(f64x2.add(low, high));
  for (; n > 0; n--, x += 8, y += 8) total += load<f64>(x) * load<f64>(y);
  return total;
}

/** y += factor·x */
export function addScaled(n: i32, factor: f64, x: usize, y: usize): void {
  const pair = f64x2.splat(factor);
  for (; n >= 2; n -= 2, x += 16, y += 16)
    v128.store(y, f64x2.add(v128.load(y), f64x2.mul(pair, v128.load(x))));
  if (n > 0) store<f64>(y, load<f64>(y) + factor * load<f64>(x));
}

/** a + b·c */
export function more(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(a, f64x2.mul(b, c));
}

/** a − b·c */
export function less(a: v128, b: v128, c: v128): v128 {
  return f64x2.sub(a, f64x2.mul(b, c));
}
