import { expect, test } from "vitest";
import { fileStatement } from "../src/system/electrons.ts";
import { frame, read, readBoth } from "./structures.ts";

/** Ten electrons. */
const HF = ["F 0 0 0", "H 0 0 {z}"];
const XTB = { engine: "xtb" };
const withColumn = (name, values) => [
  `Properties=species:S:1:pos:R:3:${name}:R:1`,
  HF.map((atom, i) => `${atom} ${values[i]}`),
];

test.each([
  ["", 0, 0],
  ["charge=1", 1, 1],
  ["Charge = -1 Multiplicity = 4", -1, 3],
  ["(charge=+2, mult=3)", 2, 2],
  ["total_charge=2+,uhf=2", 2, 2],
  ["charge: 1 spin: 3", 1, 3],
  ['"charge"="-2" spin=triplet', -2, 2],
  ["charge=1 spin=2 multiplicity=2 mult=2 uhf=1", 1, 1],
  ["mulliken.charge=1 dft/spin=2 nbo:charge=0.3", 0, 0],
])("%s is charge %i and spin %i", (comment, charge, spin) => {
  expect(readBoth(comment, HF, XTB)).toMatchObject({ charge, spin });
});

test("it is known whether each was given, by either end", () => {
  expect(readBoth("charge=0", HF).given).toEqual({ charge: true, spin: false });
  const system = read(frame("", "F 0 0 0", "H 0 0 1"), frame("uhf=2", "F 0 0 0", "H 0 0 2"));
  expect(system).toMatchObject({ spin: 2, given: { charge: false, spin: true } });
});

test("columns are summed, and a column of zeros says nothing", () => {
  expect(readBoth(...withColumn("initial_charges", [-0.333, -0.666])).charge).toBe(-1);
  expect(readBoth(...withColumn("initial_magmoms", [-1, -1])).spin).toBe(2);
  expect(readBoth(...withColumn("initial_charges", [0, 0])).given.charge).toBe(false);
  const guess = readBoth(...withColumn("initial_magmoms", [0.6, 0.6]), XTB);
  expect(guess).toMatchObject({ spin: 0, notes: [expect.stringMatching(/spin is not taken from 1.2/)] });
});

test("a spin that fits only as a multiplicity is left to a calculator, and refused for xtb", () => {
  expect(readBoth("spin=3", HF, { engine: "ase" })).toMatchObject({
    spin: 2,
    info: { spin: 3 },
    notes: [expect.stringMatching(/taken as the multiplicity/)],
  });
  expect(() => readBoth("spin=3", HF, XTB)).toThrow(/spin=3 in a.xyz, line 2: .*10 electrons cannot have 3/);
});

test.each(["charge 1", "-1 2", "the triplet"])("%s is too loose to use, and is noted", (comment) => {
  expect(readBoth(comment, HF)).toMatchObject({
    charge: 0,
    spin: 0,
    notes: expect.arrayContaining([expect.stringMatching(/not used/)]),
  });
});

test("sources that disagree, and states that cannot be, are refused", () => {
  const beside = (text) => ({ statements: [fileStatement("charge", { name: ".CHRG", text })] });
  expect(readBoth("charge=1", HF, beside(" +1\n")).charge).toBe(1);
  expect(() => readBoth("charge=0", HF, beside("1"))).toThrow(/charge=0 in a.xyz, line 2, but 1 in .CHRG/);
  expect(() => beside("cation")).toThrow(/.CHRG holds "cation"/);
  expect(() => read(frame("uhf=0", "O 0 0 0"), frame("mult=3", "O 0 0 1"))).toThrow(
    /disagree on the spin.*b.xyz/,
  );
  expect(() => readBoth("mult=2", HF)).toThrow(/cannot have the multiplicity 2. Give 1, 3/);
  expect(() => readBoth("charge=11", HF)).toThrow(/up to 10/);
  expect(() => readBoth("charge=1,5", HF)).toThrow(/line 2: charge is "1,5"/);
});
