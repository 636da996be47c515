import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { generate } from "../src/code/generate.ts";
import { evaluatorOf, FormulaError, parseFormula } from "../src/index.ts";
import { FORMULA_LIMITS } from "../src/limits.ts";

const [x, y] = [1.5, 2];

function valueAt(formula, rest = {}) {
  return evaluatorOf(parseFormula({ formula, variables: ["x", "y"], ...rest })).value(Float64Array.of(x, y));
}

function refusal(formula, rest) {
  try {
    valueAt(formula, rest);
  } catch (error) {
    expect(error).toBeInstanceOf(FormulaError);
    return error;
  }
  throw new Error(`${formula} was accepted`);
}

describe("what people type", () => {
  test.each([
    ["-x^2", -2.25],
    ["-x**2", -2.25],
    ["−x²", -2.25],
    ["-2^2", -4],
    ["(-x)^2", 2.25],
    ["2^-x", 2 ** -x],
    ["2^-x*y", 2 ** -x * y],
    ["2^-y^2", 1 / 16],
    ["y^3^2", 512],
    ["y^x²", 2 ** 2.25],
    ["x^-2", 1 / 2.25],
    ["x⁻¹", 1 / x],
    ["y¹⁰", 1024],
    ["(x + y)²/y", 6.125],
    ["sin(x)²", Math.sin(x) ** 2],
    ["x/y/y", 0.375],
    ["x/y*y", x],
    ["x - y - 1", -1.5],
    ["x - -y + +1", 4.5],
    ["1.0d0 + 2.5D-1 + 1E+1 + .5 + 2. + 1e−1", 13.85],
    ["x×y·y÷4", 1.5],
    ["π + pi + PI", 3 * Math.PI],
    ["e^x + e", Math.exp(x) + Math.E],
    ["ln(y) + log(y) + SQRT(y) + arctan(1) + pow(y, 3)", 2 * Math.LN2 + Math.SQRT2 + Math.PI / 4 + 8],
    ["\tx\u00a0+\r\n y\n", 3.5],
    ["(-x)^(4/2) + (-y)^3", -5.75],
  ])("%s", (formula, expected) => {
    expect(valueAt(formula) / expected).toBeCloseTo(1, 14);
  });

  const names = "E e pi π gamma exp sin constructor __proto__ toString in and true q t0 Math ω Δx ħ r₀ 質量";
  test.each(names.split(" "))("a parameter may be called %s", (name) => {
    expect(valueAt(`${name}*exp(0)*y`, { parameters: Object.fromEntries([[name, 7]]) })).toBe(14);
  });

  test("the micro sign is mu", () => {
    expect(valueAt("\u00b5*y", { parameters: { "\u03bc": 3 } })).toBe(6);
  });

  test("definitions use one another in any order", () => {
    expect(valueAt("a + b", { definitions: { a: "b^2 + k", b: "x*y" }, parameters: { k: 1 } })).toBe(13);
  });

  test("a whole parameter is a whole power, defined for a negative base", () => {
    expect(valueAt("(-y)^n", { parameters: { n: 3 } })).toBe(-8);
  });
});

describe("mistakes", () => {
  test.each([
    ["1e-3x", 4, "operator is missing"],
    ["2(x + 1)", 1, "operator is missing"],
    ["(x)(y)", 3, "operator is missing"],
    ["x² y", 3, "operator is missing"],
    ["x(y + 1)", 0, "not a function"],
    ["x** * y", 4, "missing after"],
    ["x +", 3, "missing after"],
    ["sin()", 4, "missing after"],
    ["1 + (x + y", 4, "never closed"],
    ["x + y)", 5, "closes nothing"],
    ["0,5*x", 1, "decimals with a point"],
    ["exp(0,5*x)", 0, "one argument"],
    ["x²^3", 2, "two ways"],
    ["2*sin^2", 2, "is a function"],
    ["x² + sqr(y)", 5, 'Did you mean "sqrt"'],
    ["x − omgea*y", 4, 'Did you mean "omega"'],
    ["E*x", 0, "unknown name"],
    ["constructor", 0, "unknown name"],
    ["random(1)", 0, "unknown function"],
    ["x; y", 1, "definitions"],
    ["x.y", 1, "no meaning"],
    ["'x'", 0, "no meaning"],
    ["x*1e999", 2, "too large"],
    ["", 0, "nothing here"],
  ])("%s", (formula, column, words) => {
    const [problem, shown, caret] = refusal(formula, { parameters: { omega: 1 } }).message.split("\n");
    expect(problem).toContain(words);
    expect(shown).toBe(`  ${formula}`);
    expect(caret).toBe(`  ${" ".repeat(column)}^`);
  });

  test("the caret finds its place in a long formula of many lines", () => {
    const [, shown, caret] = refusal(`${"x +\n".repeat(500)}$ + ${"y + ".repeat(500)}1`).message.split("\n");
    expect(shown[caret.indexOf("^")]).toBe("$");
    expect(shown.length).toBeLessThan(100);
  });

  test.each([
    [{ definitions: { a: "b", b: "a + 1" } }, ["definitions", "b"], "itself"],
    [{ definitions: { unused: "z" } }, ["definitions", "unused"], "unknown name"],
    [{ parameters: { x: 1 } }, ["parameters", "x"], "named twice"],
    [{ parameters: { k: Number.NaN } }, ["parameters", "k"], "finite"],
    [{ variables: ["x", "x"] }, ["variables", 1], "named twice"],
    [{ variables: ["x", "a b"] }, ["variables", 1], "not a name"],
    [{ variables: [] }, ["variables"], "empty"],
  ])("%j", (rest, field, words) => {
    expect(refusal("x", rest)).toMatchObject({ field, message: expect.stringContaining(words) });
  });
});

describe("limits", () => {
  const { nesting, length, definitions } = FORMULA_LIMITS;
  const nested = (depth) => `${"(".repeat(depth)}x${")".repeat(depth)}`;

  test("nesting of every kind", () => {
    expect(valueAt(nested(nesting))).toBe(x);
    for (const formula of [nested(nesting + 1), `${"-".repeat(50_000)}x`, `${"x^".repeat(50_000)}x`]) {
      expect(refusal(formula).message).toContain(`limit of ${nesting}`);
    }
  });

  test("a long flat sum is no nesting", () => {
    expect(valueAt(`${"-x^2*y+".repeat(5000)}0`)).toBe(-22_500);
    expect(refusal(`${"x+".repeat(length / 2)}x`).message).toContain(`limit of ${length}`);
  });

  test("the longest chain of definitions, written backwards, with the deepest nesting at its end", () => {
    const link = (i) => [`d${i}`, i === definitions - 1 ? nested(nesting) : `(d${i + 1} + d${i + 1})/2`];
    const chain = Object.fromEntries(Array.from({ length: definitions }, (_, i) => link(i)));
    expect(valueAt("d0", { definitions: chain })).toBe(x);
  });
});

test("any text is refused clearly, or gives code that holds none of it", () => {
  const pieces = [..."xy+-*/^(),.;'\"`$\\{}[]=²⁻ 0125", "**", "exp(", "pow(", "1e", "*/", "//", "this", "\n"];
  const wordy = fc.oneof(fc.string({ unit: "binary" }), fc.stringMatching(/^[a-zA-Z_α-ω]{1,12}$/));
  const texts = fc.oneof(
    wordy,
    fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12 }),
    fc.constantFrom("x", "exp(x)/y"),
  );
  const ours =
    /\b(?:const|return|wide|Number\.isFinite|Math\.(?:abs|exp|log)|t\d+|[qgh]|NaN|Infinity)\b|\d+(?:\.\d+)?(?:e[-+]\d+)?|[-+*/=()[\];\s<>&?:,]/g;
  let accepted = 0;
  fc.assert(
    fc.property(texts, wordy, (text, name) => {
      let formula = null;
      try {
        formula = parseFormula({ formula: `${name}^2*(${text})`, variables: ["x", "y", name] });
      } catch (error) {
        return error instanceof FormulaError;
      }
      accepted++;
      return generate({ ...formula, hessian: formula.hessian() }).replace(ours, "") === "";
    }),
    { seed: 1, numRuns: 5000 },
  );
  expect(accepted).toBeGreaterThan(500);
}, 60_000);
