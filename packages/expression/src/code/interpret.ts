import { FUNCTIONS, OPERATIONS } from "../graph/node.ts";
import { ADD, DIVIDE, type Machine, MULTIPLY, POWER, type Program, SQUARE, SUBTRACT } from "./program.ts";

const FIRST_FUNCTION = OPERATIONS.indexOf(FUNCTIONS[0]);
const MATH = FUNCTIONS.map((name) => Math[name]);

/** Runs a program step by step, at a fifth of the speed of WebAssembly. */
export function interpret({ size, code }: Program): Machine {
  const registers = new Float64Array(size);
  return { registers, run: () => run(code, registers) };
}

function run(code: Int32Array, r: Float64Array): void {
  for (let i = 0; i < code.length; i += 4) {
    const operation = code[i];
    const out = code[i + 1];
    const a = r[code[i + 2]];
    const b = r[code[i + 3]];
    if (operation === MULTIPLY || operation === SQUARE) r[out] = a * b;
    else if (operation === ADD) r[out] = a + b;
    else if (operation === SUBTRACT) r[out] = a - b;
    else if (operation === DIVIDE) r[out] = a / b;
    else if (operation === POWER) r[out] = a ** b;
    else r[out] = MATH[operation - FIRST_FUNCTION](a);
  }
}
