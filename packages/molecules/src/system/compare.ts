import { closePairs } from "../bonds/close-pairs.ts";
import type { Atom } from "../xyz/atom.ts";
import { atomName } from "../xyz/elements.ts";
import type { Frame } from "../xyz/frames.ts";
import { refusal, where } from "../xyz/line.ts";
import { nearestImageAsGiven } from "./periodicity.ts";
import { formulaOf } from "./summary.ts";
import { periodsOf } from "./system.ts";
import { norm, plus, type Vector } from "./vectors.ts";

/** In Å. Files of one structure differ by this much when printed to different precision. */
const SAME_PLACE = 1e-4;
const SAME_MASS = 1e-4;
/** In Å. The shortest bond of all, in H₂, is 0.74. */
const OVERLAP = 0.5;
/** In Å. A hop of half a cell has two nearest images, and then the one in the file is the one meant. */
const IMAGE_TIE = 0.01;

export function freedom(moves: readonly boolean[]): string {
  const fixed = [..."xyz"].filter((_, axis) => !moves[axis]);
  if (fixed.length === 0) return "free";
  return fixed.length === 3 ? "fixed" : `fixed along ${fixed.join(" and ")}`;
}

export function requireSameFormula(from: Frame, to: Frame): void {
  const [before, after] = [from, to].map(({ atoms }) => formulaOf(atoms.map(({ number }) => number)));
  if (before === after) return;
  const [here, there] = [to, from].map(({ atoms }) => atoms.length);
  const differs =
    here === there ? `the formula is ${after}, but ${before}` : `the atom count is ${here}, but ${there}`;
  throw refusal(to.place, `${differs} in ${where(from.place)}. Both ends need the same atoms.`);
}

export function requireSameAtoms(from: Frame, to: Frame): void {
  if (from.atoms.length !== to.atoms.length) requireSameFormula(from, to);
  const orderOr = (property: (atom: Atom) => unknown, fix: string): string => {
    const [before, after] = [from, to].map(({ atoms }) => atoms.map(property).sort().join());
    return before === after
      ? `${fix} If only their order differs, reorder (--reorder) matches the atoms.`
      : fix;
  };
  for (const [index, atom] of to.atoms.entries()) {
    const start = from.atoms[index];
    const name = atomName(index, atom.number);
    const differs = (here: string, there: string, fix: string): Error =>
      refusal(atom.place, `${name} ${here}, but ${there} in ${where(start.place)}. ${fix}`);
    if (atom.number !== start.number) {
      const other = `it is ${atomName(index, start.number)}`;
      throw differs(
        "is of another species",
        other,
        orderOr(({ number }) => number, "List the same elements in the same order."),
      );
    }
    if (Math.abs(atom.mass - start.mass) > SAME_MASS * start.mass) {
      throw differs(
        `has mass ${atom.mass}`,
        `${start.mass}`,
        orderOr(({ mass }) => mass, "Give both ends the same masses."),
      );
    }
    if (freedom(atom.moves) !== freedom(start.moves)) {
      const fix = orderOr(({ moves }) => moves, "Give both ends the same fixed atoms (move_mask).");
      throw differs(`is ${freedom(atom.moves)}`, freedom(start.moves), fix);
    }
  }
}

export function requireSameCell(from: Frame, to: Frame): void {
  const pbc = ({ header }: Frame): string => header.pbc.map((on) => (on ? "T" : "F")).join(" ");
  const other = where(from.headerPlace);
  const source = from.header.cellSource ?? to.header.cellSource ?? "Lattice";
  if (pbc(from) !== pbc(to)) {
    const fault = !to.header.lattice
      ? `this structure has no cell, but that of ${other} has one`
      : !from.header.lattice
        ? `this structure has a cell, but that of ${other} has none`
        : `pbc is "${pbc(to)}", but "${pbc(from)}" in ${other}`;
    const keys = source === "Lattice" ? "Lattice and pbc" : source;
    throw refusal(to.headerPlace, `${fault}. Give both ends the same cell: ${keys}.`);
  }
  const [before, after] = [from.header.lattice, to.header.lattice];
  if (!before || !after) return;
  const axis = after.findIndex((vector, i) => norm(plus(vector, -1, before[i])) > SAME_PLACE);
  if (axis >= 0) {
    throw refusal(
      to.headerPlace,
      `Lattice vector ${axis + 1} is (${after[axis].join(", ")}), but (${before[axis].join(", ")}) in ${other}. Give both ends the same cell.`,
    );
  }
}

export function requireApart({ atoms, header }: Frame): void {
  const positions = atoms.map((atom) => atom.position);
  const pair = closePairs(positions, periodsOf(header), OVERLAP).next().value;
  if (!pair) return;
  const [first, second] = [atoms[pair.first], atoms[pair.second]];
  const line = first.place.line > 0 ? ` of line ${first.place.line}` : "";
  const across = norm(plus(first.position, -1, second.position)) >= OVERLAP ? " across the cell's edge" : "";
  throw refusal(
    second.place,
    `${atomName(pair.second, second.number)} overlaps ${atomName(pair.first, first.number)}${line}: they are ${pair.distance.toFixed(3)} Å apart${across}, and the least is ${OVERLAP} Å. Move or remove one, and check that lengths are in Å.`,
  );
}

/** Where each atom ends: at its nearest image, and exactly at its start along the axes that are fixed. */
export function destinations(from: Frame, to: Frame): { positions: Vector[]; wrapped: number[] } {
  const nearest = nearestImageAsGiven(periodsOf(from.header), IMAGE_TIE);
  const wrapped: number[] = [];
  const positions = to.atoms.map(({ position, moves, number, place }, index) => {
    const start = from.atoms[index];
    const slip = (move: Vector): number =>
      Math.max(...move.map((d, axis) => (moves[axis] ? 0 : Math.abs(d))));
    const given = plus(position, -1, start.position);
    const image = nearest(given);
    const wraps = image !== given && slip(image) <= SAME_PLACE;
    if (!wraps && slip(given) > SAME_PLACE) {
      const distance = Math.min(slip(given), slip(image)).toPrecision(3);
      throw refusal(
        place,
        `${atomName(index, number)} is ${freedom(moves)}, but lies ${distance} Å from its place in ${where(start.place)}. Put it back, or free it in move_mask. If only the order of the atoms differs, use reorder.`,
      );
    }
    if (wraps && moves.includes(true)) wrapped.push(index);
    const end = wraps ? plus(start.position, 1, image) : position;
    return end.map((coordinate, axis) => (moves[axis] ? coordinate : start.position[axis]));
  });
  return { positions, wrapped };
}
