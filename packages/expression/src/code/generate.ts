import { type Node, schedule } from "../graph/node.ts";
import { LARGEST, LEAST, rangeChecks } from "./overflow.ts";
import type { Outputs } from "./program.ts";

/**
 * Straight-line code for a `Routine`, which hands over to one called `wide` where doubles may not suffice.
 * It is made from node ids, the names of our own operations, and numbers printed by us: nodes hold no text.
 */
export function generate(outputs: Outputs): string {
  const { value, gradient = [], hessian = [] } = outputs;
  const computed = schedule([value, ...gradient, ...hessian]).filter((node) => !node.constant);
  const { finite, belowLargest, aboveLeast } = rangeChecks(outputs);
  const checks = [
    `Number.isFinite(${finite.map(nameOf).join(" + ") || 0})`,
    ...belowLargest.map((node) => `Math.abs(${nameOf(node)}) < ${LARGEST}`),
    ...aboveLeast.map((node) => `Math.abs(${nameOf(node)}) > ${LEAST}`),
  ];
  return [
    ...computed.map((node) => `const t${node.id} = ${expression(node)};`),
    ...gradient.map((node, i) => `g[${i}] = ${nameOf(node)};`),
    ...hessian.map((node, i) => `h[${i}] = ${nameOf(node)};`),
    `return ${checks.join(" && ")} ? ${nameOf(value)} : wide(q, g, h);`,
  ].join("\n");
}

function nameOf(node: Node): string {
  return node.constant ? `(${node.value})` : `t${node.id}`;
}

function expression({ kind, id, operands }: Node): string {
  const [a, b] = operands.map(nameOf);
  switch (kind) {
    case "variable":
      return `q[${id}]`;
    case "add":
      return `${a} + ${b}`;
    case "subtract":
      return `${a} - ${b}`;
    case "multiply":
      return `${a} * ${b}`;
    case "divide":
      return `${a} / ${b}`;
    case "power":
      return `${a} ** ${b}`;
    case "square":
      return `${a} * ${a}`;
    default:
      return `Math.${kind}(${a})`;
  }
}
