import { type Node, schedule } from "../graph/node.ts";
import type { Outputs } from "./program.ts";

/** A Hessian holds the cube of a divisor's reciprocal. Past this size it underflows, and leaves no NaN to tell. */
export const LARGEST = 1e100;
/** Below this size a number may have lost digits to underflow. */
export const LEAST = 1e-290;

/** Doubles have sufficed for a formula if all of these are as they should be. */
export interface RangeChecks {
  readonly finite: readonly Node[];
  readonly belowLargest: readonly Node[];
  readonly aboveLeast: readonly Node[];
}

export function rangeChecks({ value, gradient = [], hessian = [] }: Outputs): RangeChecks {
  const growing = new Set<Node>();
  const large: Node[] = [];
  const small: Node[] = [];
  for (const node of schedule([value])) {
    const { kind, operands } = node;
    const exponential = !node.constant && ["exp", "sinh", "cosh", "power"].includes(kind);
    const product = kind === "multiply" || kind === "square";
    if (exponential || operands.some((operand) => growing.has(operand))) growing.add(node);
    if (exponential || (product && operands.every((operand) => growing.has(operand)))) large.push(node);
    if (kind !== "divide" && kind !== "log") continue;
    // The slope of a logarithm divides by its argument.
    const divisor = operands[operands.length - 1];
    large.push(divisor);
    small.push(divisor);
  }
  const distinct = (nodes: Node[]): Node[] => [...new Set(nodes)].filter((node) => !node.constant);
  return {
    finite: distinct([value, ...gradient, ...hessian]),
    belowLargest: distinct(large),
    aboveLeast: distinct(small),
  };
}
