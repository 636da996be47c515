// Installs the tools, and hands its arguments to `turbo run`. The tasks and their inputs are in turbo.json.
import { install, pnpm } from "./pnpm.js";

const words = process.argv.slice(2).map((word) => JSON.stringify(word));
// turbo does not know which Node runs a task, and a test that passed on one may fail on another.
const env = { TURBO_TELEMETRY_DISABLED: "1", NODE_VERSION: process.version };
try {
  install();
  pnpm(`exec turbo run ${words.join(" ")}`, { env });
} catch ({ status }) {
  process.exitCode = status ?? 1;
}
