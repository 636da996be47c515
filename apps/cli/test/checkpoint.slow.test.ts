import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { example, lacks } from "../../../packages/molecules/test/programs.ts";
import { birkhoff, folderWith, start } from "./command.ts";
import { SLOWLY } from "./scans.ts";

/** EMT that notes each call, and hangs at the call whose number is in STALL_AT. */
const COUNTED_EMT = `
import os, time
from ase.calculators.emt import EMT

class Counted(EMT):
    def calculate(self, *words):
        with open("calls", "a") as calls:
            calls.write("+")
        if str(os.path.getsize("calls")) == os.environ.get("STALL_AT"):
            time.sleep(600)
        super().calculate(*words)
`;

test.skipIf(lacks("ASE"))("a hop survives kill -9 and Ctrl-C, and repeats few force calls", async () => {
  const to = example("au-on-rigid-al100-to.xyz").text;
  const cwd = folderWith({
    "p.json": {
      potential: { engine: "ase", calculator: "counted:Counted" },
      from: "a.xyz",
      to: "b.xyz",
      kineticEnergy: 1.5,
    },
    "a.xyz": example("au-on-rigid-al100-from.xyz").text,
    "b.xyz": to,
    "counted.py": COUNTED_EMT,
    calls: "",
  });
  const words = ["solve", "p.json", "--json", "--jobs", "1"];
  const file = join(cwd, "p.json.checkpoint");
  const calls = () => readFileSync(join(cwd, "calls")).length;
  const stopAt = async (call, signal) => {
    const { child, finished } = start(words, { cwd, env: { STALL_AT: String(call) } });
    await vi.waitUntil(() => calls() === call && existsSync(file), SLOWLY);
    // Longer than the pause between two writes, so that the file holds the newest state.
    if (signal === "SIGKILL") await sleep(1500);
    child.kill(signal);
    return finished;
  };
  await stopAt(20, "SIGKILL");
  const interrupted = await stopAt(45, "SIGINT");
  expect([interrupted.code, interrupted.stderr]).toEqual([
    130,
    expect.stringMatching(/Resuming.*resumes it/s),
  ]);

  writeFileSync(join(cwd, "b.xyz"), to.replace("9.79565687", "9.8"));
  expect((await birkhoff(words, { cwd })).json.message).toMatch(/belongs to a different problem/);
  writeFileSync(join(cwd, "b.xyz"), to);

  const { json } = await birkhoff(words, { cwd });
  expect(json.trajectories[0].time).toBeCloseTo(292.766, 1);
  // The count goes on from run to run, so only calls that were lost can be missing from it.
  expect(calls() - json.evaluations).toBeLessThan(20);
  expect(existsSync(file)).toBe(false);
});
