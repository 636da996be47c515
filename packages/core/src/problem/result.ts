/** Why a trajectory is believed. The three errors are relative, and each is within `tolerance`. */
export interface Evidence {
  readonly tolerance: number;
  /** The change in the path and the flight time on going to a finer discretisation. */
  readonly errorEstimate: number;
  /** The largest departure from the given energy, over the largest kinetic energy. */
  readonly energyDrift: number;
  /** How far a replay by a different integrator strays, over the size of the path. */
  readonly checkMiss: number;
  /** 1 where the replay is one flight; more where it must restart because rounding would swamp it. */
  readonly checkLegs: number;
  /** How many times a small error in the launch state has grown by the end. */
  readonly amplification: number;
  /** Points of the final discretisation. */
  readonly nodes: number;
}

export type Proof =
  | {
      readonly proved: true;
      /** Holds the flight time of the exact solution. */
      readonly time: readonly [low: number, high: number];
      /** No coordinate of a reported position is further than this from the exact solution. */
      readonly distance: number;
      /** Which problem is proved, and where its solution is unique, in words. */
      readonly statement: string;
    }
  | { readonly proved: false; readonly reason: string };

export interface State {
  readonly position: number[];
  readonly velocity: number[];
}

/** A trajectory as it is stored, in the user's coordinates and units. */
export interface TrajectoryData {
  readonly time: number;
  readonly action: number;
  /** Its total energy. Results of format 1 may lack it. */
  readonly energy?: number;
  /** How far its two ends lie from `from` and `to`, in the measure of `within`. */
  readonly gap?: readonly [atFrom: number, atTo: number];
  /** The number of independent ways to shorten the curve in the Jacobi metric. */
  readonly morseIndex: number;
  /** The Morse index could not be resolved, or rests on a model of the potential. */
  readonly morseIndexEstimated?: true;
  /** False for one of a continuous family of solutions, and where two merge. */
  readonly isolated: boolean;
  /** The source of the guess that led to it. */
  readonly source: string;
  readonly evidence: Evidence;
  /** Rising from 0 to `time`. */
  readonly times: number[];
  readonly positions: number[][];
  readonly velocities: number[][];
  /** The energy less the kinetic energy, and so true to within the drift. */
  readonly potentialEnergies: number[];
  readonly proof?: Proof;
}

export interface Trajectory extends TrajectoryData {
  /** The state at any time from 0 to `time`, to the same tolerance as the samples. */
  at(time: number): State;
}

/** What one source of guesses contributed. */
export interface Attempt {
  readonly source: string;
  readonly guesses: number;
  readonly converged: number;
}

/** A stationary point on the minimum-energy path. */
export interface Stationary {
  /** Its potential energy above that at `from`. */
  readonly height: number;
  readonly positions: number[];
}

/** The highest saddle on the route between the ends. */
export interface Barrier extends Stationary {
  /** The minima that the route passes through, in order. */
  readonly intermediates?: Stationary[];
}

export type Status = "solved" | "not-found" | "invalid" | "failed" | "interrupted";

/** Each status as the heading of a summary. */
export const STATUS_WORDS: Readonly<Record<Status, string>> = {
  solved: "Solved",
  "not-found": "Not found",
  invalid: "Invalid",
  failed: "Failed",
  interrupted: "Interrupted",
};

interface Outcome<T> {
  readonly format: 1;
  /** Points at which the potential was asked for anything. */
  readonly evaluations: number;
  /** By rising action or, with a fixed time, by rising ∫ (K − V) dt. Never known to be all that there are. */
  readonly trajectories: T[];
  /** The total energy, once it is known. */
  readonly energy?: number;
  readonly barrier?: Barrier;
  /** What the user should know beside the numbers. */
  readonly notes?: readonly string[];
  /** The budget that ended the run, if one did. With a higher one, it goes on from its checkpoint. */
  readonly stoppedBy?: "evaluations" | "seconds";
  readonly seed?: number;
  readonly tried?: Attempt[];
}

export interface Solved<T = Trajectory> extends Outcome<T> {
  readonly status: "solved";
  readonly energy: number;
}

export interface Unsolved<T = Trajectory> extends Outcome<T> {
  readonly status: Exclude<Status, "solved">;
  /** The cause, and what to change. */
  readonly message: string;
  /** With `invalid`: the path to the key of the problem that is at fault. */
  readonly field?: readonly (string | number)[];
  /** With `not-found`: the energy of the lowest saddle found between the ends. */
  readonly passEnergy?: number;
  /** With `not-found`: the nearest energy at which a trajectory was found and checked. */
  readonly nearestEnergy?: number;
  /** With `not-found`: a `within` at which a trajectory was found and checked. */
  readonly nearestWithin?: number;
}

export type Result<T = Trajectory> = Solved<T> | Unsolved<T>;

/** How many significant digits a trajectory's tolerance vouches for. */
export function trustedDigits({ evidence: { tolerance } }: TrajectoryData): number {
  return Math.min(13, Math.max(3, Math.round(-Math.log10(tolerance)) || 0));
}
