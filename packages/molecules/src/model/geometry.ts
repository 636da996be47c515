import type { Neighbourhood } from "./neighbourhood.ts";

/** Where the six coordinates of each pair lie in vectors of some coordinates, whose last entry takes all the others. */
export interface Layout {
  readonly width: number;
  readonly slots: Int32Array;
}

/**
 * The distances of one configuration, and the derivatives of an energy that terms add to it.
 * Vectors have one entry more than there are coordinates: it takes what falls on fixed atoms.
 */
export class Geometry implements Layout {
  readonly width: number;
  readonly point: Float64Array;
  readonly distances: Float64Array;
  /** The first and second derivatives of the energy by each distance. */
  readonly slopes: Float64Array;
  readonly bends: Float64Array;
  /** What the distances' own derivatives do not account for. Only the lower triangle counts. */
  readonly gradient: Float64Array;
  private dense?: Float64Array;
  /** For each pair, where x, y and z of its first atom and then of its second lie in a vector. */
  readonly slots: Int32Array;
  readonly directions: Float64Array;
  /** From the first atom to the second, but for the coordinates that are free. */
  private readonly offsets: Float64Array;

  constructor(
    readonly dimension: number,
    { atoms, pairs }: Pick<Neighbourhood, "atoms" | "pairs">,
  ) {
    this.width = dimension + 1;
    this.point = new Float64Array(this.width);
    this.gradient = new Float64Array(this.width);
    this.distances = new Float64Array(pairs.length);
    this.slopes = new Float64Array(pairs.length);
    this.bends = new Float64Array(pairs.length);
    this.directions = new Float64Array(3 * pairs.length);
    const slotOf = new Map(atoms.free.map((index, slot) => [index, slot]));
    const fixedPart = (index: number): number => (slotOf.has(index) ? 0 : atoms.positions[index]);
    this.slots = new Int32Array(6 * pairs.length);
    this.offsets = new Float64Array(3 * pairs.length);
    for (const [p, { first, second, shift }] of pairs.entries()) {
      for (let a = 0; a < 3; a++) {
        this.slots[6 * p + a] = slotOf.get(3 * first + a) ?? dimension;
        this.slots[6 * p + 3 + a] = slotOf.get(3 * second + a) ?? dimension;
        this.offsets[3 * p + a] = shift[a] + fixedPart(3 * second + a) - fixedPart(3 * first + a);
      }
    }
  }

  /** A large system is never asked for it. */
  get hessian(): Float64Array {
    this.dense ??= new Float64Array(this.width ** 2);
    return this.dense;
  }

  layoutOf(coordinates: Int32Array): Layout {
    const places = new Int32Array(this.width).fill(coordinates.length);
    for (const [k, a] of coordinates.entries()) places[a] = k;
    return { width: coordinates.length + 1, slots: this.slots.map((slot) => places[slot]) };
  }

  /** Moves the atoms, and clears the derivatives. */
  place(q: ArrayLike<number>): void {
    const { point, slots, offsets, directions, distances } = this;
    point.set(q);
    for (let p = 0; p < distances.length; p++) {
      const x = offsets[3 * p] + point[slots[6 * p + 3]] - point[slots[6 * p]];
      const y = offsets[3 * p + 1] + point[slots[6 * p + 4]] - point[slots[6 * p + 1]];
      const z = offsets[3 * p + 2] + point[slots[6 * p + 5]] - point[slots[6 * p + 2]];
      distances[p] = Math.sqrt(x * x + y * y + z * z);
      const inverse = 1 / distances[p];
      directions[3 * p] = x * inverse;
      directions[3 * p + 1] = y * inverse;
      directions[3 * p + 2] = z * inverse;
    }
    this.slopes.fill(0);
    this.bends.fill(0);
    this.gradient.fill(0);
  }

  /** Adds `amount` times the gradient of a distance to the vector at `out[at]`. */
  addAlong(pair: number, amount: number, out: Float64Array, at: number, { slots }: Layout = this): void {
    const { directions } = this;
    for (let a = 0; a < 3; a++) {
      const part = amount * directions[3 * pair + a];
      out[at + slots[6 * pair + a]] -= part;
      out[at + slots[6 * pair + 3 + a]] += part;
    }
  }

  /** Adds `u vᵀ + v uᵀ` to the Hessian. */
  addProduct(u: Float64Array, uAt: number, v: Float64Array, vAt: number): void {
    const { hessian, width, dimension } = this;
    for (let i = 0; i < dimension; i++) {
      const ui = u[uAt + i];
      const vi = v[vAt + i];
      if (ui === 0 && vi === 0) continue;
      for (let j = 0; j <= i; j++) hessian[i * width + j] += ui * v[vAt + j] + vi * u[uAt + j];
    }
  }

  /** Adds the Hessian of an energy whose mixed derivative by two distances is `amount`. */
  addCoupling(one: number, other: number, amount: number): void {
    const { hessian, width, slots, directions } = this;
    for (let e = 0; e < 6; e++) {
      const part = (e < 3 ? -amount : amount) * directions[3 * one + (e % 3)];
      for (let f = 0; f < 6; f++) {
        const entry = (f < 3 ? -part : part) * directions[3 * other + (f % 3)];
        hessian[slots[6 * one + e] * width + slots[6 * other + f]] += entry;
        hessian[slots[6 * other + f] * width + slots[6 * one + e]] += entry;
      }
    }
  }

  /** Writes the derivatives that were added, and clears the Hessian for the next. */
  collect(gradient: Float64Array, hessian?: Float64Array): void {
    const { dimension: n, width, slopes, bends } = this;
    for (let p = 0; p < slopes.length; p++) {
      if (slopes[p] === 0 && bends[p] === 0) continue;
      this.addAlong(p, slopes[p], this.gradient, 0);
      if (hessian) this.addStiffness(p);
    }
    for (let i = 0; i < n; i++) gradient[i] = this.gradient[i];
    if (!hessian) return;
    const added = this.hessian;
    for (let i = 0; i < n; i++) {
      for (let j = 0; j <= i; j++) {
        hessian[i * n + j] = added[i * width + j];
        hessian[j * n + i] = hessian[i * n + j];
      }
    }
    this.hessian.fill(0);
  }

  private addStiffness(pair: number): void {
    const { hessian, width, slots, directions } = this;
    const across = this.slopes[pair] / this.distances[pair];
    const along = this.bends[pair] - across;
    for (let a = 0; a < 3; a++) {
      const firstRow = slots[6 * pair + a] * width;
      const secondRow = slots[6 * pair + 3 + a] * width;
      for (let b = 0; b < 3; b++) {
        const entry = along * directions[3 * pair + a] * directions[3 * pair + b] + (a === b ? across : 0);
        const first = slots[6 * pair + b];
        const second = slots[6 * pair + 3 + b];
        hessian[firstRow + first] += entry;
        hessian[secondRow + second] += entry;
        hessian[firstRow + second] -= entry;
        hessian[secondRow + first] -= entry;
      }
    }
  }
}
