import { findTrajectories } from "@birkhoff/core";
import { expect, test } from "vitest";
import { fly } from "../src/flown/flight.ts";
import { posed, TRANSITIONS } from "../src/speed/product.ts";

// The actions on record come from shooting with SciPy's DOP853. A lower one that replays is better still.
test.each(TRANSITIONS)("$name is solved with the lowest action on record", async (transition) => {
  const problem = posed(transition);
  const { status, trajectories } = await findTrajectories(problem);
  expect(status).toBe("solved");
  const [{ velocities, time, action }] = trajectories;
  expect(action).toBeLessThan(transition.action * (1 + 1e-6));
  const flown = fly(problem.potential, problem.from, velocities[0], time);
  expect(flown.position).toEqual(problem.to.map((coordinate) => expect.closeTo(coordinate, 4)));
  expect(flown.action / action).toBeCloseTo(1, 5);
});
