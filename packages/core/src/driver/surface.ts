import type { Evaluated } from "../linear/lbfgs.ts";
import type { Random } from "../linear/random.ts";
import type { Method } from "../newton/converge.ts";
import type { Path } from "../path/path.ts";
import type { Batch, Constraint, Field, Task } from "../problem/field.ts";
import type { Landscape } from "../problem/landscape.ts";
import type { Evidence } from "../problem/result.ts";
import type { Scaling } from "../problem/scaling.ts";
import type { Space } from "../problem/space.ts";
import type { FlightValidator } from "../shooting/verdict.ts";
import type { Refusal, Validated } from "../validation/validate.ts";
import type { Candidate, StoredPath } from "./state.ts";

// A formula and an engine differ in two things only, and these are handed to the driver.

export interface Setup {
  readonly surface: SearchSurface;
  readonly validator: Validator;
}

/** The surface that is searched: the potential itself, or a model that is refitted as it learns. */
export interface SearchSurface {
  readonly scaling: Scaling;
  readonly space: Space;
  /** `from` and `to` with their true forces, in the user's coordinates. */
  readonly ends: readonly Evaluated[];
  /** True values and forces, at the user's cost. They are NaN where the potential gives none. */
  readonly truth: Field;
  /** The search gives up after this many searches and candidates in a row that came to nothing. */
  readonly mostSetbacks: number;
  /** After this many searches that find nothing better, the trajectories in hand stand. */
  readonly finalSearches: number;
  /** What is known of the lowest saddle between the ends: its true energy, and the energy on this surface. */
  readonly saddle: { readonly energy?: number; readonly estimate?: number };
  /** Where the potential gave no usable answer, in a sentence. */
  readonly fault?: string;
  /** The surface as it is known now, and best near the scaled points of `focus`. */
  current(constraint: Constraint, focus?: readonly number[]): Promise<View>;
  /** The surface that `current` last gave, one point at a time, in the user's coordinates. It does not learn. */
  readonly searched: Landscape;
  /** The same surface one point at a time, in the user's coordinates. A model then learns when it is told to. */
  landscape(): Promise<Landscape>;
  /** Has the surface learn from true forces beside `count` of the scaled `points`, if it has anything to learn. */
  learnNear(points: Float64Array, count: number, random: Random): Promise<void>;
  /** Called after each search in vain, with their number so far. It looks for the saddle, and learns what it can. */
  explore(task: Task<Constraint>, searchesInVain: number): Promise<void>;
  /** A low route between the ends, evaluated. */
  valley(task: Task<Constraint>): Promise<Batch>;
  /** What the surface needs, beside the force calls, to be as it is now in a resumed run. */
  save(): unknown;
}

/** A surface at one moment. */
export interface View {
  readonly task: Task<Constraint>;
  /** `found` says whether the run has a trajectory already. */
  effort(setbacks: number, found: boolean): Effort;
}

/** What one search may do. Work is in the units of `Monitor.work`. */
export interface Effort {
  /** The most work for one guess, for the opening, and for continuation, which is left out if it has none. */
  readonly guess: number;
  readonly opening: number;
  readonly continuation: number;
  /** Rounds of guesses go on at least this long, to find a lower action than the first. */
  readonly least: number;
  /** They end here if they have found nothing at all, and at `most` in any case. */
  readonly untilFirst: number;
  readonly most: number;
  /** The run gives up when all its searches since the last trajectory have done this much. */
  readonly total: number;
  /** Whether to name another energy even though there is a candidate at the one that was asked for. */
  readonly overdue: boolean;
  /** Whether to search for a nearer energy than the branches from the valley reach. */
  readonly descends: boolean;
  /** Another energy must clear the saddle by this share of the barrier. */
  readonly clearance: number;
  /** The share of the barrier that twice the flight time counts as, in choosing another energy. */
  readonly timePrice: number;
}

/** How a candidate is validated. */
export interface Validator {
  /** What a trajectory is held to, unless its own evidence says otherwise. */
  readonly tolerance: number;
  /** For ends that are regions, where an accurate flight that lands is an answer. */
  readonly ofFlights: FlightValidator;
  /** Refinement and replay of a coarse solution, on the surface that is searched. */
  onSurface(task: Task<Constraint>, path: Path, method: Method): Promise<Validated | Refusal>;
  /**
   * Where that surface is only a model: takes the best trajectory of a search to one on true forces. It asks
   * `isWanted` on the way, since the path may turn into a known one.
   */
  onTrueForces?(candidate: Candidate, isWanted: (path: StoredPath) => boolean): Promise<Verdict>;
}

/** The path as validation left it. With neither evidence nor a refusal, it vanished or was no longer wanted. */
export interface Verdict {
  readonly path: StoredPath;
  readonly evidence?: Evidence;
  readonly refusal?: Refusal;
  /** Of a refused path: how many times it amplifies errors. */
  readonly amplification?: number;
}
