import type { Attempt } from "../problem/result.ts";
import type { Refusal } from "../validation/validate.ts";
import type { StopCause } from "./monitor.ts";

const COORDINATES_SHOWN = 6;
/** Rounding gathers over a flight, so it can defeat a tolerance this many times as large. */
const GATHERED_ROUNDING = 100;

/** What is known when a run ends with no trajectory. Energies and times are the user's. */
interface Circumstances {
  readonly energy?: number;
  readonly kineticEnergy?: number;
  readonly time?: number;
  /** The potential at `from`. */
  readonly start: number;
  readonly within?: number;
  /** The least gap that a shot reached, and a `within` at which it passed validation. */
  readonly nearestGap?: number;
  readonly nearestWithin?: number;
  /** A barrier was looked for, and none was found. */
  readonly noRoute: boolean;
  readonly tolerance: number;
  /** Relative to the kinetic energy and to the distance between the ends. */
  readonly rounding: { readonly energies: number; readonly coordinates: number };
  /** An exact end is at rest, in more than one dimension. */
  readonly fromRest: boolean;
  /** Every atom must be exactly in place at both ends. */
  readonly exactAtoms: boolean;
  readonly tried: readonly Attempt[];
  readonly passEnergy?: number;
  readonly nearestEnergy?: number;
  readonly refusal?: Refusal;
  readonly fault?: string;
  readonly stopped?: StopCause;
}

const MEASURES = {
  errorEstimate: "error estimate",
  energyDrift: "energy drift",
  checkMiss: "miss in the independent replay",
};

/** Says what was tried, what stood in the way, and what to change. */
export function explainNotFound(circumstances: Circumstances): string {
  const {
    energy = Infinity,
    time,
    tried,
    passEnergy,
    fault,
    stopped,
    exactAtoms,
    noRoute,
    start,
  } = circumstances;
  const blocked = passEnergy !== undefined && passEnergy > energy;
  const attempts = tried.map(({ source, guesses }) => `${source} (${guesses})`).join(", ");
  const change = time === undefined ? "a higher energy" : "a shorter time";
  return [
    `No trajectory was found${time !== undefined ? ` with flight time ${time}` : energy < Infinity ? ` at energy ${energy}` : ""}.`,
    noRoute && !stopped && "No saddle could be found between the ends: give one, or a path, as waypoints.",
    blocked &&
      `The lowest pass found between the ends is at ${beside(passEnergy, energy)}, above that energy. The barrier's height is ${Number((passEnergy - start).toPrecision(4))}, and kineticEnergy must be more.`,
    explainGap(circumstances),
    explainRefusal(circumstances),
    !blocked && explainRounding(circumstances),
    fault,
    explainNearest(circumstances),
    attempts && `Guesses tried: ${attempts}.`,
    stopped
      ? `The budget of ${stopped} ran out: raise it to search on.`
      : blocked
        ? "Raise the energy above the pass."
        : circumstances.fromRest
          ? "From rest there is only one motion, and it was not seen to reach the other end to within the tolerance. Give some kinetic energy, or within."
          : `One may still exist: try a wide search, another seed, waypoints, or ${change}.`,
    exactAtoms &&
      "Few trajectories put every atom exactly in place at both ends: give within, such as 0.2 (Å), to let them lie beside.",
  ]
    .filter(Boolean)
    .join(" ");
}

export function shownPoint(point: readonly number[]): string {
  const shown = point.slice(0, COORDINATES_SHOWN).map((coordinate) => Number(coordinate.toPrecision(6)));
  return `[${shown.join(", ")}${point.length > COORDINATES_SHOWN ? ", …" : ""}]`;
}

/** A user who gave the kinetic energy need not know the total, least of all with an engine. */
function explainNearest({ energy, kineticEnergy, nearestEnergy }: Circumstances): string | undefined {
  if (nearestEnergy === undefined || energy === undefined) return undefined;
  const nearest = `The nearest energy at which one was found is ${nearestEnergy}`;
  if (kineticEnergy === undefined) return `${nearest}.`;
  return `${nearest}, a kineticEnergy of ${Number((kineticEnergy + nearestEnergy - energy).toPrecision(6))}.`;
}

function explainGap({ within, nearestGap, nearestWithin }: Circumstances): string | undefined {
  if (nearestGap === undefined) return undefined;
  const reached = `The nearest shot left a gap of ${Number(nearestGap.toPrecision(3))} at its ends, where within is ${within}.`;
  return nearestWithin
    ? `${reached} It passed the check, so within ${nearestWithin} has a trajectory.`
    : reached;
}

function explainRounding({
  rounding: { energies, coordinates },
  tolerance,
}: Circumstances): string | undefined {
  if (GATHERED_ROUNDING * Math.max(energies, coordinates) < tolerance) return undefined;
  const cause =
    energies > coordinates
      ? `the potential is known only to ${energies.toExponential(0)} of the kinetic energy. Take any large constant out of it`
      : `the coordinates are known only to ${coordinates.toExponential(0)} of the distance between the ends. Move the origin near them`;
  return `Rounding may be the cause: ${cause}, or raise the tolerance from ${tolerance}.`;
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
