import { InvalidInput } from "@birkhoff/core";
import { isRecord } from "./lenient.ts";
import { DECIMAL_COMMA_ADVICE, plainKey, quoted, typedNumber } from "./typing.ts";

/** Each in eV, by CODATA 2018 and the thermochemical calorie. Letter case is free, but for meV against MeV. */
const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^ev$/i, 1],
  [/^m[eE][vV]$/, 1e-3],
  [/^kcal(\/|per)mole?$|^kcal[·.*]?mol\^?-1$/i, 4.184 / 96.48533212331],
  [/^kj(\/|per)mole?$|^kj[·.*]?mol\^?-1$/i, 1 / 96.48533212331],
  [/^(hartrees?|ha|e_?h)$/i, 27.211386245988],
  [/^(cm\^?-1|1?\/cm)$/i, 1.239841984332e-4],
];
const ENERGY_KEYS = ["energy", "kineticEnergy", "aboveBarrier"];
const NUMBER_AND_REST = /^([+\-−–]?(?:\d+\.?\d*|\.\d+)(?:[ed][+\-−]?\d+)?)\s*(\S.{0,30})$/i;

export const ENERGY_ADVICE =
  'With structures it is in eV, or carries a unit: eV, meV, kcal/mol, kJ/mol, hartree or cm-1, as in "20 kcal/mol".';

/** The energy that a number with a unit spells, if it spells one. */
export function energyInEv(text: string): number | undefined {
  const [, digits = "", rest = ""] = NUMBER_AND_REST.exec(text.trim()) ?? [];
  const unit = rest.replace(/\s/g, "").replace(/[−–⁻]/g, "-").replace("¹", "1");
  const [size, number] = [UNITS.find(([spelling]) => spelling.test(unit))?.[1], typedNumber(digits)];
  return size === undefined || number === undefined ? undefined : number * size;
}

/** A problem as typed, with each energy that carries a unit turned into a number of eV. */
export function withEnergiesInEv(typed: unknown): unknown {
  if (!isRecord(typed)) return typed;
  const structures = Object.keys(typed).some(
    (key) => plainKey(key) === "from" && typeof typed[key] === "string",
  );
  const converted = { ...typed };
  for (const [spelled, value] of Object.entries(typed)) {
    const key = ENERGY_KEYS.find((known) => plainKey(known) === plainKey(spelled));
    if (!key || typeof value !== "string" || typedNumber(value) !== undefined) continue;
    converted[spelled] = energyInEv(value) ?? value;
    const known = converted[spelled] !== value;
    if (known && !structures) {
      throw new InvalidInput(
        `${key} is ${quoted(value)}, but a unit needs ends that are structures. Give a number, in the potential's own units.`,
        [key],
      );
    }
    if (!known && structures) {
      const advice = /\d,\d/.test(value) ? DECIMAL_COMMA_ADVICE : ENERGY_ADVICE;
      throw new InvalidInput(`${key} must be a finite number, but it is ${quoted(value)}. ${advice}`, [key]);
    }
  }
  return converted;
}
