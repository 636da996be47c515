import { findTrajectories as drive, Random } from "@birkhoff/core";
import { CalculationFailed } from "@birkhoff/core/problem/errors";
import { describe, expect, test, vi } from "vitest";
import { doubleWell, gravity, linearH, linearHProblem } from "../../core/test/solver/surfaces.ts";
import { engineSetup } from "../src/index.ts";
import { engineOf, landing, metal } from "./engines.ts";

vi.setConfig({ testTimeout: 120_000 });

const findTrajectories = (problem, options) => drive(problem, { ...options, engineSetup });

const ALPHA = 0.9;
const TIME = 2 / Math.cos(ALPHA);
const bent = (options) => ({ ...linearHProblem(ALPHA), potential: engineOf(linearH(ALPHA), options) });
const near = (point, digits) => point.map((x) => expect.closeTo(x, digits));

describe("an engine without atoms", () => {
  test("gives the closed form, counts every call, and asks nothing twice", async () => {
    const problem = bent();
    const reports = [];
    const result = await findTrajectories(problem, { onProgress: (report) => reports.push(report) });
    const [{ time, action, morseIndex, evidence }] = result.trajectories;
    const { asked } = problem.potential;
    expect(Math.abs(time / TIME - 1)).toBeLessThan(evidence.tolerance);
    expect([action, morseIndex]).toEqual([expect.closeTo((2 * Math.sin(ALPHA)) / ALPHA, 4), 0]);
    expect([result.evaluations, new Set(asked.map(String)).size]).toEqual([asked.length, asked.length]);
    expect(asked.length).toBeLessThan(300);
    expect(reports.some(({ residual, evaluations }) => residual > 0 && evaluations > 0)).toBe(true);
    expect(reports.slice(0, -1).every(({ found }) => found === 0)).toBe(true);
  });

  test("honours a tight tolerance", async () => {
    const [{ time, evidence }] = (await findTrajectories({ ...bent(), tolerance: 1e-7 })).trajectories;
    expect(evidence.tolerance).toBe(1e-7);
    expect(Math.abs(time / TIME - 1)).toBeLessThan(1e-7);
  });

  // Over a range of 1 at speed √2 under unit gravity, the launch angles are 15° and 75°.
  const throwing = () => ({ potential: engineOf(gravity(1)), from: [0, 0], to: [1, 0], energy: 1 });
  const flightTime = (degrees) => 2 * Math.SQRT2 * Math.sin((degrees * Math.PI) / 180);

  test("finds the low and the high throw, with their indices", async () => {
    const { trajectories } = await findTrajectories({ ...throwing(), count: 2 });
    expect(trajectories.map(({ time }) => time)).toEqual(near([15, 75].map(flightTime), 3));
    expect(trajectories.map(({ morseIndex }) => morseIndex)).toEqual([0, 1]);
  });

  test("holds a fixed time, and reads off the energy", async () => {
    const { energy, trajectories } = await findTrajectories({ ...throwing(), energy: undefined, time: 2 });
    // A throw over a range of 1 that takes the time T has the energy 1/2T² + T²/8.
    expect(energy).toBeCloseTo(1 / 8 + 4 / 8, 3);
    expect(trajectories).toMatchObject([{ time: 2, energy, gap: [0, 0], morseIndexEstimated: true }]);
  });

  test("makes for a higher count all the calls that it makes for a lower one, in the same order", async () => {
    const [one, two] = [throwing(), throwing()];
    await findTrajectories(one);
    await findTrajectories({ ...two, count: 2 });
    expect(two.potential.asked.slice(0, one.potential.asked.length)).toEqual(one.potential.asked);
  });

  test("ends with the trajectory that the user's guess leads to", async () => {
    const guesses = [{ positions: [[0.5, 0.9]] }];
    const [{ time, source }] = (await findTrajectories({ ...throwing(), guesses })).trajectories;
    expect([time, source]).toEqual([expect.closeTo(flightTime(75), 3), "given path"]);
  });

  test("below the barrier, gives its height and an energy that works", async () => {
    const below = { potential: engineOf(doubleWell), from: [-1, 0], to: [1, 0] };
    const { status, passEnergy, nearestEnergy, barrier, message } = await findTrajectories({
      ...below,
      kineticEnergy: 0.5,
    });
    expect([status, passEnergy]).toEqual(["not-found", expect.closeTo(1, 2)]);
    expect(barrier).toMatchObject({ height: expect.closeTo(1, 3), positions: near([0, 0], 2) });
    expect(message).toContain(`kinetic energy of ${nearestEnergy}`);
    const again = await findTrajectories({ ...below, energy: nearestEnergy });
    expect(landing(doubleWell, again.trajectories[0])).toEqual(near([1, 0], 2));
  });
});

describe("only true forces decide", () => {
  const noisy = (size, options) => {
    const random = new Random(1);
    return bent({
      spoil: (_, gradient) => gradient.set(gradient.map((g) => g + size * random.normal())),
      ...options,
    });
  };

  test("the default tolerance follows the declared noise", async () => {
    const [{ time, evidence }] = (await findTrajectories(noisy(3e-4, { noise: 3e-4 }))).trajectories;
    expect(evidence.tolerance).toBeGreaterThan(1e-4);
    expect(Math.abs(time / TIME - 1)).toBeLessThan(evidence.tolerance);
  });

  test("a tolerance below the noise is missed, and said to be", async () => {
    const result = await findTrajectories({ ...noisy(1e-4), tolerance: 1e-7, budget: { evaluations: 1500 } });
    expect(result).toMatchObject({ status: "not-found", trajectories: [] });
    expect(result.message).toMatch(/above the tolerance of 1e-7/);
  });

  test("forces that are not those of the energy are refused", async () => {
    const problem = bent({ spoil: (_, gradient) => gradient.set(gradient.map((g) => 1.02 * g)) });
    const result = await findTrajectories({ ...problem, budget: { evaluations: 1500 } });
    expect(result).toMatchObject({ status: "not-found", trajectories: [] });
  });
});

describe("an engine that fails", () => {
  test("at a geometry is asked again nearer to what is known", async () => {
    let bad: string;
    const spoil = (point, _, calls) => {
      if (calls > 4) bad ??= String(point);
      if (String(point) === bad) throw new Error("no SCF");
    };
    const problem = bent({ spoil });
    const result = await findTrajectories(problem);
    expect(result.trajectories[0].time).toBeCloseTo(TIME, 3);
    expect(result.evaluations).toBe(problem.potential.asked.length);
  });

  test("at every twelfth geometry, replays included, loses no other answer and asks nothing twice", async () => {
    const { potential, ...rest } = bent();
    const evaluateBatch = async (points, values, gradients) => {
      const before = potential.asked.length;
      await potential.evaluateBatch(points, values, gradients);
      const rows = [...values.keys()].filter((row) => (before + row) % 12 === 11 && before + row < 70);
      if (rows.length > 0) throw new CalculationFailed(new Map(rows.map((row) => [row, "no SCF"])));
    };
    const result = await findTrajectories({ ...rest, potential: { ...potential, evaluateBatch } });
    expect(result.trajectories[0].time).toBeCloseTo(TIME, 3);
    expect(new Set(potential.asked.map(String)).size).toBe(result.evaluations);
  });

  test.each([
    ["always", () => true],
    ["from some call on", (_, calls) => calls > 12],
    ["all across the way", ([x]) => Math.abs(x) < 0.4],
  ])("%s gives its own words", async (_, fails) => {
    const spoil = (point, _, calls) => {
      if (fails(point, calls)) throw new Error("no SCF");
    };
    const result = await findTrajectories(bent({ spoil }));
    expect(result).toMatchObject({ status: "failed", message: expect.stringContaining("no SCF") });
  });
});

describe("a run that is stopped", () => {
  test("never overdraws its budget", async () => {
    const problem = bent();
    const result = await findTrajectories(problem, { budget: { evaluations: 21 } });
    expect(result).toMatchObject({
      status: "not-found",
      evaluations: 21,
      message: expect.stringContaining("budget"),
    });
    expect(problem.potential.asked).toHaveLength(21);
  });

  test("on atoms suggests within", async () => {
    const potential = engineOf(metal([0.95, 0, 0, 0, 0, 0], [0, 1]));
    const problem = { potential, from: [0.95, 0], to: [-0.95, 0], kineticEnergy: 0.3 };
    expect((await findTrajectories(problem, { budget: { evaluations: 4 } })).message).toContain(
      "give within",
    );
  });

  test("resumes from any saved state to the same answer, with no call repeated", async () => {
    const saves = [];
    const whole = bent();
    const checkpoint = { save: (state) => saves.push([JSON.stringify(state), whole.potential.asked.length]) };
    const expected = JSON.stringify(await findTrajectories(whole, { checkpoint }));
    for (const share of [0, 0.1, 0.25, 0.5, 0.8, 0.999]) {
      const [text, made] = saves[Math.floor(share * saves.length)];
      const rest = bent();
      const result = await findTrajectories(rest, { checkpoint: { restored: JSON.parse(text), save() {} } });
      expect(JSON.stringify(result)).toBe(expected);
      expect(rest.potential.asked).toEqual(whole.potential.asked.slice(made));
    }
  });

  test("by a signal in the middle of a call is interrupted, not failed", async () => {
    const controller = new AbortController();
    const spoil = (_point, _gradient, calls) => {
      if (calls > 20) controller.abort();
      controller.signal.throwIfAborted();
    };
    expect((await findTrajectories(bent({ spoil }), { signal: controller.signal })).status).toBe(
      "interrupted",
    );
  });
});
