import type { PathGuess, Potential } from "@birkhoff/core";
import type { CheckedProblem } from "../problem/check.ts";
import type { Host, NodeSurroundings, System } from "../problem/open.ts";
import type { ModulePotential } from "../problem/problem.ts";

/** Each part is loaded only by a problem that needs it. */
export function nodeHost(surroundings: NodeSurroundings): Host {
  const { directory = "." } = surroundings;
  const host: Host = {
    async loadPlugin(source: ModulePotential): Promise<Potential> {
      return (await import("./module.ts")).loadPlugin(source, directory);
    },
    async openMolecule(problem: CheckedProblem): Promise<System> {
      return (await import("./molecule.ts")).openMolecule(problem, surroundings, host);
    },
    async readGuesses(file: string): Promise<PathGuess[]> {
      return (await import("../files/result-file.ts")).readGuesses(file, directory);
    },
  };
  return host;
}
