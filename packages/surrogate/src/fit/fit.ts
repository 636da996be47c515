import { block, type Matrix, matrix, multiply } from "@birkhoff/core/linear/dense";
import type { Sample } from "@birkhoff/core/problem/landscape";
import { Covariance } from "./covariance.ts";
import type { Energy, Features, Smoothness, Term } from "./features.ts";
import { Kernel } from "./kernel.ts";
import { PosteriorMean } from "./posterior.ts";
import { regress } from "./regression.ts";

/** The kernel's variance that is left to samples that are not its centres, as a share of the whole. */
const OUTSIDER_VARIANCE = 0.03;
/** An error in a value counts as that in a gradient over this distance. */
const LEVER = 0.03;
/** See `Covariance`. The likeliest smoothness can be searched for only with all the observations. */
const REDUNDANCY = 3;

/** The energies that matter: up to about `ceiling`, over a range of about `unit`. */
export interface EnergyRange {
  readonly ceiling: number;
  readonly unit: number;
}

export interface Data {
  /** These are interpolated by the kernel. */
  readonly centres: readonly Sample[];
  /** These inform the terms only. */
  readonly outsiders: readonly Sample[];
  readonly terms: readonly Term[];
}

export interface Fit {
  readonly smoothness: Smoothness;
  /** The prior and the terms. */
  readonly energies: readonly Energy[];
  readonly posterior: PosteriorMean;
  /** The logarithm of the data's probability, by which two fits of the same data are compared. */
  readonly evidence: number;
}

/** A Gaussian process of one smoothness, with explicit terms (Rasmussen and Williams, 2006, section 2.7). */
export class GaussianProcess {
  readonly covariance: Covariance;
  /** The size of each observation at a point, were the kernel's variance 1. */
  private readonly units: number[];

  /** `energyNoise` is the error in a value. */
  constructor(
    readonly features: Features,
    readonly smoothness: Smoothness,
    private readonly range: EnergyRange,
    readonly energyNoise: number,
  ) {
    this.covariance = new Covariance(
      new Kernel(features, smoothness.length),
      features.smoothness ? REDUNDANCY : 0,
    );
    const rates = Array.from(features.observed, (a) => features.rates[a]);
    this.units = [...rates, LEVER].map((rate) => rate / smoothness.length);
  }

  /** The variances of a sample's observations. Far above the ceiling they are large, or huge forces would decide everything. */
  noisesOf(sample: Sample): number[] {
    const noises = this.units.map((unit) => (this.smoothness.nugget + this.wildness(sample)) * unit ** 2);
    noises[noises.length - 1] += (this.energyNoise / this.range.unit) ** 2;
    return noises;
  }

  /** The kernel whitens the data, and the terms are regressed on them. The covariance must hold the centres. */
  fit({ centres, outsiders, terms }: Data): Fit {
    const { covariance, features, range, smoothness, units } = this;
    const { factor, kernel } = covariance;
    const { width } = kernel;
    const groups = terms.flatMap((term) => term.groups);
    const whitened = matrix(groups.length + 1, factor.size);
    const products = matrix(whitened.rows, whitened.rows);
    // The forces along rigid motions are zero whatever the surface is, so they are no evidence of anything.
    const informative = width - features.rigidMotions;
    let volume = factor.logDeterminant() / 2;
    for (const [c, { kept, first }] of covariance.centres.entries()) {
      const own = this.observe(centres[c], terms, whitened.rows);
      for (let f = 0; f < own.rows; f++) {
        for (let k = 0; k < kept.length; k++)
          whitened.data[f * factor.size + first + k] = own.data[f * width + kept[k]];
      }
      volume -= (features.rigidMotions * Math.log(this.noisesOf(centres[c])[0])) / 2;
    }
    factor.solveLower(whitened);
    multiply(products, whitened, whitened, { transposeB: true, lower: true });
    for (const sample of outsiders) {
      const own = this.observe(sample, terms, whitened.rows);
      const spread = Math.sqrt(OUTSIDER_VARIANCE + this.wildness(sample));
      for (let i = 0; i < own.data.length; i++)
        own.data[i] /= spread * (i % width < width - 1 ? units[i % width] : 1 / smoothness.length);
      volume -= informative * Math.log(smoothness.length);
      multiply(products, own, own, { transposeB: true, lower: true, beta: 1 });
    }
    const { weights, evidence } = regress(
      products,
      groups,
      (centres.length + outsiders.length) * informative,
    );
    const rest = block(whitened, groups.length, 0, 1, factor.size);
    const explained = block(whitened, 0, 0, groups.length, factor.size);
    multiply(rest, matrix(1, groups.length, weights), explained, { alpha: -1, beta: 1 });
    factor.solveUpper(rest);
    const weighted = covariance.centres.map((centre) => {
      const own = new Float64Array(width);
      for (const [k, a] of centre.kept.entries()) own[a] = range.unit * rest.data[centre.first + k];
      return { ...centre, weights: own };
    });
    let first = 0;
    const energies = terms.map((term) => {
      first += term.groups.length;
      return term.weighted(
        weights.slice(first - term.groups.length, first).map((weight) => range.unit * weight),
      );
    });
    if (features.prior) energies.push(features.prior);
    return {
      smoothness,
      energies,
      posterior: new PosteriorMean(kernel, weighted),
      evidence: evidence - volume,
    };
  }

  private wildness({ value }: Sample): number {
    return 1e-4 * Math.max(0, (value - this.range.ceiling) / this.range.unit - 1) ** 2;
  }

  /** A row for each of the terms' functions, and then one for what the sample adds to the prior. */
  private observe({ point, value, gradient }: Sample, terms: readonly Term[], rows: number): Matrix {
    const { features, range } = this;
    const { observed, prior, slots } = features;
    const width = observed.length + 1;
    const out = matrix(rows, width);
    features.place(point);
    let at = 0;
    for (const term of terms) {
      const values = new Float64Array(term.groups.length);
      term.describe(values, out.data.subarray(at));
      for (let f = 0; f < values.length; f++, at += width) out.data[at + width - 1] = values[f];
    }
    const [expected, none] = [new Float64Array(features.dimension), new Float64Array(slots.length / 6)];
    out.data[at + width - 1] = (value - range.ceiling - (prior?.(false) ?? 0)) / range.unit;
    if (prior) features.collect(none, none, expected);
    for (const [k, a] of observed.entries()) out.data[at + k] = (gradient[a] - expected[a]) / range.unit;
    return out;
  }
}
