import fc from "fast-check";
import { expect, it } from "vitest";
import { shake } from "../../src/guesses/shake.ts";
import { findTrajectories } from "../../src/index.ts";
import { evenFractions, Polyline, polylineOf } from "../../src/path/polyline.ts";
import { solved } from "../solver/surfaces.ts";

/** A Morse bond, and a spring that it pulls on. */
const coupled = (stiffness, coupling) => ({
  name: "coupled",
  dimension: 2,
  value: ([x, y]) => (1 - Math.exp(-x)) ** 2 + (stiffness * (y - coupling * x) ** 2) / 2,
  gradient: ([x, y], out) => {
    const pull = stiffness * (y - coupling * x);
    out.set([2 * (1 - Math.exp(-x)) * Math.exp(-x) - coupling * pull, pull]);
  },
});
const between = (min, max) => fc.double({ min, max, noNaN: true });

it("a higher count never gives fewer trajectories, or worse ones, even when the budget cuts it short", async () => {
  let gained = 0;
  const problems = fc.record({
    potential: fc.tuple(between(0.5, 3), between(-0.3, 0.3)).map((pair) => coupled(...pair)),
    to: fc.tuple(between(0.3, 0.8), between(-0.1, 0.1)),
    energy: between(0.6, 0.95),
    seed: fc.nat(99),
    budget: fc.record({ evaluations: fc.integer({ min: 3000, max: 30_000 }) }),
  });
  const property = fc.asyncProperty(problems, fc.integer({ min: 1, max: 3 }), async (problem, count) => {
    const run = async (wanted) =>
      (await findTrajectories({ ...problem, from: [0, 0], count: wanted })).trajectories;
    const [fewer, more] = [await run(count), await run(count + 1)];
    expect(more.length).toBeGreaterThanOrEqual(fewer.length);
    for (const [i, { action }] of fewer.entries()) expect(more[i].action).toBeLessThanOrEqual(action);
    gained += more.length - fewer.length;
  });
  await fc.assert(property, { seed: 1, numRuns: 10 });
  expect(gained).toBeGreaterThan(0);
});

it("the run for a higher count begins with the whole run for a lower one", async () => {
  const pointsAsked = async (count) => {
    const { gradient, ...rest } = coupled(1.3, 0.2);
    const asked = [];
    const noting = (q, out) => {
      asked.push(q[0]);
      gradient(q, out);
    };
    const sources = { opening: [], rounds: [chords] };
    await solved(
      { potential: { ...rest, gradient: noting }, from: [0, 0], to: [0.6, 0], energy: 0.8, count },
      { sources },
    );
    return asked;
  };
  let before = [];
  for (const count of [1, 2, 3, 4, 5]) {
    const asked = await pointsAsked(count);
    expect(asked.length).toBeGreaterThanOrEqual(before.length);
    expect(before.every((x, i) => x === asked[i])).toBe(true);
    before = asked;
  }
});

/** Shaken chords of random duration, which claim to be dear, so that the search is soon over. */
const chords = {
  name: "chords",
  *guesses({ task, random }) {
    task.monitor.work += 2e7;
    const chord = new Polyline(
      Float64Array.of(0, 1 + 8 * random.uniform()),
      Float64Array.of(0, 0, ...task.end),
    );
    yield shake(polylineOf(chord, 2, evenFractions(30)), random, 1, 4);
  },
};
