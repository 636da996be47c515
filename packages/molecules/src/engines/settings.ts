import type { Answer } from "./source.ts";

interface CommonSettings {
  /** Seconds that one force call may take. */
  readonly timeout?: number;
  /** The error in one component of a force, in eV/Å. Default tolerances follow from it. */
  readonly noise?: number;
  /** The error in an energy, in eV. */
  readonly energyNoise?: number;
  readonly charge?: number;
  /** The number of unpaired electrons. */
  readonly spin?: number;
}

export interface AseSettings extends CommonSettings {
  readonly engine: "ase";
  /** `module:Class`, or a function that returns a calculator. */
  readonly calculator: string;
  readonly arguments?: Readonly<Record<string, unknown>>;
  /** Seconds that the calculator may take to load. */
  readonly connectTimeout?: number;
}

export interface XtbSettings extends CommonSettings {
  readonly engine: "xtb";
  /** `gfn2` (the default), `gfn1`, `gfn0` or `gfnff`. */
  readonly method?: string;
  /** An implicit solvent, by xtb's name for it. */
  readonly solvent?: string;
  /** The model of the solvent: `alpb` (the default) or `gbsa`. */
  readonly solvation?: "alpb" | "gbsa";
  /** In kelvin. 300 by default. */
  readonly electronicTemperature?: number;
  /** The most iterations of one SCF. 250 by default. */
  readonly iterations?: number;
}

export interface IpiSettings extends CommonSettings {
  readonly engine: "ipi";
  /** Starts one client: a line for the shell, or a program and its arguments. Without it, you start them. */
  readonly command?: string | readonly string[];
  /** The name of a Unix socket, which clients find at `/tmp/ipi_NAME`. */
  readonly socket?: string;
  readonly port?: number;
  /** The address to listen on, where loopback will not do. */
  readonly host?: string;
  /** Moves the atoms into a box centred on the origin. By default, only if the command names LAMMPS. */
  readonly centre?: boolean;
  /** Seconds to wait for a client. */
  readonly connectTimeout?: number;
}

export type EngineSettings = AseSettings | XtbSettings | IpiSettings;

/** Those of the charge and the spin that some source has stated. */
export type StatedElectrons = Pick<CommonSettings, "charge" | "spin">;

/** What ase_forces.py answers. */
export type AseReply =
  { readonly energy: number; readonly gradient: readonly number[] } | { readonly failure: string };

export interface EngineOptions {
  /** How many copies of the program work on a batch. 1 by default. */
  readonly jobs?: number;
  /** Whether other copies run at the same time, as they do with several jobs. */
  readonly shared?: boolean;
  /** Stands in for the `ase` engine's programs, where the calculator lives in the process that started us. */
  readonly askCaller?: (positions: Float64Array, stated: StatedElectrons) => AseReply;
  /** Takes each answer as it arrives, with all 3N coordinates. */
  readonly onAnswer?: (positions: Float64Array, answer: Answer) => void;
  /** The same engine's answers in earlier runs, which show its noise. */
  readonly earlier?: readonly (Answer & { readonly positions: Float64Array })[];
  /** Where clients run, so that their relative paths start there. */
  readonly directory?: string;
  /** Ends the batch in hand, which rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly log?: (line: string) => void;
}
