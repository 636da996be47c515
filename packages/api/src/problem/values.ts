import * as z from "zod/mini";
import { list, numeric, tidied } from "./lenient.ts";

export const number = numeric(z.number());
export const positive = numeric(z.number().check(z.positive()));
export const notNegative = numeric(z.number().check(z.minimum(0)));
export const point = list(number);
export const text = z.string();
/** YAML reads the formula `0`, or the method `2`, as a number. */
export const term = tidied((value) => (typeof value === "number" ? String(value) : value), text);

export function whole(least: number, most: number = Number.MAX_SAFE_INTEGER): z.ZodMiniType<number> {
  return numeric(z.int().check(z.minimum(least), z.maximum(most)));
}

export function optional<T extends z.ZodMiniType>(schema: T, description: string): z.ZodMiniOptional<T> {
  const described = z.optional(schema);
  z.globalRegistry.add(described, { description });
  return described;
}
