import { type Box, type Example, type Potential, SOLVER_LIMITS } from "@birkhoff/core";
import type { Cell, Pairs } from "@birkhoff/core/problem/cell";
import { type BuiltIn, badParameter, defineBuiltIn, POSITIVE } from "../built-in.ts";
import { pairBounds } from "./lennard-jones/bounds.ts";
import { allPairs, type Cluster, pairSum } from "./lennard-jones/pair-sum.ts";

type Methods = Pick<Potential, "evaluate" | "value" | "gradient" | "hessian">;

/** The distance at which a pair is at rest, over sigma. */
const REST = 2 ** (1 / 6);
/** In a periodic cell, over sigma. ASE's is the same. */
const USUAL_CUTOFF = 3;

/** A potential written by hand. */
export const lennardJones: BuiltIn = defineBuiltIn<Cluster>({
  name: "lennard-jones",
  description: "Lennard-Jones atoms of unit mass, free or in a periodic cell, with coordinates atom by atom",
  parameters: {
    atoms: {
      default: 3,
      meaning: "the number of atoms",
      rule: { wanted: "a whole number, 2 or more", holds: (value) => Number.isInteger(value) && value >= 2 },
    },
    space: {
      default: 3,
      meaning: "the number of coordinates of an atom",
      rule: { wanted: "2 or 3", holds: (value) => value === 2 || value === 3 },
    },
    epsilon: { default: 1, meaning: "the depth of a pair's well", rule: POSITIVE, alias: "ε" },
    sigma: {
      default: 1,
      meaning: "the distance at which a pair's energy is zero",
      rule: POSITIVE,
      alias: "σ",
    },
    cutoff: {
      default: 0,
      meaning:
        "the distance at which a pair's energy has faded out; 0 means none, or 3 sigma in a periodic cell",
      rule: { wanted: "a positive number, or 0", holds: (value) => value >= 0 },
    },
  },
  build(cluster, identity): Potential {
    const { atoms, space, sigma, cutoff } = cluster;
    const dimension = atoms * space;
    if (dimension > SOLVER_LIMITS.dimensionWithin) {
      throw badParameter(
        "atoms",
        `${atoms} atoms have ${dimension} coordinates, past the limit of ${SOLVER_LIMITS.dimensionWithin}. Use fewer atoms.`,
      );
    }
    const methods = methodsOf(cluster, allPairs(cluster));
    const sites = packing(cluster);
    const variables = sites.map((_, i) => `${"xyz"[i % space]}${Math.floor(i / space) + 1}`);
    const bounded = cutoff === 0 && dimension <= SOLVER_LIMITS.dimension;
    return Object.freeze({
      ...identity,
      ...methods,
      dimension,
      variables,
      domain: { lower: sites.map((x) => x - 0.15 * sigma), upper: sites.map((x) => x + 0.15 * sigma) },
      examples: examples(cluster, sites, (q) => methods.value(Float64Array.from(q))),
      bounds: bounded ? (box: Box) => pairBounds(cluster, box) : undefined,
      inCell(cell: Cell): Potential {
        if (space !== 3) throw badParameter("space", "In a periodic cell, space must be 3. Leave it out.");
        const faded = { ...cluster, cutoff: cutoff || USUAL_CUTOFF * sigma };
        return { ...identity, ...methodsOf(faded, (q) => cell.pairs(q, faded.cutoff)), dimension, variables };
      },
    });
  },
});

function methodsOf(cluster: Cluster, pairsAt: (q: Float64Array) => Pairs): Methods {
  const evaluate = (q: Float64Array, gradient: Float64Array, hessian?: Float64Array): number =>
    pairSum(cluster, pairsAt(q), gradient, hessian);
  const unwanted = new Float64Array(cluster.atoms * cluster.space);
  return {
    evaluate,
    value: (q) => evaluate(q, unwanted),
    gradient: (q, out) => void evaluate(q, out),
    hessian: (q, out) => void evaluate(q, unwanted, out),
  };
}

/** The sites of a close packing that lie nearest to one of its holes, atom by atom. */
function packing({ atoms, space, sigma }: Cluster): number[] {
  const reach = Math.ceil(atoms ** (1 / space));
  const steps = Array.from({ length: 2 * reach + 1 }, (_, i) => i - reach);
  const layers = space === 3 ? steps : [0];
  const sites = layers.flatMap((c) =>
    steps.flatMap((b) =>
      steps.map((a) => [a + (b + c) / 2, (b + c / 3) * Math.sqrt(3 / 4), c * Math.sqrt(2 / 3)]),
    ),
  );
  const remoteness = ([x, y, z]: number[]): number => (x - 0.45) ** 2 + (y - 0.25) ** 2 + (z - 0.1) ** 2;
  return sites
    .sort((a, b) => remoteness(a) - remoteness(b))
    .slice(0, atoms)
    .flatMap((site) => site.slice(0, space).map((x) => x * REST * sigma));
}

function examples(
  cluster: Cluster,
  sites: readonly number[],
  value: (q: readonly number[]) => number,
): Example[] {
  const { atoms, space, epsilon, sigma } = cluster;
  const nudged = (by: number): number[] => sites.map((x, i) => x + by * sigma * Math.cos(2.4 * i));
  const [from, to] = [nudged(-0.03), nudged(0.04)];
  const shake = { name: "vibration", from, to, energy: Math.max(value(from), value(to)) + atoms * epsilon };
  if (atoms !== 3) return [shake];
  // The third atom passes between the other two, which must part to let it through.
  const triangle = (side: number): number[] =>
    [
      [-0.5, -side / Math.sqrt(12), 0],
      [0.5, -side / Math.sqrt(12), 0],
      [0, side / Math.sqrt(3), 0],
    ].flatMap((site) => site.slice(0, space).map((x) => x * REST * sigma));
  return [shake, { name: "inversion", from: triangle(1), to: triangle(-1), energy: -0.5 * epsilon }];
}
