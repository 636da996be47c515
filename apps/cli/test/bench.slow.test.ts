import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { birkhoff, DIST, folderWith, ROOT, start } from "./command.ts";

const PLUGIN = `export default {
  name: "<script>bowl</script>",
  dimension: 2,
  value: (q) => q[0] ** 2 + 3 * q[1] ** 2,
  gradient(q, out) { out.set([2 * q[0], 6 * q[1]]); },
};`;

test("bench covers the built-ins and a plugin, and says that SciPy is missing", async () => {
  const cwd = folderWith({ "bowl.mjs": PLUGIN });
  const env = { BIRKHOFF_PYTHON: join(cwd, "no-python") };
  const run = await birkhoff(["bench", "bowl.mjs", "--out", "a/b", "--seconds", "8", "--json"], { cwd, env });
  const [data, page] = ["report.json", "index.html"].map((name) =>
    readFileSync(join(cwd, "a/b", name), "utf8"),
  );
  const builtIns = ["linear-h", "muller-brown", "leps", "lennard-jones"];
  expect(run.code).toBe(0);
  expect(JSON.parse(data)).toEqual(run.json);
  expect(run.json.versions.node).toBe(process.versions.node);
  expect(run.json.potentials.map(({ name }) => name)).toEqual(
    expect.arrayContaining([...builtIns, "<script>bowl</script>"]),
  );
  // On a busy machine a part may find its time spent, but none may break down.
  const excuses = [...data.matchAll(/"missing": "(.*)"/g)].map(([, excuse]) => excuse);
  expect(excuses.filter((excuse) => !/time for this part ran out|SciPy was not found/.test(excuse))).toEqual(
    [],
  );
  const order = ["rates", "potential-0", "potential-4", "paper", "speed"].map((id) =>
    page.indexOf(`id="${id}"`),
  );
  expect([...order, page.indexOf("Our own targets")]).toSatisfy((at) =>
    at.every((i, k) => i > (at[k - 1] ?? 0)),
  );
  expect(page).toContain("agree only in part");
  expect(page).toContain("&lt;script&gt;bowl");
  expect(page).not.toMatch(/<script|src=|href="[^#]|NaN|undefined/);
  expect(page).toMatch(/solve_bvp<\/h3><p class="message">Not measured/);
  expect(existsSync(join(DIST, "scipy_peer.py"))).toBe(true);
});

test("bench finds a bad plugin, folder or part before it measures", async () => {
  const cwd = folderWith({ file: "" });
  const runs = await Promise.all([
    birkhoff(["bench", "absent.mjs", "--out", "a"], { cwd }),
    birkhoff(["bench", "--out", "file"], { cwd }),
    birkhoff(["bench", "--out", "a", "--only", "nodes,reaction"], { cwd }),
  ]);
  expect(runs.map(({ code, stderr }) => [code, stderr.includes("Measuring")])).toEqual(
    Array(3).fill([2, false]),
  );
});

test("bench lists every example reaction, and says so where its engine is missing", async () => {
  const cwd = folderWith();
  const env = { BIRKHOFF_PYTHON: join(cwd, "no-python"), PATH: cwd };
  const { code, stdout } = await birkhoff(["bench", "--out", ".", "--only", "reactions"], { cwd, env });
  expect(code).toBe(0);
  for (const name of readdirSync(join(ROOT, "examples"), { recursive: true })) {
    if (/^(reactions|molecules).*json$/.test(name))
      expect(stdout).toMatch(new RegExp(`${name} .* not measured`));
  }
  expect(stdout).toMatch(/elastic band: .*xtb/);
  expect(stdout).toMatch(/elastic band: .*(ASE|Python)/);
});

test("an interrupted bench writes what it has", async () => {
  const cwd = folderWith();
  const { child, finished } = start(["bench", "--out", ".", "--full"], { cwd });
  child.stderr.once("data", () => child.kill("SIGINT"));
  expect((await finished).code).toBe(130);
  expect(JSON.parse(readFileSync(join(cwd, "report.json"), "utf8")).status).toBe("interrupted");
});
