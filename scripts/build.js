// Installs the tools and builds dist. With --if-changed, it does nothing while dist is newer than the sources.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { install } from "./pnpm.js";

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isUpToDate() {
  const folders = ["packages", "apps"].flatMap((group) =>
    readdirSync(group).map((name) => join(group, name, "src")),
  );
  const sources = [...folders, "scripts"]
    .filter(changedAt)
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)));
  const builtAt = Math.min(changedAt("dist/cli.js"), changedAt("dist/index.d.ts"));
  return (
    changedAt("node_modules") > 0 &&
    [...sources, "package.json", "pnpm-lock.yaml", "tsdown.config.ts"].every(
      (path) => changedAt(path) < builtAt,
    )
  );
}

if (!(process.argv.includes("--if-changed") && isUpToDate())) {
  // Standard output belongs to the command that `npm start` goes on to run.
  console.log = console.error;
  console.error("Building birkhoff...");
  install();
  const { build } = await import("tsdown");
  await build({ logLevel: "warn" });
}
