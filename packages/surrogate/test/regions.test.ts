import { findTrajectories as drive } from "@birkhoff/core";
import { CalculationFailed } from "@birkhoff/core/problem/errors";
import { describe, expect, test } from "vitest";
import {
  betweenEnds,
  expectInRegions,
  MULLER_BROWN,
  mullerBrown,
  overPass,
} from "../../core/test/regions/surfaces.ts";
import { engineSetup } from "../src/index.ts";
import { engineOf, landing } from "./engines.ts";

const findTrajectories = (problem, options) => drive(problem, { ...options, engineSetup });
const onEngine = (problem, options) => ({ ...problem, potential: engineOf(problem.potential, options) });
const crossing = { ...overPass, energy: 0.4 };

function expectClosedForm(trajectory) {
  const { launch, energy, action } = betweenEnds(trajectory);
  expectInRegions(trajectory, overPass);
  expect([...trajectory.velocities[0], trajectory.energy, trajectory.action]).toEqual(
    [...launch, energy, action].map((x) => expect.closeTo(x, 2)),
  );
}

/** Verlet's rule, on the potential itself, lands where the trajectory does. */
function expectTrue(potential, trajectory) {
  const end = trajectory.positions.at(-1).map((x) => expect.closeTo(x, 2));
  expect(landing(potential, trajectory, 20_000)).toEqual(end);
}

describe("regions on an engine", () => {
  test.each([
    [{ energy: 0.4 }, { energy: expect.closeTo(0.4, 9) }],
    [{ aboveBarrier: 0.3 }, { energy: expect.closeTo(0.3, 3) }],
    [{ time: 2.5 }, { time: expect.closeTo(2.5, 9) }],
    [{}, {}],
  ])("with %j give the closed form, and count every call once", async (given, kept) => {
    const problem = onEngine({ ...overPass, ...given });
    const { trajectories, barrier, evaluations } = await findTrajectories(problem);
    expectClosedForm(trajectories[0]);
    expect(trajectories[0]).toMatchObject(kept);
    expect(barrier.height).toBeCloseTo(-overPass.potential.value(overPass.from), 3);
    expect(problem.potential.asked).toHaveLength(evaluations);
    expect(new Set(problem.potential.asked.map(String)).size).toBe(evaluations);
  });

  test("give two trajectories for a count of 2", async () => {
    const { trajectories } = await findTrajectories(onEngine({ ...crossing, count: 2 }));
    trajectories.forEach(expectClosedForm);
    expect(trajectories[1].action).toBeGreaterThan(trajectories[0].action);
  });

  test("cross both saddles of Müller–Brown", async () => {
    const { start, saddle, intermediate } = MULLER_BROWN;
    const { barrier, trajectories } = await findTrajectories(onEngine(mullerBrown));
    expect(barrier).toMatchObject({
      height: expect.closeTo(saddle.value - start, 1),
      intermediates: [{ height: expect.closeTo(intermediate.value - start, 1) }],
    });
    expectInRegions(trajectories[0], mullerBrown);
    expectTrue(mullerBrown.potential, trajectories[0]);
  });

  test("tell an energy below the barrier within a few calls", async () => {
    const below = await findTrajectories(
      onEngine({ ...overPass, energy: -0.1, budget: { evaluations: 30 } }),
    );
    expect(below).toMatchObject({ status: "not-found", passEnergy: expect.closeTo(0, 3) });
  });
});

describe("a flight on true forces", () => {
  test("is flown anew if a call fails on the way", async () => {
    const { potential } = onEngine(crossing);
    let [stage, callsInFlight] = ["", 0];
    const evaluateBatch = async (points, values, gradients) => {
      await potential.evaluateBatch(points, values, gradients);
      if (stage === "flying on true forces" && ++callsInFlight === 5)
        throw new CalculationFailed(new Map([[0, "no SCF"]]));
    };
    const onProgress = (progress) => {
      stage = progress.stage;
    };
    const result = await findTrajectories(
      { ...crossing, potential: { ...potential, evaluateBatch } },
      { onProgress },
    );
    expect(callsInFlight).toBeGreaterThan(5);
    expectClosedForm(result.trajectories[0]);
  });

  test.each([
    ["2% too strong", (_, gradient) => gradient.set(gradient.map((g) => 1.02 * g))],
    ["with a drag along x", (_, gradient) => gradient.set([gradient[0] + 0.01])],
  ])("refuses forces %s, which are not those of the energy", async (_, spoil) => {
    const problem = onEngine({ ...crossing, budget: { evaluations: 400 } }, { spoil });
    expect(await findTrajectories(problem)).toMatchObject({ status: "not-found", trajectories: [] });
  });

  test.each([0.1, 0.02])("is not misled by a ridge of width %s", async (width) => {
    const { potential: smooth } = overPass;
    const ridge = (x) => 0.05 * Math.exp(-(((x - 0.55) / width) ** 2));
    const potential = {
      name: "ridge",
      dimension: 2,
      value: (q) => smooth.value(q) + ridge(q[0]),
      gradient(q, out) {
        smooth.gradient(q, out);
        out[0] -= (2 * (q[0] - 0.55) * ridge(q[0])) / width ** 2;
      },
    };
    const result = await findTrajectories(onEngine({ ...crossing, potential }));
    expectTrue(potential, result.trajectories[0]);
  });
});

/** Solves with the calls of a run at energy 0.4 in hand. */
async function afterEarlierRun() {
  const { potential } = overPass;
  const first = onEngine(crossing);
  await findTrajectories(first);
  const earlierCalls = first.potential.asked.map((point) => {
    const gradient = new Float64Array(2);
    potential.gradient(point, gradient);
    return { point, value: potential.value(point), gradient: [...gradient] };
  });
  const solve = (problem, options) =>
    drive(problem, { ...options, engineSetup: (...given) => engineSetup(...given, { earlierCalls }) });
  return { solve, calls: earlierCalls.length };
}

describe("with the calls of an earlier run", () => {
  test("the same problem takes none", async () => {
    const { solve } = await afterEarlierRun();
    expect(await solve(onEngine(crossing))).toMatchObject({ status: "solved", evaluations: 0 });
  });

  test("a second energy is flown with no learning along its shot", async () => {
    const { solve, calls } = await afterEarlierRun();
    let stage = "";
    const paid = new Set();
    const problem = onEngine({ ...overPass, energy: 0.45 }, { spoil: () => paid.add(stage) });
    const result = await solve(problem, {
      onProgress: (progress) => {
        stage = progress.stage;
      },
    });
    expectClosedForm(result.trajectories[0]);
    expect(result.trajectories[0].energy).toBeCloseTo(0.45, 9);
    expect(paid).toContain("flying on true forces");
    expect(paid).not.toContain("learning along a shot");
    expect(result.evaluations).toBeLessThan(calls);
  });
});

test.each([
  ["a run with regions", overPass, async () => findTrajectories],
  ["a second energy", { ...overPass, energy: 0.45 }, async () => (await afterEarlierRun()).solve],
])(
  "%s resumes from any saved state to the same answer, with no call repeated",
  async (_, problem, solver) => {
    const solve = await solver();
    const saves = [];
    const whole = onEngine(problem);
    const checkpoint = { save: (state) => saves.push([JSON.stringify(state), whole.potential.asked.length]) };
    const expected = JSON.stringify(await solve(whole, { checkpoint }));
    for (const share of [0, 0.15, 0.4, 0.7, 0.999]) {
      const [text, made] = saves[Math.floor(share * saves.length)];
      const rest = onEngine(problem);
      const result = await solve(rest, { checkpoint: { restored: JSON.parse(text), save() {} } });
      expect(JSON.stringify(result)).toBe(expected);
      expect(rest.potential.asked).toEqual(whole.potential.asked.slice(made));
    }
  },
);
