import type { Field } from "@birkhoff/api/problem/lenient";
import { INPUT_LIMITS } from "@birkhoff/api/problem/limits";
import { messageOf } from "@birkhoff/core";
import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type Node,
  parseDocument,
  type YAMLError,
  type Document as YamlDocument,
} from "yaml";
import { type Document, duplicateKey, pastLimit, SyntaxFault, sharedSteps } from "./document.ts";

const TAB_STOP = 8;

export function parseYaml(typed: string): Document {
  if (typed.length > INPUT_LIMITS.yamlCharacters)
    throw pastLimit("characters for YAML (JSON may hold more)", INPUT_LIMITS.yamlCharacters);
  const text = typed.replace(/[^\S \t\n]/g, " ").replace(/^ *\t[ \t]*/gm, spaces);
  requireSmall(text);
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const document = parseDocument(text, {
    lineCounter,
    prettyErrors: false,
    uniqueKeys: false,
    merge: true,
    logLevel: "error",
  });
  const [error] = document.errors;
  if (error) throw faultOf(error, lineAt(error.pos[0]), /^ *\t/m.test(typed));
  const places: [Field, number][] = [];
  record(document.contents, [], places, lineAt);
  return { value: plainValue(document), lineOf: (field: Field): number => nearest(places, field) };
}

function plainValue(document: YamlDocument): unknown {
  try {
    const value = document.toJS({ maxAliasCount: INPUT_LIMITS.yamlAliases });
    // This throws where an alias stands inside its own anchor.
    JSON.stringify(value);
    return value;
  } catch (thrown) {
    if (/circular/i.test(messageOf(thrown)))
      throw new SyntaxFault("An alias refers to a value that holds it.");
    if (/excessive alias/i.test(messageOf(thrown))) throw pastLimit("aliases", INPUT_LIMITS.yamlAliases);
    throw new SyntaxFault(`${messageOf(thrown)}. Put text that starts with * in quotes.`);
  }
}

/** YAML forbids tabs in an indent, but editors insert them. */
function spaces(indent: string): string {
  let width = 0;
  for (const blank of indent) width += blank === "\t" ? TAB_STOP - (width % TAB_STOP) : 1;
  return " ".repeat(width);
}

/** Counts with the lexer alone, since the parser recurses and keeps a large object for every value. */
function requireSmall(text: string): void {
  let [tokens, aliases, brackets, markers] = [0, 0, 0, 0];
  for (const token of new Lexer().lex(text)) {
    if (token === "[" || token === "{") brackets++;
    else if (token === "]" || token === "}") brackets = Math.max(0, brackets - 1);
    else if (token === "\n") markers = 0;
    else if (brackets === 0 && /^[-?:]$/.test(token)) markers++;
    if (token.startsWith("*") && ++aliases > INPUT_LIMITS.yamlAliases)
      throw pastLimit("aliases", INPUT_LIMITS.yamlAliases);
    if (brackets + markers > INPUT_LIMITS.nesting) throw pastLimit("levels of nesting", INPUT_LIMITS.nesting);
    if (++tokens > INPUT_LIMITS.yamlTokens) {
      throw pastLimit("tokens for YAML (JSON may hold more)", INPUT_LIMITS.yamlTokens);
    }
  }
}

function faultOf({ code, message }: YAMLError, line: number, tabbed: boolean): SyntaxFault {
  if (code === "RESOURCE_EXHAUSTION") return pastLimit("levels of nesting", INPUT_LIMITS.nesting, line);
  if (code === "MULTIPLE_DOCS")
    return new SyntaxFault("A second document starts here. A file holds one problem.", line);
  const advice = tabbed ? " Some lines are indented with tabs: use spaces on all of them." : "";
  return new SyntaxFault(`This is not valid YAML. ${message.slice(0, 200)}.${advice}`, line);
}

/** Notes the line of every field, and refuses duplicate keys on the way. */
function record(
  node: unknown,
  path: Field,
  places: [Field, number][],
  lineAt: (offset: number) => number,
): void {
  if (!isNode(node)) return;
  const lineOf = ({ range }: Node): number => lineAt(range?.[0] ?? 0);
  if (path.length > INPUT_LIMITS.nesting)
    throw pastLimit("levels of nesting", INPUT_LIMITS.nesting, lineOf(node));
  places.push([path, lineOf(node)]);
  if (isSeq(node)) for (const [i, item] of node.items.entries()) record(item, [...path, i], places, lineAt);
  if (!isMap(node)) return;
  const seen = new Set<string>();
  for (const { key, value } of node.items) {
    if (!isScalar(key)) throw new SyntaxFault("A key must be a plain name.", lineOf(node));
    const name = String(key.value);
    if (seen.has(name)) throw duplicateKey(name, lineOf(key));
    seen.add(name);
    places.push([[...path, name], lineOf(key)]);
    record(value, [...path, name], places, lineAt);
  }
}

function nearest(places: readonly [Field, number][], field: Field): number {
  let [found, deepest] = [1, -1];
  for (const [path, line] of places) {
    const steps = sharedSteps(path, field);
    if (steps > deepest) [found, deepest] = [line, steps];
  }
  return found;
}
