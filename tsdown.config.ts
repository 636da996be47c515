import { resolve } from "node:path";
import { defineConfig, type UserConfig } from "tsdown";
import { browserScripts } from "./scripts/browser-scripts.ts";
import { shippedFiles } from "./scripts/shipped-files.ts";

// Packages that the root does not list as dependencies are bundled, which is quicker to load.
const shared: UserConfig = {
  platform: "node",
  fixedExtension: false,
  logLevel: "warn",
  deps: { onlyBundle: false },
  checks: { pluginTimings: false },
  inputOptions: { resolve: { mainFields: ["module", "main"] } },
};

const programs = { cli: "apps/cli/src/cli.ts", python: "apps/cli/src/python/main.ts" };
const isNoEntry = (file: string): boolean =>
  !Object.values(programs).some((entry) => resolve(entry) === resolve(file));

// The command is built apart from the library, so that all it needs at the start is in one file.
export default defineConfig([
  {
    ...shared,
    entry: programs,
    dts: false,
    outputOptions: { codeSplitting: { groups: [{ name: "start", tags: ["$initial"], test: isNoEntry }] } },
    // Names are kept, so that a profile can be read.
    minify: { compress: false, mangle: false },
    copy: ["packages/*/src/**/*.py", "apps/*/src/**/*.py"],
    plugins: [browserScripts(), shippedFiles()],
  },
  {
    ...shared,
    entry: {
      index: "packages/api/src/index.ts",
      browser: "packages/api/src/browser.ts",
      lattice: "packages/api/src/lattice.ts",
      "lattice-browser": "packages/api/src/lattice-browser.ts",
      verify: "packages/api/src/verify.ts",
      worker: "apps/cli/src/scan/worker.ts",
    },
    // Declarations take most of the time, and a quick build for trying the command needs none.
    dts: process.env.BIRKHOFF_QUICK_BUILD ? false : { eager: true },
  },
]);
