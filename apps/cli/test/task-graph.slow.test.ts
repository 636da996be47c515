import { join, relative } from "node:path";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { launch, ROOT } from "./command.ts";

const words = ["run", "test", "--dry=json"];
const env = { TURBO_TELEMETRY_DISABLED: "1" };
const { json } = await launch(join(ROOT, "node_modules/.bin/turbo"), words, { env }).finished;
const tasks = new Map(json.tasks.map((task) => [task.taskId, task]));
const tests = json.tasks.filter(({ task }) => task === "test");

/** The files whose change runs a task again. */
function inputsOf({ directory, inputs, dependencies }) {
  const own = Object.keys(inputs).map((path) => join(directory, path));
  return new Set([...own, ...dependencies.flatMap((id) => [...inputsOf(tasks.get(id))])]);
}

/** Our own files that a package's tests import, directly or not. */
async function importsOf({ directory, inputs }) {
  const entryPoints = Object.keys(inputs).filter((path) => /^test\/.*\.test\.ts$/.test(path));
  const { metafile } = await build({
    absWorkingDir: join(ROOT, directory),
    entryPoints,
    bundle: true,
    write: false,
    metafile: true,
    outdir: "unused",
    format: "esm",
    platform: "node",
    plugins: [
      {
        name: "ours",
        setup: (on) =>
          on.onResolve({ filter: /^[^.]/ }, ({ path }) =>
            path.startsWith("@birkhoff/") ? undefined : { external: true },
          ),
      },
    ],
  });
  return Object.keys(metafile.inputs).map((path) =>
    relative(ROOT, join(ROOT, directory, path.split(/[? ]/)[0])),
  );
}

test.each(tests)("a change to anything that the tests of $package import runs them again", async (task) => {
  const inputs = inputsOf(task);
  expect((await importsOf(task)).filter((path) => !inputs.has(path))).toEqual([]);
});

test("a change to a built-in potential leaves alone the packages that cannot load it", () => {
  const changed = "packages/potentials/src/built-in/leps.ts";
  const spared = tests.filter((task) => !inputsOf(task).has(changed)).map((task) => task.package);
  expect(spared.sort()).toEqual(
    ["core", "expression", "molecules", "report", "surrogate"].map((name) => `@birkhoff/${name}`),
  );
});
