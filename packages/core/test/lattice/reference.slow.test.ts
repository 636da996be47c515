import { expect, test } from "vitest";
import { refine } from "../../src/lattice/index.ts";
import { arch, archHeight, reference } from "./surfaces.ts";

test.each([0.65, 0.9, 1.1])("slope %d matches the reference on levels 0 to 8", async (alpha) => {
  const { status, levels, admissibility } = await refine(arch(alpha));
  expect([status, admissibility.admissible, levels.length]).toEqual(["solved", false, 9]);
  for (const [, level, moves, sweeps, error, length] of reference.filter((row) => row[0] === alpha)) {
    expect(levels[level]).toMatchObject({ level, moves, sweeps, epsilon: 2 ** -level });
    expect(levels[level].zeta * 6 ** level).toBeCloseTo(1, 14);
    expect(levels[level].length).toBeCloseTo(length, 10);
    const gaps = levels[level].positions.map(([x, y]) => y - archHeight(alpha, x));
    expect(Math.hypot(...gaps) * 2 ** (-level / 2)).toBeCloseTo(error, 9);
  }
});
