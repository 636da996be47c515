import { expect, test } from "vitest";
import { findTrajectories } from "../../src/index.ts";
import { gravity, linearH, oscillator, solved } from "../solver/surfaces.ts";
import { betweenEnds, expectInRegions, FREQUENCY, overPass } from "./surfaces.ts";

function expectClosedForm(trajectory, problem) {
  const { time, action, energy, morseIndex, velocities } = trajectory;
  const exact = betweenEnds(trajectory);
  expectInRegions(trajectory, problem);
  expect(velocities[0]).toEqual(exact.launch.map((v) => expect.closeTo(v, 5)));
  // The energy is a function of the ends and the time, so this is the test of the time.
  expect(exact.energy).toBeCloseTo(energy, 5);
  expect(action).toBeCloseTo(exact.action, 6);
  // At a fixed energy there is one more conjugate point where a slower flight takes more of it (Gutzwiller).
  const slowerTakesMore = betweenEnds({ ...trajectory, time: time + 1e-5 }).energy > exact.energy;
  const extra = problem.time === undefined && slowerTakesMore ? 1 : 0;
  expect(morseIndex).toBe(Math.floor((FREQUENCY * time) / Math.PI) + extra);
}

test.each([0.05, 0.4, 3])(
  "at energy %s a trajectory is the exact one between its own ends",
  async (energy) => {
    const problem = { ...overPass, energy };
    const [trajectory] = await solved(problem);
    expect(trajectory.energy).toBeCloseTo(energy, 12);
    expectClosedForm(trajectory, problem);
  },
);

test("kineticEnergy counts from the given start, wherever the trajectory begins", async () => {
  const [trajectory] = await solved({ ...overPass, kineticEnergy: 1 });
  expect(betweenEnds(trajectory).energy).toBeCloseTo(1 + overPass.potential.value(overPass.from), 5);
});

test.each([0.7, 2.5])("a fixed time of %s is kept", async (time) => {
  const problem = { ...overPass, time };
  const [trajectory] = await solved(problem);
  expect(trajectory.time).toBeCloseTo(time, 12);
  expectClosedForm(trajectory, problem);
});

test("count gives distinct trajectories by rising action", async () => {
  const problem = { ...overPass, energy: 0.4, count: 2 };
  const [first, second] = await solved(problem);
  for (const trajectory of [first, second]) expectClosedForm(trajectory, problem);
  expect(second.action).toBeGreaterThan(first.action);
  expect(Math.abs(second.time - first.time)).toBeGreaterThan(0.05);
});

test("a trajectory that is given as a guess is followed to another energy", async () => {
  const [quick, slow] = await solved({ ...overPass, energy: 0.4, count: 2 });
  const problem = { ...overPass, energy: 0.402, guesses: [slow] };
  const [followed] = await solved(problem);
  expectClosedForm(followed, problem);
  expect(Math.abs(followed.time - slow.time)).toBeLessThan(Math.abs(quick.time - slow.time) / 3);
});

test.each([0.05, 0])("with within %s, aboveBarrier counts from the saddle", async (within) => {
  const problem = { ...overPass, within, aboveBarrier: 0.3 };
  const { energy, barrier, trajectories } = await findTrajectories(problem);
  expect(barrier.positions).toEqual([0, 0].map((x) => expect.closeTo(x, 6)));
  expect(barrier.height).toBeCloseTo(-problem.potential.value(problem.from), 9);
  expect(energy).toBeCloseTo(0.3, 9);
  expectClosedForm(trajectories[0], problem);
});

test.each([0.05, 0])("with within %s, an energy is chosen a little above the saddle", async (within) => {
  const problem = { ...overPass, within };
  const { energy, barrier, notes, trajectories } = await findTrajectories(problem);
  expect(energy).toBeGreaterThan(0);
  expect(energy).toBeLessThan(barrier.height);
  expect(notes.join()).toMatch(/energy was chosen/);
  expect(trajectories[0].energy).toBeCloseTo(energy, 12);
  expectClosedForm(trajectories[0], problem);
});

test("a throw reaches the region of a target that is out of range", async () => {
  // At this energy a stone flies 2 at most.
  const problem = { potential: gravity(1), from: [0, 0], to: [2.1, 0], energy: 1, within: 0.1 };
  const [trajectory] = await solved(problem);
  const { time, positions, action } = trajectory;
  const [[x0, y0], [x1, y1]] = [positions[0], positions.at(-1)];
  const [u, v] = [(x1 - x0) / time, (y1 - y0) / time + time / 2];
  expectInRegions(trajectory, problem);
  expect((u * u + v * v) / 2 + y0).toBeCloseTo(1, 7);
  expect(action).toBeCloseTo(u * u * time + (v ** 3 - (v - time) ** 3) / 3, 7);
});

test("linear-h joins two regions whose centres no trajectory joins", async () => {
  const alpha = 1.6;
  const problem = { potential: linearH(alpha), from: [-1, 0], to: [1, 0], energy: 0, within: 0.2 };
  const [trajectory] = await solved(problem);
  const { time, positions, velocities } = trajectory;
  expectInRegions(trajectory, problem);
  // The speed is exp(-alpha y), and its part along x does not change.
  const [u, v] = velocities[0];
  const width = positions.at(-1)[0] - positions[0][0];
  expect(Math.hypot(u, v)).toBeCloseTo(Math.exp(-alpha * positions[0][1]), 7);
  expect(time).toBeCloseTo(width / u, 6);
  expect(Math.atan2(v, u) - Math.atan2(...velocities.at(-1).toReversed())).toBeCloseTo(alpha * width, 6);
});

// It turns at 1.
const longSwing = { potential: oscillator(1), from: [0], to: [1.05], energy: 0.5 };

test("a swing reaches the region of a target beyond its turning point", async () => {
  const problem = { ...longSwing, within: 0.1 };
  const [trajectory] = await solved(problem);
  const { time, positions, velocities } = trajectory;
  const phase = Math.atan2(positions[0][0], velocities[0][0]);
  expectInRegions(trajectory, problem);
  expect(positions.at(-1)[0]).toBeCloseTo(Math.sin(phase + time), 7);
});

test("a failed search names a within that then solves", async () => {
  const { status, message, nearestWithin } = await findTrajectories({ ...longSwing, within: 0.01 });
  expect(status, message).toBe("not-found");
  expect(message).toContain(`within ${nearestWithin} has a trajectory`);
  expect(nearestWithin).toBeGreaterThanOrEqual(0.05);
  expect(nearestWithin).toBeLessThan(0.07);
  const problem = { ...longSwing, within: nearestWithin };
  expectInRegions((await solved(problem))[0], problem);
});

test("regions that overlap are invalid", async () => {
  expect(await findTrajectories({ ...overPass, energy: 1, within: 1.01 })).toMatchObject({
    status: "invalid",
    field: ["within"],
    message: expect.stringMatching(/overlap/),
  });
});
