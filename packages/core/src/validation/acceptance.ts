import { clamp } from "../linear/vector.ts";
import { SOLVER_LIMITS } from "../problem/limits.ts";
import type { Evidence } from "../problem/result.ts";

const MEASURES = ["errorEstimate", "checkMiss", "energyDrift"] as const;

export const USUAL_ENGINE_TOLERANCE = 1e-4;
/** An unstable flight, or a rough surface, may take the default this far. Only the engine's noise takes it further. */
const LOOSEST_DEFAULT = 1e-3;
/** The amplification that the usual tolerance allows for. */
const USUAL_GROWTH = 30;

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

/** The default tolerance on an engine's forces. `rough` says that much finer steps did not reach the usual one. */
export function engineTolerance(noise: number, amplification: number, rough: boolean): number {
  const usual = clamp(
    (USUAL_ENGINE_TOLERANCE * amplification) / USUAL_GROWTH,
    USUAL_ENGINE_TOLERANCE,
    LOOSEST_DEFAULT,
  );
  return Number(
    clamp(noise, rough ? LOOSEST_DEFAULT : usual, SOLVER_LIMITS.greatestTolerance).toPrecision(1),
  );
}
