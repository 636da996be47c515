import { InvalidInput, type Potential } from "@birkhoff/core";
import type { Cell } from "@birkhoff/core/problem/cell";
import * as z from "zod/mini";
import { checked, type Field, list } from "./lenient.ts";

type Periodic = Potential & { inCell?(cell: Cell): Potential };

const method = z.custom((value) => typeof value === "function", "must be a function.");
const point = list(z.number());
const label = z.optional(z.string());

/** Strict about types, since the solver uses the plugin itself and not a tidied copy. */
const PLUGIN = z.lazy(() =>
  z.object({
    name: label,
    dimension: z.int().check(z.positive()),
    value: method,
    gradient: method,
    hessian: z.optional(method),
    evaluate: z.optional(method),
    bounds: z.optional(method),
    inCell: z.optional(method),
    domain: z.optional(z.object({ lower: point, upper: point })),
    variables: z.optional(list(z.string())),
    mass: z.optional(z.union([z.number(), list(z.union([z.number(), point]))])),
    units: z.optional(
      z.object({
        length: label,
        energy: label,
        time: label,
        mass: label,
        massScale: z.optional(z.number().check(z.positive())),
      }),
    ),
    examples: z.optional(list(z.object({ from: point, to: point, energy: z.number() }))),
  }),
);

export function isPluginLike(source: object): source is Potential {
  const { value, gradient } = source as Partial<Potential>;
  return typeof value === "function" || typeof gradient === "function";
}

/** The plugin, once its shape is right. Whether its numbers are right is for `birkhoff verify` to say. */
export function checkPlugin(candidate: object, field: Field, fallbackName: string = "potential"): Potential {
  try {
    const { name, dimension, domain, variables } = checked(PLUGIN, candidate);
    const lists = { "domain.lower": domain?.lower, "domain.upper": domain?.upper, variables };
    for (const [key, entries] of Object.entries(lists)) {
      if (entries && entries.length !== dimension) {
        throw new InvalidInput(`${key} has ${entries.length} entries, but its dimension is ${dimension}.`);
      }
    }
    if (domain?.lower.some((low, i) => low >= domain.upper[i])) {
      throw new InvalidInput("domain.lower must lie below domain.upper in every coordinate.");
    }
    return name ? (candidate as Potential) : named(candidate as Potential, fallbackName);
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    throw new InvalidInput(
      `The plugin's ${error.message} A plugin is { name, dimension, domain, value(q), gradient(q, out) }.`,
      field,
    );
  }
}

/** A copy whose methods still run on the original, which may be frozen or have private fields. */
function named(plugin: Periodic, name: string): Periodic {
  const { dimension, description, variables, mass, units, domain, examples } = plugin;
  return {
    ...{ name, dimension, description, variables, mass, units, domain, examples },
    value: plugin.value.bind(plugin),
    gradient: plugin.gradient.bind(plugin),
    hessian: plugin.hessian?.bind(plugin),
    evaluate: plugin.evaluate?.bind(plugin),
    bounds: plugin.bounds?.bind(plugin),
    inCell: plugin.inCell?.bind(plugin),
  };
}
