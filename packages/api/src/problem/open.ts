import {
  type Barrier,
  type BoundaryProblem,
  InvalidInput,
  isEngine,
  type PathGuess,
  type Potential,
  type Result,
  SOLVER_LIMITS,
  type Surface,
  type TrajectoryData,
} from "@birkhoff/core";
import type { Sample } from "@birkhoff/core/problem/landscape";
import type { EngineOptions } from "@birkhoff/molecules";
import { createPotential, formulaPotential } from "@birkhoff/potentials";
import type { CheckedProblem } from "./check.ts";
import { described } from "./described-error.ts";
import { gatherGuesses } from "./guesses.ts";
import { isPluginLike } from "./plugin.ts";
import type {
  Description,
  EnginePotential,
  FormulaPotential,
  ModulePotential,
  NamedPotential,
} from "./problem.ts";

export interface Surroundings {
  /** The folder that the paths in a problem are relative to. The working directory by default. */
  readonly directory?: string;
  /** How many copies of a force engine work at once. */
  readonly jobs?: number;
  /** A file to which every answer of a force engine is added, and from whose answers the run starts. */
  readonly calls?: string;
  /** Stops the run, which returns what it has found with the status `interrupted`. */
  readonly signal?: AbortSignal;
}

export interface NodeSurroundings extends Surroundings, Pick<EngineOptions, "shared" | "askCaller"> {
  /** Takes what an engine has to say while it runs. */
  readonly log?: (line: string) => void;
  /** For a task of a scan: how many of `calls` there were when the scan began. It starts from those alone. */
  readonly callsKnown?: number;
}

/** An engine whose answers to earlier runs are at hand. */
export interface Remembering {
  readonly earlierCalls?: readonly Sample[];
}

/** Between all the coordinates of a set of atoms, which users see, and the free ones, which the solver sees. */
export interface Atoms {
  readonly variables: readonly string[];
  readonly summary: NonNullable<Description["system"]>;
  readonly structure: NonNullable<Description["structure"]>;
  free(point: readonly number[]): readonly number[];
  expandBarrier(barrier: Barrier): Barrier;
  expand<T extends TrajectoryData>(trajectory: T): T;
  /** Expanded trajectories as extended XYZ. */
  xyz(trajectories: readonly TrajectoryData[], energy: number): string;
  holdsStructures(file: string): boolean;
  /** The frames of a structure file, in all coordinates. */
  readPath(file: string, key: "guesses" | "waypoints"): { positions: number[][]; notes: readonly string[] };
  watch(problem: BoundaryProblem, log: (line: string) => void): Watch;
}

/** The potential to solve on, and what its answers have shown about the system. */
export interface Watch extends Pick<BoundaryProblem, "potential"> {
  /** Takes the potential at `from`. */
  onStart(value: number): void;
  findings(result: Result): { kineticEnergy?: number; notes: string[] };
}

/** A potential with its two ends, as coordinates. */
export interface System extends Pick<BoundaryProblem, "potential" | "from" | "to" | "mass"> {
  readonly notes?: readonly string[];
  readonly atoms?: Atoms;
  readonly calls?: OpenProblem["calls"];
  close?(): Promise<void>;
}

/** What lies outside the problem: files, modules and programs. A browser has none of them. */
export interface Host {
  loadPlugin(source: ModulePotential): Promise<Potential>;
  openMolecule(problem: CheckedProblem): Promise<System>;
  readGuesses(file: string): Promise<PathGuess[]>;
}

export interface OpenProblem {
  readonly boundary: BoundaryProblem;
  readonly description: Description;
  /** Where the ends came from XYZ files. */
  readonly atoms?: Atoms;
  /** Where the force calls are kept, and how many were there. */
  readonly calls?: { readonly file: string; readonly known: number };
  /** Stops the engine, if there is one. */
  close(): Promise<void>;
}

/** Turns the names in a problem into a potential and coordinates. */
export async function openProblem(problem: CheckedProblem, host: Host): Promise<OpenProblem> {
  const system = isMolecular(problem) ? await host.openMolecule(problem) : await plainSystem(problem, host);
  const { potential, from, to, mass, atoms, close = async (): Promise<void> => undefined } = system;
  const { within, energy, kineticEnergy, aboveBarrier, time, tolerance, count, search, seed, budget } =
    problem;
  const settings = {
    within,
    energy,
    kineticEnergy,
    aboveBarrier,
    time,
    tolerance,
    count,
    search,
    seed,
    budget,
  };
  // An engine starts with its first batch, so a fault here leaves nothing to close.
  const { paths: guesses, notes } = await gatherGuesses(problem, system, host).catch((error: unknown) => {
    throw described(error, describe(problem, system));
  });
  return {
    boundary: { potential, from, to, mass, guesses, ...settings },
    description: describe(problem, { ...system, notes: [...new Set([...(system.notes ?? []), ...notes])] }),
    atoms,
    calls: system.calls,
    close,
  };
}

export async function openPotential(
  source: Exclude<CheckedProblem["potential"], EnginePotential>,
  host: Host,
): Promise<Potential> {
  if (isPluginLike(source)) return source;
  return "module" in source ? host.loadPlugin(source) : analyticPotential(source);
}

/** A built-in or a formula: the potentials that run no code of the user's. */
export function analyticPotential(source: NamedPotential | FormulaPotential): Potential {
  return "formula" in source ? formulaPotential(source) : createPotential(source.name, source.parameters);
}

/** For the commands that ask a potential far more often than an engine could answer. */
export function cheapProblem(problem: BoundaryProblem, command: string): BoundaryProblem<Potential> {
  const { potential } = problem;
  if (!isEngine(potential)) return { ...problem, potential };
  const message = `${command} needs a built-in potential, a formula or a module, not a force engine.`;
  throw new InvalidInput(message, ["potential", "engine"]);
}

export function requireEngineForCalls({ potential }: CheckedProblem, { calls }: Surroundings): void {
  if (calls === undefined || ("engine" in potential && !isPluginLike(potential))) return;
  throw new InvalidInput(
    "--calls keeps the answers of a force engine, and this problem has none. Leave it out.",
  );
}

function isMolecular({ potential, from, to }: CheckedProblem): boolean {
  return (
    typeof from === "string" || typeof to === "string" || ("engine" in potential && !isPluginLike(potential))
  );
}

async function plainSystem(problem: CheckedProblem, host: Host): Promise<System> {
  const { from, to, mass } = problem;
  if (to === undefined)
    throw new InvalidInput("to is missing. Give the coordinates of the other end.", ["to"]);
  for (const key of ["align", "reorder"] as const) {
    if (problem[key]) throw new InvalidInput(`${key} needs ends that are XYZ files. Leave it out.`, [key]);
  }
  const potential = await openPotential(problem.potential as NamedPotential, host);
  return { potential, from: from as number[], to: to as number[], mass };
}

/** Copies what it takes from the potential, which may be cached. */
function describe(problem: CheckedProblem, { potential, atoms, notes = [] }: System): Description {
  return {
    ...(!isPluginLike(problem.potential) && { problem: problem as Description["problem"] }),
    variables: [...(atoms?.variables ?? variablesOf(potential))],
    ...(potential.units && { units: { ...potential.units } }),
    ...(atoms && { system: atoms.summary, structure: atoms.structure }),
    ...(notes.length > 0 && { notes }),
  };
}

function variablesOf({ variables, dimension }: Surface): readonly string[] {
  return (
    variables ??
    Array.from({ length: Math.min(dimension, SOLVER_LIMITS.dimensionWithin) }, (_, i) => `q${i + 1}`)
  );
}
