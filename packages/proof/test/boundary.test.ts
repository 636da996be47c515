import { formulaPotential } from "@birkhoff/potentials";
import { expect, test } from "vitest";
import { proveTrajectory } from "../src/index.ts";
import { D, exactly, formula, kepler, linearH, oscillator, quarterTurn } from "./closed-forms.ts";

const PI = D.acos(-1);
const SPRINGS = formula("(x^2 + y^2)/2");
const swing = (problem, time, launch) => oscillator({ potential: SPRINGS, ...problem }, time, launch);
const prove = ({ problem, trajectory }, change = {}, claims = {}) =>
  proveTrajectory({ ...problem, ...change }, { ...trajectory, ...claims });

/** In uniform gravity of 9.81, along one coordinate or beside another that stays at 3. */
function fall(height, speed, time, problem, beside = []) {
  const potential = formulaPotential({ formula: "9.81*y", variables: ["y", ...beside.map(() => "x")] });
  const times = Array.from({ length: 21 }, (_, i) => (time.toNumber() * i) / 20);
  const positions = times.map((t) => [height + speed * t - 4.905 * t * t, ...beside]);
  const velocities = times.map((t) => [speed - 9.81 * t, ...beside.map(() => 0)]);
  const trajectory = { time: times[20], times, positions, velocities };
  return { problem: { potential, from: positions[0], ...problem }, trajectory, time };
}

const DROP = new D(20).div(9.81).sqrt();
const SPEED = 9.81 * DROP.toNumber();

test.each([
  [
    "a fixed time",
    swing({ from: [1, 0], to: [0, 1], time: 4.1 }, new D(4.1), [-1 / Math.tan(4.1), 1 / Math.sin(4.1)]),
    "in time exactly 4.1.",
  ],
  ["a drop", fall(10, 0, DROP, { to: [0], kineticEnergy: 0 }), "from rest at (10) to (0). No other"],
  [
    "a drop at a total energy",
    fall(10, 0, DROP, { to: [0, 3], energy: 98.1 }, [3]),
    "exactly V at its start",
  ],
  ["a throw to rest", fall(0, SPEED, DROP, { to: [10, 3], energy: 98.1 }, [3]), "to rest at (10, 3)"],
  [
    "a throw and return",
    fall(0, 10, new D(20).div(9.81), { to: [0], energy: 50 }),
    "from (0) to (0) at energy",
  ],
  ["rest to rest", swing({ from: [0.3, 0], to: [-0.3, 0], energy: 0.045 }, PI, [0, 0]), "to rest within"],
  [
    "a whole period",
    swing({ from: [0, 1], to: [0, 1], kineticEnergy: 0 }, PI.times(2), [0, 0]),
    "to rest within",
  ],
])("%s is proved, with the time of the closed form", (_, known, words) => {
  const proof = prove(known);
  expect(proof).toMatchObject({ proved: true, statement: expect.stringContaining(words) });
  const [low, high] = proof.time;
  expect([exactly(low).lte(known.time), exactly(high).gte(known.time)]).toEqual([true, true]);
  expect(high / low - 1).toBeLessThan(1e-12);
});

test.each([
  [
    "conjugate ends at a fixed time",
    swing({ from: [1, 0], to: [-1, 0], time: Math.PI }, PI, [0, 1]),
    "not isolated",
  ],
  ["another fixed time", swing({ from: [1, 0], to: [0, 1], time: 1.6 }, PI.div(2), [0, 1]), "not 1.6"],
  ["an end just out of reach", fall(0, SPEED, DROP, { to: [10], energy: 98.099999999 }), "too low"],
  ["a closed orbit", swing({ from: [1, 0], to: [1, 0], energy: 1 }, PI.times(2), [0, 1]), "not isolated"],
  [
    "two coordinates from rest",
    swing({ from: [1, 2], to: [0, 0], kineticEnergy: 0 }, PI.div(2), [0, 0]),
    "more conditions",
  ],
  [
    "a sideways force too weak for the samples to show",
    swing(
      { potential: formula("(x^2 + y^2)/2 + 1e-30*x*y"), from: [1, 0], to: [0, 0], kineticEnergy: 0 },
      PI.div(2),
      [0, 0],
    ),
    "more conditions",
  ],
])("there is no proof for %s", (_, known, words) => {
  expect(prove(known)).toEqual({ proved: false, reason: expect.stringContaining(words) });
});

test("an energy that the solver found is the trajectory's own, and must be its true one", () => {
  const known = kepler(0.6, 0.8);
  for (const change of [{ energy: undefined }, { energy: undefined, aboveBarrier: 0.1 }]) {
    expect(prove(known, change, { energy: -0.5 }).statement).toMatch(
      /exactly -0.5\. .*barrier is not proved/,
    );
    expect(prove(known, change, { energy: -0.49 }).reason).toContain("energy is off");
    expect(prove(known, change).reason).toContain("does not say");
  }
});

test("with regions, the proof is between the trajectory's own ends, which must lie in them", () => {
  const known = quarterTurn(0);
  const regions = { from: [1.1, 0], to: [0, 0.95], within: 0.1 };
  const own = { energy: 1.25 + 1e-12 };
  const { statement, time } = prove(known, regions, own);
  expect(statement).toMatch(
    /from \(1, 0\) to .* exactly 1.250000000001\. These are the trajectory's own two ends/,
  );
  expect(time[0]).toBeCloseTo(known.time.toNumber(), 10);
  expect(prove(known, { ...regions, within: 0.09 }, own).reason).toContain('within 0.09 of "from"');
  expect(prove(known, { ...regions, energy: 1.3 }, own).reason).toContain("energy is off");
});

test("the statement gives the formula, its parameters and the mass, and says what it leaves out", () => {
  const { statement } = prove(quarterTurn(0, 0.3));
  expect(statement).toContain("V(x, y) = (x^2 + y^2)/2 + c*x*y (c = 0.3) and M = [[1, 0.3], [0.3, 1]]");
  expect(statement).toContain("The action and the Morse index lie outside the proof.");
  expect(prove(linearH(0.65)).statement).toMatch(/V\(x, y\) = .*exp.* \(linear-h: .*alpha = 0.65/);
});
