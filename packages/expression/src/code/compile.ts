import { schedule } from "../graph/node.ts";
import { assemble } from "./assemble.ts";
import { generate } from "./generate.ts";
import { interpret } from "./interpret.ts";
import { LARGEST, LEAST, rangeChecks } from "./overflow.ts";
import { type Machine, type Outputs, type Program, programOf, type Routine } from "./program.ts";
import { wideRange } from "./wide-range.ts";

/** JavaScript is the quicker to set up and to call, but a longer function is slow for thousands of calls. */
const MOST_LINES = 1000;

/** Works in doubles, and starts again with a wider range of numbers where those may not have sufficed. */
export function compile(dimension: number, outputs: Outputs): Routine {
  const { value, gradient = [], hessian = [] } = outputs;
  let routine: Routine | undefined;
  const wide: Routine = (q, g, h) => {
    routine ??= wideRange(dimension, outputs);
    return routine(q, g, h);
  };
  return schedule([value, ...gradient, ...hessian]).length + hessian.length > MOST_LINES
    ? onMachine(dimension, outputs, wide, (program) => assemble(program) ?? interpret(program))
    : new Function("wide", `return (q, g, h) => {\n${generate(outputs)}\n}`)(wide);
}

export function onMachine(
  dimension: number,
  outputs: Outputs,
  wide: Routine,
  machineOf: (program: Program) => Machine,
): Routine {
  const { value, gradient = [], hessian = [] } = outputs;
  const { belowLargest, aboveLeast } = rangeChecks(outputs);
  const lists = [[value], gradient, hessian, belowLargest, aboveLeast];
  const program = programOf(dimension, lists.flat(), 1);
  const { registers: r, run } = machineOf(program);
  for (const [node, out] of program.constants) r[out] = node.value;
  let taken = 0;
  const [[result], slopes, curvatures, large, small] = lists.map(({ length }) => {
    taken += length;
    return program.outputs.subarray(taken - length, taken);
  });
  return (q, g, h) => {
    for (let i = 0; i < dimension; i++) r[i] = q[i];
    run();
    let suffices = Number.isFinite(r[result]);
    if (g) suffices &&= gather(r, slopes, g);
    if (h) suffices &&= gather(r, curvatures, h);
    for (let i = 0; i < large.length; i++) suffices &&= Math.abs(r[large[i]]) < LARGEST;
    for (let i = 0; i < small.length; i++) suffices &&= Math.abs(r[small[i]]) > LEAST;
    return suffices ? r[result] : wide(q, g, h);
  };
}

/** Returns whether all are finite. */
function gather(r: Float64Array, places: Int32Array, out: Float64Array): boolean {
  for (let i = 0; i < places.length; i++) {
    out[i] = r[places[i]];
    if (!Number.isFinite(out[i])) return false;
  }
  return true;
}
