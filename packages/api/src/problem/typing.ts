/** A number as people and Fortran type it, once its minus signs are plain. */
const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;
const NOT_FINITE = /^([+-]?)\.?(inf|infinity|nan)$/i;

export const DECIMAL_COMMA_ADVICE = "If that is a decimal comma, write a point instead, as in 0.5.";

/** The number that `text` spells, if it spells one. A comma is never part of a number. */
export function typedNumber(text: string): number | undefined {
  const plain = text.trim().replace(/[\u2212\u2010-\u2013]/g, "-");
  if (NUMBER.test(plain)) return Number(plain.replace(/d/i, "e"));
  const [, sign, word] = NOT_FINITE.exec(plain) ?? [];
  if (word === undefined) return undefined;
  return word.toLowerCase() === "nan" ? Number.NaN : Number(`${sign}Infinity`);
}

/** What is left of a key when its letter case and the marks between its words are set aside. */
export function plainKey(key: string): string {
  return key.toLowerCase().replace(/[\s_-]/g, "");
}

/** The start of a user's text, short enough to quote in a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
