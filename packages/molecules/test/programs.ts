import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const runs = (program, ...words) => spawnSync(program, words, { stdio: "ignore" }).status === 0;
const FIND_ASE = "import importlib.util, sys; sys.exit(not importlib.util.find_spec('ase'))";

/** A Python that has ASE, if there is one. */
export const PYTHON = [process.env.BIRKHOFF_PYTHON, "/usr/bin/python3", "python3"].find(
  (python) => python && runs(python, "-c", FIND_ASE),
);

/** Whether to skip the tests that need these programs. It says so, and in CI nothing is skipped. */
export function lacks(...programs) {
  const found = (name) => (name === "ASE" ? PYTHON : runs("sh", "-c", `command -v ${name}`));
  const missing = programs.filter((name) => !found(name));
  if (missing.length === 0 || process.env.CI) return false;
  console.warn(`Skipping tests that need ${missing.join(" and ")}, which is not installed.`);
  return true;
}

/** Runs Python code that prints JSON. */
export function python(code, input = "") {
  const options = { input, encoding: "utf8", env: { ...process.env, OMP_NUM_THREADS: "1" } };
  return JSON.parse(execFileSync(PYTHON, ["-c", `import json, sys\n${code}`], options));
}

export function example(name) {
  return {
    name,
    text: readFileSync(new URL(`../../../examples/molecules/${name}`, import.meta.url), "utf8"),
  };
}

/** A process that has ended but is not yet reaped counts as gone. */
export function isRunning(pid) {
  const { stdout } = spawnSync("ps", ["-o", "stat=", "-p", String(pid)], { encoding: "utf8" });
  return /^\s*[^Z\s]/.test(stdout);
}
