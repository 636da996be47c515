import fc from "fast-check";
import { expect, test } from "vitest";
import { assemble } from "../src/code/assemble.ts";
import { onMachine } from "../src/code/compile.ts";
import { interpret } from "../src/code/interpret.ts";
import { wideRange } from "../src/code/wide-range.ts";
import { schedule } from "../src/graph/node.ts";
import { evaluatorOf, parseFormula } from "../src/index.ts";
import { between, formulas, preciseTo } from "./precise.ts";

const precise = preciseTo(70);

/** The value, gradient and Hessian by central differences, right to about 30 digits. */
function differenced(formula, point) {
  const h = new precise.D("1e-18");
  const at = (i, j) => formula.at([i, j].map((k, axis) => precise.exactly(point[axis]).plus(h.times(k))));
  const [centre, east, west, north, south] = [at(0, 0), at(1, 0), at(-1, 0), at(0, 1), at(0, -1)];
  const bend = (a, b) => a.plus(b).minus(centre.times(2)).div(h).div(h);
  const [xx, yy] = [bend(east, west), bend(north, south)];
  const xy = bend(at(1, 1), at(-1, -1)).minus(xx).minus(yy).div(2);
  return [centre, east.minus(west).div(h).div(2), north.minus(south).div(h).div(2), xx, xy, xy, yy];
}

test("derivatives of random formulas agree with finite differences, and their bounds hold", () => {
  const point = fc.tuple(between(-1, 2.5), between(-1, 2.5));
  let [compared, bounded] = [0, 0];
  fc.assert(
    fc.property(formulas(precise), point, fc.constantFrom(0, 1e-9, 0.01, 0.5), (formula, q, width) => {
      const expected = differenced(formula, q);
      fc.pre(expected.every((entry) => entry.abs().lt(1e4)));
      const { evaluate, bounds } = evaluatorOf(
        parseFormula({ formula: formula.text, variables: ["x", "y"] }),
      );
      const [gradient, hessian] = [new Float64Array(2), new Float64Array(4)];
      const computed = [evaluate(Float64Array.from(q), gradient, hessian), ...gradient, ...hessian];
      const box = bounds({ lower: q.map((x) => x - width), upper: q.map((x) => x + width / 3) });
      for (const [i, [low, high]] of [box.value, ...box.gradient, ...box.hessian].entries()) {
        expect(expected[i].plus(1e-22).gte(precise.exactly(low)), formula.text).toBe(true);
        expect(expected[i].minus(1e-22).lte(precise.exactly(high)), formula.text).toBe(true);
        if (high - low < Infinity) bounded++;
        // Such as the slope of sqrt(x - x), which the chain rule cannot give.
        if (Number.isNaN(computed[i]) && high === Infinity) continue;
        expect(computed[i], formula.text).toBeCloseTo(expected[i].toNumber(), 7);
        compared++;
      }
    }),
    { seed: 2, numRuns: 200 },
  );
  expect(compared).toBeGreaterThan(0.95 * 7 * 200);
  expect(bounded).toBeGreaterThan(0.8 * 7 * 200);
}, 120_000);

test("a formula in 200 variables costs a few times its value, and has the right derivatives", () => {
  const n = 200;
  const variables = Array.from({ length: n }, (_, i) => `x${i}`);
  const text = variables.slice(1).map((name, i) => `cos(${name} - ${variables[i]})`);
  const formula = parseFormula({ formula: text.join(" + "), variables });
  expect(schedule(formula.gradient).length).toBeLessThan(3 * schedule([formula.value]).length);

  const q = Float64Array.from(variables, (_, i) => Math.sqrt(i));
  const [gradient, hessian] = [new Float64Array(n), new Float64Array(n * n).fill(9)];
  const value = evaluatorOf(formula).evaluate(q, gradient, hessian);
  const link = (f, i) => (i > 0 && i < n ? f(q[i] - q[i - 1]) : 0);
  expect(value).toBeCloseTo(
    q.reduce((sum, _, i) => sum + link(Math.cos, i), 0),
    11,
  );
  for (let i = 0; i < n; i++) {
    const [left, right] = [link(Math.cos, i), link(Math.cos, i + 1)];
    const row = Array.from(q, (_, j) => [left, -left - right, right][j - i + 1] ?? 0);
    expect(gradient[i]).toBeCloseTo(link(Math.sin, i + 1) - link(Math.sin, i), 14);
    expect(Math.max(...row.map((entry, j) => Math.abs(entry - hessian[i * n + j])))).toBeLessThan(1e-14);
  }
}, 60_000);

function results(routine, q) {
  const [gradient, hessian] = [new Float64Array(q.length), new Float64Array(q.length ** 2)];
  return [routine(Float64Array.from(q), gradient, hessian), ...gradient, ...hessian];
}

/** A formula in x and y as each kind of code. */
function routinesOf(text) {
  const formula = parseFormula({ formula: text, variables: ["x", "y"] });
  const outputs = { ...formula, hessian: formula.hessian() };
  const wide = wideRange(2, outputs);
  const machines = [assemble, interpret].map((machine) => onMachine(2, outputs, wide, machine));
  return { generated: evaluatorOf(formula).evaluate, machines, wide };
}

test("WebAssembly, the interpreter and the wide range give the same numbers as generated code", () => {
  fc.assert(
    fc.property(formulas(precise), between(0.1, 2), between(0.1, 2), ({ text }, ...q) => {
      const { generated, machines, wide } = routinesOf(text);
      const expected = results(generated, q);
      for (const machine of machines) expect(results(machine, q)).toEqual(expected);
      if (expected.every((x) => Math.abs(x) < 1e4))
        expect(results(wide, q)).toEqual(expected.map((x) => expect.closeTo(x, 9)));
    }),
    { seed: 3 },
  );
});

// Each with its value, slope and curvature far to the left and far to the right.
const [FLAT, STEP] = [() => [0, 0, 0], () => [1, 0, 0]];
test.each([
  ["1/cosh(x)^2", FLAT, FLAT],
  ["1/(1 + exp(-x))", FLAT, STEP],
  ["exp(x)/(1 + exp(x))", FLAT, STEP],
  ["exp(x)/(1 + exp(x))^2", FLAT, FLAT],
  ["exp(x)/sqrt(1 + exp(x)^2)", FLAT, STEP],
  ["exp(x)^6*(1 + exp(x))^-6", FLAT, STEP],
  ["1/(1 + 2^(-3*x))", FLAT, STEP],
  ["exp(-exp(-x))", FLAT, STEP],
  ["tanh(exp(x))", FLAT, STEP],
  ["2/pi*atan(exp(x))", FLAT, STEP],
  ["sinh(x)/cosh(x)", () => [-1, 0, 0], STEP],
  ["x^200*exp(-x^2)", FLAT, FLAT],
  ["log(1 + exp(x))", FLAT, (x) => [x, 1, 0]],
  ["log(2*cosh(x))", (x) => [-x, -1, 0], (x) => [x, 1, 0]],
  ["-log(exp(-x) + exp(-2*x))", (x) => [2 * x, 2, 0], (x) => [x, 1, 0]],
  ["(1 + exp(x))^0.3/exp(0.3*x)*exp(x)/(1 + exp(x))", FLAT, STEP],
])("%s and its derivatives reach their limits, though the parts overflow", (text, left, right) => {
  const { generated, machines } = routinesOf(text);
  for (const size of [60, 100, 200, 250, 360, 400, 705, 720, 744, 800, 1e4])
    for (const [x, limit] of [
      [-size, left],
      [size, right],
    ])
      for (const routine of [generated, ...machines]) {
        const [value, slope, , curvature] = results(routine, [x, 0]);
        expect([value, slope, curvature], `at ${x}`).toEqual(limit(x).map((y) => expect.closeTo(y, 10)));
      }
});

test("a tail keeps its digits, and what is truly infinite or undefined stays so", () => {
  const at = (text, x) => results(routinesOf(text).generated, [x, 0]);
  expect(at("1/cosh(x)^2", 300)[3] / Math.exp(-600)).toBeCloseTo(16, 10);
  expect([at("exp(x)", 800)[0], at("1/x", 0)[0], at("log(x)", -1)[0]]).toEqual([Infinity, Infinity, NaN]);
});

test("a repeated part is computed once", () => {
  const { value, gradient, hessian } = parseFormula({
    formula: "exp(x*y) + x*exp(y*x)",
    variables: ["x", "y"],
  });
  expect(schedule([value, ...gradient, ...hessian()]).filter(({ kind }) => kind === "exp")).toHaveLength(1);
});

test("a Hessian past the limit is refused when the formula is read", () => {
  const variables = Array.from({ length: 600 }, (_, i) => `x${i}`);
  const formula = `exp(${variables.join("^2 + ")})*cos(${variables.join("^3 + ")})`;
  expect(() => parseFormula({ formula, variables })).toThrow("operations");
}, 60_000);

test("a power above one has a slope at zero", () => {
  const gradient = new Float64Array(2);
  evaluatorOf(parseFormula({ formula: "(x^2 + y^2)^1.5", variables: ["x", "y"] })).gradient(
    new Float64Array(2),
    gradient,
  );
  expect([...gradient]).toEqual([0, 0]);
});
