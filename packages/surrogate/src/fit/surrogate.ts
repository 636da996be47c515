import type { Monitor } from "@birkhoff/core/driver/monitor";
import { clamp } from "@birkhoff/core/linear/vector";
import type { Sample } from "@birkhoff/core/problem/landscape";
import type { Potential } from "@birkhoff/core/problem/potential";
import { descriptorsAt, type Features, type FeaturesFor, type Smoothness, type Term } from "./features.ts";
import { type Data, type EnergyRange, type Fit, GaussianProcess } from "./fit.ts";
import { type Capacity, farthestFirst, nearPath } from "./selection.ts";

const FIRST_GUESS: Smoothness = { length: 0.5, nugget: 1e-7 };
const LENGTHS = [0.1, 10];
const NUGGETS = [1e-10, 1e-2];
/** When a growing process is full, it starts again from samples that fill this share of it. */
const RETAINED = 0.55;
/** They are spread out, and the gap of one that is this many calls old counts half. */
const HALF_AGE = 50;
/** Each costs time in every use of the model, however little it adds. */
const MOST_RETAINED = 300;
const MOST_OBSERVATIONS = 4500;

const CONSTANT: Term = {
  groups: [{ size: 10 }],
  describe(values) {
    values[0] = 1;
  },
  weighted: (weights) => () => weights[0],
};

/** A cheap potential, in the user's coordinates, that stands in for an engine. */
export interface Surrogate
  extends Required<Pick<Potential, "evaluate" | "hessian">>,
    Omit<Potential, "evaluate" | "hessian"> {
  readonly hasHessian: true;
  /** A start for the next fit. */
  readonly smoothness: Smoothness;
  /** About the multiplications in one evaluation with the Hessian. */
  readonly cost: number;
}

export interface Order {
  /** In the order in which they were made. */
  readonly samples: readonly Sample[];
  /** So many of the first came from earlier runs, all at once. */
  readonly inherited?: number;
  /** Points of the path in hand, if there is one. The samples near it are preferred. */
  readonly focus: readonly ArrayLike<number>[];
  readonly capacity: Capacity;
  readonly smoothness?: Smoothness;
  readonly energyNoise?: number;
}

/** Fits surrogates to one engine. */
export class Fitter {
  /** Where the smoothness is known beforehand, one process grows with the samples. */
  private growing?: { gaussian: GaussianProcess; centres: Sample[]; seen: number };

  constructor(
    readonly featuresFor: FeaturesFor,
    private readonly range: EnergyRange,
    private readonly monitor: Monitor,
  ) {}

  async fit(order: Order): Promise<Surrogate> {
    const features = this.featuresFor(order.samples);
    const terms = [CONSTANT, ...features.termsFor(order.samples)];
    if (features.smoothness) {
      const { gaussian, centres } = await this.grow(features, features.smoothness, order);
      return this.surrogateOf(features, gaussian.fit({ centres, outsiders: [], terms }), centres.length);
    }
    const data = { ...nearPath(features, order, this.range, terms.length > 1), terms };
    return this.surrogateOf(features, await this.likeliest(features, data, order), data.centres.length);
  }

  /** It takes the samples one by one, so the outcome depends on them alone, and not on when it was last asked. */
  private async grow(
    features: Features,
    smoothness: Smoothness,
    { samples, inherited = 0, energyNoise = 0 }: Order,
  ): Promise<{ gaussian: GaussianProcess; centres: Sample[] }> {
    const known = this.growing;
    const same = known?.gaussian.features === features && known.gaussian.energyNoise === energyNoise;
    const growing =
      known && same
        ? known
        : {
            gaussian: new GaussianProcess(features, smoothness, this.range, energyNoise),
            centres: [],
            seen: 0,
          };
    this.growing = growing;
    const { gaussian, centres } = growing;
    const { covariance } = gaussian;
    const add = async (sample: Sample): Promise<void> => {
      await this.monitor.spend(0);
      covariance.add(sample.point, gaussian.noisesOf(sample));
      centres.push(sample);
    };
    const restart = async (): Promise<void> => {
      const places = samples.slice(0, growing.seen).map(({ point }) => descriptorsAt(features, point));
      const worth = places.map((_, i) => 1 / (HALF_AGE + places.length - i));
      centres.length = 0;
      covariance.truncate(0);
      for (const i of farthestFirst(places, [], 0, worth)) {
        if (covariance.factor.size >= RETAINED * MOST_OBSERVATIONS || centres.length >= MOST_RETAINED) break;
        await add(samples[i]);
      }
    };
    if (growing.seen < inherited) {
      growing.seen = inherited;
      await restart();
    }
    for (; growing.seen < samples.length; growing.seen++) {
      if (covariance.factor.size > MOST_OBSERVATIONS) await restart();
      await add(samples[growing.seen]);
    }
    return growing;
  }

  /** Tries other smoothnesses and keeps the likeliest: several while fits are cheap, and then one at a time. */
  private async likeliest(features: Features, data: Data, order: Order): Promise<Fit> {
    const attempt = async (smoothness: Smoothness): Promise<Fit> => {
      await this.monitor.spend(0);
      const gaussian = new GaussianProcess(features, smoothness, this.range, order.energyNoise ?? 0);
      for (const sample of data.centres) gaussian.covariance.add(sample.point, gaussian.noisesOf(sample));
      return gaussian.fit(data);
    };
    let best = await attempt(order.smoothness ?? FIRST_GUESS);
    if (data.centres.length < 6) return best;
    const observations = (data.centres.length + data.outsiders.length) * (features.observed.length + 1);
    const moves = [
      [2, 1 / 4],
      [1 / 2, 4],
      [1, 30],
      [1, 1 / 30],
    ];
    const tries = observations < 400 ? 4 : observations < 900 ? 1 : 0;
    for (let i = 0; i < tries; i++) {
      const [longer, noisier] = moves[(order.samples.length + i) % moves.length];
      const other = await attempt({
        length: clamp(best.smoothness.length * longer, LENGTHS[0], LENGTHS[1]),
        nugget: clamp(best.smoothness.nugget * noisier, NUGGETS[0], NUGGETS[1]),
      });
      if (other.evidence > best.evidence || Number.isNaN(best.evidence)) best = other;
    }
    return best;
  }

  private surrogateOf(
    features: Features,
    { energies, posterior, smoothness }: Fit,
    centres: number,
  ): Surrogate {
    const { dimension, components } = features;
    const members = components.reduce((sum, { descriptors }) => sum + 7 + descriptors.length, 0);
    const slopeCost = features.cost + 6 * centres * members;
    const cost = 3 * slopeCost + (centres + features.cost / 160) * dimension ** 2;
    const evaluate = (q: Float64Array, gradient: Float64Array, hessian?: Float64Array): number => {
      this.monitor.work += hessian ? cost : slopeCost;
      features.place(q);
      let value = posterior.evaluate(hessian !== undefined);
      for (const energy of energies) value += energy(hessian !== undefined);
      features.collect(posterior.slopes, posterior.bends, gradient, hessian);
      if (hessian) posterior.addCouplings(hessian);
      return this.range.ceiling + value;
    };
    const unused = new Float64Array(dimension);
    return {
      name: "the model",
      hasHessian: true,
      dimension,
      smoothness,
      cost,
      evaluate,
      value: (q) => evaluate(q, unused),
      gradient: (q, out) => evaluate(q, out),
      hessian: (q, out) => evaluate(q, unused, out),
    };
  }
}
