import type { Attempt } from "../problem/result.ts";
import type { Refusal } from "../validation/validate.ts";
import type { StopCause } from "./monitor.ts";

/** What is known when a run ends with no trajectory. Energies are the user's. */
export interface Circumstances {
  readonly energy: number;
  readonly tolerance: number;
  readonly tried: readonly Attempt[];
  readonly passEnergy?: number;
  readonly nearestEnergy?: number;
  readonly refusal?: Refusal;
  readonly stopped?: StopCause;
}

const MEASURES = {
  errorEstimate: "error estimate",
  energyDrift: "energy drift",
  checkMiss: "miss in the independent replay",
};

/** Says what was tried, what stood in the way, and what to change. */
export function explainNotFound(circumstances: Circumstances): string {
  const { energy, tried, passEnergy, nearestEnergy, stopped } = circumstances;
  const blocked = passEnergy !== undefined && passEnergy > energy;
  const attempts = tried.map(({ source, guesses }) => `${source} (${guesses})`).join(", ");
  return [
    `No trajectory was found at energy ${energy}.`,
    blocked &&
      `The lowest pass found between the ends is at ${beside(passEnergy, energy)}, above that energy.`,
    explainRefusal(circumstances),
    nearestEnergy !== undefined && `The nearest energy at which one was found is ${nearestEnergy}.`,
    attempts && `Guesses tried: ${attempts}.`,
    stopped
      ? `The budget of ${stopped} ran out: raise it to search on.`
      : blocked
        ? "Raise the energy above the pass."
        : "One may still exist: try a wide search, another seed, waypoints, or a higher energy.",
  ]
    .filter(Boolean)
    .join(" ");
}

function explainRefusal({ refusal, tolerance }: Circumstances): string | undefined {
  if (!refusal) return undefined;
  if (refusal.failed === "narrowFeature") {
    return "A path converged, but it stepped over a narrow wall or spike in the potential, and was refused.";
  }
  if (refusal.failed === "convergence" || !(refusal.best < 1e-2)) {
    return "A path converged on a coarse mesh only, as happens when the energy is just too low, or the potential too rough for the tolerance.";
  }
  const advice =
    refusal.failed === "energyDrift"
      ? "Check that the gradient is that of the value (birkhoff verify), or raise the tolerance."
      : "The potential may be rough or noisy there; if so, raise the tolerance.";
  return `A path converged, but its ${MEASURES[refusal.failed]} stayed at ${refusal.best.toExponential(1)}, above the tolerance of ${tolerance}. ${advice}`;
}

/** With enough digits to show how it differs from `other`. */
function beside(value: number, other: number): number {
  const shared = Math.max(0, Math.ceil(Math.log10(Math.abs(value / (value - other)))));
  return Number(value.toPrecision(Math.min(17, shared + 5)));
}
