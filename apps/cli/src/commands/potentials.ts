import { type EngineRecord, engineRecords } from "@birkhoff/api/problem/json-schema";
import { plainKey } from "@birkhoff/api/problem/typing";
import type { Potential } from "@birkhoff/core";
import { BUILT_INS, type BuiltIn, createPotential, findBuiltIn } from "@birkhoff/potentials";
import { print, printJson } from "../terminal/streams.ts";
import { digits, table } from "../terminal/table.ts";

export async function run(name: string | undefined, flags: { readonly json?: boolean }): Promise<number> {
  const engines = engineRecords().filter((engine) => name === undefined || engine.name === plainKey(name));
  const wanted =
    name === undefined || engines.length > 0 ? undefined : findBuiltIn(createPotential(name).name);
  const chosen = BUILT_INS.filter((builtIn) => name === undefined || builtIn === wanted);
  if (flags.json) printJson({ format: 1, potentials: chosen.map(record), engines });
  else print([...chosen.map(entry), ...engines.map(engineEntry)].join("\n\n"));
  return 0;
}

function engineEntry({ name, description, keys }: EngineRecord): string {
  return `${name} (a force engine: --engine ${name}): ${description}\n${table(Object.entries(keys), "  ")}`;
}

/** Its dimension, domain and examples are those at the default parameters. */
function record({ name, description, parameters, create }: BuiltIn): object {
  const { dimension, variables, domain, units, examples } = create();
  return { name, description, parameters, dimension, variables, domain, units, examples };
}

function entry({ name, description, parameters, create }: BuiltIn): string {
  const potential = create();
  const settings = Object.entries(parameters).map(([key, { default: value, meaning }]) => [
    `${key} = ${JSON.stringify(value)}`,
    meaning,
  ]);
  const rows = [
    ["coordinates", coordinates(potential)],
    ...units(potential),
    ...settings,
    ...example(potential),
  ];
  return `${name}: ${description}\n${table(rows, "  ")}`;
}

function coordinates({ dimension, variables }: Potential): string {
  if (!variables) return String(dimension);
  return dimension > 4 ? `${variables.slice(0, 3).join(", ")}, ... (${dimension})` : variables.join(", ");
}

function units({ units = {} }: Potential): string[][] {
  const labels = [units.length, units.energy, units.mass, units.time].filter(Boolean);
  return labels.length > 0 ? [["units", labels.join(", ")]] : [];
}

function example({ dimension, examples = [] }: Potential): string[][] {
  if (dimension > 4) return [];
  const point = (q: readonly number[]): string => `[${q.map((x) => digits(x, 7)).join(", ")}]`;
  return examples
    .slice(0, 1)
    .map(({ from, to, energy }) => ["example", `from ${point(from)} to ${point(to)} at energy ${energy}`]);
}
