import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { Allowance } from "../src/measure/allowance.ts";
import { relaxBand } from "../src/peer/neb.ts";
import { NEB, startPeer } from "../src/peer/python.ts";
import { reactionsSummary, tallyOf } from "../src/tables/reactions.ts";
import { targetsOf } from "../src/tables/targets.ts";

const hasAse = [process.env.BIRKHOFF_PYTHON, "/usr/bin/python3", "python3"].some(
  (name) => name && spawnSync(name, ["-c", "import ase"]).status === 0,
);

test("the band finds a known barrier, counts every call, and reports an engine that fails", async ({
  skip,
}) => {
  skip(!hasAse && !process.env.CI, "ASE is not installed");
  let [calls, broken] = [0, false];
  // V = (x² − 1)² + 2 (y − 0.3 (1 − x²))², whose saddle is 1 high. The second atom is fixed.
  const engine = {
    atoms: { numbers: [1, 1], positions: [-1, 0, 0, 5, 5, 5], free: [0, 1], periods: [] },
    async evaluateBatch([x, y], values, gradients) {
      calls++;
      if (broken) throw new Error("No convergence.");
      const [well, off] = [x * x - 1, y + 0.3 * (x * x - 1)];
      values[0] = well ** 2 + 2 * off ** 2;
      gradients.set([4 * x * well + 2.4 * x * off, 4 * off]);
    },
  };
  const peer = await startPeer(NEB, new Allowance(100));
  try {
    const { stages } = await relaxBand(peer, engine, [1, 0], [0.05, 0.001]);
    expect(stages[1]).toEqual({ limit: 0.001, calls, barrier: expect.closeTo(1, 5) });
    expect(stages[0].calls).toBeLessThan(calls);
    broken = true;
    expect(await relaxBand(peer, engine, [1, 0], [0.05])).toEqual({ stages: [], failure: "No convergence." });
  } finally {
    peer.close();
  }
});

test("failures stay in the table, in the totals and in the targets", () => {
  const row = (status, evaluations, processorSeconds, neb) => ({
    name: "r",
    atoms: 3,
    within: 0.1,
    ours: { status, evaluations, processorSeconds, time: status === "solved" ? 1 : undefined },
    neb: neb ? { stages: [{ calls: neb }] } : { stages: [], failure: "Not converged." },
  });
  const rows = [
    { ...row("solved", 200, 1, 100), second: { status: "solved", evaluations: 50 } },
    row("solved", 80, 1, 10),
    row("solved", 9, 1),
    row("not-found", 3000, 81, 50),
  ];
  expect(tallyOf(rows)).toEqual({
    examples: 4,
    solved: 3,
    nebConverged: 3,
    compared: 2,
    secondRatio: expect.closeTo(0.25, 12),
    callRatio: expect.closeTo(4, 12),
    ownSeconds: expect.closeTo(3, 12),
  });
  const [table] = reactionsSummary(rows).tables;
  expect([table[3][6], table[4][3]]).toEqual(["fails", "not-found"]);
  expect(targetsOf({ reactions: rows }).map(({ met }) => met)).toEqual([false, false, true, true]);
});
