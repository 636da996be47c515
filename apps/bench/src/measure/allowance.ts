import { type Budget, messageOf, type Potential } from "@birkhoff/core";

/** Calls of a quick potential between two looks at the clock. A slow one is watched at every call. */
const CALLS_UNWATCHED = 64;
const GRACE_SECONDS = 0.5;

/** The time that a part of the benchmark may take. What one part leaves, the next may use. */
export class Allowance {
  private readonly deadline: number;

  constructor(
    seconds: number,
    readonly signal?: AbortSignal,
  ) {
    this.deadline = performance.now() + 1000 * seconds;
  }

  get seconds(): number {
    return this.signal?.aborted ? 0 : Math.max(0, this.deadline - performance.now()) / 1000;
  }

  get spent(): boolean {
    return this.seconds === 0;
  }

  /** A fraction of what is left. */
  share(fraction: number): Allowance {
    return new Allowance(fraction * this.seconds, this.signal);
  }

  /** For work that takes a signal and no budget. */
  ending(): AbortSignal {
    const timeout = AbortSignal.timeout(Math.ceil(1000 * this.seconds));
    return this.signal ? AbortSignal.any([this.signal, timeout]) : timeout;
  }

  /** For a run of the solver or of the lattice method. */
  options(evaluations?: number): { signal?: AbortSignal; budget: Budget } {
    return { signal: this.signal, budget: { seconds: this.seconds, evaluations } };
  }

  /** The potential, made to throw soon after the deadline: a slow plugin must not hold up work that has no budget. */
  guard(potential: Potential): Potential {
    const { name, dimension, description, variables, mass, units, domain, examples } = potential;
    let [unwatched, lookedAt] = [0, -Infinity];
    const watch = (): void => {
      if (unwatched-- > 0) return;
      const now = performance.now();
      if (now > this.deadline + 1000 * GRACE_SECONDS) throw new Error(OUT_OF_TIME);
      [unwatched, lookedAt] = [now - lookedAt < 1 ? CALLS_UNWATCHED : 0, now];
    };
    const watched = <A, B, C, R>(method: (a: A, b: B, c: C) => R): ((a: A, b?: B, c?: C) => R) => {
      const bound = method.bind(potential);
      return (a, b, c) => {
        watch();
        return bound(a, b as B, c as C);
      };
    };
    return {
      ...{ name, dimension, description, variables, mass, units, domain, examples },
      value: watched(potential.value),
      gradient: watched(potential.gradient),
      hessian: potential.hessian && watched(potential.hessian),
      evaluate: potential.evaluate && watched(potential.evaluate),
      bounds: potential.bounds && watched(potential.bounds),
    };
  }
}

export const OUT_OF_TIME = "The time for this part ran out: --seconds sets it.";

/** A part that could not be measured. */
export interface Missing {
  readonly missing: string;
}

/** A part that breaks down, or has no time, is reported as missing, and the others go on. */
export async function attempt<T>(
  allowance: Allowance,
  measure: (allowance: Allowance) => Promise<T>,
): Promise<T | Missing> {
  try {
    return allowance.spent ? { missing: OUT_OF_TIME } : await measure(allowance);
  } catch (thrown) {
    return { missing: allowance.spent ? OUT_OF_TIME : messageOf(thrown) };
  }
}

export function measuredOnly<T extends object>(parts: readonly (T | Missing)[]): T[] {
  return parts.filter((part): part is T => !("missing" in part));
}

/** Why the parts that are missing are so, each reason once. */
export function reasonsOf(parts: readonly (object | Missing)[]): string[] {
  return [...new Set(parts.flatMap((part) => ("missing" in part ? [part.missing] : [])))];
}
