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

// The command is built apart from the library, so that all it needs at the start is in a few files.
export default defineConfig([
  {
    ...shared,
    entry: { cli: "apps/cli/src/cli.ts", python: "apps/cli/src/python/main.ts" },
    dts: false,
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
