import { gapBetween } from "@birkhoff/core/problem/space";
import fc from "fast-check";
import { expect, test } from "vitest";
import { superpose } from "../src/space/rigid-motion.ts";

const CHIRAL = [
  [0, 0, 0],
  [1, 0, 0],
  [0, 1.5, 0],
  [0, 0, 2],
];

function gapOf(moving, target) {
  const bodies = Int32Array.from(target.flatMap((_, atom) => [atom, atom, atom]));
  const [one, other] = [moving, target].map((atoms) => Float64Array.from(atoms.flat()));
  return gapBetween({ bodies, length: 1, superpose }, one, other).gap;
}

/** Turned about each axis in turn, and shifted. */
function moved(atoms, { angles, shift }) {
  const turn = ([x, y, z], angle) => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return [z, cos * x - sin * y, sin * x + cos * y];
  };
  return atoms.map((atom) => angles.reduce(turn, atom).map((x, a) => x + shift[a]));
}

const triple = fc.array(fc.double({ min: -7, max: 7, noNaN: true }), { minLength: 3, maxLength: 3 });
const inAnyPose = (check) =>
  fc.assert(fc.property(fc.record({ angles: triple, shift: triple }), check), { seed: 1, numRuns: 25 });

test("a molecule that is shifted and turned has no gap", () => {
  inAnyPose((pose) => {
    expect(gapOf(moved(CHIRAL, pose), CHIRAL)).toBeLessThan(1e-9);
  });
});

test("a mirror image keeps its gap", () => {
  const mirrored = CHIRAL.map(([x, y, z]) => [-x, y, z]);
  expect(gapOf(mirrored, CHIRAL)).toBeGreaterThan(0.3);
});

// One distance grows by 0.4, so no motion leaves less than 0.2, and a shift leaves that. Least squares leaves 0.3.
test.each([
  ["a bent molecule", CHIRAL, [0, 0, 2.4]],
  ["a linear one", [0, 1, 2, 3].map((z) => [0, 0, z]), [0, 0, 3.4]],
])("in %s the farthest atom is brought as near as can be", (_, atoms, pulled) => {
  inAnyPose((pose) => {
    expect(gapOf(moved(atoms.with(3, pulled), pose), atoms)).toBeCloseTo(0.2, 3);
  });
});
