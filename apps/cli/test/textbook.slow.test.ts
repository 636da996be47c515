import { expect, test } from "vitest";
import { expectAmong, lambert, on } from "./textbook.ts";

const central = (strength, from, to, rest) =>
  on(`${strength}/sqrt(x^2 + y^2${from.length > 2 ? " + z^2" : ""})`, from, to, rest);

test("four arcs round the Earth, in two close pairs", async () => {
  const problem = central(-398600.4418, [15945.34, 0], [12214.83899, 10249.46731], {
    energy: -18.62694,
    count: 4,
  });
  await expectAmong(problem, [
    { time: 4520.59222692223, action: 38557.40521457776, morseIndex: 0 },
    { time: 4560.042538568463, action: 38557.4090912879, morseIndex: 1 },
    { time: 6454.345612798615, action: 371771.28537316306, morseIndex: 0 },
    { time: 6493.7959244448475, action: 371771.2892498732, morseIndex: 1 },
  ]);
});

test.each([
  [-1, [1, 0], [0, 1.5], -0.4],
  [-1, [1, 0], [1.1, 0.4], -0.45],
  [-1, [1, 0], [0.9, 0.15], -0.2],
  [-1, [1, 0, 0], [0, 0.9, 1.2], -0.4],
  [1, [-5, 1], [3, 4], 2],
  [1, [-1000, 0], [0, 1000], 1],
  [1, [-10, 0, 0], [0, 6, 8], 1],
  [-1, [-100, 0], [30, 90], 2],
])("%i/r gives all of Lambert's arcs from %j to %j at energy %f", async (strength, from, to, energy) => {
  const arcs = lambert(strength, from, to, energy);
  await expectAmong(central(strength, from, to, { energy, count: arcs.length }), arcs);
});

test.each([0, 1])("a fixed time gives the way round on side %i, with its energy", async (side) => {
  const { time } = lambert(-1, [1, 0], [0, 1.5], -0.2)[side];
  const found = await expectAmong(central(-1, [1, 0], [0, 1.5], { time, count: 2 }), []);
  expect(found.map(({ energy }) => energy)).toContainEqual(expect.closeTo(-0.2, 7));
});

test.each([
  [1000, 5e-4, 3e-4, 1.2],
  [3000, 1e-4, 2e-4, 1],
  [10_000, 5e-5, 3e-5, 1.2],
])("a spring %i times faster than the motion, and excited", async (ratio, first, last, energy) => {
  const problem = on(`x^2/2 + ${ratio}^2*y^2/2`, [1, first], [0, last], { energy });
  const [{ time, velocities, morseIndex }] = await expectAmong(problem, []);
  const launch = (rate, from, to) => (rate * (to - from * Math.cos(rate * time))) / Math.sin(rate * time);
  expect(velocities[0]).toEqual(
    [launch(1, 1, 0), launch(ratio, first, last)].map((speed) => expect.closeTo(speed, 5)),
  );
  expect([0, 1]).toContain(morseIndex - Math.floor((ratio * time) / Math.PI));
});

test("Müller–Brown is crossed in a fixed time", async () => {
  const ends = { from: [-0.558224, 1.441726], to: [0.623499, 0.028038] };
  const [{ energy }] = await expectAmong({ potential: { name: "muller-brown" }, ...ends, time: 0.5 }, [
    { time: 0.5 },
  ]);
  // The saddle on the way.
  expect(energy).toBeGreaterThan(-40.66484351);
});
