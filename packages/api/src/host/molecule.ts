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
import { type Atoms, type Host, type NodeSurroundings, openPotential, type System } from "../problem/open.ts";
import { isPluginLike } from "../problem/plugin.ts";
import type { NamedPotential } from "../problem/problem.ts";
import { electronStatements } from "./electrons.ts";
import { watchForces } from "./watch.ts";

type Reader = (file: CheckedProblem["from"], key: string) => StructureFile;

/** The system of a problem whose ends are structure files. The solver sees only the coordinates that are free. */
export async function openMolecule(
  problem: CheckedProblem,
  surroundings: NodeSurroundings,
  host: Host,
): Promise<System> {
  const { potential: source, from, to, align, reorder, within, mass, kineticEnergy } = problem;
  const directory = surroundings.directory ?? ".";
  const read = readerIn(directory);
  const [first, last] = [read(from, "from"), to === undefined ? undefined : read(to, "to")];
  const engine = "engine" in source && !isPluginLike(source) ? source : undefined;
  const beside = engine ? xtbFiles(problem, directory) : [];
  const statements = engine && electronStatements(engine, beside);
  const options = { align, reorder, within, mass, engine: engine?.engine, statements };
  const system = readSystem(first, last, options);
  const summary = { ...summaryOf(system), ...(kineticEnergy !== undefined && { kineticEnergy }) };
  const hidden = beside.map(
    (file) => `The ${file.endsWith("CHRG") ? "charge" : "spin"} is read from ${file}.`,
  );
  const tooHot = energyWarning(system, kineticEnergy ?? problem.aboveBarrier ?? 0);
  const notes = [...system.notes, ...hidden, ...systemWarnings(system, options), ...(tooHot ? [tooHot] : [])];
  const potential = await surfaceOn(system, source, surroundings, host).catch((error: unknown) => {
    throw described(error, { system: summary, notes });
  });
  return {
    potential,
    from: freeCoordinates(system, system.from),
    to: freeCoordinates(system, system.to),
    notes,
    atoms: { ...atomsOf(system, read, directory), summary },
    close: "close" in potential ? potential.close : undefined,
  };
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

async function surfaceOn(
  system: MolecularSystem,
  source: CheckedProblem["potential"],
  surroundings: NodeSurroundings,
  host: Host,
): Promise<Potential | RunningEngine> {
  if (isPluginLike(source)) return potentialOnAtoms(system, source);
  if ("engine" in source) return createEngine(system, source, surroundings);
  const named = "formula" in source || "module" in source ? source : withAtomCount(source, system);
  return potentialOnAtoms(system, await openPotential(named, host));
}

/** A built-in that has a parameter `atoms` takes it from the file. */
function withAtomCount(source: NamedPotential, { numbers }: MolecularSystem): NamedPotential {
  const given = Object.keys(source.parameters ?? {}).some((key) => key.toLowerCase() === "atoms");
  if (given || !findBuiltIn(source.name)?.parameters.atoms) return source;
  return { ...source, parameters: { ...source.parameters, atoms: numbers.length } };
}
