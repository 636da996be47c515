import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { solve } from "@birkhoff/api";
import { energyInEv } from "@birkhoff/api/problem/energy-units";
import { describe, expect, test, vi } from "vitest";
import { frame } from "../../../packages/molecules/test/structures.ts";
import { readProblemArguments } from "../src/files/problem-arguments.ts";
import { statusLine } from "../src/terminal/progress.ts";
import { warn } from "../src/terminal/streams.ts";
import { summary } from "../src/terminal/summary.ts";
import { birkhoff, CLI, folderWith, launch } from "./command.ts";

vi.mock("../src/terminal/streams.ts");

const ARGON = { name: "lennard-jones", parameters: { epsilon: 0.0104, sigma: 3.4 } };
const MASKED = "Properties=species:S:1:pos:R:3:move_mask:L:1";
const pair = (x, y) => frame(MASKED, "Ar 0 0 0 F", `Ar ${x} ${y} 0 T`);
const PATH = pair(3.82, 0) + pair(3.96, 0.25) + pair(4.1, 0.5);
const FREE_FLIGHT = { formula: "0 * (x + y + z)", variables: ["x", "y", "z"] };

/** Solves a problem on argon whose files are these. */
const solveIn = (files, problem = {}) =>
  solve(
    { potential: ARGON, from: "a.xyz", kineticEnergy: 0.005, ...problem },
    { directory: folderWith(files) },
  );

describe("energies with a unit", () => {
  // One hartree in each unit, by CODATA 2018.
  test.each([
    "1 Hartree",
    "1Eh",
    "27211.386 meV",
    "627.50947 kcal/mol",
    "2625.4996 kJ mol⁻¹",
    "2.1947463e5 cm-1",
  ])("%s", (text) => expect(energyInEv(text)).toBeCloseTo(27.211386, 5));

  test("give the flight time of a free atom", async () => {
    const files = { "a.xyz": frame("", "Ar 0 0 0") + frame("", "Ar 1 0 0") };
    const result = await solveIn(files, { potential: FREE_FLIGHT, kineticEnergy: "1 kJ/mol" });
    // 1 Å at sqrt(2 · 1000 J/mol / 0.039948 kg/mol) metres a second.
    expect(result.trajectories[0].time).toBeCloseTo(1e5 / Math.sqrt(2000 / 0.039948), 4);
    expect(result.notes.join()).toMatch(/forces are exactly zero on atom 1 \(Ar\)/);
  });

  test.each([
    [{ kineticEnergy: "5 MeV" }, /is in eV, or carries a unit/],
    [{ kineticEnergy: "1 eV", from: [0], to: [1] }, /a unit needs ends that are structures/],
    [
      { potential: { formula: "a+b+c+d+e+f", variables: [..."abcdef"], units: { energy: "kcal/mol" } } },
      /units.energy/,
    ],
  ])("%j is refused", async (problem, message) => {
    expect(await solveIn({ "a.xyz": PATH }, problem)).toMatchObject({
      status: "invalid",
      message: expect.stringMatching(message),
    });
  });
});

describe("the result says what was solved", () => {
  const SYSTEM = {
    formula: "Ar2",
    atoms: 2,
    freeAtoms: 1,
    periodic: [false, false, false],
    charge: 0,
    spin: 0,
  };

  test("with the kinetic energy that a total energy comes to", async () => {
    const { system, notes } = await solveIn({ "a.xyz": PATH }, { energy: 50, kineticEnergy: undefined });
    const atStart = 4 * 0.0104 * ((3.4 / 3.82) ** 12 - (3.4 / 3.82) ** 6);
    expect(system).toEqual({ ...SYSTEM, kineticEnergy: expect.closeTo(50 - atStart, 7) });
    expect(notes.join()).toMatch(/50.01 eV, is far above any chemical barrier.*hartree/);
  });

  test.each([{ guesses: ["none.xyz"] }, { potential: "muller-brown" }, { tolerance: 0.5 }])(
    "though %j is invalid",
    async (problem) => {
      expect(await solveIn({ "a.xyz": PATH }, problem)).toMatchObject({ status: "invalid", system: SYSTEM });
    },
  );

  test("with the charge of a .CHRG file, or a warning of an odd electron", async () => {
    const files = { "a.xyz": frame("", "O 0 0 0", "H 0 0 1") + frame("", "O 0 0 0", "H 0 0 1.1") };
    const problem = { potential: "xtb", tolerance: 0.5 };
    const [radical, ion] = [
      await solveIn(files, problem),
      await solveIn({ ...files, ".CHRG": "-1\n" }, problem),
    ];
    expect([radical.system, ion.system]).toMatchObject([
      { charge: 0, spin: 1 },
      { charge: -1, spin: 0 },
    ]);
    expect([radical, ion].map(({ notes = [] }) => /odd count of electrons \(9\)/.test(notes.join()))).toEqual(
      [true, false],
    );
  });

  test("and warns of ends that are shifted, or whose like atoms trade places", async () => {
    const files = { "a.xyz": frame("", "Ar 0 0 0", "Ar 4 0 0") + frame("", "Ar 4.2 0 0", "Ar -0.2 0 0") };
    const notes = async (more) =>
      (await solveIn(files, { budget: { evaluations: 2 }, ...more })).notes?.join() ?? "";
    expect(await notes({})).toMatch(/shifted or turned.*align.*trade places: atom 1 \(Ar\), atom 2 \(Ar\)/);
    expect(await notes({ reorder: true })).toMatch(/^reorder matched .*Ar1 → 2, Ar2 → 1[^,]*,[^,]*,[^,]*$/);
    expect(await notes({ within: 0.05 })).not.toMatch(/align/);
  });

  test("as the summary shows", async () => {
    const { trajectories, ...result } = await solveIn({ "a.xyz": PATH });
    const barrier = { height: 0.004, positions: [], intermediates: [{ height: 0.001, positions: [] }] };
    const first = { ...trajectories[0], gap: [0.1, 0.15], morseIndexEstimated: true };
    const notes = ["The energy was chosen: a kinetic energy of 0.005 eV."];
    const text = summary({ ...result, problem: {}, barrier, notes, trajectories: [first] }, "argon");
    expect(text).toMatch(
      /Ar2, 2 atoms \(1 free and 1 fixed\).*barrier +0.004 eV.*minimum at 0.001 eV.*chosen/s,
    );
    expect(text).toMatch(/0.1 Å at the start, 0.15 Å at the end\n +Morse index +0 \(estimate\)/);
    expect(text.match(/chosen/g)).toHaveLength(1);
    expect(text).not.toMatch(/isolated|at energy/);
  });

  test("once to a reader of both streams, and on each stream where they part", async () => {
    const cwd = folderWith({
      "a.xyz": frame("", "Ar 0 0 0", "Ar 4 0 0") + frame("", "Ar 1 0 0", "Ar 5.1 0 0"),
      "p.json": { potential: "lennard-jones", from: "a.xyz", kineticEnergy: 1, budget: { evaluations: 2 } },
    });
    const said = (text) => text.match(/Ar2, 2 atoms|shifted or turned/g);
    const apart = await birkhoff(["solve", "p.json"], { cwd });
    const joined = await launch("sh", ["-c", 'node "$0" solve p.json 2>&1', CLI], { cwd }).finished;
    for (const text of [apart.stdout, apart.stderr, joined.stdout])
      expect(said(text)).toEqual(["Ar2, 2 atoms", "shifted or turned"]);
  });
});

test.each([{ guesses: ["a.xyz"] }, { waypoints: "a.xyz@1" }, { waypoints: ["a.xyz@-2"] }])(
  "%j is followed",
  async (guess) => {
    const { trajectories } = await solveIn({ "a.xyz": PATH }, { from: "a.xyz@0", to: "a.xyz@-1", ...guess });
    expect(trajectories[0].positions.at(-1)).toEqual([0, 0, 0, 4.1, 0.5, 0]);
    expect(trajectories[0].source).toBe("given path");
  },
);

describe("the arguments of a command", () => {
  const problemOf = async (files, flags) => (await readProblemArguments(files, flags)).problem;

  test("may be structure files", async () => {
    expect(
      await problemOf(["a.xyz", "POSCAR"], {
        calculator: "m:C",
        charge: -1,
        aboveBarrier: "500 meV",
        within: 0.1,
      }),
    ).toEqual({
      potential: { engine: "ase", calculator: "m:C", charge: -1 },
      from: "a.xyz",
      to: "POSCAR",
      within: 0.1,
      aboveBarrier: 0.5,
    });
  });

  test.each([
    [4.5, 0.2, undefined],
    [4.1, 0.09, expect.stringMatching(/only 0.28 Å apart/)],
  ])("with an end at %d, have within %d by default", async (x, within, note) => {
    const files = [join(folderWith({ "a.xyz": pair(3.82, 0) + pair(x, 0) }), "a.xyz")];
    const source = await readProblemArguments(files, { engine: "xtb" });
    expect([source.problem.within, source.note]).toEqual([within, note]);
  });

  test("override a problem file", async () => {
    const potential = { engine: "xtb", method: "gfn1", charge: 1 };
    const files = [join(folderWith({ "p.json": { potential, from: "a.xyz", energy: -5 } }), "p.json")];
    expect(await problemOf(files, { spin: 1, time: 50 })).toEqual({
      potential: { ...potential, spin: 1 },
      from: "a.xyz",
      time: 50,
    });
    expect((await problemOf(files, { calculator: "m:C" })).potential).toEqual({
      engine: "ase",
      calculator: "m:C",
      charge: 1,
    });
  });

  test.each([
    [["a.xyz"], {}, /need an engine.*--engine xtb/],
    [["a.xyz"], { engine: "ase" }, /needs a calculator/],
    [["a.xyz"], { engine: "xtbb" }, /Did you mean "xtb"/],
    [["a.xyz"], { engine: "xtb", calculator: "m:C" }, /--calculator is for --engine ase/],
    [["a.xyz", "ts.xyz", "b.xyz"], { engine: "xtb" }, /3 arguments.*--guess/],
    [["p.json"], { calls: "c.xyz", out: ["./c.xyz"] }, /a file of its own/],
    [["p.json", "b.xyz"], {}, /one problem file, or one or two structure files/],
  ])("%j with %j are refused", async (files, flags, message) => {
    await expect(problemOf(files, flags)).rejects.toThrow(message);
  });
});

test("the system is stated before the engine is asked, and a failure keeps it", async () => {
  const cwd = folderWith({ "a.xyz": pair(3.82, 0), "b.xyz": pair(4.5, 0) });
  const words = [
    "solve",
    "a.xyz",
    "b.xyz",
    "--calculator",
    "m:C",
    "--charge",
    "-2",
    "--kinetic-energy",
    "1 eV",
    "--json",
  ];
  const { json, stderr } = await birkhoff([...words, "--within", "0"], {
    cwd,
    env: { BIRKHOFF_PYTHON: join(cwd, "none") },
  });
  expect(stderr).toMatch(
    /^System: Ar2, 2 atoms \(1 free and 1 fixed\), no periodic cell, charge -2.*\n.*kinetic energy 1 eV/,
  );
  expect(json).toMatchObject({ status: "failed", system: { charge: -2, kineticEnergy: 1 } });
});

test("report writes the XYZ and CSV that solve does, with no other file", async () => {
  const cwd = folderWith({
    "a.xyz": PATH,
    "p.json": { potential: ARGON, from: "a.xyz", kineticEnergy: 0.005, mass: 36 },
  });
  await birkhoff(["solve", "p.json", "-o", "r.json", "-o", "r.xyz", "-o", "r.csv"], { cwd });
  const elsewhere = folderWith({ "r.json": readFileSync(join(cwd, "r.json")) });
  await birkhoff(["report", "r.json", "-o", "r.xyz", "-o", "r.csv"], { cwd: elsewhere });
  expect(readdirSync(elsewhere)).toHaveLength(3);
  for (const name of ["r.xyz", "r.csv"]) {
    expect(readFileSync(join(elsewhere, name), "utf8")).toBe(readFileSync(join(cwd, name), "utf8"));
  }
});

test("without a terminal, progress is logged at growing intervals", () => {
  vi.useFakeTimers();
  const line = statusLine();
  for (let second = 0; second < 200; second++) {
    line.show("searching");
    vi.advanceTimersByTime(1000);
  }
  vi.useRealTimers();
  expect(vi.mocked(warn).mock.calls.flat()).toEqual(
    [5, 15, 35, 75, 135, 195].map((s) => `[${s} s] searching`),
  );
});

test("--help gives examples, and potentials lists the engines", async () => {
  expect((await birkhoff(["solve", "--help"])).stdout).toMatch(/Examples:\n +birkhoff solve .* --engine xtb/);
  const { json } = await birkhoff(["potentials", "XTB", "--json"]);
  expect(json).toMatchObject({
    potentials: [],
    engines: [{ name: "xtb", keys: { method: expect.stringMatching(/gfn2/) } }],
  });
});
