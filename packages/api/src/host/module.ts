import { existsSync } from "node:fs";
import { basename, extname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { InvalidInput, messageOf, type Potential, PotentialFailure } from "@birkhoff/core";
import { moduleResolve } from "import-meta-resolve";
import { codeOf } from "../files/failure.ts";
import { pathFrom } from "../files/paths.ts";
import { isRecord } from "../problem/lenient.ts";
import { checkPlugin } from "../problem/plugin.ts";
import type { ModulePotential } from "../problem/problem.ts";

const FIELD = ["potential", "module"];
export const MODULE_EXTENSION = /\.[cm]?[jt]s$/i;

export class ModuleNotFound extends InvalidInput {}

/** Imports a plugin by its path from `directory`, or as a package installed there or above. */
export async function loadPlugin(
  { module, parameters }: ModulePotential,
  directory: string,
): Promise<Potential> {
  const url = locate(module, directory);
  const exported = await running(module, "on loading", async () => defaultOf(await import(url.href)));
  if (typeof exported !== "function" && Object.keys(parameters ?? {}).length > 0) {
    throw new InvalidInput(
      `${module} takes no parameters. Leave them out, or make its default export a function of them.`,
      ["potential", "parameters"],
    );
  }
  const plugin =
    typeof exported === "function"
      ? await running(module, "when given its parameters", async () => exported(parameters ?? {}))
      : exported;
  if (!isRecord(plugin)) {
    throw new InvalidInput(
      `${module} gives no plugin. Write: export default { name, dimension, domain, value(q), gradient(q, out) }, or a function that returns one.`,
      FIELD,
    );
  }
  return checkPlugin(plugin, FIELD, basename(module, extname(module)));
}

function locate(module: string, directory: string): URL {
  const path = module.startsWith("file:") ? fileURLToPath(module) : resolve(pathFrom(directory, module));
  const isPath = /^(\.|file:)/.test(module) || isAbsolute(module);
  if (existsSync(path) && (isPath || MODULE_EXTENSION.test(module))) return pathToFileURL(path);
  if (isPath) throw new ModuleNotFound(`There is no module at ${path}. Check the path.`, FIELD);
  try {
    const url = moduleResolve(
      module,
      pathToFileURL(join(resolve(directory), "/")),
      new Set(["node", "import"]),
    );
    if (url.protocol === "file:") return url;
  } catch (error) {
    if (codeOf(error) !== "ERR_MODULE_NOT_FOUND") throw new InvalidInput(messageOf(error), FIELD);
  }
  throw new ModuleNotFound(
    `${module} is neither a file in ${resolve(directory)} nor a package installed there. Check the name, or install it with npm.`,
    FIELD,
  );
}

/** A module compiled to CommonJS keeps its default export one level down. */
function defaultOf(namespace: { default?: unknown }): unknown {
  const exported = namespace.default;
  return isRecord(exported) && exported.__esModule ? exported.default : exported;
}

async function running<T>(module: string, when: string, step: () => Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    const advice = codeOf(error) === "ERR_UNKNOWN_FILE_EXTENSION" ? ". Compile it to an .mjs file" : "";
    throw new PotentialFailure(`The plugin ${module} failed ${when}: ${messageOf(error)}${advice}`);
  }
}
