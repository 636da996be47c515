import { type Node, OPERATIONS, type Operation, schedule } from "../graph/node.ts";

/** Returns the value, and writes whichever derivatives it was made for. */
export type Routine = (q: Float64Array, gradient?: Float64Array, hessian?: Float64Array) => number;

export interface Outputs {
  readonly value: Node;
  readonly gradient?: readonly Node[];
  readonly hessian?: readonly Node[];
}

/** Part of a graph as a list of steps on an array of registers, of which the variables come first. */
export interface Program {
  readonly size: number;
  /** Four numbers a step: the operation's index, and the places of its result and its operands. */
  readonly code: Int32Array;
  /** To be worked out once, in this order. */
  readonly constants: readonly (readonly [node: Node, out: number, a: number, b: number])[];
  readonly outputs: Int32Array;
}

/** Runs a program on its registers, which must hold the variables and the constants. */
export interface Machine {
  readonly registers: Float64Array;
  run(): void;
}

export const [ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER, SQUARE] = (
  ["add", "subtract", "multiply", "divide", "power", "square"] as const
).map((kind) => OPERATIONS.indexOf(kind));

/** `width` is how many numbers a register takes. */
export function programOf(dimension: number, outputs: readonly Node[], width: number): Program {
  const nodes = schedule(outputs).filter((node) => node.kind !== "variable");
  const indices = new Map(nodes.map((node, i) => [node, dimension + i]));
  const placeOf = (node: Node): number => width * (indices.get(node) ?? node.id);
  const code: number[] = [];
  const constants: [Node, number, number, number][] = [];
  for (const node of nodes) {
    const [a, b = a] = node.operands.map(placeOf);
    if (node.constant) constants.push([node, placeOf(node), a, b]);
    else code.push(OPERATIONS.indexOf(node.kind as Operation), placeOf(node), a, b);
  }
  return {
    size: width * (dimension + nodes.length),
    code: Int32Array.from(code),
    constants,
    outputs: Int32Array.from(outputs, placeOf),
  };
}
