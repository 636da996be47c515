import { join } from "node:path";
import { expect } from "vitest";
import { DIST } from "./command.ts";

export const { solve } = await import(join(DIST, "index.js"));

/** A problem on a formula, whose variables are x, y and z as far as `from` goes. */
export const on = (formula, from, to, rest) => ({
  potential: { formula, variables: ["x", "y", "z"].slice(0, from.length) },
  from,
  to,
  ...rest,
});

/** Each of `wanted` must be in the list: its time and any action to 1e-7, and whatever else it gives exactly. */
export async function expectAmong(problem, wanted) {
  const { status, message, trajectories } = await solve(problem);
  expect(status, message).toBe("solved");
  const near = (one, other) => other === undefined || Math.abs(one / other - 1) < 1e-7;
  for (const { time, action, ...exact } of wanted) {
    const twin = trajectories.find((found) => near(found.time, time) && near(found.action, action));
    expect(twin, `time ${time} among ${trajectories.map((found) => found.time)}`).toMatchObject(exact);
  }
  return trajectories;
}

/** Lambert's theorem for `V = strength / r`: the flight times of the arcs that make less than one turn. */
export function lambert(strength, from, to, energy) {
  const axis = Math.abs(strength / (2 * energy));
  const chord = Math.hypot(...from.map((x, i) => x - to[i]));
  const half = (Math.hypot(...from) + Math.hypot(...to) + chord) / 2;
  const [inverse, sweep] =
    energy < 0
      ? [Math.asin, (angle) => angle - Math.sin(angle)]
      : strength < 0
        ? [Math.asinh, (angle) => Math.sinh(angle) - angle]
        : [Math.acosh, (angle) => Math.sinh(angle) + angle];
  const [outer, inner] = [half, half - chord].map((side) => sweep(2 * inverse(Math.sqrt(side / (2 * axis)))));
  const unit = Math.sqrt(axis ** 3 / Math.abs(strength));
  return (energy < 0 ? [outer, 2 * Math.PI - outer] : [outer]).flatMap((swept) => [
    { time: unit * (swept - inner) },
    { time: unit * (swept + inner) },
  ]);
}
