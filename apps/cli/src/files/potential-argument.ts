import { statusOf } from "@birkhoff/api/files/status";
import { loadPlugin, MODULE_EXTENSION, ModuleNotFound } from "@birkhoff/api/host/module";
import { analyticPotential, cheapProblem } from "@birkhoff/api/problem/open";
import { type BoundaryProblem, InvalidInput, type Potential } from "@birkhoff/core";
import { withProblemFile } from "./problem-file.ts";

export interface LoadedPotential {
  readonly potential: Potential;
  /** Where the argument was a problem file. */
  readonly problem?: BoundaryProblem<Potential>;
}

/** The potential that an argument names: a built-in, a module, an installed package or a problem file. */
export async function loadPotential(argument: string): Promise<LoadedPotential> {
  if (MODULE_EXTENSION.test(argument)) return { potential: await loadPlugin({ module: argument }, ".") };
  if (/\.(json[c5]?|ya?ml)$/i.test(argument) || statusOf(argument)?.isFile()) {
    const problem = await withProblemFile(argument, async ({ boundary }) =>
      cheapProblem(boundary, "This command"),
    );
    return { potential: problem.potential, problem };
  }
  try {
    return { potential: analyticPotential({ name: argument }) };
  } catch (unknownName) {
    if (!(unknownName instanceof InvalidInput)) throw unknownName;
    const potential = await loadPlugin({ module: argument }, ".").catch((error: unknown) => {
      throw error instanceof ModuleNotFound && !argument.includes("/") ? unknownName : error;
    });
    return { potential };
  }
}
