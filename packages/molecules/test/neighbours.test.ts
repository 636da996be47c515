import { Random } from "@birkhoff/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cellOf } from "../src/neighbours/cell.ts";

const label = (i, j, d) => `${i} ${j} ${Math.hypot(...d).toFixed(8)}`;

function listed({ count, first, second, separations }) {
  return Array.from({ length: count }, (_, k) => [
    first[k],
    second[k],
    [...separations.subarray(3 * k, 3 * k + 3)],
  ]);
}

/** Tries every image up to six cells away. */
function bySearch(q, periods, cutoff) {
  const steps = Array.from({ length: 13 }, (_, k) => k - 6);
  const shifts = periods.reduce(
    (sums, period) => sums.flatMap((sum) => steps.map((step) => sum.map((x, a) => x + step * period[a]))),
    [[0, 0, 0]],
  );
  const found = [];
  for (let i = 0; i < q.length / 3; i++)
    for (let j = 0; j <= i; j++)
      for (const shift of i === j ? shifts.slice((shifts.length + 1) / 2) : shifts) {
        const d = shift.map((x, a) => x + q[3 * j + a] - q[3 * i + a]);
        if (Math.hypot(...d) < cutoff) found.push(label(i, j, d));
      }
  return found.sort();
}

test("the pairs are those of a search through all images, in one order, however the atoms came there", () => {
  let compared = 0;
  const property = fc.property(fc.nat(), fc.nat(3), fc.constantFrom(0.3, 0.7, 2.1), (seed, axes, cutoff) => {
    const random = new Random(seed);
    const spread = (size) => size * (random.uniform() - 0.5);
    const periods = [0, 1, 2]
      .slice(0, axes)
      .map((i) => [0, 1, 2].map((a) => spread(0.6) + (a === i ? 1.5 : 0)));
    const cell = cellOf(periods);
    let q = new Float64Array(24).map(() => spread(3));
    for (const size of [0, 0.05, 0.1, 0.4]) {
      q = q.map((x) => x + spread(size * cutoff));
      expect(listed(cell.pairs(q, cutoff))).toEqual(listed(cellOf(periods).pairs(q, cutoff)));
    }
    const pairs = listed(cell.pairs(q, cutoff)).map((pair) => label(...pair));
    expect(pairs.sort()).toEqual(bySearch(q, periods, cutoff));
    compared += pairs.length;
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
  expect(compared).toBeGreaterThan(500);
});

test("a cubic crystal of 1,000 atoms has 3, 9 and 13 pairs an atom out to its first three shells", () => {
  const q = Float64Array.from({ length: 3000 }, (_, k) => Math.floor(k / 3 / 10 ** (k % 3)) % 10);
  const cell = cellOf([
    [10, 0, 0],
    [0, 10, 0],
    [0, 0, 10],
  ]);
  expect([1.1, 1.5, 1.8].map((cutoff) => cell.pairs(q, cutoff).count)).toEqual([3000, 9000, 13000]);
});

test("a missing or absurd cutoff is refused", () => {
  const cell = cellOf([
    [1, 0, 0],
    [0, 1, 0],
  ]);
  expect(() => cell.pairs(new Float64Array(6), undefined)).toThrow("positive cutoff");
  expect(() => cell.pairs(new Float64Array(6), 1e6)).toThrow("too many images");
});
