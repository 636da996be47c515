import { join } from "node:path";
import { expect, test } from "vitest";
import { birkhoff, DIST, folderWith } from "./command.ts";
import { LINEAR_H, THROW, throwPlugin } from "./problems.ts";

const { holderConstants, interpolant, positionsOf, refine } = await import(join(DIST, "lattice.js"));

test("refine gives what the command prints", async () => {
  const input = JSON.stringify(LINEAR_H);
  const { json } = await birkhoff(["refine", "-", "--m0", "2", "--levels", "3", "--json"], { input });
  expect(await refine(LINEAR_H, { m0: 2, levels: 3 })).toEqual(json);
  expect(await holderConstants(LINEAR_H)).toEqual(json.admissibility.constants);
});

test("the observer's moves add up to each level's length and polygon", async () => {
  const seen = [];
  const observer = {
    onStart: (polygon, length) => seen.push({ length, positions: positionsOf(polygon) }),
    onMove(polygon, { change }) {
      seen.at(-1).length += change;
      seen.at(-1).positions = positionsOf(polygon);
    },
  };
  const { levels } = await refine(LINEAR_H, { levels: 4, observer });
  expect(seen).toEqual(
    levels.map(({ length, positions }) => ({ length: expect.closeTo(length, 12), positions })),
  );
  expect(interpolant(levels[4].positions, "quadratic")(0.25)).toEqual(levels[4].positions[8]);
});

test("the constants over a box enclose their closed forms, and a module's are estimates", async () => {
  // For V = m g y, |grad h| = m g / (2 √m (E − m g y)), which is largest at the top of the box.
  const box = { lower: [0, 0], upper: [30, 10] };
  const exact = (2 * 9.81) / (2 * Math.SQRT2 * (400 - 2 * 9.81 * 10));
  const { gradientBound } = await holderConstants(THROW, { box });
  expect(gradientBound.rigorous).toBe(true);
  expect(gradientBound.value / exact).toSatisfy((ratio) => ratio >= 1 && ratio < 1.11);

  const directory = folderWith({ "v.mjs": `export default ${throwPlugin()}` });
  const sampled = await holderConstants({ ...THROW, potential: { module: "./v.mjs" } }, { box, directory });
  expect(sampled.gradientBound).toMatchObject({ rigorous: false, value: expect.closeTo(exact, 8) });
});

test.each([
  [{ potential: "linear-g" }, /Did you mean "linear-h"/],
  [{ within: 0.1 }, /Leave within out/],
  [{ energy: undefined, time: 2 }, /in place of time/],
  [{ energy: undefined, aboveBarrier: 1 }, /in place of aboveBarrier/],
  [{ energy: undefined }, /Give energy or kineticEnergy/],
])("%j is refused", async (change, message) => {
  const problem = { ...LINEAR_H, ...change };
  expect(await refine(problem)).toMatchObject({
    status: "invalid",
    message: expect.stringMatching(message),
    levels: [],
  });
  await expect(holderConstants(problem)).rejects.toThrow(message);
});

test("a bad box or budget is named", async () => {
  await expect(holderConstants(LINEAR_H, { box: { lower: [0], upper: [1] } })).rejects.toThrow(/^box needs/);
  expect(await refine(LINEAR_H, { budget: { seconds: -1 } })).toMatchObject({ field: ["budget", "seconds"] });
});
