import {
  type BoundaryProblem,
  InvalidInput,
  isEngine,
  type PathGuess,
  type Potential,
  SOLVER_LIMITS,
  type Surface,
  type TrajectoryData,
} from "@birkhoff/core";
import { createPotential, formulaPotential } from "@birkhoff/potentials";
import type { CheckedProblem } from "./check.ts";
import type { Field } from "./lenient.ts";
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
  /** Stops the run, which returns what it has found with the status `interrupted`. */
  readonly signal?: AbortSignal;
}

export interface NodeSurroundings extends Surroundings {
  /** Takes what an engine has to say while it runs. */
  readonly log?: (line: string) => void;
}

/** Between all the coordinates of a set of atoms, which users see, and the free ones, which the solver sees. */
export interface Atoms {
  readonly variables: readonly string[];
  free(point: readonly number[]): readonly number[];
  expand<T extends TrajectoryData>(trajectory: T): T;
  /** Expanded trajectories as extended XYZ. */
  xyz(trajectories: readonly TrajectoryData[], energy: number): string;
}

/** A potential with its two ends, as coordinates. */
export interface System extends Pick<BoundaryProblem, "potential" | "from" | "to" | "mass"> {
  readonly notes?: readonly string[];
  readonly atoms?: Atoms;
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
  const guesses = await gatherGuesses(problem, system, host);
  return {
    boundary: { potential, from, to, mass, guesses, ...settings },
    description: describe(problem, system),
    atoms,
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

function isMolecular({ potential, from, to }: CheckedProblem): boolean {
  return (
    typeof from === "string" || typeof to === "string" || ("engine" in potential && !isPluginLike(potential))
  );
}

async function plainSystem(problem: CheckedProblem, host: Host): Promise<System> {
  const { from, to, mass, align } = problem;
  if (to === undefined)
    throw new InvalidInput("to is missing. Give the coordinates of the other end.", ["to"]);
  if (align) throw new InvalidInput("align needs ends that are XYZ files. Leave it out.", ["align"]);
  const potential = await openPotential(problem.potential as NamedPotential, host);
  return { potential, from: from as number[], to: to as number[], mass };
}

async function gatherGuesses(
  problem: CheckedProblem,
  { potential, atoms }: System,
  host: Host,
): Promise<PathGuess[] | undefined> {
  const paths: PathGuess[] = [];
  const fitted = (point: readonly number[], what: string, field: Field): readonly number[] => {
    const free = atoms?.free(point) ?? point;
    if (free.length === potential.dimension) return free;
    const message = `${what} has ${point.length} coordinates, but ${potential.name} takes ${potential.dimension}. Give a guess for this system.`;
    throw new InvalidInput(message, field);
  };
  for (const [i, guess] of (problem.guesses ?? []).entries()) {
    const what = `A position in ${typeof guess === "string" ? guess : `guesses[${i}]`}`;
    for (const { positions, times } of typeof guess === "string" ? await host.readGuesses(guess) : [guess]) {
      paths.push({ positions: positions.map((point) => fitted(point, what, ["guesses", i])), times });
    }
  }
  if (problem.waypoints?.length) {
    paths.push({
      positions: problem.waypoints.map((point, i) => fitted(point, `waypoints[${i}]`, ["waypoints", i])),
    });
  }
  return paths.length > 0 ? paths : undefined;
}

/** Copies what it takes from the potential, which may be cached. */
function describe(problem: CheckedProblem, { potential, atoms, notes = [] }: System): Description {
  return {
    ...(!isPluginLike(problem.potential) && { problem: problem as Description["problem"] }),
    variables: [...(atoms?.variables ?? variablesOf(potential))],
    ...(potential.units && { units: { ...potential.units } }),
    ...(notes.length > 0 && { notes }),
  };
}

function variablesOf({ variables, dimension }: Surface): readonly string[] {
  return (
    variables ?? Array.from({ length: Math.min(dimension, SOLVER_LIMITS.dimension) }, (_, i) => `q${i + 1}`)
  );
}
