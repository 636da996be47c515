import { expect, it } from "vitest";
import { Monitor } from "../../src/driver/monitor.ts";
import { solveCoarsely } from "../../src/newton/coarse-solve.ts";
import { Polyline } from "../../src/path/polyline.ts";
import { PotentialField } from "../../src/problem/potential-field.ts";
import { scaleProblem } from "../../src/problem/setting.ts";
import { userTrajectory } from "../../src/validation/trajectory.ts";
import { validate } from "../../src/validation/validate.ts";
import { gravity, oscillator } from "./surfaces.ts";

/** From the straight line to a validated trajectory between `start` and `end`, with no search. */
async function between(problem, start = problem.from, end = problem.to) {
  const monitor = new Monitor({}, {});
  const scaling = await scaleProblem(problem, monitor);
  const ends = { start: scaling.scaledPoint(start), end: scaling.scaledPoint(end) };
  const field = new PotentialField(problem.potential, scaling, monitor);
  const task = { field, monitor, ...ends, ...scaling.constraint };
  const line = new Polyline(Float64Array.of(0, 0.7), Float64Array.of(...ends.start, ...ends.end));
  const { path } = await solveCoarsely(task, line);
  return userTrajectory({ ...(await validate(task, path, 1e-9)), source: "line" }, scaling, problem.to);
}

it("holds a fixed time, reads off the energy, and counts Hamilton's index", async () => {
  const [from, to, time] = [[1, 0.2], [-0.3, 0.5], 4];
  const found = await between({ potential: oscillator(1, 4), from, to, time });
  const energies = [1, 2].map((w, i) => {
    const launch = (w * (to[i] - from[i] * Math.cos(w * time))) / Math.sin(w * time);
    return (launch ** 2 + (w * from[i]) ** 2) / 2;
  });
  expect(found).toMatchObject({ time, morseIndex: 3, energy: expect.closeTo(energies[0] + energies[1], 8) });
  expect(found.action).toBeCloseTo(4.874232731889594, 8);
});

it("reports its own ends, where `to` lies above the energy", async () => {
  const problem = { potential: gravity(1), from: [0, 0], to: [1, 2.1], energy: 2, within: 2 };
  const { positions, time, potentialEnergies } = await between(problem, [0.25, 0.5], [1.25, 0.5]);
  expect([...positions[0], ...positions.at(-1)]).toEqual(
    [0.25, 0.5, 1.25, 0.5].map((q) => expect.closeTo(q, 14)),
  );
  // A throw at the speed √3 over a range of 1.
  expect(time).toBeCloseTo(1 / (Math.sqrt(3) * Math.cos(Math.asin(1 / 3) / 2)), 8);
  expect(potentialEnergies[0]).toBeCloseTo(0.5, 8);
});

it("takes 3,000 coordinates with `within`, and 600 without", async () => {
  const potential = oscillator(...new Array(3000).fill(1));
  const problem = { potential, from: new Array(3000).fill(0), to: new Array(3000).fill(1) };
  const monitor = new Monitor({}, {});
  expect((await scaleProblem({ ...problem, within: 0.1 }, monitor)).length).toBeCloseTo(Math.sqrt(3000));
  await expect(scaleProblem(problem, monitor)).rejects.toThrow(/limit of 600.*give within/);
});
