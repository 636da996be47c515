import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { birkhoff, DIST, folderWith } from "./command.ts";
import { LINEAR_H, LINEAR_H_TIME, LOW_THROW_TIME, THROW, throwPlugin } from "./problems.ts";

const { solve } = await import(join(DIST, "index.js"));

test("gives what the command gives, and the state at any time", async () => {
  const result = await solve(LINEAR_H);
  const { json } = await birkhoff(["solve", "-", "--json"], { input: JSON.stringify(LINEAR_H) });
  expect(JSON.parse(JSON.stringify(result))).toEqual(json);
  const summit = [expect.closeTo(0, 7), expect.closeTo(-Math.log(Math.cos(0.65)) / 0.65, 7)];
  expect(result.trajectories[0].at(LINEAR_H_TIME / 2).position).toEqual(summit);
});

test("takes a plugin itself, typed arrays and a frozen problem", async () => {
  const potential = {
    name: "throw",
    dimension: 2,
    value: (q) => 19.62 * q[1],
    gradient: (_, out) => out.set([0, 19.62]),
  };
  const result = await solve(Object.freeze({ ...THROW, potential, to: Float64Array.of(30, 0) }));
  expect(result.trajectories[0].time).toBeCloseTo(LOW_THROW_TIME, 7);
  expect(result).not.toHaveProperty("problem");
});

test("takes paths from `directory`", async () => {
  const directory = folderWith({ "v.mjs": `export default ${throwPlugin()}` });
  const result = await solve({ ...THROW, potential: { module: "./v.mjs" } }, { directory });
  expect(result.trajectories[0].time).toBeCloseTo(LOW_THROW_TIME, 7);
});

test("passes on its options", async () => {
  expect((await solve(THROW, { signal: AbortSignal.abort() })).status).toBe("interrupted");
  expect(await solve(THROW, { budget: { evaluations: 5 } })).toMatchObject({ status: "not-found" });
  expect(await solve(THROW, { budget: { seconds: Number.NaN } })).toMatchObject({ status: "invalid" });
  const stages = [];
  const { trajectories } = await solve(THROW, { prove: true, onProgress: ({ stage }) => stages.push(stage) });
  const [low, high] = trajectories[0].proof.time;
  expect(low < LOW_THROW_TIME + 1e-14 && LOW_THROW_TIME - 1e-14 < high).toBe(true);
  expect(stages).not.toEqual([]);
});

test.each([
  [{ energy: -1 }, ["energy"], "above 0"],
  [{ from: [0, 0, 0] }, ["from"], "3 coordinates"],
  [{ kineticEnergy: 1 }, ["energy"], "not both"],
  [{ to: undefined }, ["to"], "missing"],
  [{ to: [Number.NaN, 0] }, ["to", 0], "NaN"],
  [
    {
      mass: [
        [1, 2],
        [2, 1],
      ],
    },
    ["mass", 1],
    "positive definite",
  ],
  [
    {
      mass: [
        [1, "a"],
        [0, 1],
      ],
    },
    ["mass", 0, 1],
    "finite number",
  ],
  [{ enrgy: 1 }, ["enrgy"], '"energy"'],
  [{ waypoints: [[1, 2], [3]] }, ["waypoints", 1], "1 coordinates"],
  [{ potential: "muler-brown" }, ["potential", "name"], '"muller-brown"'],
  [{ potential: { formual: "x" } }, ["potential", "formual"], '"formula"'],
  [{ potential: { formula: "x" } }, ["potential", "variables"], "missing"],
  [{ potential: { engine: "xbt" } }, ["potential", "engine"], '"xtb"'],
  [{ potential: { engine: "xtb" } }, ["from"], "XYZ"],
])("%j is invalid at %j", async (change, field, cause) => {
  expect(await solve({ ...THROW, ...change })).toMatchObject({
    status: "invalid",
    field,
    message: expect.stringContaining(cause),
  });
});

test("answers anything at all with a status", async () => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withTypedArray: true,
    withSparseArray: true,
  });
  const key = fc.constantFrom(
    ...Object.keys(THROW),
    "tolerance",
    "count",
    "seed",
    "budget",
    "guesses",
    "waypoints",
    "format",
  );
  const inner = fc.constantFrom(
    ...Object.keys(THROW.potential),
    "definitions",
    "domain",
    "units",
    "engine",
    "value",
  );
  const spoiled = fc.tuple(key, anything).map(([name, value]) => ({ ...THROW, [name]: value }));
  const spoiledInside = fc
    .tuple(inner, anything)
    .map(([name, value]) => ({ ...THROW, potential: { ...THROW.potential, [name]: value } }));
  const property = fc.asyncProperty(fc.oneof(anything, spoiled, spoiledInside), async (problem) => {
    const { status, message } = await solve(problem, { budget: { evaluations: 300 } });
    expect(["invalid", "solved", "not-found"], message).toContain(status);
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
