import { clamp } from "@birkhoff/core/linear/vector";
import type { Energy, Term } from "@birkhoff/surrogate/fit/features";
import type { Group } from "@birkhoff/surrogate/fit/regression";
import type { Geometry, Layout } from "./geometry.ts";
import type { Neighbourhood } from "./neighbourhood.ts";

const INTERVALS = 200;
const KNOTS = INTERVALS + 5;
/** Row `k` holds the powers 0 to 5 of the piece that the uniform quintic B-spline `k` has in an interval. */
const QUINTIC = Float64Array.from(
  [
    [1, -5, 10, -10, 5, -1],
    [26, -50, 20, 20, -20, 5],
    [66, 0, -60, 0, 30, -10],
    [26, 50, 20, -20, -20, 10],
    [1, 5, 10, 10, 5, -5],
    [0, 0, 0, 0, 0, 1],
  ].flat(),
  (entry) => entry / 120,
);
const POWERS = [1, 4, 8, 12];
/** Widths of the bumps, in the logarithm of the distance, and first guesses at their heights. */
const BUMPS = [
  { width: 0.3, size: 0.3 },
  { width: 0.1, size: 0.02 },
];
const MOST_STEPS = 200;
/** A first guess at the height of a step. */
const STEP_SIZE = 3e-5;
const KNOTS_PER_STEP = 2;
const KNOTS_PER_BAND = 12;
/** The wall stands at this share of the least distance at which the engine has been asked. */
const WALL = 0.92;

/** The pairs of two given elements. */
interface Kind {
  readonly pairs: number[];
  least: number;
  most: number;
}

/** A function of distance for one kind of pair, as coefficients of the spline. */
interface Shape {
  readonly kind: number;
  readonly group: Group;
  readonly coefficients: Float64Array;
}

/**
 * A pair potential for each two elements: inverse powers, smooth bumps, and narrow steps that can follow
 * an engine's cut-offs. Inside the distances that it has seen, a wall keeps atoms apart.
 */
export class PairTerm implements Term {
  readonly groups: readonly Group[];
  private readonly kinds: Kind[];
  private readonly shapes: Shape[];
  private readonly start: number;
  private readonly spacing: number;
  private readonly range: number;

  constructor(
    private readonly geometry: Geometry,
    private readonly observed: Layout,
    neighbourhood: Neighbourhood,
    seen: readonly ArrayLike<number>[],
  ) {
    this.kinds = kindsOf(geometry, neighbourhood, seen);
    this.range = neighbourhood.range;
    this.start = 0.6 * Math.min(neighbourhood.bond, ...this.kinds.map(({ least }) => least));
    this.spacing = (this.range - this.start) / INTERVALS;
    this.shapes = [...this.smoothShapes(neighbourhood.bond), ...this.steps()];
    this.groups = this.shapes.map(({ group }) => group);
  }

  describe(values: Float64Array, gradients: Float64Array): void {
    const { geometry, observed, start, spacing } = this;
    const [{ width }, { distances }] = [observed, geometry];
    for (const [k, { pairs }] of this.kinds.entries()) {
      const splineValues = new Float64Array(KNOTS);
      const splineGradients = new Float64Array(KNOTS * width);
      for (const p of pairs) {
        const place = Math.max(0, (distances[p] - start) / spacing);
        const interval = Math.floor(place);
        for (let b = 0; b < 6 && interval < INTERVALS; b++) {
          splineValues[interval + b] += quintic(QUINTIC, 6 * b, place - interval);
          const slope = quinticSlope(QUINTIC, 6 * b, place - interval) / spacing;
          geometry.addAlong(p, slope, splineGradients, (interval + b) * width, observed);
        }
      }
      for (const [s, { kind, coefficients }] of this.shapes.entries()) {
        for (let knot = 0; kind === k && knot < KNOTS; knot++) {
          const share = coefficients[knot];
          if (share === 0 || splineValues[knot] === 0) continue;
          values[s] += share * splineValues[knot];
          for (let a = 0; a < width; a++)
            gradients[s * width + a] += share * splineGradients[knot * width + a];
        }
      }
    }
  }

  weighted(weights: Float64Array): Energy {
    const tables = this.kinds.map((_, k) => this.tableOf(k, weights));
    return () => this.kinds.reduce((sum, kind, k) => sum + this.energyOf(kind, tables[k]), 0);
  }

  /** The powers 0 to 5 in each interval. */
  private tableOf(k: number, weights: Float64Array): Float64Array {
    const spline = new Float64Array(KNOTS);
    for (const [s, { kind, coefficients }] of this.shapes.entries()) {
      for (let knot = 0; kind === k && knot < KNOTS; knot++) spline[knot] += weights[s] * coefficients[knot];
    }
    const table = new Float64Array(6 * INTERVALS);
    for (let i = 0; i < table.length; i++) {
      for (let b = 0; b < 6; b++) table[i] += spline[Math.floor(i / 6) + b] * QUINTIC[6 * b + (i % 6)];
    }
    return table;
  }

  private energyOf({ pairs, least }: Kind, table: Float64Array): number {
    const { distances, slopes, bends } = this.geometry;
    const { start, range } = this;
    const rate = 1 / this.spacing;
    const wall = WALL * least;
    let energy = 0;
    for (let i = 0; i < pairs.length; i++) {
      const p = pairs[i];
      const r = distances[p];
      if (r >= range) continue;
      if (r < wall) energy += this.addWall(p, wall);
      const place = Math.max(0, (r - start) * rate);
      const at = 6 * Math.floor(place);
      const t = place - at / 6;
      energy += quintic(table, at, t);
      if (r < start) continue;
      slopes[p] += rate * quinticSlope(table, at, t);
      bends[p] +=
        rate *
        rate *
        (2 * table[at + 2] + t * (6 * table[at + 3] + t * (12 * table[at + 4] + t * 20 * table[at + 5])));
    }
    return energy;
  }

  /** `((wall / r)⁴ - 1)³`, which sets in with two smooth derivatives. */
  private addWall(pair: number, wall: number): number {
    const { distances, slopes, bends } = this.geometry;
    const r = distances[pair];
    const power = (wall / r) ** 4;
    const [depth, slope, bend] = [power - 1, (-4 * power) / r, (20 * power) / (r * r)];
    slopes[pair] += 3 * depth * depth * slope;
    bends[pair] += 6 * depth * slope * slope + 3 * depth * depth * bend;
    return depth ** 3;
  }

  private *smoothShapes(bond: number): Iterable<Shape> {
    const { range } = this;
    const powers = { size: 0.3 };
    const bumps = BUMPS.map((bump) => ({ ...bump }));
    for (const [kind, { least, most }] of this.kinds.entries()) {
      const near = Math.min(least, 1.3 * bond);
      const shape = (group: Group, of: (r: number) => number): Shape =>
        this.shapeOf(
          kind,
          group,
          (r) => of(Math.max(r, 0.7 * least)) * smoothStep((range - r) / (0.1 * range)),
        );
      for (const power of POWERS) yield shape(powers, (r) => (near / r) ** power);
      for (const bump of bumps) {
        for (
          let centre = Math.log(least) - bump.width;
          centre < Math.log(most) + bump.width;
          centre += bump.width
        ) {
          yield shape(
            bump,
            (r) => (near / r) ** 3 * Math.exp(-(((Math.log(r) - centre) / bump.width) ** 2) / 2),
          );
        }
      }
    }
  }

  /** A cut-off is at one distance for all kinds, so steps are grouped by distance. */
  private steps(): Shape[] {
    const width = KNOTS_PER_STEP * this.spacing;
    const bands = Array.from({ length: INTERVALS }, () => ({ size: STEP_SIZE }));
    const steps = this.kinds.flatMap(({ least, most }, kind) => {
      const first = 1.3 * least;
      const count = Math.floor((Math.min(most + width, this.range - 3 * width) - first) / width);
      return Array.from({ length: Math.max(0, count) }, (_, i) => {
        const centre = first + i * width;
        const band = bands[Math.floor((centre - this.start) / this.spacing / KNOTS_PER_BAND)];
        return this.shapeOf(kind, band, (r) => smoothStep(0.5 + (centre - r) / (4 * width)));
      });
    });
    return steps.length <= MOST_STEPS ? steps : [];
  }

  private shapeOf(kind: number, group: Group, of: (r: number) => number): Shape {
    // The last splines reach past the range, where the energy must be zero.
    const coefficients = new Float64Array(KNOTS).map((_, knot) =>
      knot < INTERVALS ? of(this.start + (knot - 2) * this.spacing) : 0,
    );
    return { kind, group, coefficients };
  }
}

function kindsOf(
  geometry: Geometry,
  { atoms, pairs, range }: Neighbourhood,
  seen: readonly ArrayLike<number>[],
): Kind[] {
  const kinds = new Map<string, Kind>();
  for (const [p, { first, second }] of pairs.entries()) {
    const name = [atoms.numbers[first], atoms.numbers[second]].sort().join();
    const kind = kinds.get(name) ?? { pairs: [], least: 0.8 * range, most: 0 };
    kinds.set(name, kind);
    kind.pairs.push(p);
  }
  for (const point of seen) {
    geometry.place(point);
    for (const kind of kinds.values()) {
      for (const p of kind.pairs) {
        kind.least = clamp(geometry.distances[p], range / INTERVALS, kind.least);
        kind.most = Math.max(kind.most, Math.min(range, geometry.distances[p]));
      }
    }
  }
  return [...kinds.values()];
}

/** Rises from 0 to 1 between 0 and 1, with three smooth derivatives. */
function smoothStep(x: number): number {
  const t = clamp(x, 0, 1);
  return t ** 4 * (35 - t * (84 - t * (70 - 20 * t)));
}

function quintic(c: Float64Array, at: number, t: number): number {
  return c[at] + t * (c[at + 1] + t * (c[at + 2] + t * (c[at + 3] + t * (c[at + 4] + t * c[at + 5]))));
}

function quinticSlope(c: Float64Array, at: number, t: number): number {
  return c[at + 1] + t * (2 * c[at + 2] + t * (3 * c[at + 3] + t * (4 * c[at + 4] + t * 5 * c[at + 5])));
}
