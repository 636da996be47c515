import type { Units } from "../problem/potential.ts";
import type { BoundaryProblem } from "../problem/problem.ts";
import type { Attempt } from "../problem/result.ts";
import type { Refusal } from "../validation/validate.ts";
import type { StopCause } from "./monitor.ts";

const COORDINATES_SHOWN = 6;
/** Rounding gathers over a flight, so it can defeat a tolerance this many times as large. */
const GATHERED_ROUNDING = 100;

/** How the note on a chosen energy begins. A summary that has said so already leaves that note out. */
export const ENERGY_CHOSEN = "The energy was chosen";

/** What is known when a run ends with no trajectory. Energies and times are the user's. */
interface Circumstances {
  /** The total, once it is known. */
  readonly energy?: number;
  /** What the user gave. The message speaks in those terms, since a total may mean nothing to them. */
  readonly given: Pick<BoundaryProblem, "energy" | "kineticEnergy" | "aboveBarrier" | "time">;
  readonly units: Units;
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
  checkMiss: "miss in the independent check",
};

/** Says what was tried, what stood in the way, and what to change. */
export function explainNotFound(circumstances: Circumstances): string {
  const { energy = Infinity, given, tried, passEnergy, fault, stopped, exactAtoms, noRoute } = circumstances;
  const blocked = passEnergy !== undefined && passEnergy > energy;
  const attempts = tried.map(({ source, guesses }) => `${source} (${guesses})`).join(", ");
  const change = given.time === undefined ? "a higher energy" : "a shorter time";
  return [
    `No trajectory was found${asked(circumstances)}.`,
    noRoute && !stopped && "No saddle could be found between the ends: give one, or a path, as waypoints.",
    blocked && explainBarrier(circumstances, passEnergy, energy),
    explainGap(circumstances),
    explainRefusal(circumstances),
    !blocked && explainRounding(circumstances),
    fault,
    explainNearest(circumstances),
    attempts && `Guesses tried: ${attempts}.`,
    stopped
      ? `The budget of ${stopped} ran out: raise it to search on.`
      : blocked
        ? "Raise the energy above the barrier."
        : circumstances.fromRest
          ? "From rest there is only one motion, and it was not seen to reach the other end to within the tolerance. Give some kinetic energy, or within."
          : `One may still exist: try a wide search, another seed, waypoints, or ${change}.`,
    exactAtoms &&
      "Few trajectories put every atom exactly in place at both ends: give within, such as 0.2 (Å), to let the ends be missed by that much.",
  ]
    .filter(Boolean)
    .join(" ");
}

export function shownPoint(point: readonly number[]): string {
  const shown = point.slice(0, COORDINATES_SHOWN).map((coordinate) => Number(coordinate.toPrecision(6)));
  return `[${shown.join(", ")}${point.length > COORDINATES_SHOWN ? ", …" : ""}]`;
}

function asked({ given, energy, start, units }: Circumstances): string {
  if (given.time !== undefined) return ` with flight time ${measured(given.time, units.time)}`;
  if (given.energy !== undefined) return ` at energy ${measured(given.energy, units.energy)}`;
  if (given.aboveBarrier !== undefined)
    return ` at ${measured(given.aboveBarrier, units.energy, 6)} above the barrier`;
  if (given.kineticEnergy !== undefined)
    return ` with a kinetic energy of ${measured(given.kineticEnergy, units.energy, 6)}`;
  return energy === undefined ? "" : ` with a kinetic energy of ${measured(energy - start, units.energy, 4)}`;
}

function explainBarrier({ given, start, units }: Circumstances, saddle: number, energy: number): string {
  const beside = (value: number, other: number): string =>
    measured(value, units.energy, digitsToTell(value, other));
  const height = beside(saddle - start, energy - start);
  const place = given.energy === undefined ? "" : `at ${beside(saddle, energy)}, which is `;
  return `That is below the barrier: the lowest saddle found between the ends lies ${place}${height} above the start.`;
}

function explainNearest({ given, energy, nearestEnergy, start, units }: Circumstances): string | undefined {
  if (nearestEnergy === undefined || energy === undefined) return undefined;
  const nearest = "The nearest energy at which one was found is";
  if (given.energy !== undefined) return `${nearest} ${measured(nearestEnergy, units.energy)}.`;
  if (given.aboveBarrier === undefined)
    return `${nearest} a kinetic energy of ${measured(nearestEnergy - start, units.energy, 6)}.`;
  return `${nearest} ${measured(given.aboveBarrier + nearestEnergy - energy, units.energy, 6)} above the barrier.`;
}

function explainGap({ within = 0, nearestGap, nearestWithin, units }: Circumstances): string | undefined {
  if (nearestGap === undefined) return undefined;
  const reached = `The nearest shot left a gap of ${measured(nearestGap, units.length, 3)} at its ends, where within is ${measured(within, units.length)}.`;
  return nearestWithin
    ? `${reached} It passed the check, so within ${measured(nearestWithin, units.length)} has a trajectory.`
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

/** Without `significant`, every digit is shown, so that the number can be typed back. */
function measured(value: number, unit: string | undefined, significant?: number): string {
  return `${Number(value.toPrecision(significant))}${unit ? ` ${unit}` : ""}`;
}

/** Enough significant digits to show how `value` differs from `other`. */
function digitsToTell(value: number, other: number): number {
  const shared = Math.max(1, Math.ceil(Math.log10(Math.abs(value / (value - other)))));
  return Math.min(17, shared + 3);
}
