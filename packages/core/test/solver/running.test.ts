import { describe, expect, it } from "vitest";
import { findTrajectories } from "../../src/index.ts";
import { crossing, doubleWell, gravity, linearHProblem, oscillator, solved } from "./surfaces.ts";

function counting(potential) {
  const counter = { points: 0 };
  const gradient = (q, out) => {
    counter.points++;
    potential.gradient(q, out);
  };
  return [{ ...potential, gradient }, counter];
}

const throwing = (potential) => ({ potential, from: [0, 0], to: [1, 0], energy: 3 });

describe("a run", { timeout: 120_000 }, () => {
  it.each([
    ["an easy problem", linearHProblem(0.9)],
    ["a search with differenced Hessians", crossing(1.2)],
  ])("counts its evaluations truly on %s", async (_, problem) => {
    const [potential, counter] = counting(problem.potential);
    const result = await findTrajectories({ ...problem, potential });
    expect(result).toMatchObject({ status: "solved", evaluations: counter.points });
  });

  it("does not search when the shortened string is a minimum", async () => {
    const { tried } = await findTrajectories(linearHProblem(0.9));
    expect(tried).toEqual([{ source: "shortened string", guesses: 1, converged: 1 }]);
  });

  it("gives the same answer twice", async () => {
    const [first, second] = [await findTrajectories(crossing(1.1)), await findTrajectories(crossing(1.1))];
    expect(first.status).toBe("solved");
    expect(JSON.stringify(second)).toBe(JSON.stringify(first));
  });

  it.each([1, 50, 5000])("never overdraws a budget of %i evaluations", async (evaluations) => {
    const result = await findTrajectories(crossing(0.9), { budget: { evaluations } });
    expect(result).toMatchObject({
      status: "not-found",
      message: expect.stringContaining("budget of evaluations"),
    });
    expect(result.evaluations).toBeLessThanOrEqual(evaluations);
  });

  it("stops at a budget of seconds", async () => {
    const { message } = await findTrajectories({
      ...crossing(0.9),
      search: "wide",
      budget: { seconds: 0.02 },
    });
    expect(message).toContain("budget of seconds");
  });

  it("returns what it has found when it is interrupted", async () => {
    const controller = new AbortController();
    const onProgress = ({ found }) => found > 0 && controller.abort();
    const result = await findTrajectories(
      { ...linearHProblem(0.9), count: 5 },
      { signal: controller.signal, onProgress },
    );
    expect(result.status).toBe("interrupted");
    expect(result.trajectories.map(({ time }) => time)).toEqual([expect.closeTo(2 / Math.cos(0.9), 7)]);
  });

  it("goes on from a checkpoint without repeating its guesses", async () => {
    const states = [];
    const whole = await findTrajectories(crossing(1.1), {
      checkpoint: { save: (state) => states.push(state) },
    });
    const [potential, counter] = counting(doubleWell);
    const restored = JSON.parse(JSON.stringify(states.at(-3)));
    const [resumed] = await solved({ ...crossing(1.1), potential }, { checkpoint: { restored, save() {} } });
    expect(resumed.time).toBeCloseTo(whole.trajectories[0].time, 7);
    expect(counter.points).toBeLessThan(whole.evaluations / 2);
  });

  it("takes the trajectory that a user's waypoints lead to", async () => {
    const [found] = await solved({
      potential: gravity(1),
      from: [0, 0],
      to: [2, 0],
      energy: 2,
      guesses: [{ positions: [[1, 1.8]] }],
    });
    expect(found).toMatchObject({
      source: "given path",
      morseIndex: 1,
      time: expect.closeTo(1 / Math.cos((5 * Math.PI) / 12), 7),
    });
  });

  it("fails with the point and the message of a plugin that throws", async () => {
    const value = (q) => {
      if (q[0] > 0.2 && q[0] < 0.8) throw new Error("no table here");
      return q[1];
    };
    const result = await findTrajectories(throwing({ ...gravity(1), value }));
    expect(result).toMatchObject({ status: "failed", message: "gravity failed at [0.25, 0]: no table here" });
  });

  it.each([
    [{ energy: 0.4 }, /too low.*above 0\.5/],
    [{ from: [1, 0, 0] }, /3 coordinates/],
    [{ to: [1, 0], within: 0.1 }, /same point/],
    [{ within: -1 }, /within must/],
    [{ time: 1 }, /energy or time, and not both/],
    [{ energy: undefined, time: 0 }, /time must be positive/],
    [{ energy: undefined, kineticEnergy: -1 }, /0 to start at rest/],
    [{ from: [0, 0], to: [0, 0], energy: 0 }, /no force/],
    [{ to: [Number.NaN, 0] }, /finite/],
    [{ kineticEnergy: 1 }, /not both/],
    [
      {
        mass: [
          [1, 2],
          [2, 1],
        ],
      },
      /not positive definite/,
    ],
    [
      {
        mass: [
          [2, 1],
          [0, 2],
        ],
      },
      /symmetric/,
    ],
    [{ mass: [1, -1] }, /positive/],
  ])("refuses %j", async (change, message) => {
    const result = await findTrajectories({
      potential: oscillator(1, 1),
      from: [1, 0],
      to: [0, 1],
      energy: 2,
      ...change,
    });
    expect(result).toMatchObject({ status: "invalid", message: expect.stringMatching(message) });
  });
});

describe("where there is no trajectory", { timeout: 120_000 }, () => {
  const briefly = { budget: { evaluations: 100_000 } };

  it("names the pass, and an energy that works", async () => {
    const result = await findTrajectories(crossing(0.9));
    expect(result).toMatchObject({ status: "not-found", passEnergy: expect.closeTo(1, 6) });
    expect(result.nearestEnergy).toBeGreaterThan(1);
    expect(result.nearestEnergy).toBeLessThan(1.1);
    await solved(crossing(result.nearestEnergy));
  });

  it("returns no curve that slides onto V = E", async () => {
    // A throw with this energy carries 1.98 at most.
    const result = await findTrajectories(
      { potential: gravity(1), from: [0, 0], to: [2, 0], energy: 0.99 },
      briefly,
    );
    expect(result).toMatchObject({ status: "not-found", trajectories: [] });
  });

  it("is not fooled by a gradient that is not that of the value", async () => {
    const result = await findTrajectories(throwing({ ...gravity(1.001), value: (q) => q[1] }), briefly);
    expect(result).toMatchObject({ status: "not-found", message: expect.stringContaining("energy drift") });
  });

  it("does not step over a thin wall", async () => {
    const [centre, width] = [0.4321, 1e-5];
    const value = (q) => 10 * Math.exp(-(((q[0] - centre) / width) ** 2));
    const bounds = ({ lower, upper }) => {
      const gap = Math.max(0, lower[0] - centre, centre - upper[0]) / width;
      const curvature = (40 / width ** 2) * Math.exp((-gap * gap) / 2);
      return { hessian: [[-curvature, curvature]] };
    };
    const gradient = (q, out) => out.set([(-2 * (q[0] - centre) * value(q)) / width ** 2]);
    const potential = { name: "wall", dimension: 1, value, gradient, bounds };
    const result = await findTrajectories({ potential, from: [0], to: [1], energy: 1 }, briefly);
    expect(result).toMatchObject({ status: "not-found", message: expect.stringContaining("narrow wall") });
  });
});
