import type { BoundaryProblem, Box, PathGuess, Potential, Result, Trajectory, Units } from "@birkhoff/core";
import type { EngineSettings } from "@birkhoff/molecules";
import type { Mechanism } from "@birkhoff/molecules/bonds/mechanism";
import type { SystemSummary } from "@birkhoff/molecules/system/summary";
import type { Structure } from "@birkhoff/molecules/xyz/write";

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
  /** Coordinates, or the path of a structure file. */
  readonly from: readonly number[] | string;
  /** Left out where the file of `from` holds both ends. */
  readonly to?: readonly number[] | string;
  /** Points that the trajectory should pass near, in order: coordinates, or files of structures. */
  readonly waypoints?: readonly (readonly number[] | string)[] | string;
  /** Paths to start from: an earlier trajectory, or the name of a result or of a file of structures. */
  readonly guesses?: readonly (PathGuess | string)[];
  /** Moves and turns `to` onto `from` first. For a free molecule only. */
  readonly align?: boolean;
  /** Matches the atoms of `to` with those of `from`, whatever their order. */
  readonly reorder?: boolean;
}

type Energy = "energy" | "kineticEnergy" | "aboveBarrier";

/** A problem as a user gives it. With structures, an energy may carry a unit: `"20 kcal/mol"`. */
export type TypedProblem<P = PotentialSource | Potential | string> = Omit<Problem<P>, Energy> & {
  readonly [Key in Energy]?: number | string;
};

/** What makes a result readable on its own. It is absent where the problem could not be read. */
export interface Description {
  /** The problem as it was understood. Absent where the potential was given as an object. */
  readonly problem?: Problem<PotentialSource>;
  /** The names of the coordinates. */
  readonly variables?: readonly string[];
  readonly units?: Units;
  /** With structures: what was solved. */
  readonly system?: SystemSummary;
  /** With structures: the elements, masses, cell and free coordinates, from which XYZ can be written. */
  readonly structure?: Structure;
  /** What the user should know beside the numbers. */
  readonly notes?: readonly string[];
}

export interface WithMechanism {
  /** With structures: the bonds that break and form, or the torsions that turn. */
  readonly mechanism?: Mechanism;
}

export type DescribedResult<T = Trajectory> = Result<T & WithMechanism> & Description;
