/** In Å and eV, with ASE's constants (CODATA 2014). */
export const BOHR = 0.5291772105638411;
export const HARTREE = 27.211386024367243;

/** In eV and eV/Å, for all 3N coordinates. */
export interface Answer {
  readonly energy: number;
  readonly gradient: Float64Array;
}

/** A calculator has no answer at this geometry, but can go on to the next. */
export class NoAnswer extends Error {}

/** One copy of a program, which works on one structure at a time. */
export interface Calculator {
  calculate(positions: Float64Array): Promise<Answer>;
  /** Ends it for good, and gives the last that it printed. */
  stop(): Promise<string>;
}

/** Where an engine's calculators come from. */
export interface Source {
  readonly name: string;
  /** The default for the setting of that name. */
  readonly noise: number;
  /** Whether that is known to hold. Otherwise it is raised if the answers show more. */
  readonly precise?: boolean;
  /** How many calculators may be open at once. */
  readonly copies: number;
  /** Rejects where the program cannot be set up. */
  open(): Promise<Calculator>;
  /** For programs that must connect to us: how many seconds to wait, and what to say if none does. */
  readonly arrival?: {
    /** Whether the user starts them, and not we. */
    readonly fromUser?: boolean;
    seconds(replacing: boolean): number;
    explain(): string;
  };
}
