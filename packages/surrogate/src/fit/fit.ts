import type { Sample } from "../force-calls.ts";
import { addProducts, factorWithRows, solveTransposed } from "./cholesky.ts";
import type { Descriptors } from "./descriptors.ts";
import { Kernel } from "./kernel.ts";
import { regress } from "./regression.ts";
import type { Energy, Term } from "./term.ts";

/** The kernel's variance that is left to samples that are not its centres, as a share of the whole. */
const OUTSIDER_VARIANCE = 0.03;
/** An error in a value counts as that in a gradient over this distance. */
const LEVER = 0.03;

/** What is to be fitted. Values and gradients are in units of the kinetic energy, and values from the total. */
export interface Data {
  /** These are interpolated by the kernel. */
  readonly centres: readonly Sample[];
  /** These inform the terms only. */
  readonly outsiders: readonly Sample[];
  readonly descriptors: Descriptors;
  readonly terms: readonly Term[];
  readonly rates: readonly number[];
}

export interface Smoothness {
  /** The kernel's length, in descriptors. */
  readonly length: number;
  /** The variance of the noise in a gradient, over the kernel's own. */
  readonly nugget: number;
}

export interface Fit {
  readonly energies: readonly Energy[];
  /** The logarithm of the data's probability, by which two fits of the same data are compared. */
  readonly evidence: number;
}

/** Fits the terms and the kernel together: the kernel whitens the data, and the terms are regressed on them. */
export function fit(data: Data, { length, nugget }: Smoothness): Fit {
  const { centres, outsiders, descriptors, terms, rates } = data;
  const { width } = descriptors.geometry;
  const groups = terms.flatMap((term) => term.groups);
  const size = centres.length * width;
  const units = [...rates, LEVER].map((rate) => rate / length);
  const kernel = new Kernel(
    descriptors,
    centres.map(({ point }) => point),
    length,
  );
  const rows = new Float64Array((size + groups.length + 1) * size);
  const whitened = rows.subarray(size * size);
  kernel.covariances(rows);
  // The forces along rigid motions are zero whatever the surface is, so they are no evidence of anything.
  const { rigidMotions } = descriptors;
  let volume = 0;
  for (const [c, centre] of centres.entries()) {
    const noises = units.map((unit) => (nugget + wildness(centre)) * unit ** 2);
    for (const [a, noise] of noises.entries()) rows[(c * width + a) * (size + 1)] += noise;
    volume -= (rigidMotions * Math.log(noises[0])) / 2;
  }
  observe(data, centres, whitened);
  factorWithRows(rows, size);
  const products = new Float64Array((groups.length + 1) ** 2);
  addProducts(whitened, groups.length + 1, products);
  for (const sample of outsiders) {
    const own = new Float64Array((groups.length + 1) * width);
    observe(data, [sample], own);
    const spread = Math.sqrt(OUTSIDER_VARIANCE + wildness(sample));
    for (let i = 0; i < own.length; i++)
      own[i] /= spread * (i % width < width - 1 ? units[i % width] : 1 / length);
    volume -= (width - rigidMotions) * Math.log(length);
    addProducts(own, groups.length + 1, products);
  }
  const { weights, evidence } = regress(
    products,
    groups,
    (centres.length + outsiders.length) * (width - rigidMotions),
  );
  const rest = whitened.slice(groups.length * size);
  for (const [f, weight] of weights.entries()) {
    for (let i = 0; i < size; i++) rest[i] -= weight * whitened[f * size + i];
  }
  solveTransposed(rows, size, rest);
  let first = 0;
  const energies = terms.map((term) => {
    first += term.groups.length;
    return term.weighted(weights.subarray(first - term.groups.length, first));
  });
  for (let i = 0; i < size; i++) volume += Math.log(rows[i * size + i]);
  return { energies: [...energies, kernel.weighted(rest)], evidence: evidence - volume };
}

/** Samples far above the energy are fitted loosely, or their huge forces would decide everything. */
function wildness({ value }: Sample): number {
  return 1e-4 * Math.max(0, value - 1) ** 2;
}

/** Writes a row for each feature and then one for the data. Each sample has its gradient, then its value. */
function observe({ descriptors, terms }: Data, samples: readonly Sample[], out: Float64Array): void {
  const { geometry } = descriptors;
  const { width } = geometry;
  const length = samples.length * width;
  for (const [i, { point, value, gradient }] of samples.entries()) {
    geometry.place(point);
    let at = i * width;
    for (const term of terms) {
      const values = new Float64Array(term.groups.length);
      const gradients = new Float64Array(values.length * width);
      term.describe(values, gradients);
      for (let f = 0; f < values.length; f++, at += length) {
        out.set(gradients.subarray(f * width, (f + 1) * width), at);
        out[at + width - 1] = values[f];
      }
    }
    out.set([...gradient, value], at);
  }
}
