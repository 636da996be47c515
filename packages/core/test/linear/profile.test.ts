import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { ProfileMatrix } from "../../src/linear/profile.ts";
import { SimdProfileMatrix } from "../../src/linear/profile-simd.ts";
import { Random } from "../../src/linear/random.ts";
import { createSolver } from "../../src/linear/solver.ts";

/** Diagonally dominant, so it has as many negative eigenvalues as negative entries on its diagonal. */
function fill({ entries, rowOffset, size }, firstColumn, seed) {
  const random = new Random(seed);
  let negative = 0;
  entries.fill(0);
  for (let i = 0; i < size; i++) {
    for (let j = firstColumn[i]; j < i; j++) entries[rowOffset[i] + j] = random.uniform() - 0.5;
    entries[rowOffset[i] + i] = random.uniform() < 0.3 ? -size - 1 : size + 1;
    if (entries[rowOffset[i] + i] < 0) negative++;
  }
  return negative;
}

test("SIMD and plain factors solve the system and count its inertia, for any profile and any ranges of rows", () => {
  const widths = fc.array(fc.oneof(fc.nat(3), fc.nat(20), fc.nat(100)), {
    minLength: 1,
    maxLength: 60,
    size: "max",
  });
  const property = fc.property(widths, fc.nat(), fc.integer({ min: 1, max: 70 }), (widths, seed, rows) => {
    const firstColumn = Int32Array.from(widths, (width, row) => Math.max(0, row - width));
    const weights = Float64Array.from(widths, (_, i) => 1 + Math.sin(i) / 2);
    const wanted = weights.map((_, i) => Math.cos(i * i));
    for (const matrix of [new ProfileMatrix(firstColumn), SimdProfileMatrix.create(firstColumn)])
      for (const [shift, damping] of [
        [0, 7],
        [0.3, 0],
        [0, 1e-3],
      ]) {
        const negative = fill(matrix, firstColumn, seed);
        for (let start = 0; start < matrix.size; start += rows) {
          const end = Math.min(matrix.size, start + rows);
          if (damping) matrix.factorDamped(weights, damping, start, end);
          else matrix.factor(weights, shift, start, end);
        }
        if (!damping) expect(matrix.negativePivots).toBe(negative);
        const [x, y, kx, ky] = [0, 1, 2, 3].map(() => wanted.slice());
        matrix.solve(x, y);
        fill(matrix, firstColumn, seed);
        matrix.multiply(x, kx);
        matrix.multiply(y, ky);
        const residual = weights.map((w, i) =>
          Math.hypot(kx[i] + w * (shift * x[i] - damping * y[i]) - wanted[i], ky[i] + w * damping * x[i]),
        );
        expect(Math.max(...residual)).toBeLessThan(1e-13);
      }
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("a vanishing pivot is raised alike in both", () => {
  const firstColumn = new Int32Array(9);
  const [plain, simd] = [new ProfileMatrix(firstColumn), SimdProfileMatrix.create(firstColumn)].map(
    (matrix) => {
      const x = new Float64Array(9).fill(1);
      matrix.factor(x.slice());
      matrix.solve(x, x.slice());
      return x;
    },
  );
  expect(simd).toEqual(plain);
  expect(plain[0] / 1e11).toBeCloseTo(1, 12);
});

test("only a large, wide matrix is given SIMD, and only where there is any", () => {
  const usesSimd = (size, width) =>
    createSolver(Int32Array.from({ length: size }, (_, row) => Math.max(0, row - width))) instanceof
    SimdProfileMatrix;
  expect([usesSimd(5000, 3), usesSimd(20, 20), usesSimd(500, 20)]).toEqual([false, false, true]);
  vi.stubGlobal("WebAssembly", undefined);
  const without = usesSimd(5000, 20);
  vi.unstubAllGlobals();
  expect(without).toBe(false);
});
