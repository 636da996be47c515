import { findTrajectories } from "@birkhoff/core";
import { Monitor } from "@birkhoff/core/driver/monitor";
import fc from "fast-check";
import { expect, test } from "vitest";
import { gravity, oscillator } from "../../core/test/solver/surfaces.ts";
import { ForceCalls } from "../src/force-calls.ts";
import { engineSetup } from "../src/index.ts";
import { engineOf } from "./engines.ts";

test("an engine gives the closed form of a throw, and is asked nothing twice", async () => {
  const potential = engineOf(gravity(1));
  const result = await findTrajectories({ potential, from: [0, 0], to: [1, 0], energy: 1 }, { engineSetup });
  expect(result.trajectories[0].time).toBeCloseTo(2 * Math.SQRT2 * Math.sin(Math.PI / 12), 3);
  expect(new Set(potential.asked.map(String)).size).toBe(result.evaluations);
});

test("a restored store gives every answer exactly, without the engine", async () => {
  const coordinate = fc.double({ min: -1e9, max: 1e9, noNaN: true });
  const points = fc.array(fc.tuple(coordinate, coordinate), { maxLength: 20 });
  const property = fc.asyncProperty(points, async (asked) => {
    const engines = [0, 1].map(() => engineOf(oscillator(1, 3)));
    const [first, second] = engines.map((engine) => new ForceCalls(engine, new Monitor({}, {}), () => {}));
    const answers = await first.ask(asked);
    second.restore(JSON.parse(JSON.stringify(first.save())), 0);
    expect(await second.ask(asked)).toEqual(answers);
    expect(engines.map((engine) => engine.asked.length)).toEqual([new Set(asked.map(String)).size, 0]);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});
