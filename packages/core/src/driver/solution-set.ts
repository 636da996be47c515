import { distance } from "../linear/vector.ts";
import { solveCoarsely } from "../newton/coarse-solve.ts";
import { converge, type Method } from "../newton/converge.ts";
import { Curve } from "../path/curve.ts";
import type { Path } from "../path/path.ts";
import { nodesOf, type Polyline } from "../path/polyline.ts";
import type { Task } from "../problem/field.ts";
import { type Refusal, type Validated, validate } from "../validation/validate.ts";

/** The action on a coarse mesh is trusted to this share. */
const ROUGH_ACTION = 2e-3;
/** Two coarse solutions this near each other are one. */
const ROUGH_TWIN = 2e-3;
const NEAR_MISS_AGEING = 1.08;

export interface Found extends Validated {
  readonly source: string;
}

/** What has come of the guesses for one task: the best distinct trajectories, and the tally. */
export class SolutionSet {
  /** By rising action, and no more than are wanted. */
  readonly found: Found[] = [];
  readonly tally = new Map<string, { guesses: number; converged: number }>();
  /** The nearest miss among the paths that converged and then failed the check. */
  refusal: Refusal | undefined;
  /** The work that had been done when the list last got better. */
  improvedAt: number;
  /** The work that had been done when the list was first full. */
  filledAt = Infinity;
  readonly startedAt: number;
  /** The unconverged path that came nearest to a solution. Each later miss ages it, so that none is kept for ever. */
  nearMiss: { line: Polyline; score: number } | undefined;
  private readonly seen: Curve[] = [];

  constructor(
    readonly task: Task,
    readonly tolerance: number,
    readonly wanted: number,
  ) {
    this.startedAt = task.monitor.work;
    this.improvedAt = this.startedAt;
  }

  get full(): boolean {
    return this.found.length >= this.wanted;
  }

  get mostAction(): number {
    return this.full ? this.found[this.found.length - 1].action : Infinity;
  }

  /** Polishes and checks a guess, unless it leads to a known solution or to one that is not wanted. */
  async consider(source: string, guess: Polyline, method: Method = converge): Promise<void> {
    const tally = this.tally.get(source) ?? { guesses: 0, converged: 0 };
    this.tally.set(source, tally);
    tally.guesses++;
    const rough = await solveCoarsely(this.task, guess, method, (path, shortfall) =>
      this.keepNearMiss(path, shortfall),
    );
    if (!rough) return;
    tally.converged++;
    if (rough.action > this.mostAction * (1 + ROUGH_ACTION)) return;
    const curve = new Curve(rough.path);
    if (this.seen.some((other) => coincide(curve, other, ROUGH_TWIN))) return;
    this.seen.push(curve);
    const verdict = await validate(this.task, rough.path, this.tolerance, method);
    if ("evidence" in verdict) this.add({ ...verdict, source });
    else if (!this.refusal || verdict.best < this.refusal.best) this.refusal = verdict;
  }

  private keepNearMiss(path: Path, shortfall: number): void {
    if (this.nearMiss) this.nearMiss.score *= NEAR_MISS_AGEING;
    // A longer flight has more room to absorb the same shortfall.
    const score = shortfall / path.time ** 0.7;
    if (score < (this.nearMiss?.score ?? Infinity)) this.nearMiss = { line: nodesOf(path), score };
  }

  private add(candidate: Found): void {
    const near = Math.min(1e-2, Math.max(1e-6, 30 * this.tolerance));
    const twin = (other: Found): boolean =>
      Math.abs(other.action / candidate.action - 1) < near &&
      // Members of one family differ in place, and in nothing else.
      ((!other.isolated &&
        !candidate.isolated &&
        Math.abs(other.curve.time / candidate.curve.time - 1) < near) ||
        coincide(other.curve, candidate.curve, near));
    if (this.found.some(twin)) return;
    // Mirror images tie, and keep the order in which they were found.
    const place = this.found.filter((other) => other.action <= candidate.action).length;
    if (candidate.action < this.mostAction * (1 - near)) this.improvedAt = this.task.monitor.work;
    this.found.splice(place, 0, candidate);
    this.found.length = Math.min(this.found.length, this.wanted);
    if (this.full) this.filledAt = Math.min(this.filledAt, this.task.monitor.work);
    // Only the energy asked for counts, and not those passed on a descent to it.
    if (this.task.energy === 0) this.task.monitor.noteFound(this.found.length);
  }
}

export function coincide(one: Curve, other: Curve, near: number): boolean {
  if (Math.abs(one.time / other.time - 1) > near) return false;
  const n = one.dimension;
  const points = new Float64Array(3 * n);
  return [0.13, 0.31, 0.5, 0.67, 0.89].every((fraction) => {
    one.positionAt(fraction, points, 0);
    other.positionAt(fraction, points, n);
    return distance(points, 0, points, n, n) < near * Math.max(1, distance(points, 0, points, 2 * n, n));
  });
}
