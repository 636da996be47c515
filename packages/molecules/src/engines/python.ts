import { spawnSync } from "node:child_process";

/** A distribution installs ASE for its own Python, which need not be the first on PATH. */
const USUAL_PYTHONS = ["python3", "/usr/bin/python3", "python"];
const FIND_ASE = "import importlib.util, sys; sys.exit(importlib.util.find_spec('ase') is None)";

/** The Python that has ASE, or the likeliest one. */
export function findPython(): string {
  const chosen = process.env.BIRKHOFF_PYTHON;
  if (chosen) return chosen;
  const hasAse = (python: string): boolean =>
    spawnSync(python, ["-c", FIND_ASE], { stdio: "ignore", timeout: 10_000 }).status === 0;
  return USUAL_PYTHONS.find(hasAse) ?? USUAL_PYTHONS[0];
}
