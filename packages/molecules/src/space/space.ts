import type { AtomLayout } from "@birkhoff/core";
import { bentChord, type Space } from "@birkhoff/core/problem/space";
import { shortenInDistances } from "./geodesic.ts";
import { type Forces, isAfloat, noneFixed, rotations, superpose, translations } from "./rigid-motion.ts";

/** Where atoms must dodge one another there is more than one way, so a few are tried. */
const TRIES = 3;
/** In Å. An atom that moves less is bent from the chord in proportion. */
const TRAVEL = 0.5;

/** The space of a set of atoms, in Å and eV. The samples at the ends show whether an outside field holds them. */
export function atomSpace(atoms: AtomLayout, ends: readonly Forces[]): Space {
  const afloat = isAfloat(atoms, ends);
  const numbers = [...new Set(atoms.free.map((index) => Math.floor(index / 3)))];
  const places = new Map(numbers.map((atom, body) => [atom, body]));
  const bodies = Int32Array.from(atoms.free, (index) => places.get(Math.floor(index / 3)) ?? 0);
  const crystal = atoms.periods.length > 0 && noneFixed(atoms);
  return {
    bodies,
    length: 1,
    energy: 1,
    symmetries: (point) => [
      ...(afloat || crystal ? translations(point.length) : []),
      ...(afloat ? rotations(point) : []),
    ],
    ...(afloat && { superpose }),
    interpolate(from, to, count, bend, random) {
      const travel = new Float64Array(numbers.length);
      for (const [a, body] of bodies.entries()) travel[body] = Math.hypot(travel[body], to[a] - from[a]);
      const tries = Array.from({ length: afloat && bend < 0.3 ? TRIES : 1 }, () => {
        const bulge = from.map((_, a) => bend * Math.min(1, travel[bodies[a]] / TRAVEL) * random.normal());
        return shortenInDistances(atoms, bentChord(from, to, count, bulge));
      });
      return tries.reduce((best, other) => (other.length < best.length ? other : best)).path;
    },
  };
}
