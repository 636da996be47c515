import { defineConfig } from "tsdown";
import configs from "../../tsdown.config.ts";

const [command] = configs;

// As the command is built, but with every package inside: a wheel has no node_modules.
export default defineConfig({
  ...command,
  entry: { python: "apps/cli/src/python/main.ts" },
  copy: ["packages/*/src/**/*.py"],
  deps: { ...command.deps, alwaysBundle: [/./] },
});
