import type { Field } from "@birkhoff/api/problem/lenient";
import { INPUT_LIMITS } from "@birkhoff/api/problem/limits";
import { DECIMAL_COMMA_ADVICE, quoted, typedNumber } from "@birkhoff/api/problem/typing";
import { type JSONPath, printParseErrorCode, visit } from "jsonc-parser";
import { type Document, duplicateKey, pastLimit, SyntaxFault, sharedSteps } from "./document.ts";

const OPTIONS = { allowTrailingComma: true };

/**
 * Strings, comments, bare words, and the blanks that the parser does not know or is slow on. A string
 * with more escapes than are counted here is past the limit of a value, and would overflow the stack.
 */
const TOKENS =
  /"[^"\\\n]*(?:\\.[^"\\\n]*){0,500000}"?|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|[^\s"/,:[\]{}]+|[^\S \t\n]|[ \t]{64}[ \t]*/g;
const STANDARD = /^(["/]|(-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|true|false|null)$)/;

const COMPLAINTS: Readonly<Record<string, string>> = {
  CommaExpected: "A comma is missing before this.",
  ColonExpected: "A colon is missing after the key.",
  PropertyNameExpected: "A key in double quotes is expected here.",
  ValueExpected: "A value is missing here.",
  CloseBraceExpected: "A closing } is missing.",
  CloseBracketExpected: "A closing ] is missing.",
  EndOfFileExpected: "There is more after the closing brace. A file holds one problem.",
  UnexpectedEndOfString: "The closing double quote is missing. Text must stay on one line.",
  UnexpectedEndOfComment: "The comment is never closed with */.",
  InvalidEscapeCharacter: "A backslash in text must be doubled. In a path, write / instead.",
  InvalidUnicode: "A backslash in text must be doubled. In a path, write / instead.",
};

/** JSON as people type it: with comments, trailing commas, and numbers in any spelling. */
export function parseJson(typed: string): Document {
  const text = standardised(typed);
  return { value: build(text), lineOf: (field: Field): number => lineOf(text, field) };
}

/** Respells bare numbers, and keeps every line where it was. */
function standardised(text: string): string {
  let standard = "";
  let [copied, tokens] = [0, 0];
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    if (++tokens > INPUT_LIMITS.jsonValues) throw pastLimit("values", INPUT_LIMITS.jsonValues);
    if (token.length > INPUT_LIMITS.valueCharacters && token.trim())
      throw pastLimit("characters in one value", INPUT_LIMITS.valueCharacters);
    if (STANDARD.test(token) && !token.includes("\t")) continue;
    standard += text.slice(copied, index) + respelled(token);
    copied = index + token.length;
  }
  return standard + text.slice(copied);
}

function respelled(token: string): string {
  if (/^["/]/.test(token)) return token.replaceAll("\t", " ");
  if (token.trim() === "") return " ";
  if (/^(true|false)$/i.test(token)) return token.toLowerCase();
  const number = typedNumber(token);
  if (number === undefined) return token;
  return Number.isFinite(number) ? String(number) : `"${number}"`;
}

function build(text: string): unknown {
  const top: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [top];
  let [key, keys, values] = ["", 0, 0];
  const add = (value: unknown, line: number): void => {
    const parent = open[open.length - 1];
    if (++values > INPUT_LIMITS.jsonValues) throw pastLimit("values", INPUT_LIMITS.jsonValues);
    if (!Array.isArray(parent)) {
      Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
    } else if (parent.push(value) > INPUT_LIMITS.listLength) {
      throw pastLimit("entries in one list", INPUT_LIMITS.listLength, line + 1);
    }
  };
  const enter = (container: unknown[] | Record<string, unknown>, line: number): void => {
    add(container, line);
    if (open.push(container) > INPUT_LIMITS.nesting + 1) {
      throw pastLimit("levels of nesting", INPUT_LIMITS.nesting, line + 1);
    }
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => enter({}, line),
      onArrayBegin: (_offset, _length, line) => enter([], line),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onLiteralValue: (value, _offset, _length, line) => add(value, line),
      onObjectProperty: (name, _offset, _length, line) => {
        if (Object.hasOwn(open[open.length - 1], name)) throw duplicateKey(name, line + 1);
        if (++keys > INPUT_LIMITS.jsonKeys) throw pastLimit("keys", INPUT_LIMITS.jsonKeys, line + 1);
        key = name;
      },
      onError: (code, offset, length, line) => {
        throw new SyntaxFault(complaint(printParseErrorCode(code), text, offset, length), line + 1);
      },
    },
    OPTIONS,
  );
  return top[0];
}

function complaint(code: string, text: string, offset: number, length: number): string {
  const token = text.slice(offset, offset + length);
  if (/\d,\d/.test(text.slice(Math.max(0, offset - 3), offset + 1))) {
    return `A comma stands inside a number. ${DECIMAL_COMMA_ADVICE}`;
  }
  if (/^['‘’“”„]/.test(token)) return 'JSON needs plain double quotes ("), not single or curly ones.';
  if (token.startsWith("#")) return "A comment in JSON starts with //, not #.";
  return COMPLAINTS[code] ?? `${quoted(token)} is not a number, and text needs double quotes around it.`;
}

function lineOf(text: string, field: Field): number {
  let [found, deepest] = [0, -1];
  const meet = (path: JSONPath, line: number): void => {
    const steps = sharedSteps(path, field);
    if (steps > deepest) [found, deepest] = [line, steps];
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line, _column, path) => meet(path(), line),
      onArrayBegin: (_offset, _length, line, _column, path) => meet(path(), line),
      onLiteralValue: (_value, _offset, _length, line, _column, path) => meet(path(), line),
      onObjectProperty: (name, _offset, _length, line, _column, path) => meet([...path(), name], line),
    },
    OPTIONS,
  );
  return found + 1;
}
