import { munkres } from "munkres";
import { bondedNeighbours, findBonds } from "../bonds/bonds.ts";
import { aligned } from "../system/align.ts";
import { nearestImage } from "../system/periodicity.ts";
import { dot, plus, rotationOf, type Vector } from "../system/vectors.ts";
import { bondCount, type Graph, skeletonMatchings } from "./skeleton.ts";

/** In Å²: a changed bond outweighs any distance. */
const BOND_COST = 1e6;
const BUDGET = { trials: 300_000, pairs: 3_000_000, rounds: 8 };
/** The 24 rotations of a cube, from quaternions with one, two or four entries of equal size. */
const TURNS = [0, 1]
  .flatMap((w) => [0, 1, -1].flatMap((x) => [0, 1, -1].flatMap((y) => [0, 1, -1].map((z) => [w, x, y, z]))))
  .filter((quaternion) => quaternion.find(Boolean) === 1 && quaternion.filter(Boolean).length !== 3)
  .map(rotationOf);

/** Two structures whose atoms of one index are of one kind. */
export interface MatchingProblem {
  readonly numbers: readonly number[];
  /** Atoms of the same kind may stand for one another. */
  readonly kinds: readonly string[];
  readonly from: readonly Vector[];
  readonly to: readonly Vector[];
  readonly periods: readonly Vector[];
  /** Atoms that are their own partners. */
  readonly pinned: ReadonlySet<number>;
  /** Whether distances are measured after the best rigid motion. */
  readonly rigid: boolean;
}

export interface Matching {
  /** For each atom of `from`, its index in `to`. */
  readonly partners: readonly number[];
  readonly bonds: number;
  /** The sum of the squared distances between partners. */
  readonly squares: number;
}

/**
 * Matches atoms by the fewest bonds changed, then the least distance. A search of the skeleton settles the
 * bonds; each of its matchings is completed by the Hungarian method, in turn with superposition.
 */
export class Matcher {
  private readonly graphs: Graph[];
  /** The atoms that are not pinned, kind by kind. */
  private readonly groups: number[][];
  private readonly loose: number[];
  private readonly nearest: (displacement: Vector) => Vector;
  private readonly budget = { ...BUDGET };

  constructor(private readonly problem: MatchingProblem) {
    const { numbers, from, to, periods, pinned } = problem;
    const names = [...new Set(problem.kinds)];
    const kinds = problem.kinds.map((kind) => names.indexOf(kind));
    this.graphs = [from, to].map((points) => ({
      kinds,
      neighbours: bondedNeighbours(numbers.length, findBonds(numbers, points.flat(), periods)),
    }));
    this.loose = [...numbers.keys()].filter((atom) => !pinned.has(atom));
    this.groups = names.map((_, kind) => this.loose.filter((atom) => kinds[atom] === kind));
    this.nearest = periods.length > 0 ? nearestImage(periods) : (displacement) => displacement;
  }

  bondsChanged(partners: readonly number[]): number {
    const [from, to] = this.graphs;
    let kept = 0;
    for (const atom of partners.keys()) kept += this.kept(atom, partners[atom], partners);
    return bondCount(from) + bondCount(to) - kept;
  }

  /** The best that the budget finds; `fewest` tells that none changes fewer bonds. `"bonds"` skips the ties. */
  best(goal: "bonds" | "distance" = "distance"): Matching & { fewest: boolean } {
    const { numbers, pinned, rigid } = this.problem;
    const [from, to] = this.graphs;
    let best = this.scored([...numbers.keys()]);
    const offer = (partial: readonly number[], turns: readonly Vector[][]): void => {
      for (const points of this.orientations(partial, turns)) {
        const found = this.refined(this.assigned(partial, points));
        if (isBetter(found, best)) best = found;
      }
    };
    const turns = rigid && goal === "distance" ? TURNS : [];
    offer(best.partners, []);
    offer(
      numbers.map((_, atom) => (pinned.has(atom) ? atom : -1)),
      turns,
    );
    const near = this.placed(best.partners);
    const byDistance = new Map(
      this.loose.map((atom) => {
        const squares = new Map(this.groups[from.kinds[atom]].map((k) => [k, this.square(atom, near[k])]));
        return [atom, [...squares].sort((a, b) => a[1] - b[1]).map(([k]) => k)];
      }),
    );
    const atoms = this.loose.filter((atom) => numbers[atom] !== 1);
    const candidates = (atom: number): number[] => byDistance.get(atom) ?? [];
    const search = { from, to, pinned, atoms, candidates, budget: this.budget };
    this.budget.pairs = BUDGET.pairs;
    for (let changes = Math.abs(bondCount(to) - bondCount(from)); changes <= best.bonds; changes += 2) {
      let tried = 0;
      for (const partial of skeletonMatchings(search, changes)) {
        // A short or straight skeleton does not settle how the molecule is turned.
        offer(partial, atoms.length < 6 && tried++ < 12 ? turns : []);
        if (this.budget.pairs <= 0 || (goal === "bonds" && best.bonds <= changes)) break;
      }
      if (this.budget.pairs <= 0 || this.budget.trials <= 0)
        return { ...best, fewest: best.bonds <= changes };
    }
    return { ...best, fewest: true };
  }

  /** The bonds of `atom` that stay if it becomes `partner`. */
  private kept(atom: number, partner: number, partners: readonly number[]): number {
    const [from, to] = this.graphs;
    let count = 0;
    for (const k of from.neighbours[atom]) if (to.neighbours[partner].includes(partners[k])) count++;
    return count;
  }

  private square(atom: number, point: Vector): number {
    const move = this.nearest(plus(point, -1, this.problem.from[atom]));
    return dot(move, move);
  }

  /** The points of `to`, superposed on `from` by those atoms that have partners, or by their centre if none has. */
  private placed(partners: readonly number[], points = this.problem.to): readonly Vector[] {
    const { from, rigid } = this.problem;
    if (!rigid) return points;
    const [targets, weights] = [[...points], points.map(() => 0)];
    for (const [atom, partner] of partners.entries()) {
      if (partner >= 0) [targets[partner], weights[partner]] = [from[atom], 1];
    }
    if (weights.includes(1)) return aligned(points, targets, weights);
    const shift = from.reduce(
      (sum, point, i) => plus(sum, 1 / from.length, plus(point, -1, points[i])),
      [0, 0, 0],
    );
    return points.map((point) => plus(point, 1, shift));
  }

  private *orientations(
    partial: readonly number[],
    turns: readonly Vector[][],
  ): Generator<readonly Vector[]> {
    if (turns.length === 0) yield this.placed(partial);
    for (const rows of turns) {
      if (this.budget.pairs <= 0) return;
      yield this.placed(
        partial,
        this.problem.to.map((point) => rows.map((row) => dot(row, point))),
      );
    }
  }

  /** Gives each kind in turn its best partners, with the other kinds as they stand. */
  private assigned(given: readonly number[], points: readonly Vector[], all = false): number[] {
    const partners = [...given];
    for (const group of this.groups) {
      if (!all && group.every((atom) => partners[atom] >= 0)) continue;
      const costs = group.map((atom) =>
        group.map((k) => this.square(atom, points[k]) - BOND_COST * this.kept(atom, k, partners)),
      );
      this.budget.pairs -= group.length ** 2 + partners.length;
      for (const [row, column] of munkres(costs)) partners[group[row]] = group[column];
    }
    return partners;
  }

  private scored(partners: readonly number[]): Matching {
    const points = this.placed(partners);
    this.budget.pairs -= 20 * partners.length;
    const squares = this.loose.reduce((sum, atom) => sum + this.square(atom, points[partners[atom]]), 0);
    return { partners, bonds: this.bondsChanged(partners), squares };
  }

  private refined(partners: readonly number[]): Matching {
    let best = this.scored(partners);
    for (let round = 0; round < BUDGET.rounds; round++) {
      const next = this.scored(this.assigned(best.partners, this.placed(best.partners), true));
      if (!isBetter(next, best)) break;
      best = next;
    }
    return best;
  }
}

/** Rounding must not choose between equals, so that an order which is as good as any stays. */
function isBetter(one: Matching, other: Matching): boolean {
  return one.bonds < other.bonds || (one.bonds === other.bonds && one.squares < other.squares - 1e-6);
}
