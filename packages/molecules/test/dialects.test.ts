import { describe, expect, test } from "vitest";
import { readSystem } from "../src/index.ts";
import { readPath } from "../src/system/path.ts";
import { frame, read, readBoth } from "./structures.ts";

const PAIR = ["Ar 0 0 0", "Ar 0 4 {z}"];
const ASE = { engine: "ase" };
const BOHR = 0.529177210903;
const near = (values) => values.map((value) => expect.closeTo(value, 9));
const noted = (pattern) => expect.arrayContaining([expect.stringMatching(pattern)]);

describe("units", () => {
  test.each([
    ["units=bohr", BOHR],
    ['length_unit="Bohr"', BOHR],
    ["water (bohr)", BOHR],
    ["Coordinates in atomic units", BOHR],
    ["geometry [a.u.]", BOHR],
    ["Step: 0 positions{atomic_unit}", BOHR],
    ["Units: nm", 10],
    ["units=metal", 1],
    ["E = -76.4 a.u., gradient in Hartree/Bohr", 1],
    ["geometry in a cage of Au", 1],
  ])("%s", (comment, size) => {
    expect(readBoth(comment, PAIR).from[4]).toBeCloseTo(4 * size, 12);
  });

  test("a mention of bohr is noted, and an unknown unit refused", () => {
    expect(readBoth("converted from bohr to angstrom", PAIR)).toMatchObject({
      notes: noted(/mentions bohr/),
    });
    expect(() => readBoth("length_unit=feet", PAIR)).toThrow(/line 2: the unit of length is "feet"/);
    expect(() => readBoth("velocities{atomic_unit}", PAIR)).toThrow(/holds velocities/);
  });
});

describe("cells", () => {
  const SLANTED = [9, 0, 0, 1, 9, 0, 0, 0, 9];
  const IPI = "Step: 0 Bead: 0 positions{angstrom}";
  test.each([
    [String.raw`dir="C:\\runs\\" Lattice="9 0 0 1 9 0 0 0 9"`, SLANTED],
    [
      String.raw`note="a \" Lattice=1" list=[["]"], [2]] "Lattice"=[ [9, 0, 0], [1, 9, 0], [0, 0, 9] ]`,
      SLANTED,
    ],
    ['Lattice="7 8 9"', [7, 0, 0, 0, 8, 0, 0, 0, 9]],
    [`# CELL(abcABC): 8 8 9 90 90 120 ${IPI} cell{angstrom}`, [8, 0, 0, -4, 4 * Math.sqrt(3), 0, 0, 0, 9]],
    [`# CELL(H): 9 1 0 0 9 0 0 0 9 ${IPI} cell{atomic_unit}`, SLANTED.map((x) => x * BOHR)],
  ])("%s", (comment, lattice) => {
    const system = readBoth(comment, PAIR, ASE);
    expect(system.lattice.flat()).toEqual(near(lattice));
    expect(system.pbc).toEqual([true, true, true]);
  });

  test("i-PI's box about a molecule is set aside, unless the engine takes a cell", () => {
    const box = (side) => `# CELL(abcABC): ${side} ${side} ${side} 90 90 90 ${IPI} cell{angstrom}`;
    expect(readBoth(box(30), PAIR)).toMatchObject({
      pbc: [false, false, false],
      notes: noted(/CELL is not used/),
    });
    expect(readBoth(box(30), PAIR, ASE).pbc[0] && readBoth(box(9), PAIR).pbc[0]).toBe(true);
    expect(() => readBoth("# CELL(abcABC): 9 9 9 90 90 90", PAIR)).toThrow(/both its units/);
  });

  test("VEC lines give one periodic axis each", () => {
    const [from, to] = [0, 1].map((x) => `${frame("", `Ar ${x} 0 0`)}VEC1 9 0 0\nVEC2 1 9 0\n`);
    expect(read(from + to)).toMatchObject({ pbc: [true, true, false], lattice: { 1: [1, 9, 0] } });
    expect(() => read(from, frame("", "Ar 1 0 0"))).toThrow(/same cell: VEC1/);
  });

  test("a quote that swallows the cell is refused", () => {
    expect(() => readBoth(String.raw`dir="C:\" Lattice="9 9 9"`, PAIR)).toThrow(/value of dir opens a quote/);
  });

  test.each([
    ["8 0 0 0 8 0 0 0 8", [4, 8, 0], 4],
    ["8 0 0 0 8 0 0 0 8", [-4, 8, -16], -4],
    ["8 0 0 -4 7 0 0 0 8", [0, 7, 0], 4],
    ["8 0 0 -4 7 0 0 0 8", [-8, 7, 0], -4],
  ])("in the cell %s, the half-cell hop to %j goes the way the file says", (cell, end, x) => {
    const at = (position) => frame(`Lattice="${cell}"`, `Ar ${position.join(" ")}`);
    expect(read(at([0, 0, 0]), at(end)).to).toEqual(near([x, 0, 0]));
  });
});

describe("columns", () => {
  const named = (column) => `Properties=species:S:1:pos:R:3:${column}`;
  test.each([
    [named("selective_dynamics:L:3"), ["Ar 0 0 0 F F F", "Ar 0 4 {z} T T T"]],
    [named("fixed:I:1"), ["Ar 0 0 0 1", "Ar 0 4 {z} 0"]],
    ["", ["Ar 0 0 0 F F F", "Ar 0 4 {z} T T T"]],
    ["", ["Ar -1 0.0 0.0 0.0", "Ar 0 0.0 4.0 {z}"]],
  ])("%s %j fixes the first atom", (comment, atoms) => {
    expect(readBoth(comment, atoms)).toMatchObject({ free: [3, 4, 5], from: [0, 0, 0, 0, 4, 1.5] });
  });

  test("ids match the atoms of the two ends", () => {
    const header = "Properties=id:I:1:species:S:1:pos:R:3";
    const system = read(frame(header, "7 Ar 0 0 0", "3 Ar 4 0 0"), frame("", "3 Ar 5 0 0", "7 Ar 0 0 0"));
    expect(system).toMatchObject({ to: [0, 0, 0, 5, 0, 0], notes: noted(/matched by their id/) });
    expect(() => read(frame(header, "1 Ar 0 0 0"), frame(header, "2 Ar 1 0 0"))).toThrow(
      /id "1" has no partner/,
    );
  });

  test.each([
    [["Ar 1 0.0 0.0 0.0", "Ar 2 0.0 4.0 {z}"]],
    [["1 1 0.0 0.0 0.0", "2 1 0.0 4.0 {z}"]],
    [["1 6 0 0.0 0.0 0.0", "2 8 0 0.0 4.0 {z}"]],
    [["Ar -1 0 0 0", "Ar 0 0 4 {z}"]],
  ])("the second column of %j is not taken for x", (atoms) => {
    expect(() => readBoth("", atoms)).toThrow(/line 3: the second column holds whole numbers/);
  });

  test("what is not used is named", () => {
    const { notes } = readBoth(
      `${named("velo:R:1")} energy=-1`,
      PAIR.map((atom) => `${atom} 0.1 7`),
    );
    expect(notes).toEqual(noted(/In a.xyz, .*key "energy".*column "velo".*after the first 5/));
  });
});

describe("labels", () => {
  test.each([
    ["C(Iso=13)", /line 3: atom 1 is "C\(Iso=13\)", which names an isotope/],
    ["13C", /names an isotope/],
    ["H:", /ghost/],
    ["C-Bq", /ghost/],
    ["CA", /line 3: "CA" looks like a PDB atom name for C/],
    ["HG21", /PDB atom name for H/],
    ["OXT", /atom name of a PDB file/],
  ])("%s is refused", (label, message) => {
    expect(() => readBoth("", [`${label} 0 0 0`, "N 0 0 {z}"])).toThrow(message);
  });

  test.each([
    ["CA", 20, /CA is read as the element Ca/],
    ["Na+", 11, /do not set the charge/],
    ["C13", 6, /not isotopes/],
    ["C(Fragment=1)", 6, /only the element/],
  ])("%s is read, with a note", (label, number, note) => {
    const system = readBoth("", [`${label} 0 2 0`, "O 0 0 {z}"]);
    expect(system).toMatchObject({ numbers: [number, 8], notes: noted(note) });
  });

  test("LAMMPS types are not taken for elements unawares", () => {
    const typed = ["1 0 0 0", "2 0 4 {z}"];
    expect(() => readBoth("Atoms. Timestep: 0", typed)).toThrow(/line 3: 1 is a LAMMPS type/);
    expect(readBoth("", typed).notes).toEqual(noted(/1 is H, 2 is He/));
  });
});

describe("frames", () => {
  const text = [0, 1, 2, 3].map((x) => frame("ORCA-job", `Ar ${x} 0 0`)).join(">\n");
  const at = (index) => ({ name: "neb.xyz", text, frame: index });

  test("one file gives its first and last, and @ picks any", () => {
    expect(read(text)).toMatchObject({ from: [0, 0, 0], to: [3, 0, 0], notes: noted(/of the 4 frames/) });
    expect(readSystem(at(1), at(-2))).toMatchObject({ from: [1, 0, 0], to: [2, 0, 0] });
    expect(() => readSystem(at(0), at(4))).toThrow(/neb.xyz has no frame @4. It holds 4/);
  });

  test("a path is unwrapped as it goes, and must hold the system's atoms", () => {
    const cell = (x, element = "Ar") => frame('Lattice="8 8 8"', `${element} ${x} 0 0`);
    const path = (frames) => readPath(read(cell(7), cell(2)), { name: "p.xyz", text: frames }, "guesses");
    expect(path(cell(7.5) + cell(0.5) + cell(1.5)).positions.map(([x]) => x)).toEqual([7.5, 8.5, 9.5]);
    expect(() => path(cell(7.5) + cell(1, "Ne"))).toThrow(/p.xyz, line 6: this is atom 1 \(Ne\)/);
  });
});
