/**
 * Turns a program into WebAssembly (the binary format of the Core Specification 1.0, chapter 5). Unlike
 * generated JavaScript, it is quick from the first call, however long it is.
 */
import { FUNCTIONS, OPERATIONS } from "../graph/node.ts";
import { ADD, DIVIDE, type Machine, MULTIPLY, POWER, type Program, SQUARE, SUBTRACT } from "./program.ts";

/** Node's typings leave WebAssembly out, and this is all that is used of it. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (
    module: object,
    imports: object,
  ) => { exports: { memory: { buffer: ArrayBuffer }; run(): void } };
};

/** The time to optimise a function grows faster than its length, so a program is cut into pieces. */
const STEPS_IN_A_PIECE = 300;

const [END, CALL, LOAD, STORE, INTEGER, F64, SIGNATURE] = [0x0b, 0x10, 0x2b, 0x39, 0x41, 0x7c, 0x60];
const [GET, SET, TEE, ALIGNED] = [0x20, 0x21, 0x22, 3];
const SECTIONS = { types: 1, imports: 2, functions: 3, memory: 5, exports: 7, code: 10 };
/** Taken from `Math`. */
const IMPORTS = ["pow", ...FUNCTIONS];

const FUNCTION_CODES = new Set(FUNCTIONS.map((name) => OPERATIONS.indexOf(name)));

const INSTRUCTIONS = OPERATIONS.map((kind) => [CALL, IMPORTS.indexOf(kind)]);
INSTRUCTIONS[OPERATIONS.indexOf("sqrt")] = [0x9f];
INSTRUCTIONS[ADD] = [0xa0];
INSTRUCTIONS[SUBTRACT] = [0xa1];
INSTRUCTIONS[MULTIPLY] = INSTRUCTIONS[SQUARE] = [0xa2];
INSTRUCTIONS[DIVIDE] = [0xa3];
INSTRUCTIONS[POWER] = [CALL, IMPORTS.indexOf("pow")];

/** Nothing where WebAssembly is missing, forbidden by a page's policy, or short of address space. */
export function assemble(program: Program): Machine | undefined {
  const bytes = moduleOf(program);
  try {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { Math });
    return { registers: new Float64Array(exports.memory.buffer), run: exports.run };
  } catch {
    return undefined;
  }
}

function moduleOf({ size, code, outputs }: Program): Uint8Array {
  // What an output or a later piece needs. Registers rise from step to step.
  const kept = new Uint8Array(size);
  for (const register of outputs) kept[register] = 1;
  for (let i = 0; i < code.length; i += 4) {
    const firstOfPiece = code[i - (i % (4 * STEPS_IN_A_PIECE)) + 1];
    for (let side = 2; side < 4; side++) if (code[i + side] < firstOfPiece) kept[code[i + side]] = 1;
  }
  const pieces: number[][] = [];
  for (let i = 0; i < code.length; i += 4 * STEPS_IN_A_PIECE)
    pieces.push(bodyOf(code.subarray(i, i + 4 * STEPS_IN_A_PIECE), kept));
  const run = pieces.flatMap((_, k) => [CALL, ...unsigned(IMPORTS.length + k)]);
  const functions = [...pieces, [0, ...run]];
  // The type of a function is its number of arguments.
  const types = [
    [SIGNATURE, 0, 0],
    [SIGNATURE, 1, F64, 1, F64],
    [SIGNATURE, 2, F64, F64, 1, F64],
  ];
  return new Uint8Array(
    [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0].concat(
      section("types", types),
      section(
        "imports",
        IMPORTS.map((name) => [...text("Math"), ...text(name), 0, name === "pow" ? 2 : 1]),
      ),
      section(
        "functions",
        functions.map(() => [0]),
      ),
      section("memory", [[0, ...unsigned(Math.ceil((8 * size) / 2 ** 16))]]),
      section("exports", [
        [...text("memory"), 2, 0],
        [...text("run"), 0, ...unsigned(IMPORTS.length + pieces.length)],
      ]),
      section(
        "code",
        functions.map((body) => sized(body.concat(END))),
      ),
    ),
  );
}

/** A step's result goes to a local variable, and also to its register in memory if that is `kept`. */
function bodyOf(code: Int32Array, kept: Uint8Array): number[] {
  const bytes = [1, ...unsigned(code.length / 4), F64];
  const locals = new Map<number, number>();
  const emit = (operand: number, ...instruction: number[]): void => {
    for (const byte of instruction) bytes.push(byte);
    unsigned(operand, bytes);
  };
  for (let i = 0; i < code.length; i += 4) {
    const [operation, out] = [code[i], code[i + 1]];
    const operands = FUNCTION_CODES.has(operation) ? 1 : 2;
    if (kept[out]) emit(0, INTEGER);
    for (let side = 0; side < operands; side++) {
      const local = locals.get(code[i + 2 + side]);
      if (local === undefined) emit(8 * code[i + 2 + side], INTEGER, 0, LOAD, ALIGNED);
      else emit(local, GET);
    }
    for (const byte of INSTRUCTIONS[operation]) bytes.push(byte);
    locals.set(out, i / 4);
    emit(i / 4, kept[out] ? TEE : SET);
    if (kept[out]) emit(8 * out, STORE, ALIGNED);
  }
  return bytes;
}

/** Appends a number in LEB128: seven bits a byte, the lowest first. */
function unsigned(value: number, bytes: number[] = []): number[] {
  let rest = value;
  for (; rest > 127; rest >>= 7) bytes.push((rest & 127) | 128);
  bytes.push(rest);
  return bytes;
}

const sized = (bytes: number[]): number[] => unsigned(bytes.length).concat(bytes);
const text = (name: string): number[] => sized(Array.from(name, (letter) => letter.charCodeAt(0)));

function section(name: keyof typeof SECTIONS, items: number[][]): number[] {
  return [SECTIONS[name]].concat(sized(unsigned(items.length).concat(...items)));
}
