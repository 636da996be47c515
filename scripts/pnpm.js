// The workspace is pnpm's, which npm fetches, so that Node and npm are all that a contributor needs.
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";

const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));

/** npm hands its own flags down, and those of `npm install -g` or `npm pack --dry-run` would spoil the install. */
const OUTER_FLAGS = /^npm_config_(global|location|dry_run|json|force)$/i;

export function pnpm(words, { stdio = "inherit", env = {} } = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_FLAGS.test(name));
  execSync(`npx --yes ${packageManager} ${words}`, {
    stdio,
    env: { ...Object.fromEntries(inherited), ...env },
  });
}

/** It writes to standard error only: standard output belongs to the command that `npm start` goes on to run. */
export function install() {
  pnpm(
    "install --frozen-lockfile --ignore-scripts --prod=false --loglevel=error --config.confirmModulesPurge=false",
    { stdio: ["ignore", 2, 2] },
  );
}
