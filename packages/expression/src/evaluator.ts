import { compile } from "./code/compile.ts";
import type { Routine } from "./code/program.ts";
import type { Formula } from "./formula.ts";
import { rangeOf } from "./interval/interval.ts";
import { IntervalTape } from "./interval/tape.ts";

type Range = [low: number, high: number];

/** A formula as functions. None uses `this`, and each is compiled when it is first called. */
export interface Evaluator {
  value(q: Float64Array): number;
  gradient(q: Float64Array, out: Float64Array): void;
  hessian(q: Float64Array, out: Float64Array): void;
  evaluate(q: Float64Array, gradient: Float64Array, hessian?: Float64Array): number;
  bounds(box: { readonly lower: readonly number[]; readonly upper: readonly number[] }): {
    value: Range;
    gradient: Range[];
    hessian: Range[];
  };
}

export function evaluatorOf(formula: Formula): Evaluator {
  const { value, gradient } = formula;
  const n = gradient.length;
  const unwanted = new Float64Array(n);
  let valueOnly: Routine | undefined;
  let withGradient: Routine | undefined;
  let withHessian: Routine | undefined;
  let tape: IntervalTape | undefined;

  function evaluate(q: Float64Array, slopes: Float64Array, curvatures?: Float64Array): number {
    if (curvatures === undefined) {
      withGradient ??= compile(n, { value, gradient });
      return withGradient(q, slopes);
    }
    withHessian ??= compile(n, { value, gradient, hessian: formula.hessian() });
    return withHessian(q, slopes, curvatures);
  }

  return {
    evaluate,
    value(q) {
      valueOnly ??= compile(n, { value });
      return valueOnly(q);
    },
    gradient(q, out) {
      evaluate(q, out);
    },
    hessian(q, out) {
      evaluate(q, unwanted, out);
    },
    bounds({ lower, upper }) {
      tape ??= new IntervalTape(n, [value, ...gradient, ...formula.hessian()]);
      tape.run(lower, upper);
      return {
        value: ranges(tape, 0, 1)[0],
        gradient: ranges(tape, 1, n),
        hessian: ranges(tape, 1 + n, n * n),
      };
    },
  };
}

function ranges({ registers, outputs }: IntervalTape, first: number, count: number): Range[] {
  const list = new Array<Range>(count);
  for (let i = 0; i < count; i++)
    list[i] = rangeOf(registers[outputs[first + i]], registers[outputs[first + i] + 1]);
  return list;
}
