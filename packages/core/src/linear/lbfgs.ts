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

/** A step that was taken, the change of the gradient over it, and their product. */
interface Secant {
  readonly step: Float64Array;
  readonly change: Float64Array;
  readonly product: number;
  share: number;
}

/** Limited-memory BFGS with backtracking (Nocedal and Wright, Numerical Optimization, algorithm 7.4). */
export function minimiseByLbfgs(
  objective: (point: Float64Array) => Evaluated,
  start: Float64Array,
  { steps, radius, tolerance, size }: Descent,
): Evaluated {
  const history: Secant[] = [];
  const offset = new Float64Array(start.length);
  let here = objective(start);
  let moved = 0;
  for (let taken = 0; taken < steps && lengthOf(here.gradient) > tolerance; taken++) {
    const step = times(-1, here.gradient);
    if (history.length > 0) applyInverseHessian(history, step);
    else addTo(step, (0.1 * radius) / size(step) - 1, step);
    let share = Math.min(1, Math.max(radius - moved, 0.1 * radius) / size(step));
    let next = objective(plus(here.point, share, step));
    for (let halvings = 0; !(next.value <= here.value); halvings++) {
      if (halvings === MOST_HALVINGS) return here;
      share /= 3;
      next = objective(plus(here.point, share, step));
    }
    for (let a = 0; a < step.length; a++) {
      step[a] *= share;
      offset[a] = next.point[a] - start[a];
    }
    const change = plus(next.gradient, -1, here.gradient);
    const product = inner(step, change);
    if (product > 0 && history.push({ step, change, product, share: 0 }) > MEMORY) history.shift();
    here = next;
    moved = size(offset);
    if (moved >= 0.95 * radius) break;
  }
  return here;
}

/** The two-loop recursion, in place. */
function applyInverseHessian(history: readonly Secant[], vector: Float64Array): void {
  for (let i = history.length - 1; i >= 0; i--) {
    const secant = history[i];
    secant.share = inner(secant.step, vector) / secant.product;
    addTo(vector, -secant.share, secant.change);
  }
  const last = history[history.length - 1];
  addTo(vector, last.product / inner(last.change, last.change) - 1, vector);
  for (const { step, change, product, share } of history)
    addTo(vector, share - inner(change, vector) / product, step);
}
