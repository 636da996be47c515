import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Rolldown } from "tsdown";
import { jsonSchema } from "../packages/api/src/problem/json-schema.ts";

const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/** Adds to a build the JSON Schema of problem files, and the licences of the packages bundled in it. */
export function shippedFiles(): Rolldown.Plugin {
  return {
    name: "shipped-files",
    generateBundle(): void {
      const schema = `${JSON.stringify(jsonSchema(), null, 2)}\n`;
      this.emitFile({ type: "asset", fileName: "problem.schema.json", source: schema });
      this.emitFile({
        type: "asset",
        fileName: "LICENSES.txt",
        source: licencesOf(this.getModuleIds()),
      });
    },
  };
}

/** The licences of the packages that these files belong to. */
export function licencesOf(files: Iterable<string>): string {
  const folders = new Set([...files].flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  return [...folders].sort().map(licence).join("\n\n");
}

function licence(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
  return `${name} ${version}\n\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
}
