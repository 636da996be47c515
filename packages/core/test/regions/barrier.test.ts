import { expect, test } from "vitest";
import { findTrajectories } from "../../src/index.ts";
import { oscillator } from "../solver/surfaces.ts";
import { expectInRegions, MULLER_BROWN, mullerBrown } from "./surfaces.ts";

const { start, saddle, intermediate } = MULLER_BROWN;
const near = ({ positions, value }, floor = start) => ({
  height: expect.closeTo(value - floor, 5),
  positions: positions.map((x) => expect.closeTo(x, 5)),
});

test("Müller–Brown has its highest saddle as the barrier, and one intermediate", async () => {
  const { barrier, notes, trajectories } = await findTrajectories(mullerBrown);
  expect(barrier).toEqual({ ...near(saddle), intermediates: [near(intermediate)] });
  expect(notes.join()).toMatch(/an intermediate.*2 saddles/);
  expectInRegions(trajectories[0], mullerBrown);
});

test("the way back has the same saddle, counted from the other well", async () => {
  const back = { ...mullerBrown, from: mullerBrown.to, to: mullerBrown.from, aboveBarrier: 10 };
  const { barrier, energy, trajectories } = await findTrajectories(back);
  expect(barrier).toMatchObject(near(saddle, -108.16672412));
  expect(energy).toBeCloseTo(saddle.value + 10, 5);
  expectInRegions(trajectories[0], back);
});

test("an energy below the barrier is told early, with the height", async () => {
  const result = await findTrajectories({
    ...mullerBrown,
    kineticEnergy: 90,
    budget: { evaluations: 100_000 },
  });
  expect(result).toMatchObject({ status: "not-found", passEnergy: expect.closeTo(saddle.value, 5) });
  expect(result.message).toMatch(/kinetic energy of 90\. .* saddle .* lies 106 above the start/);
  // The total, -56.7, is no number of the user's.
  expect(result.message).not.toMatch(/-\d/);
});

test("a route with no saddle has its higher end as the barrier", async () => {
  const problem = { potential: oscillator(1, 4), from: [0, 0], to: [1, 0.2], within: 0.05 };
  const { barrier, notes, trajectories } = await findTrajectories(problem);
  expect(barrier).toEqual(near({ positions: problem.to, value: 0.58 }, 0));
  expect(notes.join()).toMatch(/no saddle/);
  expectInRegions(trajectories[0], problem);
});

/** A ring-shaped valley, with saddles at (0, ±1) of energy ±0.1. */
const ring = {
  name: "ring",
  dimension: 2,
  value: ([x, y]) => 5 * (x * x + y * y - 1) ** 2 - (x * x) / 2 + (3 * y - y ** 3) / 20,
  gradient: ([x, y], out) => {
    const pull = 20 * (x * x + y * y - 1);
    out.set([pull * x - x, pull * y + 0.15 * (1 - y * y)]);
  },
};

test.each([
  ["the lower of two routes is taken", undefined, -1, -0.1],
  ["a guess chooses the higher route", [{ positions: [[0.1, 0.9]] }], 1, 0.1],
])("%s", async (_, guesses, y, value) => {
  const problem = { potential: ring, from: [-1, 0], to: [1, 0], within: 0.1, guesses };
  const { barrier, trajectories } = await findTrajectories(problem);
  expect(barrier).toEqual(near({ positions: [0, y], value }, -0.5));
  expect(Math.max(...trajectories[0].positions.map((q) => y * q[1]))).toBeGreaterThan(0.8);
});
