import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { convertWithAse } from "../src/formats/convert.ts";
import { formatByContent, formatByName } from "../src/formats/names.ts";
import { readSystem } from "../src/index.ts";
import { readFrame, splitFrames } from "../src/xyz/frames.ts";
import { scratchFolder } from "./engines.ts";
import { lacks, python } from "./programs.ts";
import { frame } from "./structures.ts";

function converted(path) {
  const text = path.endsWith(".traj") ? undefined : readFileSync(path, "utf8");
  return convertWithAse(path, formatByName(basename(path)), text);
}

function saved(name, text) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return path;
}

/** Has ASE write a slab of three atoms, with the constraint that `constraint` builds. */
function written(name, constraint) {
  const path = join(scratchFolder(), name);
  python(`
from ase import Atoms
from ase.constraints import *
atoms = Atoms("Al2Au", [[0, 0, 1], [2.5, 0, 1], [1, 1, 3]], cell=[5, 6, 9], pbc=True, constraint=${constraint})
atoms.write(${JSON.stringify(path)})
print(0)`);
  return path;
}

function firstFrame(path) {
  const file = converted(path);
  return readFrame(splitFrames(file, "from")[0], file);
}

describe.skipIf(lacks("ASE"))("through ASE", () => {
  test.each([
    ["POSCAR", "[FixAtoms([0]), FixedLine(1, [0, 0, 1])]", "FFF FFT TTT"],
    ["slab.traj", "[FixAtoms([0]), FixedPlane(1, [0, 0, 1])]", "FFF TTF TTT"],
    ["geometry.in", "FixAtoms([0])", "FFF TTT TTT"],
    ["slab.cif", "None", "TTT TTT TTT"],
    ["slab.pdb", "None", "TTT TTT TTT"],
  ])("%s keeps its atoms, cell and constraints", (name, constraint, moves) => {
    const { atoms, header } = firstFrame(written(name, constraint));
    expect(atoms.map(({ number }) => number)).toEqual([13, 13, 79]);
    expect(atoms[2].position).toEqual([1, 1, 3].map((x) => expect.closeTo(x, 3)));
    expect(header.lattice[1]).toEqual([0, 6, 0].map((x) => expect.closeTo(x, 6)));
    expect(atoms.map((atom) => atom.moves.map((on) => (on ? "T" : "F")).join("")).join(" ")).toBe(moves);
  });

  test.each([
    ["FixBondLength(0, 1)", /constraint FixBondLengths/],
    ["FixedLine(1, [1, 1, 0])", /atom 2 is fixed along a direction that is not x, y or z/],
  ])("%s is refused", (constraint, message) => {
    expect(() => converted(written("slab.traj", constraint))).toThrow(message);
  });

  test.each(["POSCAR", "slab.cif", "slab.pdb"])("%s is known by its content too", (name) => {
    expect(formatByContent(readFileSync(written(name, "None"), "utf8"))).toEqual(formatByName(name));
  });

  test("a POSCAR takes its periodic axes from the other end", () => {
    const text = frame('Lattice="5 6 9" pbc="T T F"', "Al 0 0 1", "Al 2.5 0 1", "Au 2 1 3");
    const system = readSystem(converted(written("POSCAR", "None")), { name: "b.xyz", text });
    expect(system).toMatchObject({ pbc: [true, true, false], notes: [expect.stringMatching(/cannot say/)] });
  });

  const PDB = `CRYST1    1.000    1.000    1.000  90.00  90.00  90.00 P 1           1
ATOM      1  CA  GLY A   1       0.000   0.000   0.000  1.00  0.00
ATOM      2 HG21 THR A   2       1.100   0.000   0.000  1.00  0.00
HETATM    3 CA    CA A   3       5.000   0.000   0.000  1.00  0.00            2+
END
`;
  const atomLine = (x, element) => `    ${x}    0.0000    0.0000 ${element}   0  0  0  0\n`;
  const SDF = `ion\n\n\n  2  1  0  0  0  0  0  0  0  0999 V2000\n${atomLine("0.0000", "O")}${atomLine("0.9600", "H")}  1  2  1  0\nM  CHG  1   1  -1\nM  END\n$$$$\n`;
  const DATA = `title\n\n2 atoms\n2 atom types\n\n0 9 xlo xhi\n0 9 ylo yhi\n0 9 zlo zhi\n\nMasses\n\n1 63.546\n2 15.999\n\nAtoms # atomic\n\n2 1 2 0 0\n1 2 0 0 0\n`;
  test.each([
    ["protein.pdb", PDB, [6, 1, 20], { info: { charge: 2 }, pbc: [false, false, false] }],
    ["ion.sdf", SDF, [8, 1], { info: { charge: -1 } }],
    [
      "job.gjf",
      "# hf\n\ntitle\n\n1 3\nO 0.0 0.0 0.0\nH 0.0 0.0 1.0\n\n",
      [8, 1],
      { info: { charge: 1, multiplicity: 3 } },
    ],
    [
      "coord",
      "$coord\n0 0 0 o f\n0 0 2 h\n$eht charge=-1 unpaired=0\n$end\n",
      [8, 1],
      { info: { charge: -1, uhf: 0 } },
    ],
    ["oxide.data", DATA, [8, 29], { pbc: [true, true, true] }],
  ])("%s gives what ASE alone would drop or misread", (name, text, numbers, header) => {
    const read = firstFrame(saved(name, text));
    expect(read.atoms.map(({ number }) => number)).toEqual(numbers);
    expect(read.header).toMatchObject(header);
  });

  test.each([
    ["bare.data", DATA.replace(/Masses[^A]*/, ""), /type numbers are not elements/],
    ["POSCAR", "title\nnonsense\n", /POSCAR is a VASP POSCAR, and could not be read through ASE/],
  ])("%s is refused in one line", (name, text, message) => {
    expect(() => converted(saved(name, text))).toThrow(message);
  });
});

test("without ASE, the message names the format and the way out", () => {
  vi.stubEnv("BIRKHOFF_PYTHON", join(scratchFolder(), "no-python"));
  expect(() => converted(saved("a.cif", "data_a\n"))).toThrow(/is a CIF file.*only XYZ.*ase convert/);
  vi.unstubAllEnvs();
});
