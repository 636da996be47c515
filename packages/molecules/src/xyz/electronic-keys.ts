import { numberOf, type Place, quoted, refusal } from "./line.ts";

const KEYS = {
  charge: /^((total|tot|net|formal|molecular)[_ -]?)?(charge|chrg|chg)$/i,
  spin: /^spin$/i,
  unpaired: /^(uhf|(n|num)?_?unpaired([_ -]?electrons)?)$/i,
  multiplicity: /^(spin[_ -]?)?mult(i|iplicity)?$/i,
};
const STATES = ["singlet", "doublet", "triplet", "quartet", "quintet", "sextet", "septet"];
/** `charge: 1` in free text. */
const WITH_COLON = /(?<![^\s,;(])([a-z_]{3,20}):\s*([+\-−]?\d+(?:\.0+)?)(?![^\s,;)])/gi;
/** `charge 1`, `triplet`, or the charge and multiplicity alone as in Gaussian's input: too loose to act on. */
const IN_WORDS =
  /\b(?:charge|mult|multiplicity|spin|uhf)\s+[+\-−]?\d+\b|\b(?:doublet|triplet|quartet|quintet)\b|^(?!0\s+1$)[+-]?\d\s+[1-9]$/i;

/** `spin` is the number of unpaired electrons to some programs, and the multiplicity to others. */
export type ElectronicName = keyof typeof KEYS;

export function electronicMeaning(key: string): ElectronicName | undefined {
  return (Object.keys(KEYS) as ElectronicName[]).find((name) => KEYS[name].test(key));
}

/** The keys of a comment line that state the charge or the spin, and any free text that seems to. */
export function readElectronicKeys(
  values: ReadonlyMap<string, string>,
  prose: string,
  place: Place,
): { info: Record<string, number>; hint?: string } {
  const info: Record<string, number> = {};
  const withColon = [...prose.matchAll(WITH_COLON)].map(([, key, value]) => [key.toLowerCase(), value]);
  for (const [key, typed] of [...values, ...withColon]) {
    const meaning = electronicMeaning(key);
    if (!meaning) continue;
    // As in "(charge=1, mult=2)" and "charge=2+".
    const word = typed
      .trim()
      .replace(/[,;)\]]$/, "")
      .replace(/^(\d+)([+-])$/, "$2$1");
    const state = meaning === "charge" ? -1 : STATES.indexOf(word.toLowerCase());
    const value = numberOf(word);
    if (state >= 0) info[meaning === "multiplicity" ? key : "multiplicity"] = state + 1;
    else if (value !== undefined && (info[key] ?? value) === value) info[key.replace(" ", "_")] = value;
    else if (/\d/.test(word))
      throw refusal(place, `${key} is ${quoted(typed)}. Give one whole number, once.`);
  }
  return { info, hint: Object.keys(info).length > 0 ? undefined : IN_WORDS.exec(prose)?.[0] };
}
