/** Each is also the name of its function in `Math`. */
export const FUNCTIONS = ["exp", "log", "sqrt", "sin", "cos", "tan", "atan", "sinh", "cosh", "tanh"] as const;

export type FunctionName = (typeof FUNCTIONS)[number];

export const OPERATIONS = ["add", "subtract", "multiply", "divide", "power", "square", ...FUNCTIONS] as const;

export type Operation = (typeof OPERATIONS)[number];

/** A vertex of a formula's graph. It stands for a real number, not for a rounded one. */
export interface Node {
  /** Greater than the ids of its operands. Variables come first, so theirs is their index. */
  readonly id: number;
  readonly kind: Operation | "number" | "variable";
  readonly operands: readonly Node[];
  /** True where no variable lies below it. */
  readonly constant: boolean;
  /** Of a constant: its value in floating point. Otherwise NaN. */
  readonly value: number;
  /** True for a number that `value` holds with no rounding. Any other is within half a step of it. */
  readonly exact: boolean;
}

/** The nodes that the outputs need, each after its operands. */
export function schedule(outputs: readonly Node[]): Node[] {
  const needed = new Set(outputs);
  for (const node of needed) for (const operand of node.operands) needed.add(operand);
  return [...needed].sort((a, b) => a.id - b.id);
}

const ZERO_AT_ZERO: readonly Node["kind"][] = [
  "divide",
  "square",
  "sqrt",
  "sin",
  "tan",
  "atan",
  "sinh",
  "tanh",
];

/** Nodes that are zero wherever they are defined, if the chosen variables are. It may miss some. */
export function vanishing(outputs: readonly Node[], isZero: (variable: number) => boolean): Set<Node> {
  const zeros = new Set<Node>();
  const vanishes = ({ kind, id, exact, value, operands }: Node): boolean => {
    const [a, b] = operands.map((operand) => zeros.has(operand));
    if (kind === "variable") return isZero(id);
    if (kind === "number") return exact && value === 0;
    if (kind === "multiply") return a || b;
    return kind === "add" || kind === "subtract" ? a && b : a && ZERO_AT_ZERO.includes(kind);
  };
  for (const node of schedule(outputs)) if (vanishes(node)) zeros.add(node);
  return zeros;
}
