import { type MolecularSystem, periodsOf } from "../system/system.ts";
import {
  completed,
  dot,
  dualOf,
  heightsOf,
  norm,
  plus,
  scaled,
  transposed,
  triples,
  type Vector,
} from "../system/vectors.ts";

/** In Å, along axes for which the file gives no cell. */
const EMPTY_BOX = 100;

/** The system as an i-PI client must see it: turned so that a lies along x, and b in the xy plane. */
export interface ClientFrame {
  readonly cell: readonly Vector[];
  /** Takes all 3N positions to the client's frame. */
  place(positions: ArrayLike<number>): Float64Array;
  /** Takes all 3N components of a gradient back. */
  turnBack(gradient: ArrayLike<number>): Float64Array;
  /** Whether a placed atom lies, along an axis that is not periodic, outside LAMMPS's box. */
  isOutsideCentredBox(placed: Vector): boolean;
}

/** With `centre`, the atoms are also moved to the middle of a box that is centred on the origin. */
export function clientFrame(system: MolecularSystem, centre: boolean): ClientFrame {
  const given = cellOf(system);
  const rotation = axesAlong(given[0], given[1]);
  const turned = (vector: Vector): number[] => rotation.map((axis) => dot(axis, vector));
  // In a left-handed cell c would point down. Its opposite spans the same lattice, and mirrors no atom.
  const cell = given.map(turned).map((vector, i) => scaled(vector.fill(0, i + 1), Math.sign(vector[i])));
  const corner = cell.map((vector, i) => -vector[i] / 2);
  const dual = dualOf(cell);
  const fractions = (placed: Vector): Vector => dual.map((row) => dot(row, plus(placed, -1, corner)));
  let shift: Vector = [0, 0, 0];
  if (centre) {
    const all = triples([...system.from, ...system.to]).map((atom) => fractions(turned(atom)));
    for (const [axis, along] of transposed(all).entries()) {
      shift = plus(shift, 0.5 - (Math.min(...along) + Math.max(...along)) / 2, cell[axis]);
    }
  }
  const back = transposed(rotation);
  return {
    cell,
    place: (positions) => Float64Array.from(triples(positions).flatMap((at) => plus(turned(at), 1, shift))),
    turnBack: (gradient) =>
      Float64Array.from(triples(gradient).flatMap((part) => back.map((row) => dot(row, part)))),
    isOutsideCentredBox: (placed) =>
      fractions(placed).some((fraction, axis) => !system.pbc[axis] && (fraction < 0 || fraction >= 1)),
  };
}

/** Clients invert the cell, so it needs three vectors even where the system is not periodic. */
function cellOf(system: MolecularSystem): readonly Vector[] {
  const { lattice, pbc } = system;
  if (lattice && heightsOf(lattice).every((height) => height > 0)) return lattice;
  const periods = periodsOf(system);
  const added = completed(periods, EMPTY_BOX).slice(periods.length);
  return pbc.map((periodic) => (periodic ? periods : added).shift() as Vector);
}

/** Right-handed unit vectors: the first along `a`, and the second in the plane of `a` and `b`. */
function axesAlong(a: Vector, b: Vector): Vector[] {
  const unit = (vector: Vector): Vector => vector.map((entry) => entry / norm(vector));
  const x = unit(a);
  const y = unit(plus(b, -dot(b, x), x));
  return [x, y, [x[1] * y[2] - x[2] * y[1], x[2] * y[0] - x[0] * y[2], x[0] * y[1] - x[1] * y[0]]];
}
