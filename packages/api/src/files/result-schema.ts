import * as z from "zod/mini";
import { UNITS } from "../problem/schema.ts";

const numbers = z.array(z.number());
/** JSON stores an infinite measure as null. */
const measure = z.pipe(
  z.nullable(z.number()),
  z.transform((value) => value ?? Number.POSITIVE_INFINITY),
);

const PROOF = z.union([
  z.looseObject({
    proved: z.literal(true),
    time: z.tuple([z.number(), z.number()]),
    distance: z.number(),
    statement: z.string(),
  }),
  z.looseObject({ proved: z.literal(false), reason: z.string() }),
]);

const PAIR = z.tuple([z.number(), z.number()]);
const CHANGE = z.looseObject({
  name: z.string(),
  change: z.string(),
  time: z.number(),
  atoms: z.array(z.int()).check(z.minLength(2)),
  shifts: z.optional(z.array(numbers)),
});
const MECHANISM = z.looseObject({
  bonds: z.array(z.extend(CHANGE, { lengths: PAIR, limit: z.number() })),
  timeGap: z.optional(z.number()),
  torsions: z.array(z.extend(CHANGE, { angles: PAIR, atoms: z.array(z.int()).check(z.length(4)) })),
});

const TRAJECTORY = z.looseObject({
  time: z.number(),
  action: z.number(),
  energy: z.optional(z.number()),
  gap: z.optional(PAIR),
  morseIndex: z.int(),
  morseIndexEstimated: z.optional(z.boolean()),
  isolated: z.boolean(),
  source: z.string(),
  evidence: z.looseObject({
    tolerance: measure,
    errorEstimate: measure,
    energyDrift: measure,
    checkMiss: measure,
    checkLegs: measure,
    amplification: measure,
    nodes: measure,
  }),
  times: numbers,
  positions: z.array(numbers),
  velocities: z.array(numbers),
  potentialEnergies: numbers,
  mechanism: z.optional(MECHANISM),
  proof: z.optional(PROOF),
});

const STATIONARY = z.looseObject({ height: z.number(), positions: numbers });
const BARRIER = z.extend(STATIONARY, { intermediates: z.optional(z.array(STATIONARY)) });
const CELL = z.array(numbers.check(z.length(3))).check(z.length(3));
const AXES = z.array(z.boolean()).check(z.length(3));
/** It becomes part of an XYZ file's comment line. */
const KEY = z.string().check(z.regex(/^[\w-]+$/));

const SYSTEM = z.looseObject({
  formula: z.string(),
  atoms: z.int(),
  freeAtoms: z.int(),
  periodic: AXES,
  cell: z.optional(CELL),
  charge: z.number(),
  spin: z.number(),
  kineticEnergy: z.optional(z.number()),
});

const STRUCTURE = z.looseObject({
  numbers: z.array(z.int().check(z.minimum(1), z.maximum(118))),
  masses: numbers,
  free: z.array(z.int()),
  lattice: z.optional(CELL),
  pbc: AXES,
  aligned: z.boolean(),
  columns: z.record(KEY, z.array(numbers)),
  info: z.record(KEY, z.number()),
});

/** Keys that it does not know are kept: a later release may add some within format 1. */
export const RESULT = z.looseObject({
  format: z.literal(1),
  status: z.enum(["solved", "not-found", "invalid", "failed", "interrupted"]),
  message: z.optional(z.string()),
  evaluations: z.number(),
  energy: z.optional(z.number()),
  passEnergy: z.optional(z.number()),
  nearestEnergy: z.optional(z.number()),
  nearestWithin: z.optional(z.number()),
  stoppedBy: z.optional(z.string()),
  barrier: z.optional(BARRIER),
  system: z.optional(SYSTEM),
  structure: z.optional(STRUCTURE),
  tried: z.optional(
    z.array(z.looseObject({ source: z.string(), guesses: z.number(), converged: z.number() })),
  ),
  variables: z.optional(z.array(z.string())),
  units: z.optional(UNITS),
  notes: z.optional(z.array(z.string())),
  trajectories: z.array(TRAJECTORY),
});
