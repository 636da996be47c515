import { findTrajectories as drive, Random } from "@birkhoff/core";
import { Monitor } from "@birkhoff/core/driver/monitor";
import { engineSetup } from "@birkhoff/surrogate";
import { coordinateFeatures } from "@birkhoff/surrogate/fit/coordinate-features";
import { Fitter } from "@birkhoff/surrogate/fit/surrogate";
import { describe, expect, test } from "vitest";
import { differences, engineOf, landing, metal } from "../../surrogate/test/engines.ts";
import { atomisticFeatures } from "../src/atomistic.ts";
import { neighbourhoodOf } from "../src/model/neighbourhood.ts";

const near = (point, digits) => point.map((x) => expect.closeTo(x, digits));

function findTrajectories(problem) {
  const features = () => atomisticFeatures(problem.potential.atoms, problem.to);
  return drive(problem, { engineSetup: (...given) => engineSetup(...given, { features }) });
}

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

// Acrolein-like in its bonds: flat centres, a chain through two of them, and a hydrogen that moves to the oxygen.
const ENOL = [
  0, 0, 0, 1.34, 0, 0.02, -0.55, 0.93, 0, -0.55, -0.93, 0.03, 1.9, 0.93, 0, 2.05, -1.15, 0, 3, -1, 0.1,
];
const COVALENT = { ...metal(ENOL, [...ENOL.keys()]), name: "enol" };
COVALENT.atoms.numbers = [6, 6, 1, 1, 1, 8, 1];

async function fitted(potential, withAtoms = true, count = 30) {
  const random = new Random(3);
  const from = potential.atoms.free.map((index) => potential.atoms.positions[index]);
  const draw = (size) => from.map((x) => x + size * random.normal());
  const sample = (point) => ({
    point,
    value: potential.value(point),
    gradient: differences(potential.value, point),
  });
  const plain = coordinateFeatures(from.map(() => 4));
  const to = draw(potential === COVALENT ? 0.02 : 0.1);
  const features = withAtoms ? atomisticFeatures(potential.atoms, to) : () => plain;
  const samples = Array.from({ length: count }, () => sample(draw(0.05)));
  const fitter = () =>
    new Fitter(features, { ceiling: potential.value(from) + 5, unit: 5 }, new Monitor({}, {}));
  const order = { samples, focus: [], capacity: { observations: 400, centres: 30 } };
  return { model: await fitter().fit(order), unseen: sample(draw(0.02)), fitter, order };
}

describe("the model", () => {
  test.each([
    ["a periodic slab with fixed atoms", SLAB, true, 30],
    ["a free molecule", MOLECULE, true, 30],
    ["a covalent molecule", COVALENT, true, 180],
    ["coordinates that are not atoms", SLAB, false, 30],
  ])("of %s foretells forces, and has its own derivatives", async (_, potential, withAtoms, count) => {
    const { model, unseen } = await fitted(potential, withAtoms, count);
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
    const { model } = await fitted(MOLECULE);
    const turned = TRIANGLE.map((_, i) => 2 + TRIANGLE[i - (i % 3) + ((i + 1) % 3)]);
    expect(model.value(turned)).toBeCloseTo(model.value(TRIANGLE), 8);
    expect(model.value(TRIANGLE.with(3, 0.3))).toBeGreaterThan(model.value(TRIANGLE) + 50);
  });

  test("of a covalent molecule is the same however its samples were handed over", async () => {
    const { model, unseen, fitter, order } = await fitted(COVALENT);
    const growing = fitter();
    for (const count of [2, 11]) await growing.fit({ ...order, samples: order.samples.slice(0, count) });
    expect((await growing.fit(order)).value(unseen.point)).toBe(model.value(unseen.point));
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

test("an atom goes round a fixed one that stands on the chord", async () => {
  const potential = metal([0.95, 0, 0, 0, 0, 0], [0, 1]);
  const result = await findTrajectories({
    potential: engineOf(potential),
    from: [0.95, 0],
    to: [-0.95, 0],
    kineticEnergy: 0.3,
  });
  expect(landing(potential, result.trajectories[0])).toEqual(near([-0.95, 0], 2));
});

test("atoms in an outside field are not taken for a free molecule", async () => {
  const trap = {
    name: "trap",
    dimension: 6,
    atoms: { numbers: [1, 1], positions: [0, 0, 0, 3, 0, 0], free: [0, 1, 2, 3, 4, 5], periods: [] },
    value: (q) => q[2] + q[5],
    gradient: (_, out) => out.set([0, 0, 1, 0, 0, 1]),
  };
  const ends = { from: trap.atoms.positions, to: [0, 1, 0, 3, 1, 0] };
  const result = await findTrajectories({ potential: engineOf(trap), ...ends, kineticEnergy: 2 });
  expect(result.trajectories[0].time).toBeCloseTo(2 * Math.SQRT2 * Math.sin(Math.PI / 12), 3);
});
