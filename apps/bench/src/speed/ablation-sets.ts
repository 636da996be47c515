import type { BoundaryProblem } from "@birkhoff/core";
import { createPotential } from "@birkhoff/potentials";
import { posed, SHORTEST } from "./product.ts";
import rearrangements from "./rearrangements.json";

export interface ProblemSet {
  readonly name: string;
  readonly problems: readonly BoundaryProblem[];
}

/** The wells of Müller–Brown. Its saddles lie at -40.66, between the first two, and at -72.25. */
const DEEPEST = [-0.558224, 1.441726];
const SHALLOW = [-0.050011, 0.466694];
const SECOND = [0.623499, 0.028038];
const OVER_HIGH_SADDLE = [100, 70, 50, 30, 15, 0, -10, -20, -25, -30, -33, -35, -38, -40];
const OVER_LOW_SADDLE = [-20, -30, -40, -50, -55, -60, -65, -70, -72];
const JUST_OVER_HIGH_SADDLE = -40.6;
const SEEDS = 8;
/** For H + H₂, whose saddle lies at -4.517 eV. */
const EXCHANGE = [-1, -1.5, -2, -2.5, -3, -3.5, -3.8, -4, -4.3, -4.4];
const ABOVE_CLUSTER_SADDLE = [0.25, 0.5, 1, 2, 3];
/** A few seconds' worth. */
const CLUSTER_BUDGET = { evaluations: 500_000 };

export function ablationSets(): ProblemSet[] {
  const between = (name: string, from: number[], to: number[], energies: number[]): BoundaryProblem[] =>
    energies.map((energy) => ({ potential: createPotential(name), from, to, energy }));
  const [nearSaddle] = between("muller-brown", DEEPEST, SECOND, [JUST_OVER_HIGH_SADDLE]);
  return [
    { name: "easy", problems: SHORTEST.map(posed) },
    {
      name: "plane",
      problems: [
        ...between("muller-brown", DEEPEST, SECOND, OVER_HIGH_SADDLE),
        ...between("muller-brown", DEEPEST, SHALLOW, OVER_HIGH_SADDLE),
        ...between("muller-brown", SHALLOW, SECOND, OVER_LOW_SADDLE),
        ...between("leps", [2.5, 0.742], [0.742, 2.5], EXCHANGE),
      ],
    },
    {
      name: "near the saddle",
      problems: Array.from({ length: SEEDS }, (_, seed) => ({ ...nearSaddle, seed })),
    },
    {
      name: "clusters",
      problems: rearrangements.flatMap(({ potential, from, to, saddle }) =>
        ABOVE_CLUSTER_SADDLE.map((excess) =>
          posed({ problem: { potential, from, to, energy: saddle + excess, budget: CLUSTER_BUDGET } }),
        ),
      ),
    },
  ];
}
