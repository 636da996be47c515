import { describe, expect, test } from "vitest";
import { bondedNeighbours, findBonds } from "../src/bonds/bonds.ts";

describe("bond perception", () => {
  test("water has two bonds, and its hydrogen bond to another is none", () => {
    const water = [0, 0, 0, 0.96, 0, 0, -0.24, 0.93, 0];
    const dimer = [...water, ...water.map((x, i) => (i % 3 === 0 ? x + 2.9 : x))];
    const bonds = findBonds([8, 1, 1, 8, 1, 1], dimer);
    expect(bonds.map(({ first, second }) => `${first}-${second}`)).toEqual(["0-1", "0-2", "3-4", "3-5"]);
  });

  test("H₂ is bonded at the top of its vibration, and water's hydrogens are not", () => {
    expect(findBonds([1, 1], [0, 0, 0, 0.87, 0, 0])).toHaveLength(1);
    expect(findBonds([1, 1], [0, 0, 0, 1.51, 0, 0])).toHaveLength(0);
  });

  test.each([0, 3])(
    "every atom of fcc copper has twelve neighbours, in a cell sheared by %i periods",
    (shear) => {
      const half = 3.61 / 2;
      const cells = [0, 1, 2, 3];
      const at = (i, j, k) => [half * (j + k), half * (i + k), half * (i + j)];
      const positions = cells.flatMap((i) => cells.flatMap((j) => cells.flatMap((k) => at(i, j, k))));
      const bonds = findBonds(Array(64).fill(29), positions, [at(4, 0, 0), at(4 * shear, 4, 0), at(0, 0, 4)]);
      expect(bondedNeighbours(64, bonds).map(({ length }) => length)).toEqual(Array(64).fill(12));
      for (const { distance } of bonds) expect(distance).toBeCloseTo(half * Math.SQRT2, 10);
    },
  );
});
