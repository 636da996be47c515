import type { Engine, Mass, Potential } from "./potential.ts";

/** A path to start from. It need not touch the ends: it is bent to meet them. */
export interface PathGuess {
  readonly positions: readonly (readonly number[])[];
  /** One for each position, as in a trajectory of a neighbouring problem. Without them, waypoints. */
  readonly times?: readonly number[];
}

/** Where a run stops at the latest. It then returns what it has found. */
export interface Budget {
  readonly evaluations?: number;
  readonly seconds?: number;
}

/** A problem whose potential is an object and whose ends are numbers. */
export interface BoundaryProblem<P = Potential | Engine> {
  readonly potential: P;
  readonly from: readonly number[];
  readonly to: readonly number[];
  /** How far each end of the trajectory may lie from `from` and `to`. 0 by default. */
  readonly within?: number;
  /** The total energy. At most one of this and the next three is given; with none, an energy is chosen. */
  readonly energy?: number;
  /** The total energy less the potential at `from`. */
  readonly kineticEnergy?: number;
  /** The total energy less that of the highest saddle on the route. */
  readonly aboveBarrier?: number;
  /** A fixed flight time. */
  readonly time?: number;
  readonly mass?: Mass;
  /** Relative. 1e-8 by default; for an engine, what its noise allows. */
  readonly tolerance?: number;
  /** How many distinct trajectories to look for. 1 by default. */
  readonly count?: number;
  /** `auto` accepts a local minimum of the action at once; `wide` searches on, and for longer. */
  readonly search?: "auto" | "wide";
  readonly seed?: number;
  readonly budget?: Budget;
  /** The user's own. A trajectory that comes of one ends an `auto` search. */
  readonly guesses?: readonly PathGuess[];
  /** Solutions of nearby problems. They are tried first, and the search then goes on as usual. */
  readonly neighbours?: readonly PathGuess[];
}

export interface Progress {
  /** What the solver is doing, in a few words. */
  readonly stage: string;
  readonly evaluations: number;
  /** Trajectories that have passed the check so far. */
  readonly found: number;
  /** The relative residual of the equations of motion on the path in hand. */
  readonly residual?: number;
}

/** What a run needs in order to go on after it was stopped. It survives `JSON.stringify`. */
export type SavedState = Readonly<Record<string, unknown>>;

export interface Checkpoint {
  /** What `save` was last given for this same problem. */
  readonly restored?: SavedState;
  /** Called after each guess and each batch of force calls. The state is not changed afterwards. */
  save(state: SavedState): void;
}

export interface RunOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Overrides the problem's own. */
  readonly budget?: Budget;
  readonly checkpoint?: Checkpoint;
}
