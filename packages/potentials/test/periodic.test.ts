import { expect, test } from "vitest";
import { createPotential } from "../src/index.ts";

/** A cubic cell that finds its pairs by trying every image. */
function cube(side) {
  return {
    pairs(q, cutoff) {
      const reach = Math.ceil(cutoff / side) + 1;
      const steps = Array.from({ length: 2 * reach + 1 }, (_, k) => side * (k - reach));
      const shifts = steps.flatMap((x) => steps.flatMap((y) => steps.map((z) => [x, y, z])));
      const [first, second, separations] = [[], [], []];
      for (let i = 0; i < q.length / 3; i++)
        for (let j = 0; j <= i; j++)
          for (const shift of i === j ? shifts.slice((shifts.length + 1) / 2) : shifts) {
            const d = shift.map((x, a) => x + q[3 * j + a] - q[3 * i + a]);
            if (Math.hypot(...d) >= cutoff) continue;
            first.push(i);
            second.push(j);
            separations.push(...d);
          }
      return { count: first.length, first, second, separations };
    },
  };
}

test("a body-centred crystal of Lennard-Jones atoms nears its lattice sums as the cutoff grows", () => {
  // Lennard-Jones and Ingham's sums, in units of the nearest distance: A₁₂ = 9.11418 and A₆ = 12.2537.
  const side = 2 / Math.sqrt(3);
  const crystal = createPotential("lennard-jones", { atoms: 2, cutoff: 16 }).inCell(cube(side));
  const perAtom = crystal.value(Float64Array.of(0, 0, 0, side / 2, side / 2, side / 2)) / 2;
  const tail = (radius) => (8 * Math.PI * 2) / (3 * side ** 3 * radius ** 3);
  const leftOut = perAtom - 2 * (9.11418 - 12.2537);
  expect(leftOut).toBeGreaterThan(tail(16));
  expect(leftOut).toBeLessThan(tail((2 * 16) / 3));
});

test("in a cell smaller than the cutoff, the derivatives are those of the value", () => {
  const { evaluate } = createPotential("lennard-jones", { atoms: 3 }).inCell(cube(1.9));
  const at = (q) => {
    const [gradient, hessian] = [new Float64Array(9), new Float64Array(81)];
    return { value: evaluate(q, gradient, hessian), gradient, hessian };
  };
  const q = Float64Array.of(0, 0.1, 0, 1, 0.9, 0.2, 0.1, 1, 1.1);
  const { gradient, hessian } = at(q);
  for (let i = 0; i < 9; i++) {
    const [below, above] = [-1e-6, 1e-6].map((h) => at(q.with(i, q[i] + h)));
    expect(gradient[i]).toBeCloseTo((above.value - below.value) / 2e-6, 7);
    for (let j = 0; j < 9; j++)
      expect(hessian[9 * i + j]).toBeCloseTo((above.gradient[j] - below.gradient[j]) / 2e-6, 6);
  }
});
