import { describe, expect, test, vi } from "vitest";
import { refine } from "../../src/lattice/index.ts";
import { arch, archHeight, gravity, linearH, reference } from "./surfaces.ts";

vi.setConfig({ testTimeout: 120_000 });

describe("the frame", () => {
  const alpha = 0.8;
  const options = { m0: 16, levels: 1 };

  test.each([[[1, 0, 0]], [[-1, 0, 0]], [[0, 0, 1]], [[-0.6, 0, 0.8]]])(
    "a chord along %j gives the closed form",
    async (direction) => {
      const up = [0.6 * direction[2], 0.8, -0.6 * direction[0]];
      const potential = linearH(up.map((entry) => alpha * entry));
      const from = direction.map((entry) => -entry);
      const { levels } = await refine({ potential, from, to: direction, energy: 0 }, options);
      const { positions, length, time, times } = levels[1];
      expect([positions[0], positions.at(-1)]).toEqual([from, direction]);
      const top = up.map((entry) => entry * archHeight(alpha, 0));
      expect(Math.hypot(...positions[32].map((x, i) => x - top[i]))).toBeLessThan(0.05);
      expect(length).toBeCloseTo((2 * Math.sin(alpha)) / alpha, 2);
      expect(time / (2 / Math.cos(alpha))).toBeCloseTo(1, 1);
      expect(times[32] / time).toBeCloseTo(0.5, 2);
    },
  );

  test("a mass matrix is a change of coordinates", async () => {
    // With x = A q and M = Aᵀ A, where A = [[2, 1], [0, 3]], this is the arch again.
    const sheared = { potential: linearH([0, 3 * 0.9]), from: [-0.5, 0], to: [0.5, 0], energy: 0 };
    const { levels } = await refine(
      {
        ...sheared,
        mass: [
          [4, 2],
          [2, 10],
        ],
      },
      { levels: 5 },
    );
    const [, , moves, sweeps, , length] = reference.find((row) => row[0] === 0.9 && row[1] === 5);
    expect(levels[5]).toMatchObject({ moves, sweeps, length: expect.closeTo(length, 10) });
    const [u, v] = levels[5].positions[16];
    expect(2 * u + v).toBeCloseTo(-0.5, 14);
  });

  test("in one dimension nothing moves, and the length and time are quadratures", async () => {
    const result = await refine({ potential: linearH([1]), from: [1], to: [0], energy: 0 });
    expect(result.levels[8]).toMatchObject({ moves: 0, sweeps: 0 });
    expect(result.levels[8].length).toBeCloseTo(1 - Math.exp(-1), 6);
    expect(result.levels[8].time).toBeCloseTo(Math.E - 1, 5);
    expect(result.admissibility.constants.halfChordLimit.value).toBe(Infinity);
  });
});

test("the observer sees every move and sweep", async () => {
  const seen = { moves: 0, swept: 0, sweeps: 0 };
  const observer = {
    onMove: () => seen.moves++,
    onSweep(_, moves) {
      seen.swept += moves;
      seen.sweeps++;
    },
  };
  await refine(arch(0.65), { levels: 3, observer });
  expect(seen).toEqual({ moves: 7 + 11 + 27, swept: 7 + 11 + 27, sweeps: 3 + 6 + 5 + 4 });
});

describe("effort", () => {
  function counted() {
    const { potential, ...rest } = arch(0.9);
    const counter = { points: 0, last: "" };
    const counting = (name) => (q, out) => {
      if (name === "value" || String(q) !== counter.last) counter.points++;
      counter.last = String(q);
      return potential[name](q, out);
    };
    return [
      { ...rest, potential: { ...potential, value: counting("value"), gradient: counting("gradient") } },
      counter,
    ];
  }

  test("evaluations are a true count, about one a move", async () => {
    const [problem, counter] = counted();
    const { evaluations, levels } = await refine(problem, { levels: 5 });
    expect(evaluations).toBe(counter.points);
    expect(levels[5].evaluations).toBeLessThanOrEqual(levels[5].moves + 3 * 65);
  });

  test("a budget of evaluations is not overdrawn, and the finished levels are kept", async () => {
    const [problem, counter] = counted();
    const result = await refine(problem, { budget: { evaluations: 5000 } });
    expect(result).toMatchObject({
      status: "not-found",
      message: expect.stringMatching(/5000 evaluations.*level 5/),
    });
    expect([counter.points, result.levels.length]).toEqual([5000, 5]);
  });

  test("the problem's own budget of seconds ends a run that would take hours", async () => {
    const result = await refine({ ...arch(0.65), budget: { seconds: 0.05 } }, { levels: 14 });
    expect(result).toMatchObject({ status: "not-found", message: expect.stringMatching(/0.05 seconds/) });
  });

  test("a signal from a timer gets through", async () => {
    const result = await refine(arch(0.65), { levels: 14, signal: AbortSignal.timeout(20) });
    expect(result.status).toBe("interrupted");
  });
});

describe("refusals", () => {
  test.each([
    [{ levels: 40 }, /at most 15 levels/],
    [{ levels: -1 }, /whole number/],
    [{ m0: 1.5 }, /whole number/],
    [{ m0: 1e9, levels: 0 }, /m0 of at most 49999/],
    [{ m0: 1000, levels: 6 }, /at most 5 levels/],
  ])("%j is refused before any work", async (options, message) => {
    const result = await refine(arch(0.65), options);
    expect(result).toMatchObject({
      status: "invalid",
      evaluations: 0,
      message: expect.stringMatching(message),
    });
  });

  test.each([
    [1e-3, /at most 7 levels/],
    [1e-9, /choose units/],
  ])("a chord of %d, whose moves would be lost to rounding", async (chord, message) => {
    const result = await refine({ ...arch(0.65), from: [1, 0], to: [1 + chord, 0] });
    expect(result).toMatchObject({
      status: "invalid",
      evaluations: 0,
      message: expect.stringMatching(message),
    });
  });

  test("a chord that crosses V > E between the nodes", async () => {
    const potential = { ...gravity, value: ([x]) => 3 * Math.exp(-100 * (x - 0.5) ** 2) };
    const result = await refine({ potential, from: [-1, 0], to: [1, 0], energy: 1 }, { levels: 0 });
    expect(result).toMatchObject({
      status: "invalid",
      message: expect.stringMatching(/rises to 3 at \(0.5, 0\)/),
    });
  });

  test("a curve that slides onto V = E", async () => {
    // A throw at this energy carries a distance of 1 at most.
    const result = await refine(
      { potential: gravity, from: [-1, 0], to: [1, 0], energy: 0.5 },
      { levels: 4 },
    );
    expect(result).toMatchObject({
      status: "not-found",
      message: expect.stringMatching(/leaves the region V < E/),
    });
    expect(result.levels.flatMap(({ positions }) => positions).every(([, y]) => y < 0.5)).toBe(true);
  });

  test("a step too long for a coarse level does no harm to the finer ones", async () => {
    const problem = { potential: gravity, from: [-2, 0], to: [2, 0], energy: 6 };
    expect((await refine(problem, { levels: 0 })).status).toBe("not-found");
    const { status, levels } = await refine(problem, { levels: 7 });
    expect(status).toBe("solved");
    expect(levels[7].time).toBeCloseTo(Math.sqrt(24 - Math.sqrt(24 ** 2 - 64)), 1);
  });

  test.each([
    [() => NaN, /potential is NaN at \(0, /],
    [() => JSON.parse("{"), /gravity failed at \[.*JSON/],
  ])("a potential that breaks down beside the chord", async (broken, message) => {
    const potential = { ...gravity, value: (q) => (q[1] > 0.9 ? broken() : q[1]) };
    const result = await refine({ potential, from: [-1, 0], to: [1, 0], energy: 9 }, { levels: 0 });
    expect(result).toMatchObject({ status: "failed", message: expect.stringMatching(message) });
  });
});
