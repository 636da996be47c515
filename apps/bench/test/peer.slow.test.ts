import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { Allowance } from "../src/measure/allowance.ts";
import { SCIPY, startPeer } from "../src/peer/python.ts";
import { SHORTEST, TRANSITIONS } from "../src/speed/product.ts";

const python = [process.env.BIRKHOFF_PYTHON, "/usr/bin/python3", "python3"].find(
  (name) => name && spawnSync(name, ["-c", "import scipy"]).status === 0,
);
const skipped = !python && !process.env.CI;
if (skipped) console.warn("Skipping tests that need SciPy, which is not installed.");

/** A wrong Jacobian would still converge, but slowly, and make the comparison unfair. */
const JACOBIAN_ERRORS = `
import json, sys
import numpy as np
from scipy_peer import Problem
errors = []
for source in json.load(sys.stdin):
    problem = Problem(source, float("inf"))
    state = np.array([*(0.7 * problem.start + 0.3 * problem.end), 0.3, -0.2, 1.7])
    rates = lambda z: problem.rates(np.zeros(1), z[:4, None], z[4:])[:, 0]
    ends = lambda z: problem.conditions(z[:4], state[:4], z[4:])
    differences = lambda f: np.array([f(state + h) - f(state - h) for h in 1e-6 * np.eye(5)]).T / 2e-6
    analytic = np.hstack(problem.rates_jacobian(np.zeros(1), state[:4, None], state[4:]))[:, :, 0]
    by_first, _, by_time = problem.conditions_jacobian(state[:4], state[:4], state[4:])
    for f, jacobian in (rates, analytic), (ends, np.hstack([by_first, by_time])):
        errors.append(abs(differences(f) - jacobian).max() / abs(jacobian).max())
print(json.dumps(errors))`;

describe.skipIf(skipped)("the SciPy peer", { timeout: 120_000 }, () => {
  const oneOfEach = [SHORTEST[0], SHORTEST[6], SHORTEST[7]];

  test("has Jacobians that agree with differences", () => {
    const cwd = fileURLToPath(new URL("../src/peer", import.meta.url));
    const input = JSON.stringify(oneOfEach.map(({ problem }) => problem));
    const errors = JSON.parse(execFileSync(python, ["-B", "-c", JACOBIAN_ERRORS], { cwd, input }));
    expect(errors).toEqual(Array(6).fill(expect.closeTo(0, 7)));
  });

  test("reaches the recorded flight times, and tells a failure from a lack of time", async () => {
    const peer = await startPeer(SCIPY, new Allowance(110));
    const ask = (one, seconds) => peer.ask({ ...one, seconds, timing: 0 });
    try {
      for (const one of oneOfEach) {
        expect(await ask(one, 30)).toMatchObject({ outcome: "solved", error: expect.closeTo(0, 7) });
      }
      expect(await ask({ ...SHORTEST[0], time: 3 }, 30)).toEqual({
        outcome: "other",
        action: expect.closeTo((2 * Math.sin(0.65)) / 0.65, 5),
      });
      expect(await ask(TRANSITIONS[3], 30)).toMatchObject({ outcome: "failed" });
      expect(await ask(SHORTEST[0], 0)).toEqual({ outcome: "unfinished" });
    } finally {
      peer.close();
    }
  });
});
