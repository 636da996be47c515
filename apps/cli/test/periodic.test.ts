import { expect, test, vi } from "vitest";
import { birkhoff, folderWith } from "./command.ts";

vi.setConfig({ testTimeout: 120_000 });

/** Two atoms that meet only across the face of their cell. The first is fixed. */
const structure = (x) =>
  `2\nLattice="12 0 0 0 12 0 0 0 12" Properties=species:S:1:pos:R:3:move_mask:L:1 pbc="T T T"\nAr 1 0 0 F\nAr ${x} 0 0 T\n`;

const springs = (method) => `
const plugin = {
  name: "springs",
  dimension: 6,
  value: () => 0,
  gradient: (q, out) => out.fill(0),
  ${method}(cell) {
    return {
      value(q) {
        const { separations } = cell.pairs(q, 5);
        return (separations[0] ** 2 + separations[1] ** 2 + separations[2] ** 2) / 2;
      },
      gradient(q, out) {
        const { first, second, separations } = cell.pairs(q, 5);
        for (let a = 0; a < 3; a++) {
          out[3 * first[0] + a] -= separations[a];
          out[3 * second[0] + a] += separations[a];
        }
      },
    };
  },
};
export default plugin;`;

function solve(potential, files = {}) {
  const problem = { potential, from: "from.xyz", to: "to.xyz", kineticEnergy: 0.5, within: 0 };
  const cwd = folderWith({ "from.xyz": structure(9), "to.xyz": structure(9.4), "p.json": problem, ...files });
  return birkhoff(["solve", "p.json", "--json"], { cwd });
}

test("Lennard-Jones atoms feel one another across the cell", async () => {
  const { json } = await solve({
    name: "lennard-jones",
    parameters: { sigma: 3.4, epsilon: 0.01, cutoff: 7 },
  });
  expect(json.status).toBe("solved");
  expect(json.energy).toBeCloseTo(0.5 + 0.04 * ((3.4 / 4) ** 12 - (3.4 / 4) ** 6), 12);
});

test("a module that takes the cell flies the oscillator's time", async () => {
  const { json } = await solve({ module: "./springs.mjs" }, { "springs.mjs": springs("inCell") });
  // From 4 Å to 3.6 Å of the image, with the amplitude √17 Å, in fs.
  const phase = (x) => Math.acos(x / Math.sqrt(17));
  expect(json.trajectories[0].time).toBeCloseTo((phase(3.6) - phase(4)) * Math.sqrt(39.948) * 10.1805057, 3);
});

test("a module that does not take the cell is refused", async () => {
  const { json } = await solve({ module: "./springs.mjs" }, { "springs.mjs": springs("unused") });
  expect(json).toMatchObject({ status: "invalid", message: expect.stringContaining("inCell") });
});
