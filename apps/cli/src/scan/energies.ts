import { DECIMAL_COMMA_ADVICE, quoted, typedNumber } from "@birkhoff/api/problem/typing";
import { InvalidInput } from "@birkhoff/core";

/** Half of them are ready at once, and Slurm's arrays hold 1,001 tasks by default. */
const MOST_ENERGIES = 2000;

export interface Energies {
  /** Which key of the problem they stand for. */
  readonly key: "energy" | "kineticEnergy";
  readonly values: readonly number[];
}

/** The energies of `--energy` or `--kinetic-energy`, evenly spaced, with both ends. */
export function readEnergies(flags: { energy?: string; kineticEnergy?: string }): Energies {
  const text = flags.energy ?? flags.kineticEnergy;
  if (text === undefined || (flags.energy !== undefined && flags.kineticEnergy !== undefined)) {
    throw new InvalidInput("Give either --energy FROM:TO:COUNT or --kinetic-energy FROM:TO:COUNT.");
  }
  const key = flags.energy === undefined ? "kineticEnergy" : "energy";
  const refusal = (fix: string): InvalidInput =>
    new InvalidInput(`${key === "energy" ? "--energy" : "--kinetic-energy"} is ${quoted(text)}. ${fix}`);
  const numbers = text.split(":").map((part) => typedNumber(part) ?? Number.NaN);
  const [from, to, count] = numbers;
  if (numbers.length !== 3 || !Number.isFinite(to - from + count)) {
    const comma = /\d,\d/.test(text) ? ` ${DECIMAL_COMMA_ADVICE}` : "";
    throw refusal(`Give three numbers, FROM:TO:COUNT, as in -30:100:14.${comma}`);
  }
  if (!Number.isInteger(count) || count < 1 || count > MOST_ENERGIES) {
    throw refusal(`COUNT is the number of energies: a whole number from 1 to the limit of ${MOST_ENERGIES}.`);
  }
  if ((from === to) !== (count === 1)) {
    throw refusal("Give FROM and TO that differ and a COUNT of 2 or more, or equal ones and a COUNT of 1.");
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
