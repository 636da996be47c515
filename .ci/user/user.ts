import { type Potential, type Problem, solve } from "birkhoff";
import { holderConstants, refine } from "birkhoff/lattice";
import { verifyPotential } from "birkhoff/verify";

const transition: Problem = {
  potential: { name: "muller-brown" },
  from: [-0.558224, 1.441726],
  to: [0.623499, 0.028038],
  energy: -20,
};
const result = await solve(transition);
if (result.status !== "solved") throw new Error(result.message);
const [first] = result.trajectories;
const arrival: number[] = first.at(first.time).position;
if (Math.hypot(arrival[0] - 0.623499, arrival[1] - 0.028038) > 1e-6) throw new Error("It does not arrive.");

// @ts-expect-error The types must refuse a problem without a potential.
await solve({ from: [0], to: [1], energy: 1 });

const chord: Problem = { potential: { name: "linear-h" }, from: [-1, 0], to: [1, 0], energy: 0 };
if ((await refine(chord, { levels: 2 })).levels.length !== 3)
  throw new Error("The lattice method stops short.");
if (!(await holderConstants(chord)).curvatureBound.rigorous) throw new Error("N is not rigorous.");

const oscillator: Potential = {
  name: "oscillator",
  dimension: 2,
  domain: { lower: [-1, -1], upper: [1, 1] },
  value: (q) => (q[0] ** 2 + q[1] ** 2) / 2,
  gradient: (q, out) => out.set(q),
};
if (!(await verifyPotential(oscillator)).passed) throw new Error("The harness refuses a right plugin.");
