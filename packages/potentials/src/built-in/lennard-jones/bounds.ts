import type { Bounds, Box } from "@birkhoff/core";
import { Interval } from "@birkhoff/expression";
import type { Cluster } from "./pair-sum.ts";

/** The sums of `pairSum`, with no cutoff, in interval arithmetic. */
export function pairBounds({ atoms, space, epsilon, sigma }: Cluster, { lower, upper }: Box): Bounds {
  const n = atoms * space;
  const [zero, one, two, four, seven, six] = [0, 1, 2, 4, 7, 6].map((value) => new Interval(value));
  const depth = Interval.around(epsilon).times(four);
  const area = Interval.around(sigma).apply("square");
  const q = lower.map((low, i) => new Interval(low, upper[i]));
  let energy = zero;
  const gradient = new Array<Interval>(n).fill(zero);
  const hessian = new Array<Interval>(n * n).fill(zero);
  for (let i = space; i < n; i += space) {
    for (let j = 0; j < i; j += space) {
      const d = q.slice(i, i + space).map((x, a) => x.minus(q[j + a]));
      const squares = d.map((x) => x.apply("square"));
      const inverse = one.over(squares.reduce((sum, x) => sum.plus(x)));
      const ratio = area.times(inverse);
      const s = ratio.apply("square").times(ratio);
      const factor = depth.times(six).times(s).times(inverse);
      const slope = factor.times(one.minus(two.times(s)));
      const bend = factor.times(four).times(inverse).times(seven.times(s).minus(two));
      // With s named once, as 4 s (s - 1) = (2s - 1)² - 1, the energy's range is sharp.
      energy = energy.plus(two.times(s).minus(one).apply("square").minus(one));
      for (let a = 0; a < space; a++) {
        const pull = slope.times(d[a]);
        gradient[i + a] = gradient[i + a].plus(pull);
        gradient[j + a] = gradient[j + a].minus(pull);
        for (let b = 0; b < space; b++) {
          const entry = a === b ? bend.times(squares[a]).plus(slope) : bend.times(d[a].times(d[b]));
          for (const k of [i, j]) hessian[(k + a) * n + k + b] = hessian[(k + a) * n + k + b].plus(entry);
          hessian[(i + a) * n + j + b] = hessian[(j + a) * n + i + b] = zero.minus(entry);
        }
      }
    }
  }
  return {
    value: energy.times(depth).over(four).range(),
    gradient: gradient.map((entry) => entry.range()),
    hessian: hessian.map((entry) => entry.range()),
  };
}
