import type { Cell } from "./cell.ts";

/** An axis-aligned box in the user's coordinates. */
export interface Box {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}

/** The least and the greatest value that a quantity can take. */
export type Range = readonly [low: number, high: number];

/** Ranges that hold at every point of a box. An infinite end means that nothing is known. */
export interface Bounds {
  readonly value: Range;
  readonly gradient: readonly Range[];
  /** Row by row. */
  readonly hessian: readonly Range[];
}

/** One mass for every coordinate, a mass each, or a symmetric positive definite matrix. */
export type Mass = number | readonly number[] | readonly (readonly number[])[];

/** Labels for output. Only `massScale` changes a result. */
export interface Units {
  readonly length?: string;
  readonly energy?: string;
  readonly time?: string;
  readonly mass?: string;
  /** One unit of mass in energy · time² / length², where that is not 1. */
  readonly massScale?: number;
}

/** A problem that a potential offers to the harness and the reports. */
export interface Example {
  readonly name: string;
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly energy: number;
  /** The closed form, where there is one. */
  readonly exact?: {
    readonly time: number;
    readonly action: number;
    /** The point of the curve that lies beside the chord at `fraction` (0 to 1) of its length. */
    beside?(fraction: number): number[];
  };
}

/** What potentials and force engines both say of themselves. */
export interface Surface {
  readonly name: string;
  readonly dimension: number;
  readonly description?: string;
  /** Names of the coordinates, for output. */
  readonly variables?: readonly string[];
  readonly mass?: Mass;
  readonly units?: Units;
}

/** A potential that answers at once. This is the shape of a plugin. */
export interface Potential extends Surface {
  /** Where to test and plot it. A trajectory may leave it. */
  readonly domain?: Box;
  readonly examples?: readonly Example[];
  value(q: Float64Array): number;
  /** Writes the gradient, which is minus the force, into `out`. */
  gradient(q: Float64Array, out: Float64Array): void;
  /** Writes the Hessian row by row. Without it, the gradient is differenced. */
  hessian?(q: Float64Array, out: Float64Array): void;
  /** Returns the value and writes the derivatives in one pass, where they share work. */
  evaluate?(q: Float64Array, gradient: Float64Array, hessian?: Float64Array): number;
  /** Without it, Hölder constants are sampled and labelled as estimates. */
  bounds?(box: Box): Bounds;
  /** The same potential in a periodic cell. Without it, periodic structures are refused. */
  inCell?(cell: Cell): Potential;
}

/** How an engine's coordinates are laid out as atoms, which lets a fitted model use distances. */
export interface AtomLayout {
  /** Atomic numbers of all atoms, the fixed ones too. */
  readonly numbers: readonly number[];
  /** x, y and z of all atoms at the start, in Å. */
  readonly positions: readonly number[];
  /** For each coordinate of the engine, its index in `positions`. */
  readonly free: readonly number[];
  /** The lattice vectors of the periodic axes only: none for a free molecule. */
  readonly periods: readonly (readonly number[])[];
}

/** A costly potential, asked for a batch of points at a time. */
export interface Engine extends Surface {
  /** The error in one component of the gradient. It may change as answers come in, so read it when needed. */
  readonly noise: number;
  /** The same for the value, where that is worse than rounding in double precision. */
  readonly energyNoise?: number;
  readonly atoms?: AtomLayout;
  /** `points` and `gradients` hold `values.length` rows of `dimension` numbers. */
  evaluateBatch(points: Float64Array, values: Float64Array, gradients: Float64Array): Promise<void>;
}

export function isEngine(surface: Potential | Engine): surface is Engine {
  return "evaluateBatch" in surface;
}
