import { findTrajectories } from "@birkhoff/core";
import { expect, test } from "vitest";
import { gravity, oscillator } from "../../core/test/solver/surfaces.ts";
import { engineSetup } from "../src/index.ts";
import { engineOf } from "./engines.ts";

const kepler = {
  name: "kepler",
  dimension: 1,
  value: ([r]) => -1 / r,
  gradient: ([r], out) => out.set([r ** -2]),
};

test.each([
  ["a fall from rest", gravity(9.81), { from: [0, 10], to: [0, 0], kineticEnergy: 0 }, Math.sqrt(20 / 9.81)],
  ["a rise to rest", kepler, { from: [1], to: [2], energy: -0.5 }, Math.PI / 2 + 1],
  ["a swing from rest to rest", oscillator(1), { from: [1], to: [-1], energy: 0.5 }, Math.PI],
  ["a return to the start", gravity(9.81), { from: [0, 0], to: [0, 0], energy: 50 }, 20 / 9.81],
])("an engine gives %s", async (_, potential, problem, time) => {
  const result = await findTrajectories({ potential: engineOf(potential), ...problem }, { engineSetup });
  expect(result, result.message).toMatchObject({ status: "solved" });
  const [found] = result.trajectories;
  expect(Math.abs(found.time / time - 1)).toBeLessThan(found.evidence.tolerance);
});
