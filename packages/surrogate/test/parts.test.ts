import { followBranch } from "@birkhoff/core/continuation/pseudo-arclength";
import { Monitor } from "@birkhoff/core/driver/monitor";
import { solveOn } from "@birkhoff/core/newton/solve-on";
import { Mesh } from "@birkhoff/core/path/path";
import { evenFractions, Polyline } from "@birkhoff/core/path/polyline";
import { PotentialField } from "@birkhoff/core/problem/potential-field";
import { scaleProblem } from "@birkhoff/core/problem/setting";
import { replayByEncke } from "@birkhoff/core/validation/encke";
import { expect, test, vi } from "vitest";
import { gravity } from "../../core/test/solver/surfaces.ts";

vi.setConfig({ testTimeout: 120_000 });

/** The low throw over a range of 1 under unit gravity with energy 1, for which the solver's units are the user's. */
async function lowThrow() {
  const monitor = new Monitor({}, {});
  const scaling = await scaleProblem({ potential: gravity(1), from: [0, 0], to: [1, 0], energy: 1 }, monitor);
  const taskFor = (weight) => ({
    field: new PotentialField(gravity(weight), scaling, monitor),
    monitor,
    end: scaling.end,
    energy: 0,
  });
  const chord = new Polyline(Float64Array.of(0, 0.72), Float64Array.of(0, 0, 1, 0));
  return { taskFor, ...(await solveOn(taskFor(1), chord, new Mesh(evenFractions(3), 4), 1e-12)) };
}

test("Encke's replay measures how far other forces take a flight from its curve", async () => {
  const { taskFor, curve } = await lowThrow();
  const missWith = async (weight, scales) =>
    (await replayByEncke(taskFor(weight), curve, scales, evenFractions(10), 1)).miss;
  expect(await missWith(1, { size: 1, speed: 1 })).toBeLessThan(1e-9);
  expect(await missWith(1.001, { size: 1, speed: Infinity })).toBeCloseTo((0.001 * curve.time ** 2) / 2, 9);
  expect(await missWith(1.001, { size: Infinity, speed: 1 })).toBeCloseTo(0.001 * curve.time, 9);
});

test("a branch is followed round the fold where the low throw meets the high one", async () => {
  const { taskFor, path } = await lowThrow();
  const task = { ...taskFor(1), energy: -1 };
  const down = await followBranch(task, path, 0, -1);
  const { curve, energy } = down.at(-1);
  const fold = await solveOn({ ...task, energy }, curve, curve.mesh, 1e-9);
  const branch = [...down, ...(await followBranch(task, fold.path, energy, -1))];
  for (const { energy, curve } of branch) {
    expect(1 + energy).toBeCloseTo(1 / (2 * curve.time ** 2) + curve.time ** 2 / 8, 2);
  }
  expect(branch.at(-1).curve.time).toBeGreaterThan(1.1 * Math.SQRT2);
});
