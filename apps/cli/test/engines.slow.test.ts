import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lacks } from "../../../packages/molecules/test/programs.ts";
import { birkhoff, folderWith, ROOT } from "./command.ts";

const ENDS = ["from", "to"].map((end) => join(ROOT, `examples/molecules/au-on-rigid-al100-${end}.xyz`));
/** In fs, at 1.5 eV, by shooting with SciPy's DOP853 on EMT. */
const HOP_TIME = 292.77;

/** EMT as a machine-learned potential would give it: with large energies, and all in single precision. */
const SINGLE = `
import numpy as np
from ase.calculators.emt import EMT

class Single(EMT):
    unit = 1

    def calculate(self, atoms, *rest):
        rounded = atoms.copy()
        rounded.positions = atoms.positions.astype(np.float32)
        super().calculate(rounded, *rest)
        self.atoms = atoms.copy()
        single = lambda value: np.float64(np.float32(value / self.unit)) * self.unit
        self.results = {"energy": single(self.results["energy"] - 40000), "forces": single(self.results["forces"])}

class InHartree(Single):
    unit = 27.211386
`;

describe.skipIf(lacks("ASE"))("with ASE", () => {
  test.each(["Single", "InHartree"])("the calculator %s solves with no noise given", async (name) => {
    const words = ["--calculator", `single:${name}`, "--within", "0", "--kinetic-energy", "1.5"];
    const cwd = folderWith({ "single.py": SINGLE });
    const { json } = await birkhoff(["solve", ...ENDS, ...words, "--no-checkpoint", "--json"], { cwd });
    expect(json.trajectories[0]?.time, json.message).toBeCloseTo(HOP_TIME, 0);
  });

  test("a scan takes structure files in place of a problem", async () => {
    const words = [
      "--calculator",
      "ase.calculators.emt:EMT",
      "--within",
      "0",
      "--kinetic-energy",
      "1500meV:2eV:2",
    ];
    const cwd = folderWith();
    const { stdout, stderr } = await birkhoff(
      ["scan", ...ENDS, ...words, "--no-checkpoint", "--calls", "calls.xyz"],
      { cwd },
    );
    expect(stderr).toMatch(/System: .*Au/);
    expect(Number(/^ +1\.5 +(\S+)/m.exec(stdout)[1])).toBeCloseTo(HOP_TIME, 1);
    const written = ["csv", "html"].map((end) => `au-on-rigid-al100-from-scan.${end}`);
    expect(readdirSync(cwd)).toEqual([...written, "calls.xyz"]);
    const counted = [...stdout.matchAll(/(\d+) +solved/g)].reduce((sum, [, calls]) => sum + Number(calls), 0);
    expect(readFileSync(join(cwd, "calls.xyz"), "utf8").match(/^Au/gm)).toHaveLength(counted);
  });
});
