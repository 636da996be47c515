import { addTo, inner, lengthOf, plus, times } from "./arrays.ts";

const MEMORY = 12;
const MOST_HALVINGS = 6;

export interface Evaluated {
  readonly point: Float64Array;
  readonly value: number;
  readonly gradient: Float64Array;
}

export interface Descent {
  readonly steps: number;
  /** It ends this far from the start, at the latest. */
  readonly radius: number;
  /** It ends when the gradient is this short. */
  readonly tolerance: number;
  /** The size of a displacement. */
  size(change: Float64Array): number;
}

/** Limited-memory BFGS with backtracking (Nocedal and Wright, Numerical Optimization, algorithm 7.4). */
export function minimiseByLbfgs(
  objective: (point: Float64Array) => Evaluated,
  start: Float64Array,
  { steps, radius, tolerance, size }: Descent,
): Evaluated {
  const history: { step: Float64Array; change: Float64Array; product: number }[] = [];
  let here = objective(start);
  for (let taken = 0; taken < steps && lengthOf(here.gradient) > tolerance; taken++) {
    const direction = times(-1, here.gradient);
    const shares = history.map(() => 0);
    for (let i = history.length - 1; i >= 0; i--) {
      shares[i] = inner(history[i].step, direction) / history[i].product;
      addTo(direction, -shares[i], history[i].change);
    }
    const last = history.at(-1);
    const scale = last ? last.product / inner(last.change, last.change) : (0.1 * radius) / size(direction);
    addTo(direction, scale - 1, direction);
    for (const [i, { step, change, product }] of history.entries())
      addTo(direction, shares[i] - inner(change, direction) / product, step);
    const room = radius - size(plus(here.point, -1, start));
    let share = Math.min(1, Math.max(room, 0.1 * radius) / size(direction));
    let next = objective(plus(here.point, share, direction));
    for (let halvings = 0; !(next.value <= here.value); halvings++) {
      if (halvings === MOST_HALVINGS) return here;
      share /= 3;
      next = objective(plus(here.point, share, direction));
    }
    const [step, change] = [times(share, direction), plus(next.gradient, -1, here.gradient)];
    if (inner(step, change) > 0) history.push({ step, change, product: inner(step, change) });
    if (history.length > MEMORY) history.shift();
    here = next;
    if (size(plus(here.point, -1, start)) >= 0.95 * radius) break;
  }
  return here;
}
