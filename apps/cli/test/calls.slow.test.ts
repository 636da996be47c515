import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lacks, python } from "../../../packages/molecules/test/programs.ts";
import { birkhoff, folderWith, ROOT } from "./command.ts";

const GOLD = join(ROOT, "examples/molecules/gold-rigid.json");

test.skipIf(lacks("ASE"))("kept calls are ASE's own answers, and spare a later run its calls", async () => {
  const cwd = folderWith();
  const file = join(cwd, "calls.xyz");
  const solve = async (...words) =>
    (await birkhoff(["solve", GOLD, "--json", "--no-checkpoint", "--calls", "calls.xyz", ...words], { cwd }))
      .json;
  const first = await solve();
  appendFileSync(file, readFileSync(file, "utf8").slice(0, 400));
  const second = await solve();
  expect(second.trajectories[0].time).toBe(first.trajectories[0].time);
  expect(second.evaluations).toBe(0);
  expect(second.notes.join()).toMatch(/starts from the \d+ force calls.*cut short/);

  const [frames, error] = python(`
import ase.io
from ase.calculators.emt import EMT
frames = ase.io.read(${JSON.stringify(file)}, ":")
kept, fresh = frames[-1], frames[-1].copy()
fresh.calc = EMT()
errors = [abs(kept.get_forces() - fresh.get_forces()).max(), abs(kept.get_potential_energy() - fresh.get_potential_energy())]
print(json.dumps([len(frames), max(errors)]))`);
  expect(frames).toBe(first.evaluations);
  expect(error).toBeLessThan(1e-6);

  const before = readFileSync(file, "utf8");
  const other = await solve("--calculator", "ase.calculators.lj:LennardJones");
  expect(other).toMatchObject({ status: "invalid", message: expect.stringMatching(/another engine/) });
  expect(readFileSync(file, "utf8")).toBe(before);
});
