import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { freeCoordinates, readSystem } from "../src/index.ts";
import { engineFor, scratchFolder } from "./engines.ts";
import { example, isRunning, lacks, python } from "./programs.ts";

const EMT = { engine: "ase", calculator: "ase.calculators.emt:EMT" };
const slab = readSystem(example("au-on-al100-from.xyz"), example("au-on-al100-to.xyz"));
const start = freeCoordinates(slab, slab.from);

/** An engine whose calculator is the class Mine, with this body, in a module beside the problem. */
function mine(body, { header = "", settings = {}, options = {} } = {}) {
  const directory = scratchFolder();
  const imports = "import json, os, pathlib\nfrom ase.calculators.calculator import *";
  const head = `class Mine(Calculator):\n    implemented_properties = ["energy", "forces"]`;
  writeFileSync(join(directory, "mine.py"), `${imports}\n${head}${body}`);
  const frame = (x) => `1\n${header}\nO ${x} 0 0\n`;
  const system = readSystem({ name: "a.xyz", text: frame(0) + frame(1) });
  const engine = engineFor(
    system,
    { engine: "ase", calculator: "mine:Mine", ...settings },
    { directory, ...options },
  );
  return { ...engine, seen: () => JSON.parse(readFileSync(join(directory, "seen"), "utf8")) };
}

afterEach(vi.unstubAllEnvs);

test("a Python that is not there says how to install ASE", async () => {
  vi.stubEnv("BIRKHOFF_PYTHON", "/no/such/python");
  await expect(engineFor(slab, EMT).ask(start)).rejects.toThrow(/no\/such\/python.*pip install ase/);
});

test("a calculator is named as module:Class", () => {
  expect(() => engineFor(slab, { ...EMT, calculator: "EMT" })).toThrow(/module:Class/);
});

describe.skipIf(lacks("ASE"))("with ASE", () => {
  test("forces in a slanted cell, with arguments, are those that ASE gives directly", async () => {
    const slanted = (end) => {
      const { name, text } = example(`au-on-al100-${end}.xyz`);
      return { name, text: text.replace("0.0 0.0 0.0 5.7", "0.0 0.0 0.4 5.7") };
    };
    const [energy, forces] = python(
      `
import ase.io
from ase.calculators.emt import EMT
atoms = ase.io.read(sys.stdin, format="extxyz")
atoms.calc = EMT(asap_cutoff=True)
print(json.dumps([atoms.get_potential_energy(), list(atoms.get_forces()[8:].flat)]))`,
      slanted("from").text,
    );
    const system = readSystem(slanted("from"), slanted("to"));
    const { ask } = engineFor(system, { ...EMT, arguments: { asap_cutoff: true } });
    const answer = {
      energy: expect.closeTo(energy, 10),
      gradient: forces.map((f) => expect.closeTo(-f, 10)),
    };
    expect(await ask(start, start)).toEqual([answer, answer]);
  });

  test("a module beside the problem sees the moments, and its own error comes back", async () => {
    const directory = scratchFolder();
    writeFileSync(
      join(directory, "mine.py"),
      `
from ase.calculators.calculator import Calculator

class Moments(Calculator):
    implemented_properties = ["energy", "forces"]

    def calculate(self, atoms, *rest):
        super().calculate(atoms, *rest)
        if atoms.positions[0, 0] > 5:
            raise RuntimeError("out of my range")
        self.results = {"energy": atoms.get_initial_magnetic_moments().sum(), "forces": 0 * atoms.positions}
`,
    );
    const frame = (x) => `1\nProperties=species:S:1:pos:R:3:initial_magmoms:R:1\nFe ${x} 0 0 2.25\n`;
    const iron = readSystem({ name: "a.xyz", text: frame(0) + frame(1) });
    const { ask } = engineFor(iron, { engine: "ase", calculator: "mine:Moments" }, { directory });
    await expect(ask([6, 0, 0])).rejects.toThrow(/mine:Moments .*RuntimeError: out of my range/s);
    expect((await ask([0, 0, 0]))[0].energy).toBeCloseTo(2.25, 12);
  });

  test("the energy is the one that belongs to the forces, and a failed SCF costs no restart", async () => {
    const { ask } = mine(`
    def calculate(self, atoms, *rest):
        super().calculate(atoms, *rest)
        if atoms.positions[0, 0] > 5:
            raise CalculationFailed("no luck")
        self.results = {"energy": 0, "free_energy": os.getpid(), "forces": 0 * atoms.positions}
`);
    const [{ energy: pid }] = await ask([0, 0, 0]);
    expect(isRunning(pid)).toBe(true);
    const { reasons } = await ask([1, 0, 0], [6, 0, 0]).catch((error) => error);
    expect([...reasons]).toEqual([[1, expect.stringMatching(/CalculationFailed: no luck/)]]);
    expect((await ask([2, 0, 0]))[0].energy).toBe(pid);
  });

  test.each([".", "chosen"])("copies whose directory is Path(%j) do not share it", async (directory) => {
    const body = `
    directory = None

    def calculate(self, atoms, *rest):
        self.directory.mkdir(exist_ok=True)
        (self.directory / str(os.getpid())).touch()
        self.results = {"energy": len(list(self.directory.glob("[0-9]*"))), "forces": 0 * atoms.positions + os.getpid()}

    def __init__(self, directory):
        super().__init__()
        self.directory = pathlib.Path(directory)
`;
    const { ask } = mine(body, { settings: { arguments: { directory } }, options: { jobs: 2 } });
    const answers = [];
    const copies = () => new Set(answers.map(({ gradient }) => gradient[0])).size;
    while (copies() < 2) answers.push(...(await ask([0, 0, 0], [1, 0, 0], [2, 0, 0])));
    expect(answers.every(({ energy }) => energy === 1)).toBe(true);
  });

  const SPY = `
    def calculate(self, atoms, *rest):
        sums = [atoms.get_initial_charges().sum(), atoms.get_initial_magnetic_moments().sum()]
        json.dump([atoms.info, sums, self.parameters], open("seen", "w"))
        self.results = {"energy": 0, "forces": 0 * atoms.positions}
`;

  test("charge and spin are put wherever a calculator may look for them", async () => {
    const header = "charge=1 multiplicity=4";
    const info = { charge: 1, spin: 3, uhf: 3, multiplicity: 4, mult: 4 };
    const plain = mine(SPY, { header });
    const taking = mine(`\n    default_parameters = {"charge": 0, "mult": 1}${SPY}`, { header });
    await Promise.all([plain, taking].map(({ ask }) => ask([0, 0, 0])));
    expect(plain.seen()).toEqual([info, [1, 3], {}]);
    expect(taking.seen()).toEqual([info, [0, 0], { charge: 1, mult: 4 }]);
  });

  test("a calculator that is set up for another charge is refused", async () => {
    const { ask } = mine(`\n    def __init__(self): super().__init__(charge=0)${SPY}`, {
      header: "charge=1",
    });
    await expect(ask([0, 0, 0])).rejects.toThrow(/calculator has charge=0, but the structures have charge=1/);
  });

  test("a calculator that cannot be set up gives Python's reason", async () => {
    const { ask } = engineFor(slab, { ...EMT, calculator: "ase.calculators.emt:EMX" });
    await expect(ask(start)).rejects.toThrow(/could not be set up.*has no attribute 'EMX'/s);
  });

  test("a Python without ASE says how to install it", async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "ase.py"), "raise ImportError('no ase here')");
    vi.stubEnv("PYTHONPATH", folder);
    await expect(engineFor(slab, EMT).ask(start)).rejects.toThrow(/cannot import ASE.*BIRKHOFF_PYTHON/);
  });
});
