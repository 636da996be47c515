/**
 * The multiple-shooting equations `F(x) = 0`, with `x = (z_0, ..., z_(K-1), T)`:
 *
 *     q_0 - from                                  n rows     | I 0
 *     energy(z_0) - E                             1 row      | * *
 *     flow(t_(k+1) - t_k, z_k) - z_(k+1)          2n each    | Φ_k  -I
 *     position of flow(T - t_(K-1), z_(K-1)) - to n rows     |      Φ_(K-1)  v
 *
 * The times `t_k` are fixed, so the Jacobian, on the right, is banded. A fixed time, or an end at rest, changes
 * only the first and last rows: `boundary.ts` chooses those.
 */
import { Interval } from "@birkhoff/expression";
import type { Boundary } from "./boundary.ts";
import { Flow, type Step } from "./flow.ts";
import type { Watch } from "./limits.ts";
import { notEnclosed } from "./mesh.ts";
import type { Motion } from "./motion.ts";

/** The entries of one row of the Jacobian that may not be zero. */
export interface Row {
  readonly columns: readonly number[];
  readonly entries: readonly Interval[];
}

/** One segment, flown from every state of a box. */
export interface Segment {
  readonly start: number;
  readonly state: readonly Interval[];
  readonly duration: Interval;
  readonly step: Step;
}

export function endOf({ state, duration, step }: Segment): Interval[] {
  return state.map((x, i) => x.plus(step.change(i, duration)));
}

const ONE = new Interval(1);
const MINUS_ONE = new Interval(-1);

export class Shooting {
  private readonly plainFlow: Flow;

  constructor(
    private readonly motion: Motion,
    private readonly boundary: Boundary,
    private readonly flowWithDerivative: Flow,
    private readonly starts: readonly number[],
    private readonly watch: Watch,
  ) {
    this.plainFlow = new Flow(motion, flowWithDerivative.scales.slice(0, 2 * motion.dimension), false);
  }

  /** Holds `F(x)` for every `x` in the box. */
  residual(box: readonly Interval[]): Interval[] {
    const { first, excess, last, time } = this.boundary;
    const size = 2 * this.motion.dimension;
    const residual = first.map(([i, value]) => box[i].minus(value));
    if (excess) residual.push(excess(box.slice(0, size))[0]);
    let next = size;
    for (const { state, duration, step } of this.segments(box)) {
      const targets = next < box.length - 1 ? box.slice(next, next + size).entries() : last;
      // Neighbouring states are subtracted first, as they may be large and nearly equal.
      for (const [i, value] of targets) residual.push(state[i].minus(value).plus(step.change(i, duration)));
      next += size;
    }
    if (time) residual.push(box[box.length - 1].minus(time));
    return residual;
  }

  /** Holds `F'(x)` for every `x` in the box. */
  jacobian(box: readonly Interval[]): Row[] {
    const { first, excess, last, time } = this.boundary;
    const size = 2 * this.motion.dimension;
    const block = Array.from({ length: size }, (_, j) => j);
    const rows: Row[] = first.map(([i]) => ({ columns: [i], entries: [ONE] }));
    if (excess) rows.push({ columns: block, entries: excess(box.slice(0, size)).slice(1) });
    let next = size;
    for (const segment of this.segments(box, this.flowWithDerivative)) {
      const rates = next === box.length - 1 ? this.motion.rates(endOf(segment)) : undefined;
      for (const i of rates ? last.map(([component]) => component) : block) {
        const entries = block.map((j) => segment.step.change(size * (1 + j) + i, segment.duration));
        entries[i] = entries[i].plus(ONE);
        entries.push(rates ? rates[i] : MINUS_ONE);
        rows.push({ columns: [...block.map((j) => next - size + j), rates ? next : next + i], entries });
      }
      next += size;
    }
    if (time) rows.push({ columns: [box.length - 1], entries: [ONE] });
    return rows;
  }

  *segments(box: readonly Interval[], flow: Flow = this.plainFlow): Generator<Segment> {
    const { starts } = this;
    const size = 2 * this.motion.dimension;
    for (const [k, start] of starts.entries()) {
      this.watch();
      const state = box.slice(k * size, (k + 1) * size);
      const end = k + 1 < starts.length ? new Interval(starts[k + 1]) : box[box.length - 1];
      const duration = end.minus(new Interval(start));
      const step = duration.low > 0 ? flow.step(state, duration.high) : undefined;
      if (!step) throw notEnclosed(start);
      yield { start, state, duration, step };
    }
  }
}
