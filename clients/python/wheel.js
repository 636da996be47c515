// Writes birkhoff-*.whl, with the solver and all that it needs inside, to the folder that is named.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "tsdown";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const BUILD = "import sys, setuptools.build_meta as b; b.build_wheel(sys.argv[1])";

const [folder, ...extra] = process.argv.slice(2);
const python = [process.env.BIRKHOFF_PYTHON, "/usr/bin/python3", "python3"].find(
  (name) => name && spawnSync(name, ["-c", "import setuptools, wheel"]).status === 0,
);
if (!folder || extra.length > 0) refuse("Name one folder for the wheel: npm run wheel -- FOLDER");
if (!python) refuse("No Python has setuptools and wheel. Run: apt install python3-setuptools python3-wheel");

// npm runs a script in the package's folder, and tells where the user was.
const out = resolve(process.env.INIT_CWD ?? ".", folder);
process.chdir(join(HERE, "../.."));
const stage = mkdtempSync(join(tmpdir(), "birkhoff-wheel-"));
try {
  for (const name of ["birkhoff", "pyproject.toml"]) copy(join(HERE, name), join(stage, name));
  copy("LICENSE", join(stage, "LICENSE"));
  const solver = join(stage, "birkhoff/solver");
  await build({
    config: join(HERE, "tsdown.config.ts"),
    cwd: process.cwd(),
    outDir: solver,
    logLevel: "error",
  });
  writeFileSync(join(solver, "package.json"), '{ "type": "module" }\n');
  execFileSync(python, ["-W", "ignore", "-c", BUILD, out], {
    cwd: stage,
    stdio: ["ignore", "ignore", "inherit"],
  });
  console.error(`Wrote the wheel to ${out}.`);
} finally {
  rmSync(stage, { recursive: true, force: true });
}

/** A link is replaced by its file. */
function copy(from, to) {
  cpSync(from, to, { recursive: true, dereference: true, filter: (path) => !path.includes("__pycache__") });
}

function refuse(message) {
  console.error(message);
  process.exit(2);
}
