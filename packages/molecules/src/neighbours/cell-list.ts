import { completed, dualOf, norm, type Vector } from "../system/vectors.ts";

/** Along an axis with no period, bins this far apart share a list. That costs only a few more comparisons. */
const OPEN_BINS = 16;
const MOST_BINS = 64;
/** Of atoms with the bins around them. Far more than any sensible cutoff needs. */
const MOST_VISITS = 2e7;

export interface Images {
  readonly first: number[];
  /** Not above `first`. */
  readonly second: number[];
  /** x, y and z for each pair: the whole periods that are added to the second atom. */
  readonly shifts: number[];
}

/**
 * Every pair nearer than `reach`, once for each image that is, by rising `first`. Bins as wide as the reach keep
 * the cost linear (Allen and Tildesley, Computer Simulation of Liquids, section 5.3).
 */
export function imagesWithin(q: ArrayLike<number>, periods: readonly Vector[], reach: number): Images {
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
  const found: Images = { first: [], second: [], shifts: [] };

  /** Compares atom `i` with the atoms so far in one bin, which may lie beyond the cell. */
  function visit(i: number, x: number, y: number, z: number): void {
    const [overX, overY, overZ] = [Math.floor(x / a.count), Math.floor(y / b.count), Math.floor(z / c.count)];
    const bin = ((x - overX * a.count) * b.count + y - overY * b.count) * c.count + z - overZ * c.count;
    for (let j = latest[bin]; j >= 0; j = earlier[j]) {
      // An atom's images come in opposite twos, and each two is one pair.
      if (j === i && (overX || overY || overZ) <= 0) continue;
      const l = overX + a.turns[i] - a.turns[j];
      const m = overY + b.turns[i] - b.turns[j];
      const n = overZ + c.turns[i] - c.turns[j];
      const sx = l * u[0] + m * v[0] + n * w[0];
      const sy = l * u[1] + m * v[1] + n * w[1];
      const sz = l * u[2] + m * v[2] + n * w[2];
      const dx = q[3 * j] - q[3 * i] + sx;
      const dy = q[3 * j + 1] - q[3 * i + 1] + sy;
      const dz = q[3 * j + 2] - q[3 * i + 2] + sz;
      if (dx * dx + dy * dy + dz * dz >= reach * reach) continue;
      found.first.push(i);
      found.second.push(j);
      found.shifts.push(sx, sy, sz);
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
