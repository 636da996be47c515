import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test, vi } from "vitest";
import { birkhoff, folderWith } from "./command.ts";

vi.setConfig({ testTimeout: 120_000, hookTimeout: 120_000 });

const OSCILLATOR = {
  potential: { formula: "(x^2 + y^2)/2", variables: ["x", "y"] },
  from: [1, 0],
  to: [0, 1],
  energy: 1.25,
};
const TIME = Math.atan(2);

let solved = null;
beforeAll(async () => {
  const cwd = folderWith({ "problem.json": OSCILLATOR });
  solved = (await birkhoff(["solve", "problem.json", "--prove", "--json"], { cwd })).json;
});

function prove(result, ...flags) {
  return birkhoff(["prove", "result.json", ...flags], { cwd: folderWith({ "result.json": result }) });
}

function withTrajectory(change) {
  return { ...solved, trajectories: [{ ...solved.trajectories[0], ...change }] };
}

test("solve --prove encloses the closed form", () => {
  const { proved, time } = solved.trajectories[0].proof;
  expect([proved, time[0] <= TIME, TIME <= time[1], time[1] - time[0] < 1e-12]).toEqual([
    true,
    true,
    true,
    true,
  ]);
});

test("prove replaces a stored proof, and can write the result in place", async () => {
  const forged = { proved: true, time: [1, 1], distance: 0, statement: "" };
  const cwd = folderWith({ "result.json": withTrajectory({ proof: forged, isolated: false }) });
  const { code, stdout } = await birkhoff(["prove", "result.json", "--out", "result.json"], { cwd });
  const { proof } = JSON.parse(readFileSync(join(cwd, "result.json"), "utf8")).trajectories[0];
  expect(code).toBe(0);
  expect(proof).toEqual(solved.trajectories[0].proof);
  expect(stdout).toContain(proof.time.join(", "));
});

test.each([
  [
    "a moved sample",
    () => withTrajectory({ positions: solved.trajectories[0].positions.with(50, [0.6, 0.6]) }),
  ],
  [
    "another energy in the problem",
    () => ({ ...solved, energy: 1.26, problem: { ...solved.problem, energy: 1.26 } }),
  ],
  ["another energy in the result", () => ({ ...solved, energy: 1.26 })],
  [
    "a module, which is not run",
    () => ({ ...solved, problem: { ...solved.problem, potential: { module: "./absent.mjs" } } }),
  ],
])("a result with %s is not proved, and keeps its trajectory", async (_, spoiled) => {
  const { code, json } = await prove(spoiled(), "--json");
  expect(code).toBe(1);
  expect(json.trajectories[0].proof).toEqual({
    proved: false,
    reason: expect.stringMatching(/again|formula/),
  });
  expect(json.trajectories[0].times).toEqual(solved.trajectories[0].times);
});

test.each([
  ["a problem", () => OSCILLATOR, "not a result"],
  [
    "a result with no trajectory",
    () => ({ ...solved, status: "not-found", trajectories: [] }),
    "no trajectory",
  ],
  ["a result with no problem", () => ({ ...solved, problem: undefined }), "which problem"],
])("%s is invalid", async (_, content, words) => {
  const { code, stderr } = await prove(content());
  expect(code).toBe(2);
  expect(stderr).toContain(words);
});

test("report shows a stored proof only if it can be made again", async () => {
  const potential = { ...OSCILLATOR.potential, formula: "(x^2 + 1.1*y^2)/2" };
  const cwd = folderWith({
    "true.json": solved,
    "changed.json": { ...solved, problem: { ...solved.problem, potential } },
  });
  const [honest, changed] = await Promise.all(
    ["true", "changed"].map(async (name) => {
      await birkhoff(["report", `${name}.json`], { cwd });
      return readFileSync(join(cwd, `${name}.html`), "utf8");
    }),
  );
  expect(honest).toContain("Proved");
  expect(changed).not.toContain("Proved");
  expect(changed).toContain("The file claims a proof, but it could not be made again.");
});

test.each([
  ["a fixed time", { time: 1.2 }, "in time exactly 1.2"],
  ["a start at rest", { to: [0.5, 0], kineticEnergy: 0 }, "from rest at (1, 0)"],
])("a result with %s is proved from its file", async (_, change, words) => {
  const cwd = folderWith({ "problem.json": { ...OSCILLATOR, energy: undefined, ...change } });
  const { json } = await prove((await birkhoff(["solve", "problem.json", "--json"], { cwd })).json, "--json");
  expect(json.trajectories[0].proof).toMatchObject({
    proved: true,
    statement: expect.stringContaining(words),
  });
});

test.each([
  ["a chosen energy", { energy: undefined }, "found by the solver"],
  ["regions", { from: [1.05, 0], within: 0.1 }, "own two ends"],
])("a trajectory that answers a problem with %s is proved as its own", async (_, change, words) => {
  const { json } = await prove({ ...solved, problem: { ...solved.problem, ...change } }, "--json");
  expect(json.trajectories[0].proof).toMatchObject({
    proved: true,
    statement: expect.stringContaining(words),
  });
});
