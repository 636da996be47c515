import { closePairs } from "../bonds/close-pairs.ts";
import type { Atom } from "./atom.ts";
import { type Species, speciesOf, symbolOf } from "./elements.ts";
import { type Line, listed, type Place, quoted, refusal } from "./line.ts";

const BY_MASS =
  "Write the element alone (or D or T), and give the masses in a masses column or as the problem's mass.";
const BY_ELEMENT = "Put each atom's element in the first column, or give the PDB file itself.";
/** Labels that start like an element, or hold one, and say something more that would change the answer. */
const REFUSED: readonly (readonly [RegExp, string])[] = [
  [/iso=|\bm=|^[[^]?\d{1,3}[a-z]{1,2}\]?$|^[a-z]{1,2}\[\d+\]$/i, `which names an isotope. ${BY_MASS}`],
  [/^(x|xx|bq|gh|da)(?![a-z])|-bq$|:$|^@/i, "a ghost or dummy atom, which cannot move. Remove it."],
  [
    /^(tv|vec\d)$/i,
    "a cell vector. Give these as VEC1 to VEC3 after the atoms, and leave them out of the count.",
  ],
];
/** Atom names of proteins and nucleotides that are also elements, when written in capitals. */
const PDB_NAME = /^(C[ADE]|H[EFGOS]|N[ABDEH]|OG|SG|P[AB])(?![A-Za-z])/;
const ION = /^[a-z]{1,2}(\d?[+-]|\+\d)$/i;
const ORGANIC = [1, 6, 7, 8];
/** In Å. Carbon, nitrogen and hydrogen have neighbours this near; calcium, neon and mercury do not. */
const ORGANIC_BOND = 1.62;

export function readSpecies(label: string, index: number, place: Place): Species {
  const refuse = (why: string): Error => refusal(place, `atom ${index + 1} is ${quoted(label)}, ${why}`);
  for (const [pattern, why] of REFUSED) if (pattern.test(label)) throw refuse(why);
  const species = speciesOf(label);
  if (species) return species;
  throw refuse(
    /^\d?[HCNOS][A-Z]{1,2}\d*$/.test(label)
      ? `which is no element, but may be the atom name of a PDB file or a force field. ${BY_ELEMENT}`
      : "which is no element. Give a symbol (C), a label (C1) or an atomic number (6).",
  );
}

/** Refuses labels that, taken together, are not elements. Gives notes on those that may mean more than was read. */
export function checkLabels(atoms: readonly Atom[], comment: Line, numbered: boolean): string[] {
  const labels = (test: (atom: Atom) => boolean): string =>
    listed([...new Set(atoms.filter(test).map(({ label }) => label))]);
  const ions = labels(({ label }) => ION.test(label));
  const bracketed = labels(({ label }) => /\(.*=/.test(label));
  const isotopes = labels((atom) => mayBeIsotope(atom, atoms.length));
  return [
    ...(numbered ? [] : typeNotes(atoms, comment)),
    ...pdbNotes(atoms),
    ions && `the signs in ${ions} do not set the charge. To set it, write as in charge=1 on the comment line`,
    bracketed && `only the element is read from ${bracketed}`,
    isotopes &&
      `the numbers in ${isotopes} are read as labels, not isotopes. For those, give a masses column`,
  ].filter(Boolean);
}

/** `C13` among fewer than 13 atoms. */
function mayBeIsotope({ label, mass }: Atom, atoms: number): boolean {
  const number = Number(/^[a-z]{1,2}[-_(]?(\d+)\)?$/i.exec(label)?.[1]);
  return number > atoms && Math.abs(number - mass) < 3;
}

function typeNotes(atoms: readonly Atom[], comment: Line): string[] {
  if (!atoms.every(({ label }) => /^\d/.test(label))) return [];
  if (/\bTimestep\b|\bLAMMPS\b/i.test(comment.text)) {
    throw refusal(
      atoms[0].place,
      `${atoms[0].label} is a LAMMPS type number, not an element. Write the elements in its place, as LAMMPS does after: dump_modify ID element C H.`,
    );
  }
  const numbers = [...new Set(atoms.map(({ number }) => number))].sort((a, b) => a - b);
  if (numbers.at(-1) !== numbers.length) return [];
  const read = listed(numbers.map((number) => `${number} is ${symbolOf(number)}`));
  return [
    `the first column is read as atomic numbers (${read}). If they are LAMMPS types, write the elements instead`,
  ];
}

function pdbNotes(atoms: readonly Atom[]): string[] {
  const named = (atom: Atom): boolean => PDB_NAME.test(atom.label);
  const first = atoms.find(named);
  if (!first) return [];
  const positions = atoms.map(({ position }) => position);
  for (const pair of closePairs(positions, [], ORGANIC_BOND)) {
    const atom = [atoms[pair.first], atoms[pair.second]].find(named);
    if (!atom || atoms.every(({ number }) => number === atom.number)) continue;
    const symbol = symbolOf(atom.number);
    throw refusal(
      atom.place,
      `${quoted(atom.label)} looks like a PDB atom name for ${atom.label[0]}, not the element ${symbol}: it has a neighbour at ${pair.distance.toFixed(2)} Å. ${BY_ELEMENT} If it is that element, write ${symbol}.`,
    );
  }
  if (!atoms.some(({ number }) => ORGANIC.includes(number))) return [];
  return [
    `${first.label} is read as the element ${symbolOf(first.number)}, not as a PDB atom name for ${first.label[0]}`,
  ];
}
