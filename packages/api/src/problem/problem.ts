import type { BoundaryProblem, Box, PathGuess, Potential, Result, Trajectory, Units } from "@birkhoff/core";
import type { EngineSettings } from "@birkhoff/molecules";

/** A built-in potential: `birkhoff potentials` lists them. */
export interface NamedPotential {
  readonly name: string;
  readonly parameters?: Readonly<Record<string, number | readonly number[]>>;
}

export interface FormulaPotential {
  readonly formula: string;
  /** The coordinates, in the order of `from` and `to`. */
  readonly variables: readonly string[];
  readonly parameters?: Readonly<Record<string, number>>;
  /** Named parts of the formula. */
  readonly definitions?: Readonly<Record<string, string>>;
  readonly name?: string;
  readonly domain?: Box;
  readonly units?: Units;
}

/** A plugin, by its path or the name of its package. It is code, and runs with your rights. */
export interface ModulePotential {
  readonly module: string;
  /** Handed to the module's default export, where that is a function. */
  readonly parameters?: Readonly<Record<string, unknown>>;
}

/** A program that gives the forces on the atoms of an XYZ file. */
export type EnginePotential = EngineSettings;

export type PotentialSource = NamedPotential | FormulaPotential | ModulePotential | EnginePotential;

type Setting =
  | "within"
  | "energy"
  | "kineticEnergy"
  | "aboveBarrier"
  | "time"
  | "mass"
  | "tolerance"
  | "count"
  | "search"
  | "seed"
  | "budget";

/** What a problem file holds. The library also takes a plugin itself as the potential. */
export interface Problem<P = PotentialSource | Potential | string> extends Pick<BoundaryProblem, Setting> {
  readonly $schema?: string;
  readonly format?: number;
  readonly description?: string;
  readonly potential: P;
  /** Coordinates, or the path of an XYZ file. */
  readonly from: readonly number[] | string;
  /** Left out where the file of `from` holds two frames. */
  readonly to?: readonly number[] | string;
  /** Points that the trajectory should pass near, in order. */
  readonly waypoints?: readonly (readonly number[])[];
  /** Paths to start from: an earlier trajectory, or the name of an earlier result file. */
  readonly guesses?: readonly (PathGuess | string)[];
  /** Moves and turns `to` onto `from` first. For a free molecule only. */
  readonly align?: boolean;
}

/** What makes a result readable on its own. It is absent where the problem could not be read. */
export interface Description {
  /** The problem as it was understood. Absent where the potential was given as an object. */
  readonly problem?: Problem<PotentialSource>;
  /** The names of the coordinates. */
  readonly variables?: readonly string[];
  readonly units?: Units;
  /** What the user should know beside the numbers. */
  readonly notes?: readonly string[];
}

export type DescribedResult<T = Trajectory> = Result<T> & Description;
