import type { Evidence } from "../problem/result.ts";

const MEASURES = ["errorEstimate", "checkMiss", "energyDrift"] as const;

type Measure = (typeof MEASURES)[number];
type Errors = Partial<Pick<Evidence, Measure>>;

/** The worst of the errors that have been measured. One that is NaN counts as infinite. */
export function worstOf(errors: Errors): { failed: Measure; best: number } {
  const size = (measure: Measure): number =>
    Number.isNaN(errors[measure]) ? Infinity : (errors[measure] ?? 0);
  const failed = MEASURES.reduce((worst, other) => (size(worst) >= size(other) ? worst : other));
  return { failed, best: size(failed) };
}

/** The one rule of acceptance: nothing if every error is within the tolerance, and otherwise the worst. */
export function refusalFor(errors: Errors, tolerance: number): { failed: Measure; best: number } | undefined {
  const worst = worstOf(errors);
  return worst.best <= tolerance ? undefined : worst;
}
