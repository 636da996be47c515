import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { birkhoff, folderWith, ROOT } from "./command.ts";

const ENDS = { from: [0, 0], to: [1, 0], energy: 1 };

test("with no problem, explore writes one page that asks for nothing else", async () => {
  const cwd = folderWith();
  const { code, json } = await birkhoff(["explore", "--json"], { cwd });
  expect([code, json]).toEqual([0, { format: 1, files: ["explore.html"] }]);
  expect(readFileSync(join(cwd, "explore.html"), "utf8")).toContain("default-src 'none'");
});

test("explore says that a page holds the code of a plugin", async () => {
  const cwd = folderWith();
  const { stdout } = await birkhoff(["explore", join(ROOT, "examples/double-well.json")], { cwd });
  expect(stdout).toContain("holds the code of ./double-well.mjs");
});

test.each([
  [
    "three coordinates",
    { potential: { formula: "z", variables: ["x", "y", "z"] }, from: [0, 0, 0], to: [1, 0, 0], energy: 1 },
    /problem.json:2: .*two coordinates, but the formula has 3/,
  ],
  [
    "a plugin that needs Node",
    { potential: { module: "./v.mjs" }, ...ENDS },
    /cannot run in a browser.*node:os/,
  ],
])("explore refuses %s, and writes nothing", async (_, problem, message) => {
  const cwd = folderWith({
    "problem.json": problem,
    "v.mjs": `import { EOL } from "node:os"; export default { dimension: 2, value: () => EOL.length, gradient() {} };`,
  });
  const { code, stderr } = await birkhoff(["explore", "problem.json"], { cwd });
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(existsSync(join(cwd, "explore.html"))).toBe(false);
});
