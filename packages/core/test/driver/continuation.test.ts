import { expect, it } from "vitest";
import { findTrajectories } from "../../src/index.ts";
import { gravity, oscillator, solved } from "../solver/surfaces.ts";

const NO_GUESSES = { sources: { opening: [], rounds: [] } };
/** Over a range of 1 under unit gravity, a throw that takes the time T has the energy 1/2T² + T²/8, at least 1/2. */
const throwing = { potential: gravity(1), from: [0, 0], to: [1, 0] };
const throwEnergy = (time) => 1 / (2 * time ** 2) + time ** 2 / 8;

it("continuation alone reaches an energy", async () => {
  const [{ time, source, energy, gap }] = await solved({ ...throwing, energy: 0.6 }, NO_GUESSES);
  expect([throwEnergy(time), energy, gap]).toEqual([expect.closeTo(0.6, 7), 0.6, [0, 0]]);
  expect(source).toBe("ladder of flight times");
});

it("continuation alone reaches a time", async () => {
  const result = await findTrajectories({ ...throwing, time: 3 }, NO_GUESSES);
  const energy = expect.closeTo(throwEnergy(3), 7);
  expect(result).toMatchObject({ status: "solved", energy, trajectories: [{ time: 3, energy }] });
});

it("continuation names an energy just above the fold where the low throw meets the high one", async () => {
  const { nearestEnergy } = await findTrajectories({ ...throwing, energy: 0.4 }, NO_GUESSES);
  expect(nearestEnergy).toBeGreaterThanOrEqual(0.5);
  expect(nearestEnergy).toBeLessThan(0.51);
});

it("with neither guesses nor continuation, the message names the time", async () => {
  const problem = { potential: oscillator(1), from: [0], to: [1], time: 2 };
  const result = await findTrajectories(problem, { ...NO_GUESSES, continuation: false });
  expect(result).toMatchObject({
    status: "not-found",
    message: expect.stringContaining("with flight time 2."),
  });
  expect(result).not.toHaveProperty("energy");
});
