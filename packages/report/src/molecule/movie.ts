import type { TrajectoryData } from "@birkhoff/core";
import { bondLimit, findBonds } from "@birkhoff/molecules/bonds/bonds";
import { cross } from "@birkhoff/molecules/bonds/measures";
import { atomLabel, type Mechanism } from "@birkhoff/molecules/bonds/mechanism";
import { covalentRadius } from "@birkhoff/molecules/bonds/radii";
import { completed, dot, norm, plus, scaled, triples, type Vector } from "@birkhoff/molecules/system/vectors";
import { symbolOf } from "@birkhoff/molecules/xyz/elements";
import { INDENT } from "../chart/drawing.ts";
import { INNER_WIDTH } from "../chart/frame.ts";
import { largest, stateAt } from "../result/samples.ts";
import type { Movie, MovieAtom, MovieBond } from "../viewer/movie-data.ts";
import { colourOfChange, travelled } from "./charts.ts";
import type { Molecule } from "./molecule.ts";

const FRAMES = { least: 30, most: 300, numbers: 120_000 };
/** Bonds are looked for at both ends, and in as many frames between as hold this many atoms. */
const BOND_SEARCH = { frames: 12, atoms: 600 };
const MOST_LABELS = 8;
/** In a cell, atoms of a larger covalent radius are taken for a metal's, and drawn as balls with no sticks. */
const METAL_RADIUS = 1.2;
/** In Å. In a cell, an atom that goes further is picked out. */
const HOP = 1;
const TILT = { face: 0.5, edge: 1.05, swing: 0.3 };
export const ATOM_COLOURS = { fixed: "#6b7686", hopping: "#f28e2b" };

export function movieOf(molecule: Molecule, mechanism: Mechanism, trajectory: TrajectoryData): Movie {
  const { numbers, fixed, cell } = molecule;
  const { time, times, positions } = trajectory;
  const moving = [...numbers.keys()].filter((atom) => !fixed[atom]);
  const affordable = Math.min(FRAMES.most, times.length, Math.floor(FRAMES.numbers / (3 * moving.length)));
  const axes = viewAxes(molecule, trajectory);
  const turned = (point: Vector): number[] => axes.map((axis) => Math.round(1000 * dot(axis, point)) / 1000);
  const frames = evenly(trajectory, Math.max(FRAMES.least, affordable)).map((state) =>
    moving.flatMap((atom) => turned(state.slice(3 * atom, 3 * atom + 3))),
  );
  const starts = triples(positions[0]).map(turned);
  return {
    time,
    atoms: atomsOf(molecule, mechanism, trajectory).map((atom, k) => ({ ...atom, position: starts[k] })),
    bonds: bondsOf(molecule, mechanism, trajectory),
    edges: cell ? edgesOf(cell).map((edge) => edge.map(turned)) : [],
    moving,
    frames,
    axis: { left: INDENT, width: INNER_WIDTH },
  };
}

function evenly(trajectory: TrajectoryData, count: number): number[][] {
  const { length } = trajectory.positions[0];
  return Array.from({ length: count }, (_, k) =>
    stateAt(trajectory, (trajectory.time * k) / (count - 1)).slice(0, length),
  );
}

function isMetal({ numbers, cell }: Molecule, atom: number): boolean {
  return cell !== undefined && covalentRadius(numbers[atom]) >= METAL_RADIUS;
}

function atomsOf(
  molecule: Molecule,
  { bonds, torsions }: Mechanism,
  trajectory: TrajectoryData,
): Omit<MovieAtom, "position">[] {
  const { numbers, fixed, cell, periods } = molecule;
  const hops = numbers.map(
    (_, atom) => cell !== undefined && travelled(trajectory, atom, trajectory.times.length - 1) > HOP,
  );
  const staying = new Set(numbers.filter((_, atom) => !hops[atom]));
  const named = new Set([...bonds, ...torsions].flatMap(({ atoms }) => atoms));
  // In bulk, large balls would hide whatever moves inside.
  const packing = periods.length === 3 && !fixed.includes(true) ? 0.35 : 0.9;
  return numbers.map((number, atom) => ({
    element: symbolOf(number),
    radius: isMetal(molecule, atom)
      ? (hops[atom] ? 0.9 : packing) * covalentRadius(number)
      : 0.17 + 0.27 * covalentRadius(number),
    colour: fixed[atom]
      ? ATOM_COLOURS.fixed
      : hops[atom] && staying.has(number)
        ? ATOM_COLOURS.hopping
        : undefined,
    label: named.has(atom) && named.size <= MOST_LABELS ? atomLabel(atom, numbers) : undefined,
  }));
}

/** Those that exist at some time. One that crosses a face of the cell is not drawn. */
function bondsOf(molecule: Molecule, mechanism: Mechanism, trajectory: TrajectoryData): MovieBond[] {
  const { numbers } = molecule;
  const bonds = new Map<string, MovieBond>();
  const add = (atoms: readonly number[], colour?: string): void => {
    const limit = bondLimit(numbers[atoms[0]], numbers[atoms[1]]);
    if (!atoms.every((atom) => isMetal(molecule, atom))) bonds.set(atoms.join(), { atoms, limit, colour });
  };
  const between = Math.min(BOND_SEARCH.frames, Math.floor(BOND_SEARCH.atoms / numbers.length));
  for (const positions of evenly(trajectory, 2 + between))
    for (const { first, second } of findBonds(numbers, positions)) add([first, second]);
  for (const [k, { atoms, shifts }] of mechanism.bonds.entries())
    if (!shifts) add(atoms, colourOfChange(mechanism, k));
  return [...bonds.values()];
}

function edgesOf(cell: readonly Vector[]): Vector[][] {
  return cell.flatMap((edge, axis) => {
    const [a, b] = cell.toSpliced(axis, 1);
    return [[0, 0, 0], a, b, plus(a, 1, b)].map((corner) => [corner, plus(corner, 1, edge)]);
  });
}

/** Right, up and towards the reader: a molecule with its long side across, a slab from above and in front. */
function viewAxes({ cell }: Molecule, { positions }: TrajectoryData): Vector[] {
  const points = triples(positions[0]);
  const unit = (vector: Vector): Vector => scaled(vector, 1 / norm(vector));
  const centre = scaled(
    points.reduce((sum, point) => plus(sum, 1, point)),
    1 / points.length,
  );
  const arms = points.map((point) => plus(point, -1, centre));
  const longest = (vectors: readonly Vector[]): Vector => vectors[largest(vectors.map(norm), 1)[0]];
  const turned = (a: Vector, b: Vector, angle: number): Vector =>
    plus(scaled(a, Math.cos(angle)), Math.sin(angle), b);
  let [x, y]: Vector[] = [
    [1, 0, 0],
    [0, 1, 0],
  ];
  if (!cell && points.length > 1) {
    x = unit(longest(arms));
    const across = longest(arms.map((arm) => plus(arm, -dot(arm, x), x)));
    y = norm(across) > 1e-3 ? unit(across) : completed([x], 1)[1];
  }
  // Motion along the line of sight would not be seen.
  const move = longest(triples(plus(positions[positions.length - 1], -1, positions[0])));
  const outOfPlane = Math.abs(dot(move, cross(x, y))) > 0.8 * norm(move);
  // A little from the side, so that atoms in a row do not hide each other.
  const [right, back] = cell
    ? [turned(x, y, TILT.swing), turned(y, x, -TILT.swing)]
    : [turned(x, cross(x, y), TILT.swing), y];
  const up = turned(back, cross(right, back), cell || outOfPlane ? TILT.edge : TILT.face);
  return [right, up, cross(right, up)];
}
