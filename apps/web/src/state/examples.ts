import { BUILT_INS } from "@birkhoff/potentials";
import type { PlaneProblem } from "../worker/plane-problem.ts";
import { START } from "./start.ts";

export interface Example {
  readonly label: string;
  readonly problem: PlaneProblem;
}

const builtIns = BUILT_INS.flatMap(({ name, description, create }): Example[] => {
  const { dimension, examples = [] } = create();
  if (dimension !== 2 || examples.length === 0) return [];
  const chord = ({ from, to }: (typeof examples)[number]): number =>
    Math.hypot(from[0] - to[0], from[1] - to[1]);
  const { from, to, energy } = examples.toSorted((a, b) => chord(b) - chord(a))[0];
  return [{ label: name, problem: { description, potential: { name }, from, to, energy } }];
});

function formula(
  label: string,
  text: string,
  parameters: Record<string, number>,
  [left, bottom, right, top]: readonly number[],
  rest: Omit<PlaneProblem, "potential">,
): Example {
  const domain = { lower: [left, bottom], upper: [right, top] };
  return {
    label,
    problem: { potential: { formula: text, variables: ["x", "y"], parameters, domain }, ...rest },
  };
}

const formulas = [
  formula("a thrown ball", "g*y", { g: 9.81 }, [-4, -4, 34, 24], {
    description: "There are two ways to hit a target, until it is out of reach",
    from: [0, 0],
    to: [30, 0],
    energy: 200,
  }),
  formula("an orbit", "-k/sqrt(x^2 + y^2)", { k: 1 }, [-2.8, -2.8, 2.8, 2.8], {
    description: "Lambert's problem: the ellipses of one size through two points",
    from: [1, 0],
    to: [-0.6, 1.3],
    energy: -0.38,
  }),
  formula("Hénon–Heiles", "(x^2 + y^2)/2 + a*(x^2*y - y^3/3)", { a: 1 }, [-1.1, -0.8, 1.1, 1.2], {
    description: "A star in a galaxy, whose motion turns chaotic as the energy nears 1/6",
    from: [-0.4, -0.2],
    to: [0.15, 0.5],
    energy: 0.15,
  }),
  formula("a crystal", "-a*(cos(x) + 2*cos(x/2)*cos(sqrt(3)*y/2))", { a: 1 }, [-3, -5, 15, 12], {
    description: "An atom that slides over a close-packed surface",
    from: [0, 0],
    to: [12.2, 7],
    energy: 1.3,
  }),
];

/** What the list of surfaces offers. The problem that the page was made for comes first. */
export const EXAMPLES: readonly Example[] = [
  ...(START.problem ? [{ label: "your problem", problem: START.problem }] : []),
  ...builtIns.toSorted((a, b) => Number(b.label === "muller-brown") - Number(a.label === "muller-brown")),
  ...formulas,
];
