import { expect, it, vi } from "vitest";
import { findTrajectories } from "../../src/index.ts";
import { ProfileMatrix } from "../../src/linear/profile.ts";
import { gravity, oscillator, solved } from "../solver/surfaces.ts";

it("with a fixed time, trajectories come by rising ∫ (K − V) dt, each with its own energy", async () => {
  const pendulum = {
    name: "pendulum",
    dimension: 1,
    value: ([x]) => -Math.cos(x),
    gradient: ([x], out) => out.set([Math.sin(x)]),
  };
  const through = (x) => ({ positions: [[0], [x], [x], [0.1]], times: [0, 3, 7, 10] });
  const found = await solved({
    potential: pendulum,
    from: [0],
    to: [0.1],
    time: 10,
    count: 2,
    guesses: [0, 2.7].map(through),
  });
  // The wide swing has the greater action ∫ 2K dt, and comes first all the same.
  expect(found[0].action).toBeGreaterThan(found[1].action);
  expect(found[0].action - 10 * found[0].energy).toBeLessThan(found[1].action - 10 * found[1].energy);
  for (const { energy, velocities } of found) expect(energy).toBeCloseTo(velocities[0][0] ** 2 / 2 - 1, 7);
});

it("the linear solver is handed in", async () => {
  const createSolver = vi.fn((firstColumn) => new ProfileMatrix(firstColumn));
  await solved({ potential: gravity(1), from: [0, 0], to: [1, 0], energy: 1 }, { createSolver });
  expect(createSolver).toHaveBeenCalled();
});

it("not-found names a NaN between the ends", async () => {
  const { value, gradient } = gravity(1);
  const potential = {
    name: "holed",
    dimension: 2,
    gradient,
    value: (q) => (Math.abs(q[0] - 0.5) < 0.3 ? Number.NaN : value(q)),
  };
  const { message } = await findTrajectories(
    { potential, from: [0, 0], to: [1, 0], energy: 3 },
    { sources: { opening: [], rounds: [] } },
  );
  expect(message).toMatch(/value is NaN at \[0\.2\d*, 0\]/);
});

it("not-found says that from rest there is only one motion", async () => {
  const dropped = { potential: gravity(1), from: [0, 1], to: [1, 0], kineticEnergy: 0 };
  const { message } = await findTrajectories(dropped, {
    sources: { opening: [], rounds: [] },
    continuation: false,
  });
  expect(message).toContain("From rest there is only one motion");
});

it("not-found names rounding that the tolerance does not allow for, and only that", async () => {
  const { value, ...rest } = oscillator(1, 2);
  const messageWith = async (offset) => {
    const potential = { ...rest, value: (q) => offset + value(q) };
    const problem = { potential, from: [1, 0], to: [0, 0.5], energy: offset + 1, tolerance: 1e-10 };
    return (await findTrajectories(problem, { budget: { evaluations: offset ? 5000 : 5 } })).message;
  };
  expect(await messageWith(1e12)).toMatch(/Rounding.*large constant/);
  expect(await messageWith(0)).not.toMatch(/Rounding/);
});

it("a run that ended on its budget keeps its trajectories with the same budget, and finds more with a higher one", async () => {
  const problem = { potential: gravity(1), from: [0, 0], to: [1, 0], energy: 1, count: 2 };
  let restored: unknown;
  const run = (evaluations) => {
    const save = (state) => {
      restored = JSON.parse(JSON.stringify(state));
    };
    return findTrajectories(problem, { budget: { evaluations }, checkpoint: { restored, save } });
  };
  for (const result of [await run(500), await run(500)]) {
    expect(result).toMatchObject({
      status: "solved",
      stoppedBy: "evaluations",
      trajectories: [{ morseIndex: 0 }],
    });
  }
  expect((await run(30_000)).trajectories.map(({ morseIndex }) => morseIndex)).toEqual([0, 1]);
});
