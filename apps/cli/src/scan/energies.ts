import { energyInEv } from "@birkhoff/api/problem/energy-units";
import { DECIMAL_COMMA_ADVICE, quoted, typedNumber } from "@birkhoff/api/problem/typing";
import { InvalidInput } from "@birkhoff/core";

/** Half of them are ready at once, and Slurm's arrays hold 1,001 tasks by default. */
const MOST_ENERGIES = 2000;

/** The keys of a problem that a scan can vary, with their flags. */
export const SCANNED = {
  energy: "--energy",
  kineticEnergy: "--kinetic-energy",
  aboveBarrier: "--above-barrier",
  time: "--time",
} as const;

export type ScannedKey = keyof typeof SCANNED;

/** The values that a scan goes through: energies of some kind, or flight times. */
export interface Energies {
  /** Which key of the problem they stand for. */
  readonly key: ScannedKey;
  readonly values: readonly number[];
}

/** The values of the one flag that gives a range, evenly spaced, with both ends. `inEv` allows units. */
export function readEnergies(flags: Partial<Record<ScannedKey, string>>, inEv = false): Energies {
  const [key, ...others] = (Object.keys(SCANNED) as ScannedKey[]).filter((name) => flags[name] !== undefined);
  if (!key || others.length > 0) {
    throw new InvalidInput(`Give one of ${Object.values(SCANNED).join(", ")}, with a range FROM:TO:COUNT.`);
  }
  const text = flags[key] as string;
  const refusal = (fix: string): InvalidInput =>
    new InvalidInput(`${SCANNED[key]} is ${quoted(text)}. ${fix}`);
  const parts = text.split(":");
  const converted = parts.map((part) => (typedNumber(part) === undefined ? energyInEv(part) : undefined));
  const units = converted.filter((value) => value !== undefined).length;
  if (units > 0 && (!inEv || key === "time")) throw refusal("Only the energy of structures takes a unit.");
  if (units === 1 || converted[2] !== undefined)
    throw refusal("Give FROM and TO a unit each, and COUNT none, as in 5kcal/mol:20kcal/mol:4.");
  const numbers = parts.map((part, i) => converted[i] ?? typedNumber(part) ?? Number.NaN);
  const [from, to, count] = numbers;
  if (numbers.length !== 3 || !Number.isFinite(to - from + count)) {
    const comma = /\d,\d/.test(text) ? ` ${DECIMAL_COMMA_ADVICE}` : "";
    throw refusal(`Give three numbers, FROM:TO:COUNT, as in -30:100:14.${comma}`);
  }
  if (!Number.isInteger(count) || count < 1 || count > MOST_ENERGIES) {
    throw refusal(
      `COUNT is the number of ${key === "time" ? "times" : "energies"}: a whole number from 1 to the limit of ${MOST_ENERGIES}.`,
    );
  }
  if ((from === to) !== (count === 1)) {
    throw refusal("Give FROM and TO that differ and a COUNT of 2 or more, or equal ones and a COUNT of 1.");
  }
  if ((key === "time" || key === "aboveBarrier") && !(Math.min(from, to) > 0)) {
    throw refusal("Give a FROM and a TO above 0.");
  }
  // Rounding at the scale of the ends gives 0.3 and 0 for 0.30000000000000004 and 5e-17.
  const places = 14 - Math.floor(Math.log10(Math.max(Math.abs(from), Math.abs(to))));
  const tidy = (value: number): number =>
    places >= 0 && places <= 100 ? Number(value.toFixed(places)) + 0 : value;
  const inner = Array.from({ length: count - 2 }, (_, i) =>
    tidy(from + ((to - from) * (i + 1)) / (count - 1)),
  );
  return { key, values: count === 1 ? [from] : [from, ...inner, to] };
}
