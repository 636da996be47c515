import { InvalidInput, nearestName } from "@birkhoff/core";
import * as z from "zod/mini";
import { INPUT_LIMITS } from "./limits.ts";
import { DECIMAL_COMMA_ADVICE, plainKey, quoted, typedNumber } from "./typing.ts";

export type Field = readonly (string | number)[];
type Issue = z.core.$ZodIssue;
type Payload = z.core.ParsePayload;

/** Only the first fault is reported, and a large file could have a million. */
const FIRST_FAULT: z.core.ParseContextInternal<Issue> = { reportInput: true, abortEarly: true };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `schema`, after `tidy` has put what was typed into its standard form. */
export function tidied<T extends z.ZodMiniType>(
  tidy: (value: unknown, payload: Payload) => unknown,
  schema: T,
): z.ZodMiniType<z.output<T>> {
  return z.pipe(z.transform(tidy), schema as z.ZodMiniType<z.output<T>, unknown>);
}

export function numeric<T extends z.ZodMiniType>(schema: T): z.ZodMiniType<z.output<T>> {
  return tidied((value) => (typeof value === "string" ? (typedNumber(value) ?? value) : value), schema);
}

export function list<T extends z.ZodMiniType>(item: T): z.ZodMiniType<z.output<T>[]> {
  return tidied((value, payload) => {
    const items = value instanceof Float64Array || value instanceof Float32Array ? Array.from(value) : value;
    if (Array.isArray(items) && items.length > INPUT_LIMITS.listLength) {
      refuse(payload, [], `has ${items.length} entries, past the limit of ${INPUT_LIMITS.listLength}.`);
    }
    return items;
  }, z.array(item));
}

export function word<const T extends string>(words: readonly T[]): z.ZodMiniType<T> {
  return tidied((value) => (typeof value === "string" ? value.trim().toLowerCase() : value), z.enum(words));
}

export const flag: z.ZodMiniType<boolean> = tidied((value) => {
  const text = typeof value === "string" ? value.trim().toLowerCase() : "";
  return /^(true|yes|false|no)$/.test(text) ? /^[ty]/.test(text) : value;
}, z.boolean());

/** An object with these keys and no others, in any letter case. */
export function keyed<Shape extends Record<string, z.ZodMiniType>>(
  shape: Shape,
): z.ZodMiniType<z.output<z.ZodMiniObject<Shape>>> {
  const known = Object.keys(shape);
  const spelled = new Map(known.map((key) => [plainKey(key), key]));
  return tidied((value, payload) => {
    if (!isRecord(value)) return value;
    const renamed: Record<string, unknown> = {};
    for (const typed of Object.keys(value)) {
      const key = Object.hasOwn(shape, typed) ? typed : spelled.get(plainKey(typed));
      if (key === undefined) return refuse(payload, [typed], unknownKey(typed, known));
      if (key in renamed)
        return refuse(payload, [typed], `is a duplicate: ${key} is given twice. Keep only one.`);
      if (value[typed] !== undefined) renamed[key] = value[typed];
    }
    return renamed;
  }, z.strictObject(shape));
}

function unknownKey(typed: string, known: readonly string[]): string {
  if (/^\d/.test(typed)) return `is not a known key. ${DECIMAL_COMMA_ADVICE}`;
  const nearest = nearestName(typed, known);
  const keys = known.filter((key) => key !== "$schema").join(", ");
  return `is not a known key. ${nearest ? `Did you mean "${nearest}"?` : `The keys here are: ${keys}.`}`;
}

function refuse(payload: Payload, path: Field, message: string): void {
  payload.issues.push({ code: "custom", input: payload.value, path: [...path], message });
}

/** `value` in its standard form. Throws the first fault, with the path to it from `field`. */
export function checked<T>(schema: z.ZodMiniType<T>, value: unknown, field: Field = []): T {
  const parsed = schema.safeParse(value, FIRST_FAULT);
  if (parsed.success) return parsed.data;
  throw explained(parsed.error.issues[0], field);
}

/** A path as a user would write it: `potential.parameters.alpha`, `from[1]`. */
export function fieldName(field: Field): string {
  const steps = field.map((step) => {
    if (typeof step === "number") return `[${step}]`;
    return /^[\p{L}_$][\p{L}\d_-]{0,60}$/u.test(step) ? `.${step}` : `.${quoted(step)}`;
  });
  return steps.join("").replace(/^\./, "");
}

function explained(issue: Issue, parent: Field): InvalidInput {
  const field = [...parent, ...(issue.path as Field)];
  if (issue.code === "invalid_union") {
    const faults = issue.errors.map(([first]) => first).sort((a, b) => depthOf(b) - depthOf(a));
    if (depthOf(faults[0]) > 0) return explained(faults[0], field);
  }
  return new InvalidInput(`${fieldName(field) || "The problem"} ${complaint(issue)}`, field);
}

/** How far a choice of a union got with the input: the furthest is the one that was meant. */
function depthOf(issue: Issue): number {
  const misfit = issue.code === "invalid_type" && typeof issue.input !== issue.expected;
  return issue.path.length + (misfit ? 0 : 0.5);
}

function complaint(issue: Issue): string {
  if (issue.code === "custom") return issue.message;
  const wanted = expectation(issue);
  if (issue.input === undefined) return `is missing. Give ${wanted}.`;
  const comma =
    typeof issue.input === "string" && /\d,\d/.test(issue.input) ? ` ${DECIMAL_COMMA_ADVICE}` : "";
  return `must be ${wanted}, but it is ${shown(issue.input)}.${comma}`;
}

const KINDS: Readonly<Record<string, string>> = {
  number: "a finite number",
  int: "a whole number",
  string: "text",
  boolean: "true or false",
  array: "a list in [ ]",
  object: "a set of keys and values in { }",
  record: "a set of keys and values in { }",
};

function expectation(issue: Issue): string {
  switch (issue.code) {
    case "invalid_type":
      return KINDS[issue.expected] ?? `a ${issue.expected}`;
    case "invalid_value":
      return issue.values.map((value) => JSON.stringify(value)).join(" or ");
    case "too_small":
      return `${issue.inclusive ? "at least" : "above"} ${issue.minimum}`;
    case "too_big":
      return `at most ${issue.maximum}`;
    case "invalid_union":
      return [...new Set(issue.errors.map(([first]) => expectation(first)))].join(" or ");
    default:
      return "of another form";
  }
}

export function shown(value: unknown): string {
  if (typeof value === "string") return quoted(value);
  if (value === null) return "empty (null)";
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function" || typeof value === "bigint") return `a ${typeof value}`;
  return typeof value === "object" ? "a set of keys" : String(value);
}
