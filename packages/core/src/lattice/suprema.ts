import { Random } from "../linear/random.ts";
import type { MassWeighting } from "../problem/mass.ts";
import type { Bounds } from "../problem/potential.ts";
import { type Steepness, sizeOf, steepnessOf, UNBOUNDED } from "./enclosure.ts";
import { weightedLength } from "./frame.ts";
import type { Probe } from "./probe.ts";
import { enclosingBox, halves, pointOf, type Region } from "./region.ts";

/** Subdivision stops once every cell's bound is within this factor of what samples have shown. */
const TIGHTNESS = 1.1;
/** Hess h vanishes for a linear h, and no bound comes within a factor of zero: this much of |grad h|² passes. */
const NEGLIGIBLE_HESSIAN = 0.02;
/** How far a sample may pass a bound, for the error of a differenced Hessian, before the bound is disbelieved. */
const SAMPLE_ERROR = 1e-3;

/** The function h: a potential at an energy, seen in mass-weighted coordinates. */
export interface Landscape {
  readonly probe: Probe;
  readonly energy: number;
  readonly weighting: MassWeighting;
}

export interface Suprema {
  /** The largest values at the points sampled. */
  readonly sampled: Steepness;
  /** Present if the potential's bounds gave finite ones that hold all over the region. */
  readonly bounded?: Steepness;
}

interface Cell {
  readonly region: Region;
  readonly bounds: Bounds;
  readonly steepness: Steepness;
}

/**
 * The suprema of |grad h|, for N in Proposition 3.3, and of |Hess h|, for H in (13) and (14).
 * They come from at most `effort` cells of the region and a tenth as many samples.
 */
export function suprema(landscape: Landscape, region: Region, effort: number): Suprema {
  const sample = sampler(landscape, region);
  const random = new Random(1);
  let sampled = sample(region.centre);
  for (let count = 0; count < Math.max(4, effort / 10) && sampled.gradient < Infinity; count++) {
    // Suprema mostly lie on the boundary, so many weights are pushed out to ±1.
    const weights = region.halfEdges.map(() => Math.max(-1, Math.min(1, 3 * random.uniform() - 1.5)));
    sampled = steepest([sampled, sample(pointOf(region, weights))]);
  }
  if (!landscape.probe.potential.bounds) return { sampled };

  let cells = [enclose(landscape, region)];
  while (cells.length < effort && sampled.gradient < Infinity) {
    const loose = loosest(cells, sampled).slice(0, effort - cells.length);
    if (loose.length === 0) break;
    sampled = steepest([sampled, ...loose.map((cell) => sample(cell.region.centre))]);
    const divided = new Set(loose);
    cells = cells.flatMap((cell) => (divided.has(cell) ? divide(landscape, cell) : [cell]));
  }
  const bounded = steepest(cells.map((cell) => cell.steepness));
  const credible =
    bounded.gradient + bounded.hessian < Infinity &&
    sampled.gradient <= bounded.gradient * (1 + SAMPLE_ERROR) &&
    sampled.hessian <= bounded.hessian + SAMPLE_ERROR * (bounded.hessian + bounded.gradient ** 2);
  return credible ? { sampled, bounded } : { sampled };
}

/** |grad h| and |Hess h| at a point: H in (13) and (14) can be no smaller than they imply. */
function sampler({ probe, energy, weighting }: Landscape, region: Region): (q: Float64Array) => Steepness {
  const { lower, upper } = enclosingBox(region);
  const steps = lower.map((low, i) => 1e-6 * (upper[i] - low) + 1e-10 * Math.abs(low) || 1e-8);
  return (q: Float64Array): Steepness => steepnessOf(probe.derivatives(q, steps), energy, weighting);
}

/** The suprema for (13) and (14) over a union of sets. */
function steepest(all: readonly Steepness[]): Steepness {
  return all.reduce((a, b) => ({
    gradient: Math.max(a.gradient, b.gradient),
    hessian: Math.max(a.hessian, b.hessian),
  }));
}

/** Upper bounds for (13) and (14) over one cell, from the potential's own `bounds`. */
function enclose({ probe, energy, weighting }: Landscape, region: Region): Cell {
  const bounds = probe.bounds(enclosingBox(region));
  const n = weighting.dimension;
  if (bounds?.value?.length === 2 && bounds.gradient?.length === n && bounds.hessian?.length === n * n) {
    return { region, bounds, steepness: steepnessOf(bounds, energy, weighting) };
  }
  return {
    region,
    bounds: { value: [-Infinity, Infinity], gradient: [], hessian: [] },
    steepness: UNBOUNDED,
  };
}

/** The worse half of the cells whose bounds for (13) and (14) are not yet tight, the worst first. */
function loosest(cells: readonly Cell[], sampled: Steepness): Cell[] {
  const gradient = TIGHTNESS * sampled.gradient + Number.MIN_VALUE;
  const hessian = TIGHTNESS * sampled.hessian + NEGLIGIBLE_HESSIAN * sampled.gradient ** 2 + Number.MIN_VALUE;
  const excess = ({ steepness }: Cell): number =>
    Math.min(Math.max(steepness.gradient / gradient, steepness.hessian / hessian), Number.MAX_VALUE);
  const loose = cells.filter((cell) => excess(cell) > 1).sort((a, b) => excess(b) - excess(a));
  const unbounded = loose.filter((cell) => cell.steepness.gradient === Infinity).length;
  return loose.slice(0, Math.max(unbounded, Math.ceil(loose.length / 2)));
}

/**
 * Tightens a cell's bounds for (13) and (14). It halves the edge along which V can change most,
 * or the longest where nothing is known of V.
 */
function divide(landscape: Landscape, { region, bounds, steepness }: Cell): Cell[] {
  const n = region.centre.length;
  const kinetic = landscape.energy - bounds.value[1];
  const rates = bounds.gradient.map(
    (slope, i) => sizeOf(slope) / kinetic + Math.sqrt(sizeOf(bounds.hessian[i * (n + 1)]) / kinetic),
  );
  const known = steepness.hessian < Infinity;
  const changes = region.halfEdges.map((edge) =>
    known
      ? edge.reduce((sum, component, i) => sum + Math.abs(component) * rates[i], 0)
      : weightedLength(landscape.weighting, edge),
  );
  return halves(region, changes.indexOf(Math.max(...changes))).map((half) => enclose(landscape, half));
}
