import fc from "fast-check";
import { expect, test } from "vitest";
import { closePairs } from "../src/bonds/close-pairs.ts";
import {
  coordinateNames,
  expandTrajectory,
  freeCoordinates,
  potentialOnAtoms,
  readSystem,
  trajectoriesXyz,
} from "../src/index.ts";
import { nearestImage } from "../src/system/periodicity.ts";
import { example, lacks, python } from "./programs.ts";
import { frame } from "./structures.ts";

const read = (text, options = {}) => readSystem({ name: "a.xyz", text }, undefined, options);
const real = (least, most) => fc.integer({ min: 1000 * least, max: 1000 * most }).map((n) => n / 1000);
const point = (size) => fc.tuple(real(-size, size), real(-size, size), real(-size, size));
const add = (a, k, b) => a.map((x, i) => x + k * b[i]);

/** A mildly slanted lattice, in which a short search finds every image, and a skewed basis of the same. */
const lattices = fc
  .tuple(fc.integer({ min: 1, max: 3 }), point(1), point(1), point(1), fc.array(fc.nat(9), { minLength: 3 }))
  .map(([axes, u, v, w, shears]) => {
    const plain = [u, v, w].map((row, axis) => row.with(axis, 4 + row[axis])).slice(0, axes);
    const skewed = [];
    for (const [i, row] of plain.entries()) skewed.push(i ? add(row, shears[i] - 4, skewed[i - 1]) : row);
    return { plain, skewed };
  });

function leastDistance(vector, [period, ...rest]) {
  if (!period) return Math.hypot(...vector);
  return Math.min(...[-3, -2, -1, 0, 1, 2, 3].map((k) => leastDistance(add(vector, k, period), rest)));
}

test("the nearest image is that of a full search, however skewed the cell", () => {
  const property = fc.property(lattices, point(4), ({ plain, skewed }, vector) => {
    const far = add(vector, 7, skewed.at(-1));
    expect(Math.hypot(...nearestImage(skewed)(far))).toBeCloseTo(leastDistance(vector, plain), 9);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("binning finds a close pair exactly when there is one", () => {
  const seen = new Set();
  const property = fc.property(lattices, point(2), point(0.6), ({ plain, skewed }, first, step) => {
    const second = add(add(first, 1, step), -2, skewed.at(-1));
    const close = leastDistance(step, plain) < 0.5001;
    seen.add(close);
    expect(closePairs([first, second], skewed, 0.5001).next().value !== undefined).toBe(close);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  expect(seen.size).toBe(2);
});

test("an end is wrapped along the periodic axes only, and the notes say so", () => {
  const cell = 'Lattice="10 0 0 0 10 0 0 0 10" pbc="T F F"';
  const system = read(frame(cell, "Ar 1 1 1") + frame(cell, "Ar 9 9 9"));
  expect(system.to).toEqual([-1, 9, 9]);
  expect(system.notes.join()).toMatch(/nearest periodic image .* atom 1 \(Ar\)/);
});

test("a hop of half a cell keeps the direction that the files give", () => {
  const system = readSystem(example("au-on-rigid-al100-from.xyz"), example("au-on-rigid-al100-to.xyz"));
  expect(freeCoordinates(system, system.to)).toEqual([4.2956737, 1.43189123, 9.79565687]);
  expect(system.notes).toEqual([]);
});

test("alignment undoes any turn and shift, and is noted", () => {
  const shape = [
    [0, 0, 0],
    [1.2, 0, 0],
    [0, 1.1, 0],
    [0.2, 0.3, 1.5],
  ];
  const masses = [12.011, 1.008, 15.999, 14.007];
  const centre = shape.reduce((sum, at, i) => add(sum, masses[i] / 43.025, at), [0, 0, 0]);
  // Swelling about the centre of mass needs no turn, so this is where alignment must put it.
  const swollen = shape.map((at) => add(at, 0.1, add(at, -1, centre)));
  const xyz = (points) => frame("", ...points.map((at, i) => `${"CHON"[i]} ${at.join(" ")}`));
  const turn = ([x, y, z], angle) => [
    z,
    x * Math.cos(angle) - y * Math.sin(angle),
    x * Math.sin(angle) + y * Math.cos(angle),
  ];
  const property = fc.property(point(4), point(9), (angles, shift) => {
    const moved = swollen.map((at) => add(angles.reduce(turn, at), 1, shift));
    const system = read(xyz(shape) + xyz(moved), { align: true });
    expect(system.to).toEqual(swollen.flat().map((x) => expect.closeTo(x, 9)));
    expect(system).toMatchObject({ aligned: true, notes: [expect.stringMatching(/align/)] });
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test("alignment never mirrors, and is only for a free molecule", () => {
  const { to } = readSystem(example("ammonia.xyz"), undefined, { align: true });
  expect(to[2]).toBeCloseTo(-0.06513779, 4);
  const slab = [example("au-on-al100-from.xyz"), example("au-on-al100-to.xyz")];
  expect(() => readSystem(...slab, { align: true })).toThrow(/Only a free molecule/);
});

const HALF_FIXED = "Properties=species:S:1:pos:R:3:move_mask:L:3:masses:R:1";
const pair = read(
  frame(HALF_FIXED, "He 1 2 3 F F F 4", "Ar 4 5 6 T F T 36") +
    frame(HALF_FIXED, "He 1 2 3 F F F 4", "Ar 5 5 8 T F T 36"),
);

test("a potential on atoms sees all coordinates, and shows the free ones", () => {
  const cubes = {
    name: "cubes",
    dimension: 6,
    value: (q) => q.reduce((sum, x) => sum + x ** 3, q[3] * q[5]),
    gradient: (q, out) => out.set(q.map((x, i) => 3 * x * x + (i === 3 ? q[5] : i === 5 ? q[3] : 0))),
    hessian: (q, out) => out.set(out.map((_, k) => (k % 7 === 0 ? 6 * q[k / 7] : +(k === 23 || k === 33)))),
  };
  const potential = potentialOnAtoms(pair, cubes);
  const [q, gradient, hessian] = [Float64Array.of(1, 2), new Float64Array(2), new Float64Array(4)];
  potential.gradient(q, gradient);
  potential.hessian(q, hessian);
  expect([potential.value(q), ...gradient, ...hessian]).toEqual([172, 5, 13, 6, 1, 1, 12]);
  expect(potential).toMatchObject({ dimension: 2, mass: [36, 36], variables: ["Ar2.x", "Ar2.z"] });
  expect(() => potentialOnAtoms(pair, { ...cubes, dimension: 4 })).toThrow(/takes 4 coordinates/);
  expect(() => potentialOnAtoms({ ...pair, pbc: [true, false, false] }, cubes)).toThrow(/periodic/);
});

const flight = expandTrajectory(pair, {
  time: 100,
  times: [0, 100],
  positions: [
    [4, 6],
    [5, 8],
  ],
  velocities: [
    [0.01, 0.02],
    [0.01, 0.02],
  ],
  potentialEnergies: [-1.5, -1.5],
  at: (time) => ({ position: [4 + time / 100, 6 + time / 50], velocity: [0.01, 0.02] }),
});

test("an expanded trajectory has all 3N coordinates", () => {
  expect(flight.positions).toEqual([pair.from, pair.to]);
  expect(flight.at(50)).toEqual({ position: [1, 2, 3, 4.5, 5, 7], velocity: [0, 0, 0, 0.01, 0, 0.02] });
  expect(coordinateNames(pair)).toEqual(["He1.x", "He1.y", "He1.z", "Ar2.x", "Ar2.y", "Ar2.z"]);
});

test("we read back what we write", () => {
  expect(read(trajectoriesXyz(pair, [flight], 1))).toEqual({
    ...pair,
    notes: [expect.stringMatching(/"momenta"/)],
  });
});

test.skipIf(lacks("ASE"))("ASE reads the output, and flies from frame 0 to the end", () => {
  const seen = python(
    `
import ase.io, ase.units, numpy
from ase.calculators.calculator import Calculator
from ase.md.verlet import VelocityVerlet

class Sideways(Calculator):
    "Pushes along y, where both atoms are fixed."
    def get_forces(self, atoms):
        return numpy.array([[0.0, 1.0, 0.0]] * 2)

atoms, last = ase.io.read(sys.stdin, ":", format="extxyz")
energy = atoms.get_potential_energy()
atoms.calc = Sideways()
VelocityVerlet(atoms, last.info["time"] * ase.units.fs / 10).run(10)
print(json.dumps([energy, list(atoms.get_masses()), list(atoms.positions.flat)], default=float))`,
    trajectoriesXyz(pair, [flight], 1),
  );
  expect(seen).toEqual([-1.5, [4, 36], pair.to.map((x) => expect.closeTo(x, 7))]);
});
