import { InvalidInput } from "@birkhoff/core";
import { closePairs } from "../bonds/close-pairs.ts";
import { freedom, requireSameFormula } from "../system/compare.ts";
import { periodsOf } from "../system/system.ts";
import type { Atom } from "../xyz/atom.ts";
import { atomName, symbolOf } from "../xyz/elements.ts";
import type { Frame } from "../xyz/frames.ts";
import { refusal } from "../xyz/line.ts";
import { Matcher } from "./matcher.ts";

/** In Å. An atom that has moved by less is unmoved. */
const UNMOVED = 0.25;
/** In Å, as a root mean square: ends that match so well are one structure. */
const SAME = 0.01;
/** The work of matching grows as the cube of this. */
const MOST_MATCHED = 400;

/** `to` with its atoms in the order of their partners in `from`. `rigid` sets shifts and turns aside. */
export function reordered(to: Frame, from: Frame, rigid: boolean): Frame {
  requireSameFormula(from, to);
  const periods = periodsOf(from.header);
  const kinds = from.atoms.map(kindOf);
  const settled = unmoved(from, to);
  const order = orderByKind(from, to, settled);
  if (kinds.length - settled.size > MOST_MATCHED) {
    throw new InvalidInput(
      `reorder matches at most ${MOST_MATCHED} atoms that have moved, but ${kinds.length - settled.size} have. List the atoms in the same order, or give both files an id column.`,
      ["reorder"],
    );
  }
  const { partners, bonds, squares, fewest } = new Matcher({
    numbers: from.atoms.map(({ number }) => number),
    kinds,
    from: from.atoms.map(({ position }) => position),
    to: order.map((index) => to.atoms[index].position),
    periods,
    pinned: new Set(settled.keys()),
    rigid: rigid && settled.size === 0,
  }).best();
  if (squares < SAME ** 2 * kinds.length && settled.size === 0) {
    throw new InvalidInput(
      "With reorder the two ends are the same structure. If the reaction only exchanges like atoms, list them in the order that you mean, and leave out reorder.",
      ["reorder"],
    );
  }
  const mapping = partners.map((partner) => order[partner]);
  const moved = mapping.flatMap((index, atom) =>
    index === atom ? [] : [`${symbolOf(from.atoms[atom].number)}${atom + 1} → ${index + 1}`],
  );
  const changed = `Bonds changed: ${bonds}, the fewest ${fewest && settled.size === 0 ? "possible" : "that were found"}.`;
  const hidden = bonds === 0 ? " If like atoms are meant to trade places, leave out reorder." : "";
  const note =
    moved.length === 0
      ? `reorder kept the order of the atoms. ${changed}`
      : `reorder matched atoms of the start with those of the end, as numbered in their files: ${moved.join(", ")}. ${changed}${hidden}`;
  return { ...to, atoms: mapping.map((index) => to.atoms[index]), notes: [...to.notes, note] };
}

/** Isotopes differ by a whole unit of mass, and tables of one element by far less. */
function kindOf({ number, mass, moves }: Atom): string {
  return `${number} ${Math.round(mass + 0.2)} ${moves}`;
}

/**
 * The partners, in `to`, of the atoms that keep their places. In a crystal or on a support all unmoved atoms do:
 * shifting the whole crystal would change fewer bonds than the hop of a vacancy, but is never what is meant.
 */
function unmoved(from: Frame, to: Frame): Map<number, number> {
  const count = from.atoms.length;
  const anchored = from.header.pbc.includes(true) || from.atoms.some(({ moves }) => moves.includes(false));
  const both = [...from.atoms, ...to.atoms];
  const partners = new Map<number, number>();
  if (!anchored && count <= MOST_MATCHED / 2) return partners;
  const points = both.map(({ position }) => position);
  for (const { first, second } of closePairs(points, periodsOf(from.header), UNMOVED)) {
    if (kindOf(both[first]) === kindOf(both[second])) partners.set(first, second - count);
  }
  return partners;
}

/** Any order of `to` in which each atom faces one of its kind, and the settled ones their partners. */
function orderByKind(from: Frame, to: Frame, settled: ReadonlyMap<number, number>): number[] {
  const taken = new Set(settled.values());
  const waiting = new Map<string, number[]>(from.atoms.map((atom) => [kindOf(atom), []]));
  for (const [index, atom] of [...to.atoms.entries()].reverse()) {
    if (!taken.has(index)) waiting.get(kindOf(atom))?.push(index);
  }
  return from.atoms.map((atom, index) => {
    const partner = settled.get(index) ?? waiting.get(kindOf(atom))?.pop();
    if (partner !== undefined) return partner;
    throw refusal(
      atom.place,
      `${atomName(index, atom.number)}, ${freedom(atom.moves)} and of mass ${atom.mass}, has no like partner in ${to.place.file}. Give both ends the same masses and fixed atoms.`,
    );
  });
}
