import { clamp } from "@birkhoff/core/linear/vector";
import { type Bond, type BondGraph, persists } from "./bond-graph.ts";
import type { Geometry } from "./geometry.ts";
import type { Neighbourhood } from "./neighbourhood.ts";
import { Planarity } from "./planarity.ts";

/** In eV/Å², for a single bond of the first row, to hydrogen or not. Badger's rule scales them with the length. */
const STIFFNESS = { hydrogen: 32, heavy: 27, power: 5.5 };
/** Of Morse's potential, in 1/Å. */
const DECAY = 1.9;
/** A bond that breaks or forms is given this share of its depth, since another takes over from it. */
const REACTING = 0.5;
/** In eV/rad², and the share of that for each hydrogen at the angle's ends. */
const BENDING = { heavy: 5, hydrogen: 0.8, linear: 2 };
/** Born–Mayer repulsion: `height` eV at `margin` Å beyond the sum of the covalent radii. */
const REPULSION = { height: 0.02, margin: 1.5, decay: 3.2 };

/** `depth·u² − 2·pull·u`, where `u = exp(−decay·(r − length))`. */
interface Stretch {
  readonly pair: number;
  readonly length: number;
  readonly decay: number;
  readonly depth: number;
  readonly pull: number;
}

/** `stiffness·(cos θ − cosine)² / 2`, of the pairs of its two bonds and of the side opposite. */
interface Bend {
  readonly pairs: readonly [number, number, number];
  readonly cosine: number;
  readonly stiffness: number;
}

/**
 * A rough force field made from the two ends, in eV. As the mean of the Gaussian process it does what a model
 * Hessian does for an optimiser: it knows that bonds are stiff, angles less so, and that atoms repel.
 */
export class ForceField {
  private readonly stretches: Stretch[] = [];
  private readonly bends: Bend[] = [];
  private readonly planarity: Planarity;

  constructor(
    private readonly geometry: Geometry,
    private readonly neighbourhood: Neighbourhood,
    private readonly graph: BondGraph,
  ) {
    const bonded = new Map(graph.bonds.flat().map((bond) => [bond.pair, bond]));
    for (const bonds of graph.bonds) {
      const kept = bonds.filter(persists);
      for (const [i, one] of kept.entries())
        for (const other of kept.slice(0, i)) this.addBend(one, other, bonded);
    }
    const opposite = new Set(this.bends.map(({ pairs }) => pairs[2]));
    for (const pair of neighbourhood.pairs.keys()) {
      const bond = bonded.get(pair);
      if (bond) this.addBond(bond);
      else if (!opposite.has(pair)) this.addRepulsion(pair);
    }
    this.planarity = new Planarity(geometry, neighbourhood, graph);
  }

  energy(withHessian: boolean): number {
    const { distances, slopes, bends } = this.geometry;
    let energy = this.planarity.energy(withHessian);
    for (const { pair, length, decay, depth, pull } of this.stretches) {
      const u = Math.exp(-decay * (distances[pair] - length));
      energy += u * (depth * u - 2 * pull);
      slopes[pair] -= 2 * decay * u * (depth * u - pull);
      bends[pair] += 2 * decay * decay * u * (2 * depth * u - pull);
    }
    for (const bend of this.bends) energy += this.bendingEnergy(bend, withHessian);
    return energy;
  }

  private addBond({ pair, at }: Bond): void {
    const { first, second, lengths, atEnds } = this.neighbourhood.pairs[pair];
    const { numbers } = this.neighbourhood.atoms;
    const radii = this.graph.radii[pair];
    const kept = at[0] && at[1];
    const length = kept ? (lengths[0] + lengths[1]) / 2 : Math.min(atEnds, radii);
    const light = numbers[first] === 1 || numbers[second] === 1;
    const single = light
      ? STIFFNESS.hydrogen * Math.min(1.5, (1.07 / radii) ** 2)
      : STIFFNESS.heavy * (1.52 / radii) ** 1.5;
    const stiffness = single * clamp((radii / length) ** (light ? 1 : STIFFNESS.power), 0.2, 5);
    const depth = ((kept ? 1 : REACTING) * stiffness) / (2 * DECAY ** 2);
    this.stretches.push({ pair, length, decay: DECAY, depth, pull: depth });
  }

  /** Atoms that are close at an end, as in a hydrogen bond, do not repel so soon. */
  private addRepulsion(pair: number): void {
    const { height, margin, decay } = REPULSION;
    const length = Math.min(this.graph.radii[pair] + margin, this.neighbourhood.pairs[pair].atEnds + 0.5);
    this.stretches.push({ pair, length, decay: decay / 2, depth: height, pull: 0 });
  }

  private addBend(one: Bond, other: Bond, bonded: ReadonlyMap<number, Bond>): void {
    const { pairs, atoms } = this.neighbourhood;
    const side = this.graph.pairOf(one.atom, other.atom);
    if (side === undefined || bonded.has(side)) return;
    const [first, last] = [0, 1].map((end) => {
      const [a, b, c] = [one.pair, other.pair, side].map((pair) => pairs[pair].lengths[end]);
      return Math.acos(clamp((a * a + b * b - c * c) / (2 * a * b), -1, 1));
    });
    const hydrogens = [one, other].filter(({ atom }) => atoms.numbers[atom] === 1).length;
    // An angle that the reaction changes much is a soft one.
    const softness = 1 + ((first - last) / 0.5) ** 2;
    const angle = (first + last) / 2;
    const stiffness =
      (BENDING.heavy * BENDING.hydrogen ** hydrogens) / softness / Math.max(Math.sin(angle) ** 2, 0.4);
    // The cosine is flat at a straight angle, so there the term must still be falling.
    const cosine = angle > 2.9 ? -1 - BENDING.linear / stiffness : Math.cos(angle);
    this.bends.push({ pairs: [one.pair, other.pair, side], cosine, stiffness });
  }

  private bendingEnergy({ pairs, cosine, stiffness }: Bend, withHessian: boolean): number {
    const { geometry } = this;
    const { distances, slopes, bends } = geometry;
    const a = distances[pairs[0]];
    const b = distances[pairs[1]];
    const c = distances[pairs[2]];
    const now = (a * a + b * b - c * c) / (2 * a * b);
    const force = stiffness * (now - cosine);
    const byA = 1 / b - now / a;
    const byB = 1 / a - now / b;
    const byC = -c / (a * b);
    slopes[pairs[0]] += force * byA;
    slopes[pairs[1]] += force * byB;
    slopes[pairs[2]] += force * byC;
    if (withHessian) {
      bends[pairs[0]] += stiffness * byA * byA + (force * (now / a - byA)) / a;
      bends[pairs[1]] += stiffness * byB * byB + (force * (now / b - byB)) / b;
      bends[pairs[2]] += stiffness * byC * byC - force / (a * b);
      geometry.addCoupling(pairs[0], pairs[1], stiffness * byA * byB - force * (1 / (b * b) + byB / a));
      geometry.addCoupling(pairs[0], pairs[2], (stiffness * byA - force / a) * byC);
      geometry.addCoupling(pairs[1], pairs[2], (stiffness * byB - force / b) * byC);
    }
    return (force * (now - cosine)) / 2;
  }
}
