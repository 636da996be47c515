/** The bonds of one end. */
export interface Graph {
  readonly neighbours: readonly (readonly number[])[];
  /** Which atoms may stand for one another: those with the same number here. */
  readonly kinds: readonly number[];
}

export interface SkeletonSearch {
  readonly from: Graph;
  readonly to: Graph;
  /** Atoms that are their own partners. */
  readonly pinned: ReadonlySet<number>;
  /** The atoms to match. The others (the hydrogens) count only by how many each of these holds. */
  readonly atoms: readonly number[];
  /** The possible partners of an atom, likeliest first. */
  candidates(atom: number): readonly number[];
  /** How many more partners may be tried. The search counts it down. */
  readonly budget: { trials: number };
}

/**
 * Every matching of the skeleton for which the least count of changed bonds is `changes`, as each atom's
 * partner, or -1. It is branch and bound for the maximum common edge subgraph: McGregor, Softw. Pract. Exp. 12, 23 (1982).
 */
export function* skeletonMatchings(search: SkeletonSearch, changes: number): Generator<number[], undefined> {
  const { from, to, pinned, budget } = search;
  const order = searchOrder(search);
  const forward = from.kinds.map((_, atom) => (pinned.has(atom) ? atom : -1));
  const backward = [...forward];
  const surplus = bondCount(to) - bondCount(from);
  // Bonds formed less bonds broken is `surplus`, so a bound on either is one on their sum.
  const bound = (broken: number, formed: number): number =>
    Math.max(2 * broken + surplus, 2 * formed - surplus);
  const losses = (atoms: Iterable<number>): [broken: number, formed: number] => {
    let [broken, formed] = [0, 0];
    for (const atom of atoms) {
      if (atom < 0 || forward[atom] < 0) continue;
      broken += lost(atom, from, forward, to, backward);
      formed += lost(forward[atom], to, backward, from, forward);
    }
    return [broken, formed];
  };

  function* extend(depth: number, broken: number, formed: number): Generator<number[], undefined> {
    if (bound(broken, formed) > changes) return;
    if (depth === order.length) {
      if (bound(broken, formed) === changes) yield [...forward];
      return;
    }
    const atom = order[depth];
    for (const partner of search.candidates(atom)) {
      if (backward[partner] >= 0) continue;
      if (budget.trials-- <= 0) return;
      const touched = new Set([
        atom,
        ...from.neighbours[atom],
        ...to.neighbours[partner].map((k) => backward[k]),
      ]);
      const before = losses(touched);
      [forward[atom], backward[partner]] = [partner, atom];
      const after = losses(touched);
      yield* extend(depth + 1, broken + after[0] - before[0], formed + after[1] - before[1]);
      [forward[atom], backward[partner]] = [-1, -1];
    }
  }
  yield* extend(0, ...losses(pinned));
}

export function bondCount({ neighbours }: Graph): number {
  return neighbours.reduce((sum, list) => sum + list.length, 0) / 2;
}

/** The bonds of a matched atom that the other end must lack. One between two matched atoms counts half at each. */
function lost(atom: number, own: Graph, partners: number[], other: Graph, otherPartners: number[]): number {
  const there = other.neighbours[partners[atom]];
  const spare = there.filter((k) => otherPartners[k] < 0).map((k) => other.kinds[k]);
  let count = 0;
  for (const k of own.neighbours[atom]) {
    if (partners[k] >= 0) count += there.includes(partners[k]) ? 0 : 0.5;
    else if (spare.includes(own.kinds[k])) spare.splice(spare.indexOf(own.kinds[k]), 1);
    else count++;
  }
  return count;
}

/** Next comes the atom with the most bonds to those before it, then the one with the fewest possible partners. */
function searchOrder({ from, atoms, pinned, candidates }: SkeletonSearch): number[] {
  const placed = new Set(pinned);
  const left = new Set(atoms);
  const order: number[] = [];
  const rank = (atom: number): number =>
    from.neighbours[atom].filter((k) => placed.has(k)).length + 1 / (1 + candidates(atom).length);
  while (left.size > 0) {
    const next = [...left].reduce((best, atom) => (rank(atom) > rank(best) ? atom : best));
    left.delete(next);
    placed.add(next);
    order.push(next);
  }
  return order;
}
