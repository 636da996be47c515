import { describe, expect, test } from "vitest";
import { expectAmong, on, solve } from "./textbook.ts";

// Every value comes from a closed form or a quadrature.

const { PI, SQRT2, acosh, cos, sinh, sqrt } = Math;
/** These are found early, and the budget spares the test the search for better ones. */
const early = (problem, evaluations = 40_000) => ({ ...problem, budget: { evaluations } });
const lens = (profile, rest = "") => `y^2/2 * (${profile})${rest}`;
const gaussian = (width, at = 0) => `exp(-((x - ${at})/${width})^2) / (${width} * sqrt(pi))`;

describe("the Morse index of a ray through", () => {
  test.each([
    ["a thin lens", lens(gaussian(0.1)), 1],
    ["a very thin lens", lens(gaussian(1e-4)), 1],
    ["a lens whose bounds overflow", lens("50 / cosh(100*x)^2"), 1],
    ["a lens too weak to focus it", lens(`${gaussian(0.01)} / 6`), 0],
    ["two lenses", lens(`${gaussian(0.01)} + ${gaussian(0.01, 5)}`), 2],
    ["a lens, beside a vibration", lens(gaussian(1e-3), " + 50*z^2"), 1 + 73],
  ])("%s", async (_, formula, morseIndex) => {
    const across = formula.includes("z") ? [0, 0] : [0];
    const problem = on(formula, [-10, ...across], [13, ...across], { energy: 0.5 });
    await expectAmong(early(problem), [{ time: 23, action: 23, morseIndex, isolated: true }]);
  });

  test("a waveguide", async () => {
    const problem = on("y^2/2", [0, 0], [1000, 0], { energy: 0.5 });
    await expectAmong(early(problem), [{ time: 1000, action: 1000, morseIndex: 318 }]);
  });
});

test.each([
  ["a logistic step", "1/(1 + exp(-x))", "y^2", 1.5],
  ["a narrow well", "-3/cosh(x)^2", "y^2/1000", 0.5],
])("a long ray in a waveguide crosses %s as it would in one dimension", async (_, along, across, energy) => {
  const [{ time, action }] = await expectAmong(on(along, [-900], [990], { energy }), []);
  const frequency = across === "y^2" ? SQRT2 : sqrt(0.002);
  const problem = on(`${along} + ${across}`, [-900, 0], [990, 0], { energy });
  await expectAmong(early(problem, 100_000), [
    { time, action, morseIndex: Math.floor((frequency * time) / PI) },
  ]);
});

test("a stiff spring at rest adds its half periods to the index", async () => {
  const problem = on("x^2/2 + 1000^2*y^2/2", [1, 0], [-1, 0], { energy: 0.55 });
  await expectAmong(early(problem, 100_000), [
    { time: 2.5290379152504543, action: 1.7071986194045878, morseIndex: 805 },
  ]);
});

test.each([
  ["half a Kepler orbit", on("-1/sqrt(x^2 + y^2)", [1, 0], [-1, 0], { energy: -0.5 }), PI],
  ["the same in space", on("-1/sqrt(x^2 + y^2 + z^2)", [1, 0, 0], [-1, 0, 0], { energy: -0.5 }), PI],
  ["the longest throw", on("10*y", [0, 0], [10, 0], { energy: 50 }), SQRT2],
])("%s is degenerate, and its evidence covers its error", async (_, problem, time) => {
  const [found] = await expectAmong(problem, [{ time, morseIndex: 0, isolated: false }]);
  expect(Math.abs(found.time / time - 1)).toBeLessThan(found.evidence.errorEstimate);
  expect(found.evidence.errorEstimate).toBeLessThanOrEqual(found.evidence.tolerance);
  expect(found.evidence.tolerance).toBeLessThanOrEqual(1e-7);
});

describe("in one dimension", () => {
  test("a Morse well gives its bounces", async () => {
    await expectAmong(on("(1 - exp(-x))^2", [0], [1], { energy: 0.99, count: 3 }), [
      { time: 0.7872088802034547, action: 1.2782621609906721, morseIndex: 0 },
      { time: 2.2037901353496108, action: 2.8785640181520575, morseIndex: 1 },
      { time: 42.225039246234054, action: 5.118625270533002, morseIndex: 1 },
    ]);
  });

  test("an oscillator's list has no gap", async () => {
    const times = [0, 1, 2].flatMap((turns) => [1, 5, 7, 11].map((sixths) => (sixths / 6 + 2 * turns) * PI));
    await expectAmong(
      on("x^2/2", [0], [0.5], { energy: 0.5, count: 12 }),
      times.map((time) => ({ time })),
    );
  });

  test.each([
    [-5, -4, 0.5],
    [-5, -4, 0.999999],
    [-300, -299, 0.5],
    [20, 3, 0.01],
  ])("an Eckart barrier reflects, from %f to %f at energy %f", async (from, to, energy) => {
    const toTurn = (x) => acosh(sinh(Math.abs(x)) * sqrt(energy / (1 - energy))) / sqrt(2 * energy);
    await expectAmong(on("1/cosh(x)^2", [from], [to], { energy, count: 2 }), [
      { time: toTurn(from) - toTurn(to), morseIndex: 0 },
      { time: toTurn(from) + toTurn(to), morseIndex: 1 },
    ]);
  });

  test("and is crossed from far out", async () => {
    const problem = on("1/cosh(x)^2", [-400], [400], { energy: 1.1 });
    await expectAmong(problem, [{ time: 540.9765506337155, action: 1184.8633507192817, morseIndex: 0 }]);
  });
});

describe("a large constant in the potential", () => {
  const offset = (constant, rest) =>
    on(`${constant} + (x^2 + 2*y^2)/2`, [1, 0], [0, 0.5], { energy: constant + 1, ...rest });
  const TIME = 0.9657031816994689;

  test.each([1e9, -1e9, 1e12])("of %f loosens the default tolerance to what is true", async (constant) => {
    const [{ time, action, morseIndex, evidence }] = await expectAmong(offset(constant), []);
    expect(Math.abs(time / TIME - 1)).toBeLessThan(evidence.errorEstimate);
    expect(Math.abs(action / 1.3482945453142698 - 1)).toBeLessThan(evidence.errorEstimate);
    expect(evidence.tolerance).toBeLessThanOrEqual(1e-14 * Math.abs(constant));
    expect(morseIndex).toBe(0);
  });

  test("is named where it defeats a given tolerance", async () => {
    const result = await solve(early(offset(1e9, { tolerance: 1e-11 })));
    expect(result).toMatchObject({ status: "not-found", message: expect.stringContaining("Rounding") });
  });
});

const FALL = { time: 1.4278431229270645, action: 93.38094023943002, morseIndex: 0, isolated: true };
const AT_REST = { kineticEnergy: 0 };

test.each([
  ["a fall from rest", on("9.81*x", [10], [0], AT_REST), [FALL]],
  ["a throw that ends at rest", on("9.81*x", [0], [10], { energy: 98.1 }), [FALL]],
  ["a fall in a plane", on("9.81*y", [1, 10], [1, 0], AT_REST), [FALL]],
  ["a fall toward a centre", on("-1/sqrt(x^2 + y^2)", [2, 0], [1, 0], AT_REST), [{ time: PI / 2 + 1 }]],
  ["a Lissajous figure", on("(x^2 + 2*y^2)/2", [1, 1], [cos(4), cos(4 * SQRT2)], AT_REST), [{ time: 4 }]],
  ["a swing from rest to rest", on("x^2/2", [1], [-1], { energy: 0.5 }), [{ time: PI, action: PI / 2 }]],
  ["a whole period from rest", on("x^2/2", [1], [1], AT_REST), [{ time: 2 * PI }]],
  [
    "a throw straight up",
    on("9.81*x", [0], [0], { energy: 50 }),
    [{ time: 2.038735983690112, action: 67.95786612300374, morseIndex: 1 }],
  ],
  ["a return to a minimum", on("x^2/2", [0], [0], { energy: 1e-6 }), [{ time: PI }]],
  ["a radial orbit", on("-1/sqrt(x^2 + y^2)", [1, 0], [1, 0], { energy: -0.5 }), [{ time: PI + 2 }]],
  ["a return in a fixed time", on("9.81*y", [0, 0], [0, 0], { time: 2 }), [{ time: 2, morseIndex: 0 }]],
  [
    "a fixed time past three conjugate points",
    on("(x^2 + 4*y^2)/2", [1, 0.2], [-0.3, 0.5], { time: 4 }),
    [{ time: 4, action: 4.874232731889594, morseIndex: 3 }],
  ],
  [
    "Lambert's problem",
    on("-398600/sqrt(x^2 + y^2 + z^2)", [5000, 10000, 2100], [-14600, 2500, 7000], { time: 3600 }),
    [{ time: 3600, action: 149870.28229233946 }],
  ],
])("%s", async (_, problem, wanted) => {
  await expectAmong(early(problem, 100_000), wanted);
});

test.each([1, 1e-5])("a fall from rest does not arrive %f to one side", async (aside) => {
  expect(await solve(early(on("9.81*y", [0, 10], [aside, 0], AT_REST)))).toMatchObject({
    status: "not-found",
  });
});

test("a step of a two-thousandth of the way is crossed in the time that its quadrature gives", async () => {
  // With V = tanh(x / w) at energy 2, ∫ dx / speed is elementary, and far from the step it tends to this.
  const [width, before, after] = [0.01, sqrt(6), SQRT2];
  const delay =
    width *
    (Math.log((2 * after) / (before + after)) / after + Math.log((2 * before) / (before + after)) / before);
  const { trajectories } = await solve(on(`tanh(x/${width})`, [-10], [10], { energy: 2 }));
  expect(trajectories[0].time).toBeCloseTo(10 / before + 10 / after + delay, 7);
});

test.each([1e-4, 1e-7])("a ridge as thin as exp(-x²/%s) is the barrier", async (thin) => {
  const problem = on(`2*exp(-(x-3.3)^2/${thin}) + y^2`, [0, 0], [10, 0], { aboveBarrier: 0.1 });
  const { barrier } = await solve(early(problem));
  expect(barrier).toEqual({
    height: expect.closeTo(2, 6),
    positions: [expect.closeTo(3.3, 5), expect.closeTo(0, 3)],
  });
});

test("no minimum beyond the ends is called an intermediate", async () => {
  const problem = on("1/cosh(x)^2 + 2*exp(-(x-2)^2/1e-4)", [-3], [3], { aboveBarrier: 0.1 });
  const { barrier } = await solve(problem);
  expect(barrier.height).toBeCloseTo(2 + 1 / Math.cosh(2) ** 2 - 1 / Math.cosh(3) ** 2, 5);
  expect((barrier.intermediates ?? []).filter(({ positions: [x] }) => !(x > 0 && x < 2))).toEqual([]);
});

describe("a kinetic energy that a large constant rounds away is not taken for rest", () => {
  const hill = (given) => early(on("1e6 - x^2/2", [1e-4], [1], given));

  test("as kineticEnergy", async () => {
    expect(await solve(hill({ kineticEnergy: 2e-10 }))).toMatchObject({
      status: "invalid",
      message: expect.stringMatching(/lost in the rounding/),
    });
  });

  test("as part of the energy", async () => {
    expect(await solve(hill({ energy: 1e6 - 5e-9 + 2e-10 }))).toMatchObject({ status: "not-found" });
  });
});
