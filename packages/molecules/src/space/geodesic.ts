import type { AtomLayout } from "@birkhoff/core";
import { type Evaluated, minimiseByLbfgs } from "@birkhoff/core/linear/lbfgs";
import { distance } from "@birkhoff/core/linear/vector";
import { covalentRadius } from "../bonds/radii.ts";
import { Geometry } from "../model/geometry.ts";
import { pairsWithin } from "../model/neighbourhood.ts";

/** A distance `r` counts as `exp(−STEEPNESS·(r/r₀ − 1)) + TAIL·r₀/r`, where `r₀` is the sum of the covalent radii. */
const STEEPNESS = 1.7;
const TAIL = 0.05;
/** What an ångström of plain displacement counts as. It keeps atoms from straying where no distance minds. */
const CARTESIAN = 0.05;
/** In Å. */
const REACH = 5.5;
/** In a large system, the atoms that move less than this many ångströms stay on the chord. */
const LARGE = { coordinates: 240, still: 0.25 };
const STEPS = 150;

/**
 * Shortens a path in a metric of scaled distances between atoms, in which running two together is a long way
 * (Zhu, Thompson and Martínez, J. Chem. Phys. 150, 164103, 2019). Returns it with its squared length.
 */
export function shortenInDistances(
  atoms: AtomLayout,
  path: readonly Float64Array[],
): { path: Float64Array[]; length: number } {
  const [first, last] = [path[0], path[path.length - 1]];
  const travelling = new Set(
    atoms.free.filter((_, a) => Math.abs(last[a] - first[a]) > LARGE.still).map(atomOf),
  );
  const moved = [...first.keys()].filter(
    (a) => first.length <= LARGE.coordinates || travelling.has(atomOf(atoms.free[a])),
  );
  const movers = new Set(moved.map((a) => atomOf(atoms.free[a])));
  const placed = (point: Float64Array): number[] => {
    const all = [...atoms.positions];
    for (const [a, index] of atoms.free.entries()) all[index] = point[a];
    return all;
  };
  const positions = placed(first);
  const pairs = [...pairsWithin({ ...atoms, positions }, placed(last), REACH)].filter(
    (pair) => movers.has(pair.first) || movers.has(pair.second),
  );
  const geometry = new Geometry(moved.length, {
    atoms: { ...atoms, positions, free: moved.map((a) => atoms.free[a]) },
    pairs,
  });
  const radii = pairs.map(
    (pair) => covalentRadius(atoms.numbers[pair.first]) + covalentRadius(atoms.numbers[pair.second]),
  );
  const n = moved.length;
  const flat = Float64Array.from(path.flatMap((point) => moved.map((a) => point[a])));
  const best = minimiseByLbfgs((all) => squaredLength(geometry, radii, all), flat, {
    steps: n > 0 ? STEPS : 0,
    radius: 3,
    tolerance: 1e-4,
    size: (change) => change.reduce((most, part) => Math.max(most, Math.abs(part)), 0),
  });
  return {
    length: best.value,
    path: path.map((point, j) => {
      const shortened = point.slice();
      for (const [k, a] of moved.entries()) shortened[a] = best.point[j * n + k];
      return shortened;
    }),
  };
}

function atomOf(index: number): number {
  return Math.floor(index / 3);
}

/** Each segment is measured through its midpoint, or two atoms could pass through one another unseen. */
function squaredLength(geometry: Geometry, radii: readonly number[], all: Float64Array): Evaluated {
  const { dimension: n, distances, slopes } = geometry;
  const [pairs, count] = [radii.length, n > 0 ? 2 * (all.length / n) - 1 : 0];
  const points = new Float64Array(count * n);
  const [measures, derivatives] = [new Float64Array(count * pairs), new Float64Array(count * pairs)];
  for (let i = 0; i < count; i++) {
    for (let a = 0; a < n; a++) points[i * n + a] = (all[(i >> 1) * n + a] + all[((i + 1) >> 1) * n + a]) / 2;
    geometry.place(points.subarray(i * n, (i + 1) * n));
    for (let p = 0; p < pairs; p++) {
      const near = Math.exp(-STEEPNESS * (distances[p] / radii[p] - 1));
      const far = (TAIL * radii[p]) / distances[p];
      measures[i * pairs + p] = near + far;
      derivatives[i * pairs + p] = (-STEEPNESS * near) / radii[p] - far / distances[p];
    }
  }
  const [gradient, own] = [new Float64Array(all.length), new Float64Array(n)];
  let value = 0;
  for (let i = 1; i < count; i++) {
    value += distance(measures, i * pairs, measures, (i - 1) * pairs, pairs) ** 2;
    value += (CARTESIAN * distance(points, i * n, points, (i - 1) * n, n)) ** 2;
    if (i === count - 1) break;
    geometry.place(points.subarray(i * n, (i + 1) * n));
    for (let p = 0, at = i * pairs; p < pairs; p++, at++)
      slopes[p] = 2 * (2 * measures[at] - measures[at - pairs] - measures[at + pairs]) * derivatives[at];
    geometry.collect(own);
    for (let a = 0, at = i * n; a < n; a++, at++) {
      const part = own[a] / 2 + CARTESIAN ** 2 * (2 * points[at] - points[at - n] - points[at + n]);
      gradient[(i >> 1) * n + a] += part;
      gradient[((i + 1) >> 1) * n + a] += part;
    }
  }
  gradient.fill(0, 0, n).fill(0, all.length - n);
  return { point: all, value, gradient };
}
