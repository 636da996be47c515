export { evaluatorOf } from "./evaluator.ts";
export { type Formula, type FormulaText, parseFormula } from "./formula.ts";
export { Graph } from "./graph/graph.ts";
export { type Node, vanishing } from "./graph/node.ts";
export { Interval } from "./interval/interval.ts";
export { enclosure } from "./interval/tape.ts";
export { TaylorSeries } from "./interval/taylor.ts";
export { FormulaError } from "./syntax/errors.ts";
