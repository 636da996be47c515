import { dirname, resolve } from "node:path";
import { build } from "esbuild";
import type { Rolldown } from "tsdown";
import { licencesOf } from "./shipped-files.ts";

const SUFFIX = "?script";

/**
 * `import text from "./entry.ts?script"` gives that entry as one script for a browser. The licences of
 * what is bundled lead it, since they must travel with every page that holds it.
 */
export function browserScripts(): Rolldown.Plugin {
  return {
    name: "browser-scripts",
    resolveId: (id, importer) => (importer && id.endsWith(SUFFIX) ? resolve(dirname(importer), id) : null),
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const { outputFiles, metafile } = await build({
        entryPoints: [id.slice(0, -SUFFIX.length)],
        bundle: true,
        minify: true,
        legalComments: "none",
        metafile: true,
        write: false,
        logLevel: "error",
      });
      const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
      const used = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => resolve(file));
      const script = `/*\n${licencesOf(used).replaceAll("*/", "* /")}*/\n${outputFiles[0].text}`;
      return { code: `export default ${JSON.stringify(script)};`, moduleType: "js" };
    },
  };
}
