import { InvalidInput } from "@birkhoff/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readSystem } from "../src/index.ts";
import { example } from "./programs.ts";

const WATER = "3\nwater\nO 0 0 0\nH 0.96 0 0\nH -0.24 0.93 0\n";
const BENT = "3\nbent\nO 0 0 0\nH 0.96 0 0\nH -0.5 0.8 0\n";
const CELL = 'Lattice="8 0 0 0 8 0 0 0 8"';
const MASKED = "Properties=species:S:1:pos:R:3:move_mask:L:1";

const read = (from, to = BENT, options = {}) =>
  readSystem({ name: "a.xyz", text: from }, to === null ? undefined : { name: "b.xyz", text: to }, options);
const commented = (text, comment) => text.replace(/\n.*\n/, `\n${comment}\n`);
const extended = (text, comment, columns) => {
  let atom = 0;
  return commented(text, comment).replace(/^[OH] .*$/gm, (line) => `${line} ${columns[atom++]}`);
};

test("a plain file gives positions, and masses from the elements", () => {
  expect(read(WATER)).toMatchObject({
    numbers: [8, 1, 1],
    masses: [15.999, 1.008, 1.008],
    from: [0, 0, 0, 0.96, 0, 0, -0.24, 0.93, 0],
    to: [0, 0, 0, 0.96, 0, 0, -0.5, 0.8, 0],
    free: [0, 1, 2, 3, 4, 5, 6, 7, 8],
    pbc: [false, false, false],
    aligned: false,
  });
});

describe("a file as people save and type it gives the same as a clean one", () => {
  test.each(
    Object.entries({
      "a BOM": `\uFEFF${WATER}`,
      CRLF: WATER.replaceAll("\n", "\r\n"),
      "CR alone": WATER.replaceAll("\n", "\r"),
      "tabs and hard spaces": WATER.replace(" ", "\u00a0").replaceAll(" ", "\t"),
      "blank lines everywhere": `\n\n${WATER.replaceAll("\n", "\n \n")}`,
      "no last newline": WATER.trimEnd(),
      "the end mark of DOS": `${WATER}\x1a`,
      "an empty comment": commented(WATER, ""),
      "a comment with loose quotes": commented(WATER, `Müller's "water, E = -76,4 on a lattice [draft`),
      "a comment of numbers": commented(WATER, "1 2 3 4"),
      "a key inside another's value": commented(WATER, 'note="pbc=T" old_lattice=5'),
      "lower case": WATER.toLowerCase(),
      "atomic numbers": WATER.replace("O ", "8 ").replaceAll("H ", "1 "),
      labels: WATER.replace("O ", "O1 ").replace("H ", "H_a ").replace("H ", "h12 "),
      "extra columns": extended(WATER, "", ["-0.8 core", "0.4", "0.4 # moved"]),
      "Fortran's exponent": WATER.replace("0.96", "9.6D-1").replace("0.93", "+.093d1"),
      "the Unicode minus": WATER.replace("-", "−"),
      "a word after the count": WATER.replace("3", "  3 atoms"),
      "columns in another order":
        "3\nproperties=POS:R:3:forces:R:1:Z:I:1 PBC='F F F'\n0 0 0 9 8\n0.96 0 0 9 1\n-0.24 0.93 0 9 1",
    }),
  )("%s", (_, text) => {
    const clean = {
      ...read(WATER),
      notes: /=|core/.test(text) ? [expect.stringMatching(/no use is made/)] : [],
    };
    expect(read(text)).toEqual(clean);
    expect(read(`${text}\n${BENT}`, null)).toEqual(clean);
  });

  test.each([
    `pbc="T T F" ${CELL}`,
    "LATTICE = {8 0 0 0 8.0d0 0 0 0 8} pbc=T T F",
    "Lattice=[[8, 0, 0], [0,8,0], [0, 0, 8]] pbc=[True, true, FALSE]",
    "Lattice=“8 0 0 0 8 0 0 0 8” energy=-1 pbc=“1 1 0”",
  ])("the cell %s", (comment) => {
    expect(read(commented(WATER, comment), commented(BENT, `${CELL} pbc="T T F"`))).toMatchObject({
      lattice: [0, 1, 2].map((axis) => [0, 0, 0].with(axis, 8)),
      pbc: [true, true, false],
    });
  });
});

test("masses come from a column, an isotope's letter or the problem", () => {
  const weighed = (text) => extended(text, "Properties=species:S:1:pos:R:3:masses:R:1", [18, 2, 3]);
  expect(read(weighed(WATER), weighed(BENT)).masses).toEqual([18, 2, 3]);
  expect(read(WATER.replace("H", "D"), BENT.replace("H", "d")).masses[1]).toBeCloseTo(2.0141, 4);
  expect(read(WATER, BENT, { mass: 2 }).masses).toEqual([2, 2, 2]);
  expect(() => read(WATER, BENT, { mass: [1, 2] })).toThrow(/3 of them: one for each atom/);
});

test("move_mask fixes atoms, or single axes", () => {
  const masked = (text) => extended(text, MASKED, "FFT");
  expect(read(masked(WATER), masked(BENT)).free).toEqual([6, 7, 8]);
  const byAxis = (text) => extended(text, MASKED.replace("L:1", "L:3"), ["F F F", "T F F", "T T F"]);
  expect(read(byAxis(WATER), byAxis(BENT)).free).toEqual([3, 6, 7]);
});

describe("a refusal names the file, the line and the atom", () => {
  const periodic = commented(WATER, CELL);
  const pinned = extended(WATER, MASKED, "FTT");
  test.each([
    [WATER, BENT.replace("H -", "F -"), /b\.xyz, line 5: atom 3 \(F\).*atom 3 \(H\) in a\.xyz, line 5/],
    [WATER, "1\n\nO 0 0 0", /b\.xyz, line 1: the atom count is 1, but 3 in a\.xyz/],
    [WATER, BENT.replace("H", "D"), /b\.xyz, line 4: atom 2 \(H\) has mass 2\.01/],
    [pinned, BENT, /b\.xyz, line 3: atom 1 \(O\) is free, but fixed in a\.xyz, line 3/],
    [pinned, pinned.replace("O 0", "O 0.01"), /b\.xyz, line 3: atom 1 \(O\) is fixed, but lies 0\.0100 Å/],
    [periodic, BENT, /b\.xyz, line 2: this structure has no cell, but that of a\.xyz, line 2 has one/],
    [periodic, commented(BENT, CELL.replace('8"', '9"')), /b\.xyz, line 2: Lattice vector 3/],
    [WATER.replace("0.96", "0.1"), BENT, /a\.xyz, line 4: atom 2 \(H\) overlaps atom 1 \(O\) of line 3/],
    [periodic, periodic.replace("0.96", "7.9"), /b\.xyz, line 4: atom 2 \(H\) overlaps .* across the cell/],
    [commented(WATER, 'Lattice="8 0 0 0 8 0 0 0"'), BENT, /a\.xyz, line 2: Lattice has 8 numbers/],
    [commented(WATER, 'Lattice="8 0 0 0 8 0 8 8 0"'), BENT, /a\.xyz, line 2: the Lattice is flat/],
    [commented(WATER, 'Lattice="8 0 0 0 8 0 0 0 8'), BENT, /line 2: the value of Lattice opens a quote/],
    [commented(WATER, 'Lattice="8,5 0 0 0 8,5 0 0"'), BENT, /line 2: entry 1 of Lattice .* not a comma/],
    [commented(WATER, `${CELL} lattice="1"`), BENT, /line 2: lattice is given twice/],
    [commented(WATER, 'pbc="T T F"'), BENT, /line 2: .* there is no Lattice/],
    [commented(WATER, `${CELL} pbc=T F`), BENT, /line 2: pbc is "T F"/],
    [commented(WATER, "Properties=species:S:1:pos:R"), BENT, /line 2: Properties is broken at "pos:r"/],
    [commented(WATER, MASKED), BENT, /line 3: atom 1 has 4 of 5 columns/],
    [extended(WATER, MASKED, "FFF"), extended(WATER, MASKED, "FFF"), /every atom is fixed/],
    [WATER.replace("0.96", "0,96"), BENT, /a\.xyz, line 4: x of atom 2 \(H\) is "0,96"\..* not a comma/],
    [WATER.replace("0.93", "NaN"), BENT, /a\.xyz, line 5: y of atom 3 \(H\) is "NaN"/],
    [commented(WATER, "").replace("O 0", "O o"), BENT, /a\.xyz, line 3: x of atom 1 \(O\) is "o"/],
    [WATER.replace("O", "Qq"), BENT, /a\.xyz, line 3: atom 1 is "Qq", which is no element/],
    [WATER.replace("O", "O 8.0").replaceAll("H", "H 1.0"), BENT, /line 3: the second column holds/],
    [WATER.replace("3", "4"), BENT, /a\.xyz, line 1: 4 atoms are announced, but the file ends before atom 4/],
    [`\r\n${WATER.replace("3", "2")}`, BENT, /a\.xyz, line 6: here is atom 3, but line 2 announces 2/],
    [WATER, null, /a\.xyz holds one frame, and `to` is missing/],
    [WATER + BENT, BENT, /a\.xyz holds 2 frames\. Pick one, as in a\.xyz@0/],
    [WATER, " \n", /b\.xyz is empty/],
    [WATER, WATER, /the two ends are the same/],
    ["999999999\n\nH 0 0 0", BENT, /past the limit of 10000/],
    [commented(WATER, "x".repeat(100_001)), BENT, /line 2: the line is longer than 100000/],
  ])("case %#", (from, to, message) => {
    expect(() => read(from, to)).toThrow(InvalidInput);
    expect(() => read(from, to)).toThrow(message);
  });
});

test("any text gives a sound system or a refusal that names the file", () => {
  const sources = [WATER + BENT, example("au-on-al100-from.xyz").text + example("au-on-al100-to.xyz").text];
  const scrap = fc.oneof(
    fc.constantFrom(...`\n\r "'=:,-.[]{}\\eT0`, "", "1e308", "1e-320", "99999", "[[", "__proto__", "pbc="),
    fc.string({ unit: "binary", maxLength: 4 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), scrap), { minLength: 1, maxLength: 4 });
  const outcomes = { read: 0, refused: 0 };
  const property = fc.property(fc.constantFrom(...sources), edits, fc.boolean(), (source, changes, early) => {
    const text = changes.reduce((sofar, [at, cut, put]) => {
      const start = at % (early ? Math.min(160, sofar.length) : sofar.length);
      return sofar.slice(0, start) + put + sofar.slice(start + cut);
    }, source);
    try {
      const { from, to, masses } = read(text, null);
      outcomes.read++;
      return to.length === 3 * masses.length && [...from, ...to, ...masses].every(Number.isFinite);
    } catch (error) {
      outcomes.refused++;
      return error instanceof InvalidInput && error.message.startsWith("a.xyz");
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(50);
});
