import type { Place } from "@birkhoff/core/driver/search";
import type { Polished } from "@birkhoff/core/newton/polish";
import { Curve } from "@birkhoff/core/path/curve";
import { Mesh, Path } from "@birkhoff/core/path/path";
import type { Evidence } from "@birkhoff/core/problem/result";
import type { Refusal } from "@birkhoff/core/validation/validate";
import type { Smoothness } from "./fit/fit.ts";

// These types are stored in checkpoints, so a later release must still read them.
// Paths and energies are scaled, as the solver sees them.

/** A solution on a mesh, without its Hessians. */
export interface StoredPath extends Polished {
  readonly time: number;
  readonly breaks: number[];
  readonly degree: number;
  readonly points: number[];
  readonly values: number[];
  readonly gradients: number[];
}

/** True forces along a path, from one end to the other. */
export interface Pass {
  readonly fractions: number[];
  readonly points: number[];
  readonly values: number[];
  readonly gradients: number[];
  /** What the replay that made them showed. The error estimate comes of solving with them. */
  readonly evidence: Omit<Evidence, "errorEstimate">;
}

export interface Correction {
  /** How many times the least number of steps a pass takes. */
  density: number;
  pass?: Pass;
  /** How often the Morse index has changed with the model after all else was done. */
  doubts?: number;
  /** The last pass that halved the error. */
  lastGain?: { error: number; density: number };
  /** The default tolerance proved too tight for this surface. */
  loosened?: boolean;
}

/** A trajectory of the model that is being made true. */
export interface Candidate {
  readonly source: string;
  /** Not 0 where it only serves to name an energy that works. */
  readonly energy: number;
  path: StoredPath;
  /** What was left to be desired after each step of the present stage, relative to the size of the path. */
  errors: number[];
  /** Present once the model has learned enough, and the correction has begun. */
  correction?: Correction;
}

export interface Checked {
  readonly source: string;
  readonly path: StoredPath;
  readonly evidence: Evidence;
}

/** All that a run knows between two steps, beside the force calls. The next step depends on nothing else. */
export interface State {
  /** How many of the force calls it rests on. */
  calls: number;
  smoothness?: Smoothness;
  surveys: number;
  /** Searches that gave no candidate, and candidates that came to nothing. */
  barren: number;
  lost: number;
  /** The work of all searches, in usual guesses. */
  effort: number;
  place: Place;
  /** How far up the ladder of flight times the search has come. */
  ladder?: number;
  candidate?: Candidate;
  /** The points of the last candidate that was lost. The next search looks closely there. */
  focus?: number[];
  /** By rising action. */
  found: Checked[];
  /** Paths that converged and then failed the check. They are not tried again. */
  refused: StoredPath[];
  refusal?: Refusal;
  tally: Record<string, { guesses: number; converged: number }>;
  /** The height of the model's pass, and the last height that true forces bore out. */
  modelPass?: number;
  passEnergy?: number;
  /** The nearest other energy at which a trajectory has passed the check. */
  nearestEnergy?: number;
  finished: boolean;
}

export function firstState(): State {
  const counts = { calls: 0, surveys: 0, barren: 0, lost: 0, effort: 0 };
  return { ...counts, place: { round: 0, guesses: 0 }, found: [], refused: [], tally: {}, finished: false };
}

export function storePath(path: Path, { action, morseIndex, isolated }: Polished): StoredPath {
  return {
    action,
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

export function restorePath({ time, breaks, degree, points, values, gradients }: StoredPath): Path {
  const path = new Path(points.length / values.length, new Mesh(Float64Array.from(breaks), degree));
  path.time = time;
  path.points.set(points);
  path.values.set(values);
  path.gradients.set(gradients);
  return path;
}

export function curveOf(path: StoredPath): Curve {
  return new Curve(restorePath(path));
}
