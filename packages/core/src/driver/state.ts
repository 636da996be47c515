import type { CoarseSolution } from "../newton/coarse-solve.ts";
import type { StationaryPath } from "../newton/polish.ts";
import { Curve, type Nodes } from "../path/curve.ts";
import { Mesh, Path } from "../path/path.ts";
import type { Constraint } from "../problem/field.ts";
import type { Barrier } from "../problem/result.ts";
import type { Refusal } from "../validation/validate.ts";

// These types are stored in checkpoints, so a later release must still read them. All is scaled.

/** A solution on a mesh, with its own two ends and its own energy, and without its Hessians. */
export interface StoredPath extends StationaryPath {
  readonly energy: number;
  readonly time: number;
  readonly breaks: number[];
  readonly degree: number;
  readonly points: number[];
  readonly values: number[];
  readonly gradients: number[];
}

/** A trajectory of a model, which true forces have yet to bear out. */
export interface Candidate {
  readonly source: string;
  readonly path: StoredPath;
  /** Not the run's own where it only serves to name an energy that works. */
  readonly constraint: Constraint;
}

/** How far the rounds of guesses have come. Each source is seeded by the round, so they can go on from here. */
export interface Cursor {
  round: number;
  guesses: number;
  /** The work that had been done when they began. */
  startedAt?: number;
}

export type Tally = Record<string, { guesses: number; converged: number }>;

/** What has been tried since the last trajectory was found or settled. */
export interface Setbacks {
  /** Searches that left no candidate. */
  searches: number;
  /** Candidates that came to nothing. */
  candidates: number;
  /** The share of the total effort that has been spent. */
  effort: number;
}

/** All that a run knows between two steps, beside its solutions and its surface. */
export interface RunState {
  /** The problem's energy or time, or the energy that was chosen for it. */
  constraint: Constraint;
  /** How many of the best trajectories are no longer looked for. */
  settled: number;
  setbacks: Setbacks;
  cursor: Cursor;
  /** The flight time that continuation has come to, over the time along the valley. */
  stretch?: number;
  candidate?: Candidate;
  /** The points of the last candidate that was lost. The next search looks closely there. */
  focus?: number[];
  /** Paths that converged and then failed the replay on true forces. They are not tried again. */
  refused: StoredPath[];
  /** Of all paths that failed validation, the nearest miss. */
  refusal?: Refusal;
  /** Whether the energy lies below a barrier that true forces have borne out. Unset until that has been looked into. */
  blocked?: boolean;
  /** The potential has shown itself too rough for the tolerance. */
  tooRough?: boolean;
  tally: Tally;
  /** The nearest other energy at which a trajectory was validated. */
  nearestEnergy?: number;
  /** The constraint is only a stand-in until the barrier has been found. */
  awaitsBarrier?: boolean;
  /** In the user's units. Without a saddle on the route, it is the higher end. */
  barrier?: Barrier;
  hasSaddle?: boolean;
  /** The height of the point that stands in for a saddle which did not converge. */
  roughHeight?: number;
  /** The least gap that a shot reached, in the user's units, and whether that flight was validated. */
  nearestGap?: number;
  gapValidated?: boolean;
}

export function noSetbacks(): Setbacks {
  return { searches: 0, candidates: 0, effort: 0 };
}

export function firstCursor(): Cursor {
  return { round: 0, guesses: 0 };
}

export function firstState(constraint: Constraint): RunState {
  return { constraint, settled: 0, setbacks: noSetbacks(), cursor: firstCursor(), refused: [], tally: {} };
}

export function storePath(
  path: Nodes & Pick<Path, "values">,
  solved: StationaryPath & { readonly energy: number },
): StoredPath {
  const { action, energy, morseIndex, isolated } = solved;
  return {
    action,
    energy,
    morseIndex,
    isolated,
    time: path.time,
    breaks: [...path.mesh.breaks],
    degree: path.mesh.degree,
    points: [...path.points],
    values: [...path.values],
    gradients: [...path.gradients],
  };
}

/** A path that has not converged, and so has no Morse index yet. */
export function storeMiss(miss: CoarseSolution): StoredPath {
  return storePath(miss.path, { ...miss, morseIndex: -1, isolated: true });
}

export function restorePath({ time, breaks, degree, points, values, gradients }: StoredPath): Path {
  const path = new Path(points.length / values.length, new Mesh(Float64Array.from(breaks), degree));
  path.time = time;
  path.points.set(points);
  path.values.set(values);
  path.gradients.set(gradients);
  return path;
}

export function curveOf({ time, breaks, degree, points, values, gradients }: StoredPath): Curve {
  const [mesh, dimension] = [new Mesh(Float64Array.from(breaks), degree), points.length / values.length];
  return new Curve({
    mesh,
    dimension,
    time,
    points: Float64Array.from(points),
    gradients: Float64Array.from(gradients),
  });
}
