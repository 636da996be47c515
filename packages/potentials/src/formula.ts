import { type Box, InvalidInput, type Mass, type Potential, type Units } from "@birkhoff/core";
import {
  evaluatorOf,
  type Formula,
  FormulaError,
  type FormulaText,
  type Node,
  parseFormula,
} from "@birkhoff/expression";
import { cached } from "./cache.ts";

/** A formula, and whatever else is known of the potential that it describes. */
export interface FormulaOptions extends FormulaText {
  readonly name?: string;
  readonly description?: string;
  readonly domain?: Box;
  readonly mass?: Mass;
  readonly units?: Units;
}

/** What a proof needs of a potential: its terms before any rounding. */
export interface ExactForm {
  readonly formula: Formula;
  /** As it was written. */
  readonly text: FormulaOptions & Extras;
  /** The rows of the mass matrix, where it is computed from the parameters. */
  readonly mass?: readonly (readonly Node[])[];
}

interface Extras extends Pick<Potential, "examples"> {
  /** The mass matrix as expressions in the parameters. */
  readonly massFormulas?: readonly (readonly string[])[];
}

/** Keyed by the frozen object itself, so that an altered copy is never taken for the formula. */
const exactForms = new WeakMap<object, ExactForm>();

export function exactFormOf(potential: object): ExactForm | undefined {
  return exactForms.get(potential);
}

/** A potential with its gradient, Hessian and bounds, all derived from one formula. */
export function formulaPotential(options: FormulaOptions): Potential {
  const { formula, variables, parameters, definitions, name, description, domain, mass, units } = options;
  const recipe = { formula, variables, parameters, definitions, name, description, domain, mass, units };
  return cached(recipe, () => buildFromFormula(structuredClone(recipe)));
}

export function buildFromFormula(options: FormulaOptions & Extras): Potential {
  const { name = "the formula", description, variables, domain, units, examples } = options;
  const formula = parseOrRefuse(options);
  const exactMass = options.massFormulas?.map((row) => row.map(formula.read));
  const mass = exactMass?.map((row) => row.map((entry) => entry.value)) ?? options.mass;
  const dimension = variables.length;
  const facts = { name, description, dimension, variables, domain, mass, units, examples };
  const potential = Object.freeze({ ...facts, ...evaluatorOf(formula) });
  exactForms.set(potential, { formula, text: options, mass: exactMass });
  return potential;
}

function parseOrRefuse(text: FormulaText): Formula {
  try {
    return parseFormula(text);
  } catch (error) {
    throw error instanceof FormulaError
      ? new InvalidInput(error.message, ["potential", ...error.field])
      : error;
  }
}
