import { browserHost } from "@birkhoff/api/host/browser";
import { checkProblem } from "@birkhoff/api/problem/check";
import { cheapProblem, type OpenProblem, openProblem } from "@birkhoff/api/problem/open";
import { checkPlugin } from "@birkhoff/api/problem/plugin";
import type { ModulePotential } from "@birkhoff/api/problem/problem";
import { type BoundaryProblem, InvalidInput, type Potential } from "@birkhoff/core";
import type { PlaneProblem } from "./plane-problem.ts";

/** The default export of the plugin, where the command bundled one in. */
declare const bundledPlugin: Promise<unknown>;

export interface OpenPlane extends OpenProblem {
  readonly boundary: BoundaryProblem<Potential>;
}

export async function openPlane(problem: PlaneProblem): Promise<OpenPlane> {
  const open = await openProblem(checkProblem(problem), { ...browserHost(), loadPlugin });
  const boundary = cheapProblem(open.boundary, "The live page");
  const { name, dimension } = boundary.potential;
  if (dimension !== 2)
    throw new InvalidInput(`The page draws two coordinates, but ${name} has ${dimension}.`);
  return { ...open, boundary };
}

/** The name of a module is never looked up: the only code is what came with the page. */
async function loadPlugin({ module, parameters = {} }: ModulePotential): Promise<Potential> {
  const exported = await bundledPlugin;
  return checkPlugin(typeof exported === "function" ? await exported(parameters) : exported, [], module);
}
