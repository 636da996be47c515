import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { lacks, python } from "../../../packages/molecules/test/programs.ts";
import { birkhoff, folderWith, ROOT } from "./command.ts";

const PATIENCE = 300_000;

async function solveExample(name, ...flags) {
  const cwd = folderWith();
  cpSync(join(ROOT, "examples/molecules"), cwd, { recursive: true });
  const { json } = await birkhoff(["solve", name, "--json", "--out", "path.xyz", ...flags], { cwd });
  return { json, xyz: readFileSync(join(cwd, "path.xyz"), "utf8") };
}

// The times and actions come of shooting with SciPy's DOP853 at 1e-10.
test.skipIf(lacks("ASE")).each([
  ["gold-rigid.json", 292.76599, 683.2907],
  ["gold.json", 199.63199, 875.4825],
])(
  "ASE's own integrator replays %s, which takes few force calls",
  async (name, time, action) => {
    const { json, xyz } = await solveExample(name);
    const [trajectory] = json.trajectories;
    expect([trajectory.time, trajectory.action]).toEqual([time, action].map((x) => expect.closeTo(x, 2)));
    expect(json.evaluations).toBeLessThan(250);
    const landed = python(
      `
import ase.io, ase.units
from ase.calculators.emt import EMT
from ase.md.verlet import VelocityVerlet
atoms = ase.io.read(sys.stdin, 0, format="extxyz")
atoms.calc = EMT()
VelocityVerlet(atoms, atoms.info["flight_time"] * ase.units.fs / 200).run(200)
print(json.dumps(atoms.positions.ravel().tolist()))`,
      xyz,
    );
    expect(Math.hypot(...trajectory.positions.at(-1).map((x, i) => x - landed[i]))).toBeLessThan(0.01);
  },
  PATIENCE,
);

test.skipIf(lacks("xtb"))(
  "ammonia inverts in 9.31 fs, whatever the number of jobs",
  async () => {
    const [one, two] = [
      await solveExample("ammonia.json"),
      await solveExample("ammonia.json", "--jobs", "2"),
    ];
    expect(one.json.trajectories[0].time).toBeCloseTo(9.31, 2);
    expect(two.json).toEqual(one.json);
  },
  PATIENCE,
);
