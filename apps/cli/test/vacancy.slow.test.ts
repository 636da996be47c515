import { expect, test } from "vitest";
import { birkhoff, folderWith } from "./command.ts";

const [EPSILON, SIGMA, CUTOFF, MASS] = [0.0104, 3.4, 5.2, 39.948];
/** Two cells of solid argon each way. That is more than twice the cutoff, so only the nearest image counts. */
const WIDTH = 10.6;
/** One Å √(amu / eV), in fs. */
const TIME_UNIT = 10.1805057108;
const WITHIN = 0.15;

const [vacancy, ...sites] = Array.from({ length: 64 }, (_, i) => [i >> 4, (i >> 2) & 3, i & 3])
  .filter(([x, y, z]) => (x + y + z) % 2 === 0)
  .map((site) => site.map((x) => (x * WIDTH) / 4));
const neighbour = sites.findIndex((site) => Math.hypot(...site) < 0.4 * WIDTH);
const ends = [sites, sites.with(neighbour, vacancy)];

const frame = (atoms) =>
  `${atoms.length}\nLattice="${WIDTH} 0 0 0 ${WIDTH} 0 0 0 ${WIDTH}"\n${atoms.map((at) => `Ar ${at.join(" ")}\n`).join("")}`;

/** From two thirds of the cutoff on, a pair's energy fades by the smooth step of degree 7 in r². */
function pairEnergy(r) {
  const t = Math.min(1, Math.max(0, ((r / CUTOFF) ** 2 - 4 / 9) / (5 / 9)));
  const step = 1 - 35 * t ** 4 + 84 * t ** 5 - 70 * t ** 6 + 20 * t ** 7;
  return 4 * EPSILON * ((SIGMA / r) ** 12 - (SIGMA / r) ** 6) * step;
}

function surfaceAt(q) {
  const forces = q.map(() => 0);
  let energy = 0;
  for (let i = 0; i < q.length; i += 3) {
    for (let j = 0; j < i; j += 3) {
      const apart = [0, 1, 2].map((a) => q[i + a] - q[j + a]).map((x) => x - WIDTH * Math.round(x / WIDTH));
      const r = Math.hypot(...apart);
      if (r > CUTOFF) continue;
      const slope = (pairEnergy(r + 1e-5) - pairEnergy(r - 1e-5)) / 2e-5;
      energy += pairEnergy(r);
      for (const [a, x] of apart.entries()) {
        forces[i + a] -= (slope * x) / r;
        forces[j + a] += (slope * x) / r;
      }
    }
  }
  return { energy, forces };
}

function landingByVerlet({ positions, velocities, time }, steps = 1000) {
  const dt = time / steps;
  let [q, v] = [positions[0], velocities[0]];
  for (let step = 0; step < steps; step++) {
    q = q.map((x, a) => x + (dt / 2) * v[a]);
    v = surfaceAt(q).forces.map((force, a) => v[a] + (dt * force) / (MASS * TIME_UNIT ** 2));
    q = q.map((x, a) => x + (dt / 2) * v[a]);
  }
  return q;
}

const farthest = (q, atoms) =>
  Math.max(...atoms.map((at, i) => Math.hypot(...at.map((x, a) => x - q[3 * i + a]))));

test("an atom of solid argon hops into a vacancy, with no engine", { timeout: 600_000 }, async () => {
  const potential = { name: "lennard-jones", parameters: { epsilon: EPSILON, sigma: SIGMA, cutoff: CUTOFF } };
  const cwd = folderWith({
    "ends.xyz": ends.map(frame).join(""),
    "hop.json": { potential, from: "ends.xyz", within: WITHIN },
  });
  const { json } = await birkhoff(["solve", "hop.json", "--json"], { cwd });
  expect(json.status, json.message).toBe("solved");

  const saddle = surfaceAt(json.barrier.positions);
  expect(saddle.energy - surfaceAt(sites.flat()).energy).toBeCloseTo(json.barrier.height, 9);
  expect(Math.hypot(...saddle.forces)).toBeLessThan(1e-5);

  const [trajectory] = json.trajectories;
  const { positions, velocities, gap } = trajectory;
  const kinetic = (MASS * (TIME_UNIT * Math.hypot(...velocities[0])) ** 2) / 2;
  expect(surfaceAt(positions[0]).energy + kinetic).toBeCloseTo(json.energy, 6);
  expect(landingByVerlet(trajectory)).toEqual(positions.at(-1).map((x) => expect.closeTo(x, 2)));
  expect(gap).toEqual(
    [farthest(positions[0], ends[0]), farthest(positions.at(-1), ends[1])].map((x) => expect.closeTo(x, 9)),
  );
  expect(Math.max(...gap)).toBeLessThanOrEqual(WITHIN);
});
