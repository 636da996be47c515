import { statSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { pathFrom } from "@birkhoff/api/files/paths";
import { InvalidInput, messageOf } from "@birkhoff/core";
import { type BuildFailure, build } from "esbuild";

/** A plugin with all that it imports, as a script that leaves a promise of its default export in `bundledPlugin`. */
export async function bundlePlugin(module: string, directory: string): Promise<string> {
  const file = module.startsWith("file:") ? fileURLToPath(module) : resolve(pathFrom(directory, module));
  const entry = statSync(file, { throwIfNoEntry: false })?.isFile() ? file : module;
  const contents = `import plugin from ${JSON.stringify(entry)}; deliver(plugin);`;
  try {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: resolve(directory) },
      bundle: true,
      minify: true,
      // The one format that allows a top-level await. With no exports, it is the body of a function.
      format: "esm",
      supported: { "import-meta": false },
      write: false,
      logLevel: "silent",
    });
    const body = `"use strict";${outputFiles[0].text}`;
    return `var bundledPlugin = new Promise((deliver, fail) => (async () => {${body}\n})().catch(fail));`;
  } catch (error) {
    const [first] = (error as Partial<BuildFailure>).errors ?? [];
    const place = first?.location ? ` (${first.location.file}:${first.location.line})` : "";
    throw new InvalidInput(
      `${module} cannot run in a browser: ${first?.text ?? messageOf(error)}${place}. A plugin for a page may import other files and packages, but nothing of Node's.`,
      ["potential", "module"],
    );
  }
}
