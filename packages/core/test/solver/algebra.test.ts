import fc from "fast-check";
import { expect, it } from "vitest";
import { KdTree } from "../../src/guesses/kd-tree.ts";
import { Random } from "../../src/index.ts";
import { ProfileMatrix } from "../../src/linear/profile.ts";
import { apart } from "./surfaces.ts";

const SIZE = 12;
const ones = new Float64Array(SIZE).fill(1);
const modes = Array.from({ length: SIZE }, (_, k) => ((k + 1) * Math.PI) / (SIZE + 1));

/** Tridiagonal, with eigenvalues `diagonal - 2 cos θ` and eigenvectors `sin jθ`. */
function chain(diagonal) {
  const matrix = new ProfileMatrix(Int32Array.from({ length: SIZE }, (_, row) => Math.max(0, row - 1)));
  for (let row = 0; row < SIZE; row++) {
    matrix.entries[matrix.rowOffset[row] + row] = diagonal;
    if (row > 0) matrix.entries[matrix.rowOffset[row] + row - 1] = -1;
  }
  return matrix;
}

it.each([-0.7, 0.3, 1.9, 2.5])("counts the negative eigenvalues with %f on the diagonal", (diagonal) => {
  const matrix = chain(diagonal);
  matrix.factor(ones);
  expect(matrix.negativePivots).toBe(modes.filter((angle) => diagonal < 2 * Math.cos(angle)).length);
});

it.each([0, 0.4])("gives the Levenberg–Marquardt step with damping %f", (damping) => {
  const matrix = chain(0.3);
  if (damping > 0) matrix.factorDamped(ones, damping);
  else matrix.factor(ones);
  for (const angle of modes) {
    const mode = ones.map((_, j) => Math.sin((j + 1) * angle));
    const eigenvalue = 0.3 - 2 * Math.cos(angle);
    const step = mode.slice();
    matrix.solve(step, new Float64Array(SIZE));
    expect(
      apart(
        step,
        mode.map((part) => (part * eigenvalue) / (eigenvalue ** 2 + damping ** 2)),
      ),
    ).toBeLessThan(1e-11);
  }
});

it("finds the same nearest point within a cost as a plain scan", () => {
  const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 5 }), (seed, dimension) => {
    const random = new Random(seed);
    const draw = (count) => new Float64Array(count).map(() => random.uniform());
    const [points, costs, query] = [draw(200 * dimension), draw(200), draw(dimension)];
    const gaps = costs.map((cost, i) =>
      cost <= 0.4 ? apart(query, points.subarray(i * dimension)) : Infinity,
    );
    expect(new KdTree(points, costs, dimension).nearest(query, Infinity, 0.4, Infinity)).toBe(
      gaps.indexOf(Math.min(...gaps)),
    );
  });
  fc.assert(property, { seed: 4 });
});
