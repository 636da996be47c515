import { dot } from "@birkhoff/core/linear/vector";
import type { Energy, Term } from "@birkhoff/surrogate/fit/features";
import type { Group } from "@birkhoff/surrogate/fit/regression";
import type { Geometry, Layout } from "./geometry.ts";
import { atomsOf, type Neighbourhood } from "./neighbourhood.ts";

/** In bond lengths. */
const REACH = 2.4;
const MOST_FEATURES = 160;

/**
 * What an atom's bonds do to one another, as in the embedded-atom method. Each atom sees a few densities
 * `ρ`, which are sums over its neighbours of one element, and has the energy `ρᵀQρ / (1 + Σρ)`.
 * The features are the entries of `Q`, for each element.
 */
export class EmbeddingTerm implements Term {
  readonly groups: readonly Group[];
  private readonly reach: number;
  /** Radial functions for each element, and densities for each atom. */
  private readonly radials: number;
  private readonly channels: number;
  private readonly elementOf: number[];
  /** For each atom, its pairs, each followed by the first channel that the other atom adds to. */
  private readonly bonds: number[][];
  /** For each pair and radial function: value, slope and bend. */
  private readonly radial: Float64Array;
  private readonly fixedDensities: Float64Array;
  private readonly densities: Float64Array;
  /** The gradients of one atom's densities. */
  private readonly jacobian: Float64Array;
  private readonly bond: number;
  /** What one neighbour at a bond's length adds to a density, so that `Σρ` is about 1. */
  private readonly share: number;

  constructor(
    private readonly geometry: Geometry,
    private readonly observed: Layout,
    { atoms, pairs, fixedPairs, bond, range }: Neighbourhood,
  ) {
    const elements = [...new Set(atoms.numbers)];
    const features = (radials: number): number =>
      (elements.length ** 2 * radials * (elements.length * radials + 1)) / 2;
    this.radials = [3, 2, 1].find((radials) => features(radials) <= MOST_FEATURES) ?? 0;
    this.channels = elements.length * this.radials;
    this.groups = new Array(features(this.radials)).fill({ size: 1 });
    this.bond = bond;
    this.reach = Math.min(range, REACH * bond);
    this.elementOf = atoms.numbers.map((number) => elements.indexOf(number));
    this.bonds = atoms.numbers.map(() => []);
    const channelOf = (atom: number): number => this.elementOf[atom] * this.radials;
    for (const [p, { first, second }] of pairs.entries()) {
      this.bonds[first].push(p, channelOf(second));
      this.bonds[second].push(p, channelOf(first));
    }
    const close = [...pairs, ...fixedPairs].filter(({ atEnds }) => atEnds < 1.25 * bond);
    this.share = atomsOf(pairs).size / (2 * Math.max(1, close.length) * this.radials);
    this.radial = new Float64Array(3 * this.radials * Math.max(1, pairs.length));
    this.fixedDensities = new Float64Array(atoms.numbers.length * this.channels);
    for (const { first, second, closest } of fixedPairs) {
      if (closest >= this.reach) continue;
      this.measure(0, closest);
      for (let k = 0; k < this.radials; k++) {
        this.fixedDensities[first * this.channels + channelOf(second) + k] += this.radial[3 * k];
        this.fixedDensities[second * this.channels + channelOf(first) + k] += this.radial[3 * k];
      }
    }
    this.densities = new Float64Array(this.channels);
    this.jacobian = new Float64Array(this.channels * geometry.width);
  }

  describe(values: Float64Array, gradients: Float64Array): void {
    const { channels, densities, jacobian, observed } = this;
    const { width } = observed;
    const total = new Float64Array(width);
    this.measureAll();
    for (const [atom, element] of this.elementOf.entries()) {
      if (this.bonds[atom].length === 0) continue;
      const damping = this.gather(atom);
      this.differentiate(atom, observed);
      total.fill(0);
      for (let i = 0; i < channels * width; i++) total[i % width] += jacobian[i];
      let feature = (element * channels * (channels + 1)) / 2;
      for (let a = 0; a < channels; a++) {
        for (let b = 0; b <= a; b++, feature++) {
          const value = densities[a] * densities[b] * damping;
          values[feature] += value;
          for (let i = 0; i < width; i++) {
            const product = densities[a] * jacobian[b * width + i] + densities[b] * jacobian[a * width + i];
            gradients[feature * width + i] += damping * (product - value * total[i]);
          }
        }
      }
    }
  }

  weighted(weights: Float64Array): Energy {
    const { channels, densities, elementOf } = this;
    const perElement = (channels * (channels + 1)) / 2;
    // Twice `Q`, for each element.
    const forms = new Float64Array((weights.length / perElement || 0) * channels ** 2).map((_, i) => {
      const [a, b] = [Math.floor(i / channels) % channels, i % channels];
      const entry = (Math.max(a, b) * (Math.max(a, b) + 1)) / 2 + Math.min(a, b);
      return (a === b ? 2 : 1) * weights[Math.floor(i / channels ** 2) * perElement + entry];
    });
    const pulls = new Float64Array(channels);
    const mixed = new Float64Array(this.geometry.width);
    return (withHessian) => {
      let sum = 0;
      this.measureAll();
      for (let atom = 0; atom < elementOf.length; atom++) {
        if (this.bonds[atom].length === 0) continue;
        const damping = this.gather(atom);
        const form = elementOf[atom] * channels * channels;
        for (let a = 0; a < channels; a++) pulls[a] = dot(forms, form + a * channels, densities, 0, channels);
        const energy = (damping * dot(pulls, 0, densities, 0, channels)) / 2;
        for (let a = 0; a < channels; a++) pulls[a] = damping * (pulls[a] - energy);
        this.pullOnBonds(atom, pulls);
        sum += energy;
        if (withHessian) this.addCoupling(atom, forms.subarray(form), pulls, damping, mixed);
      }
      return sum;
    };
  }

  private measureAll(): void {
    const { distances } = this.geometry;
    for (let p = 0; p < distances.length; p++) if (distances[p] < this.reach) this.measure(p, distances[p]);
  }

  /** The radial functions are the powers 4, 8 and 12 of the distance that is left to `reach`. */
  private measure(pair: number, r: number): void {
    const { radial, radials, reach } = this;
    const inverse = 1 / (reach - r);
    const left = (reach - r) / (reach - this.bond);
    const fourth = left * left * left * left;
    let value = this.share;
    for (let k = 0, at = 3 * radials * pair; k < radials; k++, at += 3) {
      const power = 4 * (k + 1);
      value *= fourth;
      radial[at] = value;
      radial[at + 1] = -power * value * inverse;
      radial[at + 2] = power * (power - 1) * value * inverse * inverse;
    }
  }

  /** Sums an atom's densities, and returns `1 / (1 + Σρ)`. */
  private gather(atom: number): number {
    const { densities, channels, radials, radial, reach } = this;
    const { distances } = this.geometry;
    const bonds = this.bonds[atom];
    for (let a = 0; a < channels; a++) densities[a] = this.fixedDensities[atom * channels + a];
    for (let i = 0; i < bonds.length; i += 2) {
      if (distances[bonds[i]] >= reach) continue;
      for (let k = 0; k < radials; k++) densities[bonds[i + 1] + k] += radial[3 * (radials * bonds[i] + k)];
    }
    let total = 1;
    for (let a = 0; a < channels; a++) total += densities[a];
    return 1 / total;
  }

  private differentiate(atom: number, layout: Layout): void {
    const { geometry, jacobian, radials, radial } = this;
    const bonds = this.bonds[atom];
    jacobian.fill(0, 0, this.channels * layout.width);
    for (let i = 0; i < bonds.length; i += 2) {
      if (geometry.distances[bonds[i]] >= this.reach) continue;
      for (let k = 0; k < radials; k++) {
        const slope = radial[3 * (radials * bonds[i] + k) + 1];
        geometry.addAlong(bonds[i], slope, jacobian, (bonds[i + 1] + k) * layout.width, layout);
      }
    }
  }

  /** `pulls` are the energy's derivatives by the atom's densities. */
  private pullOnBonds(atom: number, pulls: Float64Array): void {
    const { radials, radial, reach } = this;
    const { distances, slopes, bends } = this.geometry;
    const bonds = this.bonds[atom];
    for (let i = 0; i < bonds.length; i += 2) {
      const p = bonds[i];
      if (distances[p] >= reach) continue;
      for (let k = 0; k < radials; k++) {
        slopes[p] += pulls[bonds[i + 1] + k] * radial[3 * (radials * p + k) + 1];
        bends[p] += pulls[bonds[i + 1] + k] * radial[3 * (radials * p + k) + 2];
      }
    }
  }

  /** The part of the Hessian that comes of the energy's second derivatives by the densities. */
  private addCoupling(
    atom: number,
    form: Float64Array,
    pulls: Float64Array,
    damping: number,
    mixed: Float64Array,
  ): void {
    const { geometry, channels, jacobian } = this;
    const { width } = geometry;
    this.differentiate(atom, geometry);
    for (let a = 0; a < channels; a++) {
      mixed.fill(0);
      for (let b = 0; b <= a; b++) {
        const second = damping * (form[a * channels + b] - pulls[a] - pulls[b]) * (a === b ? 0.5 : 1);
        for (let i = 0; i < width; i++) mixed[i] += second * jacobian[b * width + i];
      }
      geometry.addProduct(jacobian, a * width, mixed, 0);
    }
  }
}
