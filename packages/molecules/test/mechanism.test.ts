import { expect, test } from "vitest";
import { mechanismOf } from "../src/bonds/mechanism.ts";

/** The mechanism of a motion that is given at each moment of 100 fs. */
function mechanism(numbers, at, more = {}) {
  const times = Array.from({ length: 101 }, (_, t) => t);
  return mechanismOf(
    { numbers, periods: [], from: at(0), to: at(100), ...more },
    { times, positions: times.map(at) },
  );
}

const near = (value) => expect.closeTo(value, 6);
/** 1.25 times the radii of oxygen and hydrogen. */
const LIMIT = 1.25 * (0.66 + 0.31);

test("a proton that crosses at constant speed leaves one oxygen, then reaches the other", () => {
  const found = mechanism([8, 1, 8], (t) => [0, 0, 0, 1 + t / 100, 0, 0, 3, 0, 0]);
  expect(found).toMatchObject({
    bonds: [
      { name: "O1–H2", change: "breaks", time: near(100 * (LIMIT - 1)), lengths: [1, 2] },
      { name: "H2–O3", change: "forms", time: near(100 * (2 - LIMIT)), lengths: [2, 1] },
    ],
    timeGap: near(100 * (3 - 2 * LIMIT)),
    torsions: [],
  });
});

test("an atom that hops to the image of its neighbour breaks one bond and forms another", () => {
  const { bonds } = mechanism([8, 1], (t) => [0, 0, 0, 1 + t / 100, 0, 0], { periods: [[3, 0, 0]] });
  expect(bonds.map(({ change, time }) => [change, time])).toEqual([
    ["breaks", near(100 * (LIMIT - 1))],
    ["forms", near(100 * (2 - LIMIT))],
  ]);
});

test("a bond that is caught in mid-vibration beside the given end has not broken", () => {
  const { bonds } = mechanism([8, 1], (t) => [0, 0, 0, 1 + 0.003 * t, 0, 0], { to: [0, 0, 0, 1, 0, 0] });
  expect(bonds).toEqual([]);
});

test("a torsion of hydrogen peroxide is followed through 180°", () => {
  const peroxide = (t) => {
    const angle = ((115 + 1.3 * t) * Math.PI) / 180;
    return [0.95, 0, -0.2, 0, 0, 0, 0, 0, 1.45, 0.95 * Math.cos(angle), 0.95 * Math.sin(angle), 1.65];
  };
  expect(mechanism([1, 8, 8, 1], peroxide)).toMatchObject({
    bonds: [],
    torsions: [{ name: "H1–O2–O3–H4", change: "turns", angles: [near(115), near(245)], time: near(50) }],
  });
});

test("ammonia inverts when it is flat", () => {
  const hydrogens = [0, 2, 4].flatMap((k) => [
    0.94 * Math.cos((k * Math.PI) / 3),
    0.94 * Math.sin((k * Math.PI) / 3),
    0,
  ]);
  const { torsions } = mechanism([7, 1, 1, 1], (t) => [0, 0, 0.38 * (1 - 2 * (t / 100) ** 2), ...hydrogens]);
  expect(torsions).toMatchObject([{ change: "inverts", time: expect.closeTo(100 * Math.SQRT1_2, 2) }]);
});
