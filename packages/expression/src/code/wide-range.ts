/**
 * Evaluates a formula with numbers that cannot overflow or underflow. Far out, `1/cosh(x)^2` and
 * `log(1 + exp(x))` have modest derivatives, but the chain rule reaches them through factors like e^800.
 *
 * A number is two neighbours in a Float64Array, `r[a] · BASE^r[a + 1]`. It has the precision of a double.
 */
import { OPERATIONS, type Operation } from "../graph/node.ts";
import { type Outputs, programOf, type Routine } from "./program.ts";

const BASE = 2 ** 512;
const ROOT_OF_BASE = 2 ** 256;
const LOG_OF_BASE = 512 * Math.LN2;
/** Up to here, `Math.exp` stays within the normal doubles. */
const LARGEST_LOG = 700;

type Step = (r: Float64Array, out: number, a: number, b: number) => void;

export function wideRange(dimension: number, { value, gradient = [], hessian = [] }: Outputs): Routine {
  const { size, code, constants, outputs } = programOf(dimension, [value, ...gradient, ...hessian], 2);
  const r = new Float64Array(size);
  for (const [{ kind, value }, out, a, b] of constants) {
    if (kind === "number" || kind === "variable") set(r, out, value, 0);
    else STEPS[kind](r, out, a, b);
  }
  return (q, g, h) => {
    for (let i = 0; i < dimension; i++) set(r, 2 * i, q[i], 0);
    for (let i = 0; i < code.length; i += 4) BY_CODE[code[i]](r, code[i + 1], code[i + 2], code[i + 3]);
    if (g) for (let i = 0; i < gradient.length; i++) g[i] = toDouble(r, outputs[1 + i]);
    if (h) for (let i = 0; i < hessian.length; i++) h[i] = toDouble(r, outputs[1 + gradient.length + i]);
    return toDouble(r, outputs[0]);
  };
}

/** Keeps the first part between 2^-256 and 2^256, so that a product of two is a double. */
function set(r: Float64Array, out: number, part: number, exponent: number): void {
  const size = Math.abs(part);
  if (size === 0 || !(size < Infinity)) {
    r[out] = part;
    r[out + 1] = 0;
  } else if (size > ROOT_OF_BASE) set(r, out, part / BASE, exponent + 1);
  else if (size < 1 / ROOT_OF_BASE) set(r, out, part * BASE, exponent - 1);
  else {
    r[out] = part;
    r[out + 1] = exponent;
  }
}

/** Three factors of `BASE` take any first part out of the doubles. */
function scaled(part: number, exponent: number): number {
  let result = part;
  for (let k = Math.min(3, Math.abs(exponent)); k > 0; k--) result *= exponent > 0 ? BASE : 1 / BASE;
  return result;
}

const toDouble = (r: Float64Array, a: number): number => scaled(r[a], r[a + 1]);

function logOf(part: number, exponent: number): number {
  return Math.log(part) + exponent * LOG_OF_BASE;
}

function setExponential(r: Float64Array, out: number, factor: number, log: number): void {
  const size = Math.abs(log);
  // Beyond 1e15 the remainder has no digits left, and zero or infinity is as good as any answer.
  const exponent = size > LARGEST_LOG && size < 1e15 ? Math.round(log / LOG_OF_BASE) : 0;
  set(r, out, factor * Math.exp(log - exponent * LOG_OF_BASE), exponent);
}

function sum(sign: number): Step {
  return (r, out, a, b) => {
    const top = r[a] === 0 ? r[b + 1] : r[b] === 0 ? r[a + 1] : Math.max(r[a + 1], r[b + 1]);
    set(r, out, scaled(r[a], r[a + 1] - top) + sign * scaled(r[b], r[b + 1] - top), top);
  };
}

const multiply: Step = (r, out, a, b) => set(r, out, r[a] * r[b], r[a + 1] + r[b + 1]);

/** For a function that is its own argument when that is tiny. */
function odd(f: (x: number) => number): Step {
  return (r, out, a) => (r[a + 1] < 0 ? set(r, out, r[a], r[a + 1]) : set(r, out, f(toDouble(r, a)), 0));
}

function hyperbolic(near: Step, signOf: (x: number) => number): Step {
  return (r, out, a, b) => {
    const x = toDouble(r, a);
    if (Math.abs(x) > LARGEST_LOG) setExponential(r, out, signOf(x) / 2, Math.abs(x));
    else near(r, out, a, b);
  };
}

const STEPS: Readonly<Record<Operation, Step>> = {
  add: sum(1),
  subtract: sum(-1),
  multiply,
  square: multiply,
  divide: (r, out, a, b) => set(r, out, r[a] / r[b], r[a + 1] - r[b + 1]),
  power(r, out, a, b) {
    const exponent = toDouble(r, b);
    const log = exponent * logOf(Math.abs(r[a]), r[a + 1]);
    if (r[a + 1] === 0 && !(Math.abs(log) > LARGEST_LOG)) set(r, out, r[a] ** exponent, 0);
    else setExponential(r, out, Math.sign(r[a]) ** exponent, log);
  },
  sqrt(r, out, a) {
    const half = Math.floor(r[a + 1] / 2);
    set(r, out, Math.sqrt(scaled(r[a], r[a + 1] - 2 * half)), half);
  },
  exp: (r, out, a) => setExponential(r, out, 1, toDouble(r, a)),
  log: (r, out, a) => set(r, out, logOf(r[a], r[a + 1]), 0),
  sin: odd(Math.sin),
  cos: (r, out, a) => set(r, out, Math.cos(toDouble(r, a)), 0),
  tan: odd(Math.tan),
  atan: odd(Math.atan),
  sinh: hyperbolic(odd(Math.sinh), Math.sign),
  cosh: hyperbolic(
    (r, out, a) => set(r, out, Math.cosh(toDouble(r, a)), 0),
    () => 1,
  ),
  tanh: odd(Math.tanh),
};

const BY_CODE = OPERATIONS.map((kind) => STEPS[kind]);
