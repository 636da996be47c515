import { InvalidInput, nearestName, type Potential } from "@birkhoff/core";
import * as z from "zod/mini";
import { withEnergiesInEv } from "./energy-units.ts";
import { ENGINES } from "./engine-schema.ts";
import { checked, isRecord, shown } from "./lenient.ts";
import { checkPlugin, isPluginLike } from "./plugin.ts";
import type { PotentialSource, Problem } from "./problem.ts";
import { POTENTIALS, problemSchema } from "./schema.ts";
import { plainKey, quoted } from "./typing.ts";

export type CheckedProblem = Problem<PotentialSource | Potential>;

const FORMAT = 1;
const PROBLEM = problemSchema(z.optional(z.unknown()));
const KINDS = Object.keys(POTENTIALS) as (keyof typeof POTENTIALS)[];
const FORMS = `{ "name": "muller-brown" }, { "formula": ..., "variables": [...] }, { "module": ... } or { "engine": ... }`;

/** A problem in its standard form: keys spelled one way, and numbers as numbers. */
export function checkProblem(typed: unknown): CheckedProblem {
  requireKnownFormat(typed, "problem");
  if (isRecord(typed) && "trajectories" in typed && "status" in typed) {
    throw new InvalidInput("This is a result, not a problem. Give the problem file that it came from.");
  }
  const problem = checked(PROBLEM, withEnergiesInEv(typed)) as Problem<unknown>;
  return { ...problem, potential: checkPotential(problem.potential) };
}

/** Comes before every other check, since a newer format may have keys that this release lacks. */
export function requireKnownFormat(content: unknown, kind: string): void {
  if (!isRecord(content)) return;
  const key = Object.keys(content).find((typed) => typed.toLowerCase() === "format");
  const format = key && content[key];
  if ((typeof format === "number" || typeof format === "string") && Number(format) > FORMAT) {
    throw new InvalidInput(
      `This ${kind} is in format ${format}, but this release of birkhoff reads format ${FORMAT}. Install a newer birkhoff.`,
      ["format"],
    );
  }
}

function checkPotential(typed: unknown): PotentialSource | Potential {
  const field = ["potential"];
  if (typeof typed === "string")
    return isEngineName(typed) ? checkEngine({ engine: typed }, "engine") : { name: typed };
  if (!isRecord(typed)) {
    const fault = typed === undefined ? "is missing" : `is ${shown(typed)}`;
    throw new InvalidInput(`potential ${fault}. Give ${FORMS}.`, field);
  }
  if (isPluginLike(typed)) return checkPlugin(typed, field);
  const keys = Object.keys(typed);
  const engineKey = keys.find((key) => plainKey(key) === "engine");
  if (engineKey) return checkEngine(typed, engineKey);
  if (isEngineName(typed.name)) {
    const { name: engine, ...settings } = typed;
    return checkEngine({ engine, ...settings }, "engine");
  }
  const kind = KINDS.find((known) => keys.some((key) => plainKey(key) === known));
  if (kind) return checked<PotentialSource>(POTENTIALS[kind], typed, field);
  for (const key of keys) {
    const nearest = nearestName(key, [...KINDS, "engine"]);
    if (nearest === undefined) continue;
    const message = `potential has an unknown key ${quoted(key)}. Did you mean "${nearest}"?`;
    throw new InvalidInput(message, [...field, key]);
  }
  throw new InvalidInput(`potential does not say what it is. Give ${FORMS}.`, field);
}

function isEngineName(name: unknown): boolean {
  return typeof name === "string" && Object.hasOwn(ENGINES, plainKey(name));
}

function checkEngine(typed: Record<string, unknown>, key: string): PotentialSource {
  const names = Object.keys(ENGINES) as (keyof typeof ENGINES)[];
  const given = checked(z.string(), typed[key], ["potential", "engine"]);
  const engine = names.find((name) => name === plainKey(given));
  if (engine) return checked<PotentialSource>(ENGINES[engine], { ...typed, [key]: engine }, ["potential"]);
  const nearest = nearestName(given, names);
  const hint = nearest ? ` Did you mean "${nearest}"?` : "";
  const message = `Unknown engine ${quoted(given)}.${hint} The engines are ${names.join(", ")}.`;
  throw new InvalidInput(message, ["potential", "engine"]);
}
