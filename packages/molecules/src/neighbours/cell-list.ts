import type { Pairs } from "@birkhoff/core/problem/cell";
import { completed, dualOf, norm, type Vector } from "../system/vectors.ts";

/** Along an axis with no period, bins this far apart share a list. That costs only a few more comparisons. */
const OPEN_BINS = 16;
const MOST_BINS = 64;
/** Of atoms with the bins around them. Far more than any sensible cutoff needs. */
const MOST_VISITS = 2e7;

/** Grows a list of pairs by doubling. */
export class PairList implements Pairs {
  count = 0;
  first: Int32Array;
  second: Int32Array;
  separations: Float64Array;

  constructor(room: number) {
    this.first = new Int32Array(room);
    this.second = new Int32Array(room);
    this.separations = new Float64Array(3 * room);
  }

  add(i: number, j: number, x: number, y: number, z: number): void {
    const k = this.count++;
    if (k === this.first.length) this.grow();
    this.first[k] = i;
    this.second[k] = j;
    this.separations[3 * k] = x;
    this.separations[3 * k + 1] = y;
    this.separations[3 * k + 2] = z;
  }

  private grow(): void {
    const larger = new PairList(2 * this.count);
    for (const key of ["first", "second", "separations"] as const) larger[key].set(this[key]);
    Object.assign(this, larger, { count: this.count });
  }
}

/**
 * Every pair nearer than `reach`, once for each image that is, by rising `first`. In place of a separation,
 * each has the whole periods that are added to its second atom. Bins as wide as the reach keep
 * the cost linear (Allen and Tildesley, Computer Simulation of Liquids, section 5.3).
 */
export function imagesWithin(q: ArrayLike<number>, periods: readonly Vector[], reach: number): Pairs {
  const atoms = q.length / 3;
  const axes = dualOf(completed(periods, reach)).map((dual, axis) => {
    const periodic = axis < periods.length;
    const share = norm(dual) * reach;
    const count = periodic ? Math.min(MOST_BINS, Math.max(1, Math.floor(1 / share))) : OPEN_BINS;
    const perUnit = periodic ? count : 1;
    const bins = Int32Array.from({ length: atoms }, (_, i) =>
      Math.floor(perUnit * (dual[0] * q[3 * i] + dual[1] * q[3 * i + 1] + dual[2] * q[3 * i + 2])),
    );
    const turns = bins.map((bin) => Math.floor(bin / count));
    const homes = bins.map((bin, i) => bin - count * turns[i]);
    return { count, span: periodic ? Math.ceil(share * count) : 1, turns, homes };
  });
  if (!(axes.reduce((visits, { span }) => visits * (2 * span + 1), atoms) <= MOST_VISITS))
    throw new RangeError("The cutoff reaches too many images of the cell. Use a shorter one.");

  const [a, b, c] = axes;
  const [u, v, w] = [0, 1, 2].map((axis) => Float64Array.from(periods[axis] ?? [0, 0, 0]));
  const latest = new Int32Array(a.count * b.count * c.count).fill(-1);
  const earlier = new Int32Array(atoms);
  const wrapped = Float64Array.from(q, (x, k) => {
    const [i, axis] = [Math.floor(k / 3), k % 3];
    return x - a.turns[i] * u[axis] - b.turns[i] * v[axis] - c.turns[i] * w[axis];
  });
  const found = new PairList(64 * atoms);

  /** Compares atom `i` with the atoms so far in one bin, which may lie beyond the cell. */
  function visit(i: number, x: number, y: number, z: number): void {
    const overX = Math.floor(x / a.count);
    const overY = Math.floor(y / b.count);
    const overZ = Math.floor(z / c.count);
    const bin = ((x - overX * a.count) * b.count + y - overY * b.count) * c.count + z - overZ * c.count;
    const fromX = wrapped[3 * i] - overX * u[0] - overY * v[0] - overZ * w[0];
    const fromY = wrapped[3 * i + 1] - overX * u[1] - overY * v[1] - overZ * w[1];
    const fromZ = wrapped[3 * i + 2] - overX * u[2] - overY * v[2] - overZ * w[2];
    for (let j = latest[bin]; j >= 0; j = earlier[j]) {
      const dx = wrapped[3 * j] - fromX;
      const dy = wrapped[3 * j + 1] - fromY;
      const dz = wrapped[3 * j + 2] - fromZ;
      if (dx * dx + dy * dy + dz * dz >= reach * reach) continue;
      // An atom's images come in opposite twos, and each two is one pair.
      if (j === i && (overX || overY || overZ) <= 0) continue;
      const l = overX + a.turns[i] - a.turns[j];
      const m = overY + b.turns[i] - b.turns[j];
      const n = overZ + c.turns[i] - c.turns[j];
      found.add(
        i,
        j,
        l * u[0] + m * v[0] + n * w[0],
        l * u[1] + m * v[1] + n * w[1],
        l * u[2] + m * v[2] + n * w[2],
      );
    }
  }

  for (let i = 0; i < atoms; i++) {
    const home = (a.homes[i] * b.count + b.homes[i]) * c.count + c.homes[i];
    earlier[i] = latest[home];
    latest[home] = i;
    for (let x = -a.span; x <= a.span; x++)
      for (let y = -b.span; y <= b.span; y++)
        for (let z = -c.span; z <= c.span; z++) visit(i, a.homes[i] + x, b.homes[i] + y, c.homes[i] + z);
  }
  return found;
}
