import { type Place, quoted, refusal } from "./line.ts";

export interface LengthUnit {
  readonly name: string;
  /** In Å. */
  readonly size: number;
}

const ANGSTROM: LengthUnit = { name: "Å", size: 1 };
const UNITS: readonly (readonly [RegExp, LengthUnit])[] = [
  // The last three are the systems of LAMMPS and ASE whose lengths are in Å.
  [/^(å|a|aa|angs?|[aå]ngstr(o|ö|oe)ms?|metal|real|ase)$/i, ANGSTROM],
  // CODATA 2018.
  [/^(bohrs?|a_?0|a\.?u\.?|atomic([_ ]units?)?)$/i, { name: "bohr", size: 0.529177210903 }],
  [/^(nm|nanomet(er|re)s?)$/i, { name: "nm", size: 10 }],
  [/^(pm|picomet(er|re)s?)$/i, { name: "pm", size: 0.01 }],
];
const KEY = /^((length|pos|positions?|coords?|coordinates?|distance)[_.-]?)?units?([_.-]length)?$/;
/** i-PI names what a file holds, and its unit: `positions{atomic_unit}`. */
const IPI_QUANTITY = /\b(positions|x_centroid|velocities|v_centroid|momenta|forces|f_centroid)\{(\w*)\}/;
const SUBJECT = /\b(?:coord\w*|geometry|positions?|lengths?|units?)\b(?:\s+(?:are|in|is)\b|[\s:([])+/i;
const AFTER_SUBJECT = new RegExp(`${SUBJECT.source}(atomic[_ ]units?|[\\wåö.]+)`, "gi");
/** Not `Hartree/Bohr` or `0.1 bohr`, which are about something else. */
const BOHR = /(?<![/\w]|\d\s)bohrs?\b/i;
const PLAINLY_BOHR = /(^|\bin\s+|[([,;]\s?)bohrs?\s*($|[)\],;.])/i;

export function isUnitKey(key: string): boolean {
  return KEY.test(key);
}

export function lengthUnitNamed(word: string, place: Place): LengthUnit {
  const unit = unitOf(word);
  if (unit) return unit;
  throw refusal(place, `the unit of length is ${quoted(word)}. Give angstrom, bohr, nm or pm.`);
}

function unitOf(word: string): LengthUnit | undefined {
  return UNITS.find(([names]) => names.test(word.trim()))?.[1];
}

/** The unit of the coordinates, where a comment line states one. `doubt` where it only mentions bohr. */
export function readLengthUnit(
  values: ReadonlyMap<string, string>,
  prose: string,
  place: Place,
): { unit?: LengthUnit; key?: string; doubt?: boolean } {
  const [, quantity, braced] = IPI_QUANTITY.exec(prose) ?? [];
  if (quantity && !/^(positions|x_)/.test(quantity)) {
    throw refusal(place, `this file of i-PI's holds ${quantity}. Give the one that holds the positions.`);
  }
  if (braced) return { unit: lengthUnitNamed(braced, place) };
  for (const [key, value] of values) {
    if (!isUnitKey(key)) continue;
    // A bare `units` may be about energies, or list several.
    const unit = /^units?$/.test(key)
      ? [value, ...value.split(/[\s,;:]+/)].map(unitOf).find(Boolean)
      : lengthUnitNamed(value, place);
    if (unit) return { unit, key };
  }
  const stated = [...prose.matchAll(AFTER_SUBJECT)].map(([, word]) => word.replace(/(?<=\w\w)\.$/, ""));
  const unit = [prose.replace(/^[#!]?\s*(in\s+)?/i, ""), ...stated]
    .filter((word) => !/^(a|aa|Au|AU|Pm|real|metal|atomic)$/.test(word))
    .map(unitOf)
    .find(Boolean);
  if (unit) return { unit };
  if (!BOHR.test(prose)) return {};
  const plain = PLAINLY_BOHR.test(prose) && !/ngstr|Å/i.test(prose);
  return plain ? { unit: unitOf("bohr") } : { doubt: true };
}
