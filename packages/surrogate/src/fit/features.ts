import type { Engine } from "@birkhoff/core/problem/potential";
import type { Scaling } from "@birkhoff/core/problem/scaling";
import type { Sample } from "../force-calls.ts";
import { Descriptors } from "./descriptors.ts";
import { EmbeddingTerm } from "./embedding-term.ts";
import { Geometry } from "./geometry.ts";
import { type Neighbourhood, neighbourhoodOf } from "./neighbourhood.ts";
import { PairTerm } from "./pair-term.ts";
import type { Term } from "./term.ts";

const NO_ATOMS: Neighbourhood = {
  atoms: { numbers: [], positions: [], free: [], periods: [] },
  pairs: [],
  fixedPairs: [],
  bond: 1,
  range: 0,
};
/** The kernel sees the nearest pairs only, this many for each coordinate. */
const PAIRS_PER_COORDINATE = 3;
/** A coordinate counts as much as the distance to a second neighbour does. */
const COORDINATE_WEIGHT = 0.3;
/** A net force above this share of the forces shows that something outside the atoms acts on them. */
const OUTSIDE_FORCE = 1e-2;

const CONSTANT: Term = {
  groups: [{ size: 10 }],
  describe(values) {
    values[0] = 1;
  },
  weighted: (weights) => () => weights[0],
};

/** What a model of one engine is made of, before it is fitted. */
export class Features {
  readonly geometry: Geometry;
  /** For each coordinate, the inverse of a distance over which forces change. */
  readonly rates: readonly number[];
  private readonly neighbourhood: Neighbourhood;
  private readonly nearPairs: number[];

  constructor(
    { atoms, dimension }: Engine,
    from: readonly number[],
    to: readonly number[],
    scaling: Scaling,
  ) {
    this.neighbourhood = atoms ? neighbourhoodOf(atoms, to) : NO_ATOMS;
    const { pairs, bond } = this.neighbourhood;
    this.geometry = new Geometry(dimension, this.neighbourhood);
    this.rates = from.map((_, a) =>
      this.hasAtoms ? 1 / bond : Math.hypot(...scaling.scaledPoint(from.with(a, from[a] + 1))),
    );
    // The margin keeps pairs together that are alike by symmetry.
    const distances = pairs.map(({ closest }) => closest).sort((a, b) => a - b);
    const farthest = 1.02 * (distances[PAIRS_PER_COORDINATE * dimension] ?? Infinity);
    this.nearPairs = [...pairs.keys()].filter((p) => pairs[p].closest <= farthest);
  }

  get hasAtoms(): boolean {
    return this.neighbourhood.pairs.length > 0;
  }

  descriptorsFor(samples: readonly Sample[]): Descriptors {
    const weights = this.rates.map((rate) => (this.hasAtoms ? COORDINATE_WEIGHT * rate : rate));
    const afloat = this.hasAtoms && samples.every((sample) => this.isAfloat(sample, samples));
    return new Descriptors(this.geometry, this.nearPairs, this.neighbourhood.bond, afloat ? [] : weights);
  }

  termsFor(samples: readonly Sample[]): Term[] {
    if (!this.hasAtoms) return [CONSTANT];
    const { geometry, neighbourhood } = this;
    const seen = samples.map(({ point }) => point);
    return [
      CONSTANT,
      new PairTerm(geometry, neighbourhood, seen),
      new EmbeddingTerm(geometry, neighbourhood),
    ];
  }

  /** Whether the forces on a free molecule have no sum and no torque, as when distances alone decide them. */
  private isAfloat({ point, gradient }: Sample, all: readonly Sample[]): boolean {
    const { atoms, bond } = this.neighbourhood;
    if (atoms.periods.length > 0 || atoms.free.length < atoms.positions.length) return false;
    const net = [0, 0, 0, 0, 0, 0];
    for (let i = 0; i < gradient.length; i++) {
      const [next, last] = [1, 2].map((turn) => i - (i % 3) + ((i + turn) % 3));
      net[i % 3] += gradient[i];
      net[3 + (i % 3)] += (point[next] * gradient[last] - point[last] * gradient[next]) / bond;
    }
    const size = Math.hypot(...net) / OUTSIDE_FORCE;
    return all.some((other) => size <= Math.hypot(...other.gradient));
  }
}
