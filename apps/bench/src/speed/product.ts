import type { BoundaryProblem, Potential, Result } from "@birkhoff/core";
import { createPotential } from "@birkhoff/potentials";
import cases from "./cases.json";

/** The product as users have it. The command hands it in, since the benchmark cannot import the command. */
export interface Product {
  readonly version: string;
  /** The public `solve`. */
  solve(problem: object): Promise<Result>;
  /** The path of the command's script. */
  readonly command: string;
  /** The URL of the module that exports `solve`. */
  readonly library: string;
  /** The folder of examples that ships with it. */
  readonly examples: string;
  /** Reads a problem file. Its engine runs until `use` is done. */
  withExample<T>(file: string, use: (example: OpenExample) => Promise<T>): Promise<T>;
}

export interface OpenExample {
  /** What the file holds, and the folder that its paths are relative to. */
  readonly problem: object;
  readonly directory: string;
  readonly boundary: BoundaryProblem;
}

/** A problem file's content, with the flight time and the action of the lowest trajectory on record. */
export interface Case {
  readonly name: string;
  readonly problem: object;
  readonly time: number;
  readonly action: number;
}

/** Shortest curves, with Morse index 0. */
export const SHORTEST: readonly Case[] = cases.shortest;
/** Saddles of the action, which shortening cannot reach. */
export const TRANSITIONS: readonly Case[] = cases.transitions;

/** A problem that names a built-in potential, as the solver takes it. */
export function posed({ problem }: Pick<Case, "problem">): BoundaryProblem<Potential> {
  const named = problem as BoundaryProblem & { potential: { parameters?: Record<string, number> } };
  return { ...named, potential: createPotential(named.potential.name, named.potential.parameters) };
}
