import { ENERGY_ADVICE, energyInEv } from "@birkhoff/api/problem/energy-units";
import { DECIMAL_COMMA_ADVICE, typedNumber } from "@birkhoff/api/problem/typing";
import { InvalidArgumentError } from "commander";

/** Readers of the values of flags. */

export function finite(text: string): number {
  const value = typedNumber(text);
  if (value !== undefined && Number.isFinite(value)) return value;
  throw new InvalidArgumentError(`Give a number.${/\d,\d/.test(text) ? ` ${DECIMAL_COMMA_ADVICE}` : ""}`);
}

export function positive(text: string): number {
  const value = finite(text);
  if (value > 0) return value;
  throw new InvalidArgumentError("Give a number above 0.");
}

export function notNegative(text: string): number {
  const value = finite(text);
  if (value >= 0) return value;
  throw new InvalidArgumentError("Give a number, 0 or more.");
}

/** One with a unit stays text, since only the problem can tell whether a unit is allowed. */
export function energy(text: string): number | string {
  if (energyInEv(text) !== undefined) return text;
  if (typedNumber(text) !== undefined || /\d,\d/.test(text)) return finite(text);
  throw new InvalidArgumentError(`Give a number. ${ENERGY_ADVICE}`);
}

export function whole(least: number, most: number = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = finite(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const range =
      most === Number.MAX_SAFE_INTEGER ? `, ${least} or more` : ` from ${least} to the limit of ${most}`;
    throw new InvalidArgumentError(`Give a whole number${range}.`);
  };
}

/** For a flag that may be given many times. */
export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}
