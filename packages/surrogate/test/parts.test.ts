import { Random } from "@birkhoff/core";
import { followBranch } from "@birkhoff/core/continuation/pseudo-arclength";
import { Monitor } from "@birkhoff/core/driver/monitor";
import { solveOn } from "@birkhoff/core/newton/solve-on";
import { Mesh } from "@birkhoff/core/path/path";
import { evenFractions, Polyline } from "@birkhoff/core/path/polyline";
import { PotentialField } from "@birkhoff/core/problem/potential-field";
import { scaleProblem } from "@birkhoff/core/problem/setting";
import { replayByEncke } from "@birkhoff/core/validation/encke";
import { describe, expect, test, vi } from "vitest";
import { gravity } from "../../core/test/solver/surfaces.ts";
import { Features } from "../src/fit/features.ts";
import { neighbourhoodOf } from "../src/fit/neighbourhood.ts";
import { fitSurrogate } from "../src/fit/surrogate.ts";
import { differences, engineOf, metal } from "./engines.ts";

vi.setConfig({ testTimeout: 120_000 });

const TRIANGLE = [0, 0, 0, 1, 0, 0, 0.5, 0.9, 0];
const SLAB = metal(
  [0.5, 0.5, 0.7, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0],
  [0, 1, 2, 3, 5],
  [
    [2, 0, 0],
    [0, 2, 0],
  ],
);
const MOLECULE = metal(TRIANGLE, [...TRIANGLE.keys()]);

async function fitted(potential, engine) {
  const random = new Random(3);
  const from = potential.atoms.free.map((index) => potential.atoms.positions[index]);
  const draw = (size) => from.map((x) => x + size * random.normal());
  const sample = (point) => ({
    point,
    value: potential.value(point),
    gradient: differences(potential.value, point),
  });
  const [to, monitor] = [draw(0.1), new Monitor({}, {})];
  const scaling = await scaleProblem({ potential, from, to, kineticEnergy: 5 }, monitor);
  const samples = Array.from({ length: 30 }, () => sample(draw(0.05)));
  const order = { samples, focus: [], capacity: { observations: 400, centres: 30 } };
  return {
    model: await fitSurrogate(new Features(engine, from, to, scaling), scaling, monitor, order),
    unseen: sample(draw(0.02)),
  };
}

describe("the model", () => {
  test.each([
    ["a periodic slab with fixed atoms", SLAB, {}],
    ["a free molecule", MOLECULE, {}],
    ["coordinates that are not atoms", SLAB, { atoms: undefined }],
  ])("of %s foretells forces, and has its own derivatives", async (_, potential, options) => {
    const { model, unseen } = await fitted(potential, engineOf(potential, options));
    const n = model.dimension;
    const gradientAt = (q) => {
      const out = new Float64Array(n);
      model.gradient(q, out);
      return [...out];
    };
    const hessian = new Float64Array(n * n);
    model.hessian(unseen.point, hessian);
    const gradient = gradientAt(unseen.point);
    const rows = gradient.flatMap((_, a) => differences((q) => gradientAt(q)[a], unseen.point, 1e-4));
    const error = Math.hypot(...gradient.map((entry, a) => entry - unseen.gradient[a]));
    expect(error).toBeLessThan(0.01 * Math.hypot(...unseen.gradient));
    expect(gradient).toEqual(differences(model.value, unseen.point, 1e-4).map((x) => expect.closeTo(x, 4)));
    expect([...hessian]).toEqual(rows.map((x) => expect.closeTo(x, 3)));
  });

  test("of a free molecule is the same when it is moved and turned, and keeps atoms apart", async () => {
    const { model } = await fitted(MOLECULE, engineOf(MOLECULE));
    const turned = TRIANGLE.map((_, i) => 2 + TRIANGLE[i - (i % 3) + ((i + 1) % 3)]);
    expect(model.value(turned)).toBeCloseTo(model.value(TRIANGLE), 8);
    expect(model.value(TRIANGLE.with(3, 0.3))).toBeGreaterThan(model.value(TRIANGLE) + 50);
  });

  test("sees every image in range, in a skewed cell", () => {
    const periods = [
      [3, 0, 0],
      [7, 2.5, 0],
      [1, 1, 4],
    ];
    const atoms = { numbers: [1, 1], positions: [0, 0, 0, 21, 1, 2], free: [0], periods };
    const { pairs, range } = neighbourhoodOf(atoms, [0]);
    const cells = Array.from({ length: 41 }, (_, i) => i - 20);
    const images = cells.flatMap((i) =>
      cells.flatMap((j) => cells.map((k) => Math.hypot(21 + 3 * i + 7 * j + k, 1 + 2.5 * j + k, 2 + 4 * k))),
    );
    expect(pairs.filter(({ closest }) => closest < range)).toHaveLength(
      images.filter((r) => r < range).length,
    );
  });
});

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
