import { SOLVER_LIMITS } from "@birkhoff/core";
import * as z from "zod/mini";
import { flag, keyed, list, tidied, word } from "./lenient.ts";
import { INPUT_LIMITS } from "./limits.ts";
import { notNegative, number, optional, point, positive, term, text, whole } from "./values.ts";

const BUDGET = keyed({ evaluations: z.optional(whole(1)), seconds: z.optional(positive) });
/** The options of the library that are plain values. */
export const OPTIONS = z.object({
  budget: z.optional(BUDGET),
  calls: z.optional(text),
  jobs: z.optional(whole(1, INPUT_LIMITS.jobs)),
});
const BOX = keyed({ lower: point, upper: point });
const MASS = z.union([number, list(z.union([number, point]))]);
export const UNITS = keyed({
  length: z.optional(text),
  energy: z.optional(text),
  time: z.optional(text),
  mass: z.optional(text),
  massScale: optional(positive, "One unit of mass in energy · time² / length², where that is not 1."),
});

/** The other forms of `potential`, each under the key that marks it. The first key present decides. */
export const POTENTIALS = {
  formula: z.lazy(() =>
    keyed({
      formula: term,
      variables: list(text),
      parameters: z.optional(z.record(text, number)),
      definitions: optional(z.record(text, term), "Named parts of the formula."),
      name: z.optional(text),
      domain: optional(BOX, "Where to test and plot it."),
      units: z.optional(UNITS),
    }),
  ),
  module: z.lazy(() =>
    keyed({
      module: text,
      parameters: optional(z.record(text, z.unknown()), "Handed to the module's default export."),
    }),
  ),

  name: keyed({ name: text, parameters: z.optional(z.record(text, z.union([number, point]))) }),
} as const;

/** An earlier trajectory is a guess as it stands, so other keys are let through. */
const GUESS = z.object({ positions: list(point), times: z.optional(point) });
const END = z.union([point, text]);

/** The keys of a problem, around any form of its potential. `withUnits` lets an energy be text. */
export function problemSchema(potential: z.ZodMiniType, withUnits = false): z.ZodMiniType {
  const energy = (schema: z.ZodMiniType, description: string): z.ZodMiniType =>
    optional(withUnits ? z.union([schema, text.check(z.regex(/\d\s*[A-Za-z]/))]) : schema, description);
  return keyed({
    $schema: z.optional(text),
    format: optional(whole(1, 1), "The version of this file format."),
    description: optional(
      tidied((value) => value ?? "", term),
      "A note of your own.",
    ),
    potential,
    from: END,
    to: optional(END, "Left out where the file of `from` holds both ends."),
    within: optional(notNegative, "How far each end of the trajectory may lie from `from` and `to`."),
    energy: energy(number, "The total energy. Without an energy or a time, one is chosen."),
    kineticEnergy: energy(notNegative, "The total energy less the potential at `from`."),
    aboveBarrier: energy(positive, "The total energy less that of the highest saddle on the route."),
    time: optional(positive, "A fixed flight time, in place of an energy."),
    mass: optional(MASS, "One mass, a mass for each coordinate, or a matrix."),
    tolerance: optional(positive, "Relative. 1e-8 by default; for an engine, what its noise allows."),
    count: optional(whole(1, SOLVER_LIMITS.count), "How many distinct trajectories to look for."),
    search: optional(word(["auto", "wide"]), "`wide` searches on after a local minimum of the action."),
    seed: optional(whole(0, 2 ** 32 - 1), "The same seed gives the same answer."),
    budget: optional(BUDGET, "Where a run stops at the latest."),
    waypoints: optional(z.union([list(END), text]), "Points to pass near, in order, or files of structures."),
    guesses: optional(list(z.union([GUESS, text])), "Paths to start from, results, or files of structures."),
    align: optional(flag, "Move and turn `to` onto `from` first. For a free molecule only."),
    reorder: optional(flag, "Match the atoms of `to` with those of `from`, whatever their order."),
  });
}
