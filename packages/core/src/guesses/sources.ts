import { aimedShots } from "./aimed-shots.ts";
import { closeEncounters } from "./close-encounters.ts";
import { flightFromRest } from "./flight-from-rest.ts";
import { minimumEnergyPath, slowMinimumEnergyPath } from "./minimum-energy-path.ts";
import { quadrature } from "./quadrature.ts";
import { saddleFlights } from "./saddle-flights.ts";
import { shakenPath } from "./shaken-path.ts";
import { shortenedString } from "./shortened-string.ts";
import type { GuessSource } from "./source.ts";
import { stitchedFlights } from "./stitched-flights.ts";
import { straightLine } from "./straight-line.ts";
import { timeScan } from "./time-scan.ts";

export interface GuessSources {
  /** Cheap and not random. Each is asked once, at the start of a search. */
  readonly opening: readonly GuessSource[];
  /** Asked in turn, round after round. */
  readonly rounds: readonly GuessSource[];
  /** Dear. Each is asked once in every search that follows a failed one, while nothing has been found. */
  readonly afterSetback?: readonly GuessSource[];
}

/** A source that does not suit a task gives no guesses for it. */
export const GUESS_SOURCES: GuessSources = {
  opening: [shortenedString, straightLine, flightFromRest, quadrature],
  rounds: [minimumEnergyPath, stitchedFlights, saddleFlights, shakenPath, closeEncounters, timeScan],
  afterSetback: [slowMinimumEnergyPath, aimedShots],
};
