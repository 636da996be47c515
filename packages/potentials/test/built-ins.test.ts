import { InvalidInput } from "@birkhoff/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BUILT_INS, createPotential, exactFormOf, formulaPotential } from "../src/index.ts";

function at(potential, point) {
  const n = potential.dimension;
  const [gradient, hessian] = [new Float64Array(n).fill(9), new Float64Array(n * n).fill(9)];
  return { value: potential.evaluate(Float64Array.from(point), gradient, hessian), gradient, hessian };
}

function refusal(make) {
  try {
    make();
  } catch (error) {
    expect(error).toBeInstanceOf(InvalidInput);
    return error;
  }
  throw new Error("it was accepted");
}

test.each([
  ["muller-brown", [-0.55822363, 1.44172584], -146.69951721, "minimum"],
  ["muller-brown", [0.6234994, 0.02803776], -108.16672412, "minimum"],
  ["muller-brown", [-0.05001082, 0.4666941], -80.76781813, "minimum"],
  ["muller-brown", [-0.82200156, 0.6243128], -40.66484351, "saddle"],
  ["muller-brown", [0.21248658, 0.29298833], -72.24894011, "saddle"],
  ["leps", [0.91561337, 0.91561337], -4.51696492, "saddle"],
])("%s is stationary at %j", (name, point, energy, kind) => {
  const { value, gradient, hessian: h } = at(createPotential(name), point);
  expect(value).toBeCloseTo(energy, 7);
  expect(Math.hypot(...gradient)).toBeLessThan(2e-8 * Math.hypot(...h));
  expect(h[0] * h[3] > h[1] * h[2] ? "minimum" : "saddle").toBe(kind);
});

describe("leps", () => {
  test("becomes a Morse oscillator when one atom is far away", () => {
    const { value } = at(createPotential("leps", { D: 3, beta: 2, r0: 1, sato: 0.3 }), [1.2, 40]);
    expect(value).toBeCloseTo(3 * (Math.exp(-0.8) - 2 * Math.exp(-0.4)), 13);
  });

  test("has the kinetic energy of three atoms about their centre of mass", () => {
    const [masses, velocities] = [
      [2, 1, 35],
      [1, -37, 1],
    ];
    const { mass, units } = createPotential("leps", { mA: 2, mB: 1, mC: 35 });
    const rates = [velocities[1] - velocities[0], velocities[2] - velocities[1]];
    const twice = mass.flatMap((row, i) => row.map((entry, j) => entry * rates[i] * rates[j]));
    expect(twice.reduce((a, b) => a + b)).toBeCloseTo(
      masses.reduce((sum, m, i) => sum + m * velocities[i] ** 2, 0),
      10,
    );
    // One amu Å²/fs², in eV, from CODATA 2018.
    expect(units.massScale).toBeCloseTo((1.6605390666e-27 * 1e10) / 1.602176634e-19, 8);
  });
});

test.each([
  {},
  { alpha: 1.5 },
  { alpha: -0.4 },
  { alpha: 0 },
  { normal: [-2] },
  { alpha: 0.9, normal: [1, -2, 2] },
])("the closed forms of linear-h with %j obey Newton's equations", (parameters) => {
  const potential = createPotential("linear-h", parameters);
  for (const { from, to, exact } of potential.examples) {
    expect(Math.hypot(...exact.beside(0).map((x, i) => x - from[i]))).toBeLessThan(1e-15);
    expect(Math.hypot(...exact.beside(1).map((x, i) => x - to[i]))).toBeLessThan(1e-15);
    // There is no force along x, so the fraction of the chord is the fraction of the time.
    const h = 1e-4;
    const [before, now, after] = [0.3 - h, 0.3, 0.3 + h].map(exact.beside);
    const { value, gradient } = at(potential, now);
    const speed = Math.hypot(...after.map((x, i) => x - before[i])) / (2 * h * exact.time);
    expect(speed ** 2 / 2 + value).toBeCloseTo(0, 6);
    for (const [i, slope] of gradient.entries()) {
      expect((before[i] - 2 * now[i] + after[i]) / (h * exact.time) ** 2).toBeCloseTo(-slope, 5);
    }
    const values = Array.from(
      { length: 2000 },
      (_, k) => at(potential, exact.beside((k + 0.5) / 2000)).value,
    );
    expect((-2 * exact.time * values.reduce((a, b) => a + b)) / 2000).toBeCloseTo(exact.action, 5);
  }
});

describe("lennard-jones", () => {
  test("the icosahedron of 13 atoms has the known energy", () => {
    const [a, b] = [0.56875605, 0.92026661];
    const shell = [a, -a].flatMap((s) => [b, -b].flatMap((t) => [0, s, t, s, t, 0, t, 0, s]));
    expect(at(createPotential("lennard-jones", { atoms: 13 }), [0, 0, 0, ...shell]).value).toBeCloseTo(
      -44.326801,
      6,
    );
  });

  test("a pair at rest has the energy -epsilon", () => {
    const pair = createPotential("lennard-jones", { atoms: 2, space: 2, epsilon: 0.3, sigma: 2 });
    const { value, gradient } = at(pair, [0, 0, 0, 2 * 2 ** (1 / 6)]);
    expect(value).toBeCloseTo(-0.3, 14);
    expect(Math.hypot(...gradient)).toBeLessThan(1e-14);
  });

  test("nothing is known of a box in which atoms can meet", () => {
    const pair = createPotential("lennard-jones", { atoms: 2, space: 2 });
    expect(pair.bounds({ lower: [0, 0, 0, 0], upper: [1, 1, 1, 1] }).value[1]).toBe(Infinity);
  });
});

describe.each([
  ...BUILT_INS.map(({ name }) => [name, {}]),
  ["lennard-jones", { atoms: 5, space: 2, epsilon: 0.3, sigma: 1.7 }],
  ["lennard-jones", { atoms: 6, cutoff: 1.6 }],
])("%s with %j", (name, parameters) => {
  const potential = createPotential(name, parameters);
  const { dimension: n, domain } = potential;
  const points = fc
    .array(fc.noBias(fc.nat(1000)), { minLength: n, maxLength: n })
    .map((steps) => steps.map((k, i) => domain.lower[i] + ((domain.upper[i] - domain.lower[i]) * k) / 1000));

  test("has the derivatives of its value, by every route", () => {
    fc.assert(
      fc.property(points, fc.nat(n - 1), (q, i) => {
        const { value, gradient, hessian } = at(potential, q);
        const [below, above] = [-1e-6, 1e-6].map((h) => at(potential, q.with(i, q[i] + h)));
        const slip = (a, b, slope) => Math.abs((b - a) / 2e-6 - slope) / (1 + Math.hypot(...hessian));
        expect(slip(below.value, above.value, gradient[i])).toBeLessThan(1e-7);
        for (let j = 0; j < n; j++) {
          expect(slip(below.gradient[j], above.gradient[j], hessian[i * n + j])).toBeLessThan(1e-7);
        }
        const [point, slopes, bends] = [Float64Array.from(q), new Float64Array(n), new Float64Array(n * n)];
        potential.gradient(point, slopes);
        potential.hessian(point, bends);
        expect([potential.value(point), slopes, bends]).toEqual([value, gradient, hessian]);
      }),
      { seed: 1, numRuns: 50 },
    );
  });

  if (parameters.cutoff) return;

  test("has bounds that hold, and that close in on a point", () => {
    fc.assert(
      fc.property(points, fc.constantFrom(1e-12, 1e-3, 0.1), (q, width) => {
        const { value, gradient, hessian } = at(potential, q);
        const bounds = potential.bounds({
          lower: q.map((x) => x - width),
          upper: q.map((x) => x + 2 * width),
        });
        const ranges = [bounds.value, ...bounds.gradient, ...bounds.hessian];
        const room = width > 1e-9 ? Infinity : 1e-8 * (1 + Math.hypot(...hessian));
        return [value, ...gradient, ...hessian].every(
          (x, k) => ranges[k][0] <= x && x <= ranges[k][1] && ranges[k][1] - ranges[k][0] <= room,
        );
      }),
      { seed: 2 },
    );
  });
});

describe("the registry", () => {
  test.each(["Müller-Brown", "Mu\u0308ller–Brown", "Mueller Brown", "MULLER_BROWN", " mullerbrown "])(
    "knows %s",
    (name) => {
      expect(createPotential(name).name).toBe("muller-brown");
    },
  );

  test.each([
    ["muler-brown", {}, ["name"], 'Did you mean "muller-brown"'],
    ["linear-h", { alfa: 1 }, ["parameters", "alfa"], 'Did you mean "alpha"'],
    ["linear-h", { alpha: 1, Alpha: 2 }, ["parameters", "Alpha"], "twice"],
    ["linear-h", { alpha: Infinity }, ["parameters", "alpha"], "finite"],
    ["linear-h", { alpha: [1] }, ["parameters", "alpha"], "finite number"],
    ["linear-h", { normal: [0, 0] }, ["parameters", "normal"], "not all zero"],
    ["muller-brown", { constructor: 1 }, ["parameters", "constructor"], "takes none"],
    ["leps", { mB: 0 }, ["parameters", "mB"], "positive"],
    ["lennard-jones", { atoms: 2.5 }, ["parameters", "atoms"], "whole"],
    ["lennard-jones", { atoms: 1e9 }, ["parameters", "atoms"], "limit"],
    ["lennard-jones", { space: 4 }, ["parameters", "space"], "2 or 3"],
  ])("refuses %s with %j", (name, parameters, field, words) => {
    expect(refusal(() => createPotential(name, parameters))).toMatchObject({
      field: ["potential", ...field],
      message: expect.stringContaining(words),
    });
  });
});

describe("formulas", () => {
  const slope = (k) => formulaPotential({ formula: "k*x", variables: ["x"], parameters: { k } });

  test("a mistake is invalid input, with its field", () => {
    const { field } = refusal(() =>
      formulaPotential({ formula: "a", variables: ["x"], definitions: { a: "2x" } }),
    );
    expect(field).toEqual(["potential", "definitions", "a"]);
  });

  test("are compiled once, never confused, and not kept for ever", () => {
    const first = slope(-1);
    expect(slope(-1)).toBe(first);
    for (let k = 0; k < 100; k++) expect(at(slope(k), [1]).value).toBe(k);
    expect(slope(-1)).not.toBe(first);
  });

  test("an altered copy is not taken for the formula", () => {
    expect(exactFormOf(slope(1))).toBeDefined();
    expect(exactFormOf({ ...slope(1), value: () => 0 })).toBeUndefined();
  });
});
