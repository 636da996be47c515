import { describe, expect, test, vi } from "vitest";
import { compile } from "../../assembly/compile.js";
import binary from "../../src/linear/binary.json";
import { Cholesky } from "../../src/linear/cholesky.ts";
import { block, matrix, multiply, ResidentMatrix } from "../../src/linear/dense.ts";
import { symmetricEigen } from "../../src/linear/eigen.ts";
import { Random } from "../../src/linear/random.ts";
import { Workspace } from "../../src/linear/workspace.ts";

const random = new Random(1);
const noise = (length) => new Float64Array(length).map(() => random.uniform() - 0.5);
const upTo = (most) => Math.floor(random.uniform() * (most + 1));
const randomMatrix = (rows, columns) => matrix(rows, columns, noise(rows * (columns + 3)), columns + 3);
const entry = (a, i, j, transposed = false) => a.data[transposed ? j * a.stride + i : i * a.stride + j];
const gap = (a, b) => a.reduce((most, value, k) => Math.max(most, Math.abs(value - b[k])), 0);
const tabulate = (rows, columns, f) =>
  matrix(
    rows,
    columns,
    new Float64Array(rows * columns).map((_, k) => f(Math.floor(k / columns), k % columns)),
  );
function sum(count, f) {
  let total = 0;
  for (let k = 0; k < count; k++) total += f(k);
  return total;
}

test("the committed binary is what the source compiles to; if not, `npm run kernels`", async () => {
  expect((await compile()) === binary.base64).toBe(true);
}, 120_000);

test("each SIMD kernel changes the heap as the plain one does, at every ragged size", () => {
  const [simd, plain] = [0, Infinity].map((least) => new Workspace(16000, least));
  expect([!!simd.simdKernels, !!plain.simdKernels]).toEqual([true, false]);
  const start = noise(16000);
  for (let i = 0; i < 20; i++) start[i * 21] += 4;
  for (let trial = 0; trial < 60; trial++) {
    const [m, n, k] = [upTo(14), upTo(19), upTo(trial % 2 ? 9 : 300)];
    for (const [name, ...given] of [
      ["product", m, n, k, -0.7, 1, 301, 1, 5000, 19, 1, 12001, 23],
      ["product", m, n, k, 2, 1, 1, 15, 5000, 1, 301, 12001, 23],
      ["apply", m, n, -0.7, 1, 21, 5000, 6001],
      ["applyTransposed", m, n, -0.7, 1, 21, 5000, 6001],
      ["forward", n, 0, 20, 5001],
      ["backward", n, 0, 20, 5001],
      ["rotate", n, 0.6, 0.8, 1, 100],
    ]) {
      for (const { heap, kernels } of [simd, plain]) {
        heap.set(start);
        kernels[name](...given);
      }
      expect(gap(plain.heap, simd.heap), `${name} ${given}`).toBeLessThan(1e-13);
    }
  }
});

test("a workspace keeps its numbers as it grows, and does without WebAssembly where there is none", () => {
  const growing = new Workspace(3);
  growing.heap.set([1, 2, 3]);
  expect(!!growing.simdKernels).toBe(false);
  for (const length of [100, 10_000, 100_000]) growing.reserve(length);
  expect([!!growing.simdKernels, ...growing.heap.subarray(0, 4)]).toEqual([true, 1, 2, 3, 0]);
  vi.stubGlobal("WebAssembly", undefined);
  const without = new Workspace(10_000);
  vi.unstubAllGlobals();
  expect([!!without.simdKernels, without.heap.length]).toEqual([false, 10_000]);
});

test.each([
  [3, 4, 0],
  [61, 61, 35],
  [520, 510, 2],
  [7, 130, 530],
])("a product of %i × %i over %i is its definition", (m, n, k) => {
  for (let flags = 0; flags < 8; flags++) {
    const [transposeA, transposeB, lower] = [1, 2, 4].map((bit) => (flags & bit) > 0);
    const a = transposeA ? randomMatrix(k, m) : randomMatrix(m, k);
    const b = transposeB ? randomMatrix(n, k) : randomMatrix(k, n);
    const c = randomMatrix(m, n);
    const beta = flags % 3;
    const expected = tabulate(m, c.stride, (i, j) =>
      j >= n || (lower && j > i)
        ? entry(c, i, j)
        : beta * entry(c, i, j) - 2 * sum(k, (p) => entry(a, i, p, transposeA) * entry(b, p, j, transposeB)),
    );
    multiply(c, a, b, { alpha: -2, beta, transposeA, transposeB, lower });
    expect(gap(c.data, expected.data)).toBeLessThan(1e-12);
  }
});

test.each([5, 71])("a resident matrix of %i rows multiplies vectors from both sides", (m) => {
  const a = new ResidentMatrix(m, 45);
  a.data.set(noise(m * 45));
  const [x, y, ax, ay] = [noise(45), noise(m), noise(m), noise(45)];
  a.apply(x, ax);
  a.applyTransposed(y, ay);
  expect(gap(ax, tabulate(m, 1, (i) => sum(45, (j) => entry(a, i, j) * x[j])).data)).toBeLessThan(1e-13);
  expect(gap(ay, tabulate(45, 1, (j) => sum(m, (i) => entry(a, i, j) * y[i])).data)).toBeLessThan(1e-13);
});

describe.each([2048, Infinity])("Cholesky, with SIMD from %d numbers", (least) => {
  const n = 131;
  const l = tabulate(n, n, (i, j) => (j > i ? 0 : i === j ? 2 + random.uniform() : random.uniform() - 0.5));
  const a = tabulate(n, n, (i, j) => (j > i ? NaN : sum(n, (k) => entry(l, i, k) * entry(l, j, k))));

  test.each([[[131]], [[1, 2, 44, 1, 50, 33]]])(
    "recovers a known factor from rows added %j at a time",
    (counts) => {
      const factor = new Cholesky(new Workspace(0, least));
      for (const count of counts) {
        factor.solve(noise(n));
        expect(factor.extend(block(a, factor.size, 0, count, n))).toBe(0);
      }
      factor.truncate(70);
      const rest = tabulate(n - 70, n, (i, j) => entry(a, 70 + i, j));
      factor.solveLower(rest);
      factor.extend(rest, 0, true);
      expect(gap(l.data, tabulate(n, n, (i, j) => factor.entry(i, j)).data)).toBeLessThan(1e-12);
      expect(factor.logDeterminant()).toBeCloseTo(2 * sum(n, (i) => Math.log(entry(l, i, i))), 10);
    },
  );

  test.each([1, 3, 200])("solves for %i right-hand sides", (count) => {
    const factor = new Cholesky(new Workspace(0, least));
    factor.extend(a);
    const x = tabulate(count, n, () => random.uniform());
    for (const upper of [false, true]) {
      const b = tabulate(count, n, (r, i) => sum(n, (k) => entry(l, i, k, upper) * entry(x, r, k)));
      factor[upper ? "solveUpper" : "solveLower"](count === 1 ? b.data : b);
      expect(gap(b.data, x.data)).toBeLessThan(1e-12);
    }
  });
});

test("Cholesky raises the pivot of a repeated row to the floor", () => {
  const factor = new Cholesky();
  expect(factor.extend(matrix(2, 2, Float64Array.of(4, 4, 4, 4)), 0.25)).toBe(1);
  expect(factor.entry(1, 1)).toBe(0.5);
});

test("the eigenvalues of a chain of springs are 2 − 2 cos(kπ/(n + 1))", () => {
  const { values } = symmetricEigen(tabulate(50, 50, (i, j) => [2, -1][i - j] ?? 0));
  expect(
    gap(
      values,
      values.map((_, k) => 2 - 2 * Math.cos(((k + 1) * Math.PI) / 51)),
    ),
  ).toBeLessThan(1e-14);
});

test.each([
  ["one number", 1, () => -3],
  ["zero", 4, () => 0],
  ["rank one", 40, (i, j) => (i * j) / 1600],
  ["graded", 30, (i, j) => 10 ** -(i + j) * Math.cos(i * j)],
  ["full", 77, (i, j) => Math.sin(i * j + i + j)],
])("eigenvectors are orthonormal and rebuild the matrix: %s", (_, n, f) => {
  const { values, vectors } = symmetricEigen(tabulate(n, n, f));
  const rebuilt = (weight) =>
    tabulate(n, n, (i, j) => sum(n, (k) => weight(k) * entry(vectors, k, i) * entry(vectors, k, j))).data;
  expect(
    gap(
      rebuilt((k) => values[k]),
      tabulate(n, n, f).data,
    ),
  ).toBeLessThan(1e-12);
  expect(
    gap(
      rebuilt(() => 1),
      tabulate(n, n, (i, j) => +(i === j)).data,
    ),
  ).toBeLessThan(1e-13);
});
