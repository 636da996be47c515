import fc from "fast-check";
import { expect, test } from "vitest";
import { findBonds } from "../src/bonds/bonds.ts";
import { systemWarnings } from "../src/system/warnings.ts";
import { frame, read } from "./structures.ts";

const xyz = (atoms, comment = "") => frame(comment, ...atoms.map((atom) => atom.join(" ")));

function* permutations([first, ...rest]) {
  if (first === undefined) yield [];
  else
    for (const order of permutations(rest))
      for (let i = 0; i <= order.length; i++) yield order.toSpliced(i, 0, first);
}

/** The bonds changed and the squared distance, which `reorder` is to make least in that order. */
function score(numbers, from, to) {
  const [before, after] = [from, to].map((q) =>
    findBonds(numbers, q).map((bond) => `${bond.first}-${bond.second}`),
  );
  const kept = before.filter((bond) => after.includes(bond)).length;
  return [before.length + after.length - 2 * kept, to.reduce((sum, x, k) => sum + (x - from[k]) ** 2, 0)];
}

test("the matching is the best of all orders", () => {
  const elements = [..."CCCOHH"];
  const sites = [0, 1, 2].flatMap((x) =>
    [0, 1].flatMap((y) => [0, 1].map((z) => [1.4 * x, 1.2 * y, 1.25 * z])),
  );
  const placed = fc.shuffledSubarray(sites, { minLength: 6, maxLength: 6 });
  const property = fc.property(placed, placed, (start, end) => {
    const [from, to] = [start, end].map((at, i) =>
      at.map(([x, y, z], k) => [elements[k], x + 0.1 * i, y, z]),
    );
    const system = read(xyz(from), xyz(to.toReversed()), { reorder: true });
    const [best] = [...permutations(to)]
      .filter((order) => order.every(([element], k) => element === elements[k]))
      .map((order) =>
        score(
          system.numbers,
          system.from,
          order.flatMap(([, ...q]) => q),
        ),
      )
      .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    expect(score(system.numbers, system.from, system.to)).toEqual([best[0], expect.closeTo(best[1], 6)]);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

/** Vinyl alcohol and acetaldehyde: the last hydrogen moves from the oxygen to the first carbon. */
const ENOL = [
  ["C", 1.21, -0.18, 0],
  ["C", 0.04, 0.45, 0],
  ["O", -1.2, -0.11, 0],
  ["H", 2.13, 0.39, 0],
  ["H", 1.29, -1.26, 0],
  ["H", -0.05, 1.53, 0],
  ["H", -1.11, -1.08, 0],
];
const KETO = [
  ["C", 1.17, -0.15, 0],
  ["C", -0.23, 0.4, 0],
  ["O", -1.23, -0.28, 0],
  ["H", 1.75, 0.5, 0.68],
  ["H", 1.65, -0.3, -0.97],
  ["H", -0.3, 1.51, 0],
  ["H", 1.1, -1.15, 0.45],
];

test("a shuffled and turned product gives the same system as one in order", () => {
  const options = { reorder: true, align: true };
  const plain = read(xyz(ENOL), xyz(KETO), options);
  expect(plain.notes.join()).toMatch(/Bonds changed: 2, the fewest possible/);
  const property = fc.property(fc.shuffledSubarray(KETO, { minLength: 7 }), fc.nat(6), (atoms, angle) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const turned = atoms.map(([element, x, y, z]) => [element, z + 5, cos * x - sin * y, sin * x + cos * y]);
    expect(read(xyz(ENOL), xyz(turned), options).to).toEqual(plain.to.map((x) => expect.closeTo(x, 6)));
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

test("in a cell, fixed atoms are matched by place and the others by nearest image", () => {
  const header = 'Lattice="9 9 9" Properties=species:S:1:pos:R:3:move_mask:L:1';
  const from = frame(header, "Ar 0 0 0 F", "Ar 0 4 0 F", "Ar 8 0 4 T", "Ar 4 0 4 T");
  const to = frame(header, "Ar 4 0 4 T", "Ar 0 4 0 F", "Ar 0.5 0 4 T", "Ar 9 0 0 F");
  expect(() => read(from, to)).toThrow(/reorder/);
  const system = read(from, to, { reorder: true });
  expect(system.to).toEqual([0, 0, 0, 0, 4, 0, 9.5, 0, 4, 4, 0, 4]);
  expect(system.notes[0]).toMatch(/Ar1 → 4, Ar4 → 1/);
});

test("reorder is suggested where it could help, and refuses other atoms", () => {
  const other = KETO.with(0, ["N", 1.17, -0.15, 0]);
  expect(() => read(xyz(ENOL), xyz(KETO.toReversed()))).toThrow(/another species.*reorder/);
  expect(() => read(xyz(ENOL), xyz(other))).toThrow(/same order\.$/);
  expect(() => read(xyz(ENOL), xyz(other), { reorder: true })).toThrow(/formula is CH4NO, but C2H4O/);
  const warnings = (to) => systemWarnings(read(xyz(ENOL), xyz(to)), { within: 0.2 }).join();
  expect(warnings(KETO)).toBe("");
  expect(warnings(KETO.with(4, KETO[5]).with(5, KETO[4]))).toMatch(/trade places.*reorder/);
});

test("a vacancy hops, though a shift of the whole crystal would change no bond", () => {
  const row = (...places) => frame('Lattice="12.5 9 9"', ...places.map((k) => `Cu ${2.5 * k} 0 0`));
  const { to } = read(row(0, 1, 2, 3), row(4, 2, 0, 1), { reorder: true });
  expect(to.filter((_, k) => k % 3 === 0)).toEqual([0, 2.5, 5, 10]);
});

test("an exchange of like atoms, which reorder would undo, is refused", () => {
  const swapped = KETO.with(3, KETO[5]).with(5, KETO[3]);
  expect(() => read(xyz(KETO), xyz(swapped), { reorder: true })).toThrow(/same structure.*leave out reorder/);
});
