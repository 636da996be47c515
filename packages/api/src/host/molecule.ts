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
import { findBuiltIn } from "@birkhoff/potentials";
import { pathFrom } from "../files/paths.ts";
import { readText } from "../files/text.ts";
import type { CheckedProblem } from "../problem/check.ts";
import { INPUT_LIMITS } from "../problem/limits.ts";
import { type Host, type NodeSurroundings, openPotential, type System } from "../problem/open.ts";
import { isPluginLike } from "../problem/plugin.ts";
import type { NamedPotential } from "../problem/problem.ts";
import { electronStatements } from "./electrons.ts";

/** The system of a problem whose ends are XYZ files. The solver sees only the coordinates that are free. */
export async function openMolecule(
  problem: CheckedProblem,
  surroundings: NodeSurroundings,
  host: Host,
): Promise<System> {
  const { from, to, align, mass } = problem;
  const directory = surroundings.directory ?? ".";
  const first = structure("from", from, directory);
  const last = to === undefined ? undefined : structure("to", to, directory);
  const engine =
    "engine" in problem.potential && !isPluginLike(problem.potential) ? problem.potential : undefined;
  const statements = engine && electronStatements(engine, [first.name, (last ?? first).name]);
  const system = readSystem(first, last, { align, mass, engine: engine?.engine, statements });
  const potential = await surfaceOn(system, problem.potential, surroundings, host);
  return {
    potential,
    from: freeCoordinates(system, system.from),
    to: freeCoordinates(system, system.to),
    notes: system.notes,
    atoms: {
      variables: coordinateNames(system),
      free: (point) => (point.length === system.from.length ? freeCoordinates(system, point) : point),
      expand: (trajectory) => expandTrajectory(system, trajectory),
      xyz: (trajectories, energy) => trajectoriesXyz(system, trajectories, energy),
    },
    close: "close" in potential ? potential.close : undefined,
  };
}

function structure(
  end: "from" | "to",
  file: CheckedProblem["from"],
  directory: string,
): { name: string; text: string } {
  if (typeof file !== "string") {
    throw new InvalidInput(
      `${end} must be the name of an XYZ file, since the atoms are needed, but it is a list.`,
      [end],
    );
  }
  const name = pathFrom(directory, file);
  try {
    return { name, text: readText(name, INPUT_LIMITS.structureBytes) };
  } catch (error) {
    const advice = /^[\s\d.,+-]+$/.test(file) ? ` Coordinates go in a list, as in ${end}: [0.5, 1].` : "";
    throw new InvalidInput(`${messageOf(error)}${advice}`, [end]);
  }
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
