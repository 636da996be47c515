import type { AtomLayout } from "@birkhoff/core";
import type { Sample } from "@birkhoff/core/problem/landscape";
import type { Component, Features, FeaturesFor } from "@birkhoff/surrogate/fit/features";
import { isAfloat } from "../space/rigid-motion.ts";
import { BondGraph } from "./bond-graph.ts";
import { Descriptors } from "./descriptors.ts";
import { EmbeddingTerm } from "./embedding-term.ts";
import { ForceField } from "./force-field.ts";
import { Geometry } from "./geometry.ts";
import { type Neighbourhood, neighbourhoodOf } from "./neighbourhood.ts";
import { PairTerm } from "./pair-term.ts";

/** The kernel's widest component sees the nearest pairs only, this many for each coordinate. */
const PAIRS_PER_COORDINATE = 3;
/** A coordinate counts as much as the distance to a second neighbour does. */
const COORDINATE_WEIGHT = 0.3;
/** In a large solid, forces are fitted on so many coordinates nearest to the event. The terms carry them to the rest. */
const MOST_OBSERVED = 120;
/** For molecules, where a descriptor is about 1 for a bond, and falls by 0.3 as that breaks. */
const SMOOTHNESS = { length: 0.3, nugget: 1e-8 };
const AROUND_ATOM = { variance: 1, length: 1 };
const AROUND_BOND = { variance: 0.3, length: 1 };
const WHOLE = { variance: 0.3, length: 1 };
/** The elements of covalent molecules, by atomic number: all but metals, save those of the first rows, and noble gases. */
const COVALENT = new Set([1, 3, 4, 5, 6, 7, 8, 9, 14, 15, 16, 17, 32, 33, 34, 35, 51, 52, 53]);

/**
 * What a model of atoms is made of. A covalent molecule has a force field as its prior, and a kernel that is a sum
 * over its atoms and bonds. In a solid or a cluster like atoms behave alike, so there pair and embedding terms are fitted.
 */
export function atomisticFeatures(atoms: AtomLayout, to: readonly number[]): FeaturesFor | undefined {
  const neighbourhood = neighbourhoodOf(atoms, to);
  if (neighbourhood.pairs.length === 0) return undefined;
  const geometry = new Geometry(to.length, neighbourhood);
  const covalent = atoms.numbers.filter((number) => COVALENT.has(number)).length;
  const molecular = atoms.periods.length === 0 && covalent > atoms.numbers.length / 2;
  const made = new Map<boolean, Features>();
  return (samples: readonly Sample[]): Features => {
    const afloat = isAfloat(atoms, samples);
    const features = made.get(afloat) ?? (molecular ? ofMolecule : ofSolid)(geometry, neighbourhood, afloat);
    made.set(afloat, features);
    return features;
  };
}

function ofMolecule(geometry: Geometry, neighbourhood: Neighbourhood, afloat: boolean): Features {
  const graph = new BondGraph(neighbourhood);
  const forceField = new ForceField(geometry, neighbourhood, graph);
  const inner = (atom: number): boolean => graph.bonds[atom].length > 1;
  const parts = [...graph.bonds.keys()]
    .filter(inner)
    .flatMap((centre) => [
      { ...AROUND_ATOM, pairs: graph.pairsAround([centre]) },
      ...graph.bonds[centre]
        .filter(({ atom }) => atom > centre && inner(atom))
        .map(({ atom }) => ({ ...AROUND_BOND, pairs: graph.pairsAround([centre, atom]) })),
    ]);
  const observed = new Int32Array(geometry.dimension).map((_, a) => a);
  parts.push({
    ...WHOLE,
    pairs: nearestPairs(neighbourhood, [...neighbourhood.pairs.keys()], observed.length),
  });
  const scale = (pair: number): number => graph.radii[pair];
  return {
    ...kernelOn(geometry, neighbourhood, observed, parts, scale, afloat),
    smoothness: SMOOTHNESS,
    prior: (withHessian) => forceField.energy(withHessian),
    termsFor: () => [],
  };
}

function ofSolid(geometry: Geometry, neighbourhood: Neighbourhood, afloat: boolean): Features {
  const observed = nearEvent(geometry, neighbourhood);
  const layout = geometry.layoutOf(observed);
  const unseen = (slot: number, e: number): boolean =>
    slot < geometry.dimension && layout.slots[e] === observed.length;
  const seen = [...neighbourhood.pairs.keys()].filter(
    (p) => !geometry.slots.subarray(6 * p, 6 * p + 6).some((slot, e) => unseen(slot, 6 * p + e)),
  );
  const whole = { variance: 1, length: 1, pairs: nearestPairs(neighbourhood, seen, observed.length) };
  const embedding = new EmbeddingTerm(geometry, layout, neighbourhood);
  return {
    ...kernelOn(geometry, neighbourhood, observed, [whole], () => neighbourhood.bond, afloat),
    termsFor: (samples) => [
      new PairTerm(
        geometry,
        layout,
        neighbourhood,
        samples.map(({ point }) => point),
      ),
      embedding,
    ],
  };
}

/** The last of the `parts` also sees the coordinates, unless the atoms are afloat. */
function kernelOn(
  geometry: Geometry,
  { bond }: Neighbourhood,
  observed: Int32Array,
  parts: readonly (Omit<Component, "descriptors"> & { pairs: number[] })[],
  scale: (pair: number) => number,
  afloat: boolean,
): Omit<Features, "termsFor"> {
  const { dimension } = geometry;
  const pairs = [...new Set(parts.flatMap((part) => part.pairs))].sort((a, b) => a - b);
  const places = new Map(pairs.map((pair, d) => [pair, d]));
  const coordinates = afloat ? new Int32Array(0) : observed;
  const layout = geometry.layoutOf(observed);
  const descriptors = new Descriptors(
    geometry,
    layout,
    pairs,
    pairs.map(scale),
    coordinates,
    COORDINATE_WEIGHT / bond,
  );
  const components = parts.map((part) => ({
    ...part,
    descriptors: part.pairs.map((pair) => places.get(pair) ?? 0),
  }));
  components[components.length - 1].descriptors.push(...Array.from(coordinates, (_, k) => pairs.length + k));
  return {
    dimension,
    rates: new Array(dimension).fill(1 / bond),
    observed,
    slots: descriptors.slots,
    components,
    rigidMotions: afloat ? Math.min(6, observed.length - 1) : 0,
    cost: 40 * geometry.distances.length,
    place: (point) => geometry.place(point),
    measure: (out) => descriptors.measure(out),
    differentiate: (out) => descriptors.differentiate(out),
    collect(slopes, bends, gradient, hessian) {
      descriptors.chain(slopes, bends, hessian !== undefined);
      geometry.collect(gradient, hessian);
    },
  };
}

function nearestPairs({ pairs }: Neighbourhood, among: number[], coordinates: number): number[] {
  const distances = among.map((p) => pairs[p].closest).sort((a, b) => a - b);
  // The margin keeps pairs together that are alike by symmetry.
  const farthest = 1.02 * (distances[PAIRS_PER_COORDINATE * coordinates] ?? Infinity);
  return among.filter((p) => pairs[p].closest <= farthest);
}

/** The coordinates of the atoms that travel between the ends, and of those that they pass closest. */
function nearEvent({ dimension }: Geometry, { atoms, pairs, ends, bond }: Neighbourhood): Int32Array {
  const atomOf = (a: number): number => Math.floor(atoms.free[a] / 3);
  const travel = new Float64Array(atoms.numbers.length);
  for (let a = 0; a < dimension; a++)
    travel[atomOf(a)] = Math.hypot(travel[atomOf(a)], ends[1][a] - ends[0][a]);
  const involvement = travel.slice();
  for (const { first, second, closest } of pairs) {
    involvement[first] += (travel[second] * (bond / closest) ** 6) / 4;
    involvement[second] += (travel[first] * (bond / closest) ** 6) / 4;
  }
  const all = new Int32Array(dimension).map((_, a) => a);
  return all
    .sort((a, b) => involvement[atomOf(b)] - involvement[atomOf(a)] || a - b)
    .slice(0, MOST_OBSERVED)
    .sort();
}
