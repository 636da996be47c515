import type { FormulaPotential } from "@birkhoff/api/problem/problem";
import { effect } from "@preact/signals";
import type { PlaneProblem } from "../worker/plane-problem.ts";
import { box, change, problem, setEnergy } from "./problem.ts";
import { higherEnergy, surface, surfaceIsCurrent } from "./surface.ts";

/** A name that is not being called, and is not the exponent of a number. */
const NAME = /(?<![\p{L}\d_.])[\p{L}_][\p{L}\d_]*(?![\p{L}\d_]|\s*\()/gu;
/** A letter, perhaps numbered. A longer name, or z, is more likely a slip, so it is only offered as a parameter. */
const SURELY_A_PARAMETER = /^(?!z$)\p{L}_?\d*$/u;

/** The problem as the last keystroke in a formula left it. */
let typed: PlaneProblem | undefined;
/** So that a parameter keeps its value while its name is briefly out of the formula. */
const remembered = new Map<string, number>();

/** The names in a formula that are neither coordinates, definitions nor constants. */
export function freeNames({ formula, variables, definitions = {} }: FormulaPotential): string[] {
  const bound = [...variables, ...Object.keys(definitions), "e", "π"].map((name) => name.normalize("NFKC"));
  const text = [formula, ...Object.values(definitions)].join(" + ").replace(/[⁰¹²³⁴-⁹]/g, " ");
  const names = new Set(text.normalize("NFKC").match(NAME));
  return [...names].filter((name) => !bound.includes(name) && name.toLowerCase() !== "pi");
}

/** Changes the formula, or starts one in x and y. Its parameters come and go with their names. */
export function editFormula(edit: Partial<FormulaPotential>): void {
  const { potential } = problem.value;
  const before = "formula" in potential ? potential : { formula: "", variables: ["x", "y"] };
  const after: FormulaPotential = { ...before, ...edit, name: undefined };
  for (const [name, value] of Object.entries(after.parameters ?? {}))
    remembered.set(name.normalize("NFKC"), value);
  const names = freeNames(after).filter((name) => remembered.has(name) || SURELY_A_PARAMETER.test(name));
  const parameters = Object.fromEntries(names.map((name) => [name, remembered.get(name) ?? 1]));
  box.value ??= surface.value?.box;
  change({ potential: { ...after, parameters }, description: undefined });
  typed = problem.value;
}

/** A new formula seldom suits the old energy. If that leaves an end forbidden, it is raised. */
export function keepEndsAllowed(): void {
  effect(() => {
    if (!surfaceIsCurrent.value || problem.peek() !== typed || typed.energy === undefined) return;
    higherEnergy("energyAboveEnds").then((needed) => needed !== undefined && setEnergy(needed));
  });
}
