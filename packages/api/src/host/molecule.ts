import { basename } from "node:path";
import { InvalidInput, messageOf, type Potential } from "@birkhoff/core";
import {
  coordinateNames,
  createEngine,
  expandTrajectory,
  freeCoordinates,
  type MolecularSystem,
  potentialOnAtoms,
  type RunningEngine,
  readSystem,
  trajectoriesXyz,
} from "@birkhoff/molecules";
import { mechanismOf } from "@birkhoff/molecules/bonds/mechanism";
import { formatByName } from "@birkhoff/molecules/formats/names";
import { readPath } from "@birkhoff/molecules/system/path";
import { summaryOf } from "@birkhoff/molecules/system/summary";
import { expandBarrier, periodsOf } from "@birkhoff/molecules/system/system";
import { energyWarning, systemWarnings } from "@birkhoff/molecules/system/warnings";
import type { StructureFile } from "@birkhoff/molecules/xyz/frames";
import { structureOf } from "@birkhoff/molecules/xyz/write";
import { findBuiltIn } from "@birkhoff/potentials";
import { structurePath, xtbFiles } from "../files/paths.ts";
import { structureReader } from "../files/structure-file.ts";
import { readTextIfAny } from "../files/text.ts";
import type { CheckedProblem } from "../problem/check.ts";
import { described } from "../problem/described-error.ts";
import { INPUT_LIMITS } from "../problem/limits.ts";
import {
  type Atoms,
  type Host,
  type NodeSurroundings,
  openPotential,
  type Remembering,
  type System,
} from "../problem/open.ts";
import { isPluginLike } from "../problem/plugin.ts";
import type { EnginePotential, NamedPotential } from "../problem/problem.ts";
import { type CallsFile, openCalls } from "./calls.ts";
import { electronStatements } from "./electrons.ts";
import { watchForces } from "./watch.ts";

type CheapSource = Parameters<typeof openPotential>[0];
type Reader = (file: CheckedProblem["from"], key: string) => StructureFile;

/** The system of a problem whose ends are structure files. The solver sees only the coordinates that are free. */
export async function openMolecule(
  problem: CheckedProblem,
  surroundings: NodeSurroundings,
  host: Host,
): Promise<System> {
  const directory = surroundings.directory ?? ".";
  const { system, engine, read, notes } = readMolecule(problem, directory);
  const { kineticEnergy } = problem;
  const summary = { ...summaryOf(system), ...(kineticEnergy !== undefined && { kineticEnergy }) };
  try {
    const name = surroundings.calls;
    const calls = engine && name !== undefined ? openCalls(name, system, engine, surroundings) : undefined;
    const running = engine && engineOn(system, engine, surroundings, calls);
    return {
      potential: running ?? (await potentialOn(system, problem.potential as CheapSource, host)),
      from: freeCoordinates(system, system.from),
      to: freeCoordinates(system, system.to),
      notes: [...notes, ...(calls?.notes ?? [])],
      atoms: { ...atomsOf(system, read, directory), summary },
      calls: calls && { file: calls.file, known: calls.earlier.length },
      close: running?.close,
    };
  } catch (error) {
    throw described(error, { system: summary, notes });
  }
}

/** The ends of a problem, with what is to be said of them. No engine is started. */
export function readMolecule(
  problem: CheckedProblem,
  directory: string,
): { system: MolecularSystem; engine?: EnginePotential; read: Reader; notes: string[] } {
  const { potential: source, from, to, align, reorder, within, mass } = problem;
  const read = readerIn(directory);
  const [first, last] = [read(from, "from"), to === undefined ? undefined : read(to, "to")];
  const engine = "engine" in source && !isPluginLike(source) ? source : undefined;
  const beside = engine ? xtbFiles(problem, directory) : [];
  const statements = engine && electronStatements(engine, beside);
  const options = { align, reorder, within, mass, engine: engine?.engine, statements };
  const system = readSystem(first, last, options);
  const hidden = beside.map(
    (file) => `The ${file.endsWith("CHRG") ? "charge" : "spin"} is read from ${file}.`,
  );
  const tooHot = energyWarning(system, problem.kineticEnergy ?? problem.aboveBarrier ?? 0);
  const notes = [...system.notes, ...hidden, ...systemWarnings(system, options), ...(tooHot ? [tooHot] : [])];
  return { system, engine, read, notes };
}

function atomsOf(system: MolecularSystem, read: Reader, directory: string): Omit<Atoms, "summary"> {
  const structure = structureOf(system);
  return {
    variables: coordinateNames(system),
    structure,
    free: (point) => (point.length === system.from.length ? freeCoordinates(system, point) : point),
    expandBarrier: (barrier) => expandBarrier(system, barrier),
    expand(trajectory) {
      const whole = expandTrajectory(system, trajectory);
      return { mechanism: mechanismOf({ ...system, periods: periodsOf(system) }, whole), ...whole };
    },
    xyz: (trajectories, energy) => trajectoriesXyz(structure, trajectories, energy),
    holdsStructures: (file) => holdsStructures(structurePath(directory, file).path),
    readPath: (file, key) => readPath(system, read(file, key), key),
    watch: (problem, log) => watchForces(system, problem, log),
  };
}

/** A result is JSON, and any other guess is a file of structures. */
function holdsStructures(path: string): boolean {
  if (/\.json$/i.test(path)) return false;
  if (formatByName(basename(path))) return true;
  return !/^\s*\{/.test(readTextIfAny(path, INPUT_LIMITS.resultBytes) ?? "");
}

function readerIn(directory: string): Reader {
  const read = structureReader(directory);
  return (file, key) => {
    if (typeof file !== "string") {
      throw new InvalidInput(
        `${key} must be the name of an XYZ file, since the atoms are needed, but it is a list.`,
        [key],
      );
    }
    try {
      return read(file);
    } catch (error) {
      const advice = /^[\s\d.,+-]+$/.test(file) ? ` Coordinates go in a list, as in ${key}: [0.5, 1].` : "";
      throw new InvalidInput(`${messageOf(error)}${advice}`, [key]);
    }
  };
}

function engineOn(
  system: MolecularSystem,
  settings: EnginePotential,
  surroundings: NodeSurroundings,
  calls?: CallsFile,
): RunningEngine & Remembering {
  if (!calls) return createEngine(system, settings, surroundings);
  const engine = createEngine(system, settings, {
    ...surroundings,
    earlier: calls.earlier,
    onAnswer: (positions, answer) => calls.append({ positions, ...answer }),
  });
  const earlierCalls = calls.earlier.map(({ positions, energy, gradient }) => ({
    point: freeCoordinates(system, positions),
    value: energy,
    gradient: freeCoordinates(system, gradient),
  }));
  return Object.assign(engine, { earlierCalls });
}

async function potentialOn(system: MolecularSystem, source: CheapSource, host: Host): Promise<Potential> {
  if (isPluginLike(source)) return potentialOnAtoms(system, source);
  const named = "formula" in source || "module" in source ? source : withAtomCount(source, system);
  return potentialOnAtoms(system, await openPotential(named, host));
}

/** A built-in that has a parameter `atoms` takes it from the file. */
function withAtomCount(source: NamedPotential, { numbers }: MolecularSystem): NamedPotential {
  const given = Object.keys(source.parameters ?? {}).some((key) => key.toLowerCase() === "atoms");
  if (given || !findBuiltIn(source.name)?.parameters.atoms) return source;
  return { ...source, parameters: { ...source.parameters, atoms: numbers.length } };
}
