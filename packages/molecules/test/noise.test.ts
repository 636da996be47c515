import { expect, test } from "vitest";
import { NoiseEstimate } from "../src/engines/noise.ts";

const HARTREE = 27.211386245988;
const same = (x) => x;
const inHartree = (x) => Math.fround(x / HARTREE) * HARTREE;

/** Four atoms that are all joined by springs, in a uniform field, with each answer rounded. */
function judged({ energy = same, force = same, offset = -40_000, field = 0 }, calls = 8) {
  const estimate = new NoiseEstimate();
  for (let call = 1; call <= calls; call++) {
    const q = Float64Array.from({ length: 12 }, (_, k) => Math.sin(call * (k + 1) ** 2));
    const centre = (k) => (q[k % 3] + q[(k % 3) + 3] + q[(k % 3) + 6] + q[(k % 3) + 9]) / 4;
    const value = q.reduce((sum, x, k) => sum + (x - centre(k)) ** 2 + field * x, offset);
    estimate.add(q, { energy: energy(value), gradient: q.map((x, k) => force(2 * (x - centre(k)) + field)) });
  }
  return { force: estimate.force, energy: estimate.energy };
}

test.each([0, 0.1])("double precision shows no noise, in a field of %d", (field) => {
  expect(judged({ field })).toEqual({ force: 0, energy: undefined });
});

test("plain single precision shows in the first answer, whatever the field", () => {
  // Between 2^15 and 2^16, single-precision numbers lie 2^-8 = 0.0039 apart.
  expect(judged({ energy: Math.fround, force: Math.fround, field: 0.1 }, 1)).toEqual({
    force: 1e-5,
    energy: 0.005,
  });
});

test("single precision shows through a change of units", () => {
  expect(judged({ energy: inHartree, force: inHartree })).toEqual({ force: 1e-5, energy: 0.005 });
});

test("energies alone may be coarse, or forces alone", () => {
  expect(judged({ energy: Math.fround })).toEqual({ force: 0, energy: 0.005 });
  expect(judged({ force: Math.fround })).toEqual({ force: 1e-5, energy: 1e-5 });
});

test("forces that were printed to four decimals are given about their error", () => {
  const { force } = judged({ force: (x) => Number(x.toFixed(4)) });
  const error = 1e-4 / Math.sqrt(12);
  expect(force).toBeGreaterThan(error);
  expect(force).toBeLessThan(3 * error);
});
