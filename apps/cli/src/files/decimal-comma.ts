import { DECIMAL_COMMA_ADVICE, quoted } from "@birkhoff/api/problem/typing";
import { SyntaxFault } from "./document.ts";

/** Text and comments, which are passed over, and lists of whole numbers alone. */
const WHOLE_LISTS = /"[^"\n]*"|(?:#|\/\/).*|\[([\d\s,+\u2212-]*)\]/g;

/**
 * Refuses a list whose commas may be decimal ones: `[0,05]`, or `[0,5, 1]`, where only some have a space.
 * `[0,5]` cannot be told from two numbers here, but then it does not fit the dimension.
 */
export function refuseDecimalCommas(text: string): void {
  for (const { 0: list, 1: inside, index } of text.matchAll(WHOLE_LISTS)) {
    if (!inside || !/\d,\d/.test(inside)) continue;
    const paired = /,\s+\S/.test(inside) && !/\S,\d+,\S/.test(inside);
    if (paired || /\d,0\d/.test(inside)) {
      throw new SyntaxFault(
        `The list ${quoted(list)} is ambiguous. ${DECIMAL_COMMA_ADVICE} If not, put a space after every comma.`,
        lineAt(text, index),
      );
    }
  }
}

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let i = 0; i < offset; i++) if (text[i] === "\n") line++;
  return line;
}

/** What to add to a complaint about the numbers on this line. */
export function decimalCommaHint(text: string, line: number): string {
  let start = 0;
  for (let passed = 1; passed < line; passed++) start = text.indexOf("\n", start) + 1;
  const [typed] = text.slice(start).split("\n", 1);
  // Programs write no space after a colon, and no decimal comma either.
  if (/":\S/.test(typed)) return "";
  const [suspect] = /(?<![\d.,])\d+,\d+(?![\d.])/.exec(typed) ?? [];
  return suspect ? ` The line holds ${quoted(suspect)}. ${DECIMAL_COMMA_ADVICE}` : "";
}
