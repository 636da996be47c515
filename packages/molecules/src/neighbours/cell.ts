import type { Cell, Pairs } from "@birkhoff/core/problem/cell";
import type { Vector } from "../system/vectors.ts";
import { imagesWithin, PairList } from "./cell-list.ts";

/**
 * A list reaches this share beyond the cutoff, and serves until an atom has moved half as far. For a few atoms,
 * making the list costs many times more than reading it, so theirs reaches further.
 */
const skinOf = (atoms: number): number => (atoms < 64 ? 0.5 : 0.15);
/** A potential may use a few cutoffs, and each has its own list. */
const MOST_LISTS = 8;

/** The cell that is handed to a potential's `inCell`. */
export function cellOf(periods: readonly Vector[]): Cell {
  const lists = new Map<number, VerletList>();
  return {
    periods,
    pairs(q, cutoff) {
      if (!(cutoff > 0 && cutoff < Infinity))
        throw new RangeError(`cell.pairs(q, cutoff) needs a positive cutoff, but it is ${cutoff}.`);
      let list = lists.get(cutoff);
      if (!list?.serves(q)) {
        if (lists.size > MOST_LISTS) lists.clear();
        list = new VerletList(Float64Array.from(q), periods, cutoff);
        lists.set(cutoff, list);
      }
      return list.pairs(q);
    },
  };
}

/** The pairs that may come within the cutoff while the atoms stay near `origin` (Verlet, 1967). */
class VerletList {
  private readonly skin: number;
  private readonly candidates: PairList;
  private readonly near: PairList;

  constructor(
    private readonly origin: Float64Array,
    periods: readonly Vector[],
    private readonly cutoff: number,
  ) {
    this.skin = skinOf(origin.length / 3) * cutoff;
    const { count, first, second, separations: shifts } = imagesWithin(origin, periods, cutoff + this.skin);
    this.candidates = new PairList(count);
    this.candidates.count = count;
    this.near = new PairList(count);
    // Sorted by both atoms, the pairs come in one order wherever the list was made, and so sums round alike.
    const places = new Int32Array(origin.length / 3 + 1);
    for (let k = 0; k < count; k++) places[second[k] + 1]++;
    for (let atom = 1; atom < places.length; atom++) places[atom] += places[atom - 1];
    for (let k = 0; k < count; k++) {
      const place = places[second[k]]++;
      this.candidates.first[place] = first[k];
      this.candidates.second[place] = second[k];
      for (let a = 0; a < 3; a++) this.candidates.separations[3 * place + a] = shifts[3 * k + a];
    }
  }

  serves(q: Float64Array): boolean {
    const { origin } = this;
    const most = (this.skin / 2) ** 2;
    for (let i = 0; i < q.length; i += 3) {
      const moved =
        (q[i] - origin[i]) ** 2 + (q[i + 1] - origin[i + 1]) ** 2 + (q[i + 2] - origin[i + 2]) ** 2;
      if (!(moved < most)) return false;
    }
    return q.length === origin.length;
  }

  pairs(q: Float64Array): Pairs {
    const { candidates, near, cutoff } = this;
    const shifts = candidates.separations;
    near.count = 0;
    for (let k = 0; k < candidates.count; k++) {
      const i = candidates.first[k];
      const j = candidates.second[k];
      const dx = q[3 * j] - q[3 * i] + shifts[3 * k];
      const dy = q[3 * j + 1] - q[3 * i + 1] + shifts[3 * k + 1];
      const dz = q[3 * j + 2] - q[3 * i + 2] + shifts[3 * k + 2];
      // A position that is NaN stays in the list, so that the energy shows it.
      if (!(dx * dx + dy * dy + dz * dz >= cutoff * cutoff)) near.add(i, j, dx, dy, dz);
    }
    return near;
  }
}
