import { givenPaths } from "../guesses/given-paths.ts";
import type { GuessSource, Round } from "../guesses/source.ts";
import { Random } from "../linear/random.ts";
import { CLOSE_MISS, type CoarseSolution, solveCoarsely } from "../newton/coarse-solve.ts";
import { converge, type Method } from "../newton/converge.ts";
import { Curve } from "../path/curve.ts";
import { nodesOf, type Polyline } from "../path/polyline.ts";
import { type Constraint, manyDimensions, type Task } from "../problem/field.ts";
import type { Refusal } from "../validation/validate.ts";
import { OPTIONS } from "./options.ts";
import { GIVEN_PATH, type Plan } from "./plan.ts";
import { coincide, type SolutionSet } from "./solution-set.ts";
import { type Cursor, type StoredPath, storeMiss, type Tally } from "./state.ts";
import { acceptedAtOnce, roundsAreOver } from "./stopping.ts";
import type { Effort, Setup } from "./surface.ts";

/** Each round draws from this many consecutive random streams. Further sources, and each depth, lie far apart. */
const STREAMS = { perRound: 4, apart: 100_003 };

/** What every search of a run shares. */
export interface Context extends Setup {
  readonly plan: Plan;
}

/** Where a search puts what it finds. */
export interface Findings {
  readonly solutions: SolutionSet;
  readonly record: { readonly tally: Tally; refusal?: Refusal };
  /** A trajectory that would not be among the best so many is not validated. */
  readonly depth: number;
  /** The search ends when the best so many stand. It is at most `depth`, and has no other effect. */
  readonly wanted: number;
  /** Whether a path that nearly converges is of use, as it is where the surface can learn along it. */
  readonly keepsCloseMiss?: boolean;
}

/** One search of one surface: it asks the sources for guesses, solves each, and validates what is new. */
export class Search {
  /** The unconverged path that came nearest to a solution. */
  private nearMiss: { line: Polyline; score: number } | undefined;
  /**
   * In many dimensions some vibration nearly fits any flight time, and then a small error of a model is enough to keep
   * a path from converging. This is the one that came closest, if any came close.
   */
  closeMiss: { source: string; path: StoredPath; residual: number } | undefined;
  private readonly seen: Curve[] = [];
  readonly startedAt: number;

  constructor(
    readonly context: Context,
    readonly task: Task<Constraint>,
    readonly effort: Effort,
    readonly findings: Findings,
  ) {
    this.startedAt = task.monitor.work;
  }

  /** The user's paths, the cheap sources and neighbouring solutions. Returns whether those were `hasty` and enough. */
  async open(hasty: boolean): Promise<boolean> {
    const { guesses, neighbours, sources } = this.context.plan;
    const { solutions, wanted } = this.findings;
    const enough = (): boolean => hasty && acceptedAtOnce(solutions, wanted);
    const round = this.round(0, new Random(0));
    const ask = (source: GuessSource): Promise<void> => this.ask(source, round);
    await this.task.monitor.allow(this.effort.opening, async () => {
      if (guesses.length > 0) await ask(givenPaths(GIVEN_PATH, guesses));
      if (enough()) return;
      for (const source of sources.opening) await ask(source);
      if (neighbours.length > 0) await ask(givenPaths("neighbouring solution", neighbours));
    });
    return enough();
  }

  /** The dear sources, for a search that follows so many setbacks. */
  async afterSetbacks(setbacks: number): Promise<void> {
    const { sources, seed } = this.context.plan;
    const round = this.round(setbacks, new Random(seed, -STREAMS.apart - setbacks));
    const { monitor } = this.task;
    for (const source of sources.afterSetback ?? []) {
      monitor.enter(source.name);
      const ends = monitor.work + this.effort.continuation;
      const guesses = oneByOne(source, round);
      // Only the making of guesses is cut short: one that has been paid for is solved to the end.
      while (monitor.work < ends && !this.closeMiss) {
        const next = await monitor.allow(ends - monitor.work, () => guesses.next());
        if (!next || next.done) break;
        await this.consider(source.name, next.value, source.method);
      }
    }
  }

  private async ask(source: GuessSource, round: Round): Promise<void> {
    this.task.monitor.enter(source.name);
    for await (const guess of source.guesses(round)) await this.consider(source.name, guess, source.method);
  }

  /** Rounds of guesses from every source, from where `cursor` stands. */
  async runRounds(cursor: Cursor, afterGuess?: () => void): Promise<void> {
    const { task, findings } = this;
    const { sources, seed } = this.context.plan;
    const { monitor } = task;
    // What the opening and continuation took comes on top.
    const spent = monitor.work - this.startedAt;
    const [least, untilFirst, most] = [this.effort.least, this.effort.untilFirst, this.effort.most].map(
      (work) => work + spent,
    );
    cursor.startedAt ??= this.startedAt;
    const { startedAt } = cursor;
    const over = (): boolean =>
      roundsAreOver(findings.solutions, findings.wanted, { least, untilFirst, most }, [
        startedAt,
        monitor.work,
      ]);
    await monitor.allow(this.effort.most + this.effort.guess, async () => {
      for (; cursor.round < OPTIONS.stopping.rounds && !over(); cursor.round++, cursor.guesses = 0) {
        let skipped = 0;
        for (const [i, source] of sources.rounds.entries()) {
          monitor.enter(source.name);
          const block = Math.floor(i / STREAMS.perRound) + STREAMS.perRound * (findings.depth - 1);
          const stream = cursor.round * STREAMS.perRound + i + block * STREAMS.apart;
          for await (const guess of source.guesses(this.round(cursor.round, new Random(seed, stream)))) {
            if (skipped++ < cursor.guesses) continue;
            await this.consider(source.name, guess, source.method);
            cursor.guesses++;
            afterGuess?.();
            if (over()) return;
          }
        }
      }
    });
  }

  /** Solves and validates a guess, unless it leads to a known solution or to one that is not wanted. */
  async consider(source: string, guess: Polyline, method: Method = converge): Promise<void> {
    const { task, context } = this;
    const { solutions, record, depth } = this.findings;
    const { coarse } = OPTIONS.duplicates;
    record.tally[source] ??= { guesses: 0, converged: 0 };
    record.tally[source].guesses++;
    await task.monitor.allow(this.effort.guess, async () => {
      const solved = await solveCoarsely(task, guess, method, (miss, residual) => {
        this.keepNearMiss(miss, residual);
        this.keepCloseMiss(source, miss, residual);
      });
      if (!solved) return;
      record.tally[source].converged++;
      if (!solutions.improves(solved, depth, -coarse)) return;
      const curve = new Curve(solved.path);
      if (this.seen.some((other) => coincide(curve, other, coarse))) return;
      this.seen.push(curve);
      // In case it is lost in refinement.
      this.keepCloseMiss(source, solved, 0);
      const verdict = await context.validator.onSurface(task, solved.path, method);
      if ("evidence" in verdict) solutions.add({ ...verdict, source, foundAt: task.monitor.work });
      else if (!record.refusal || verdict.best < record.refusal.best) record.refusal = verdict;
    });
  }

  private keepNearMiss({ path }: CoarseSolution, residual: number): void {
    const { ageing, timeExponent } = OPTIONS.nearMiss;
    if (this.nearMiss) this.nearMiss.score *= ageing;
    const score = residual / path.time ** timeExponent;
    if (score < (this.nearMiss?.score ?? Infinity)) this.nearMiss = { line: nodesOf(path), score };
  }

  private keepCloseMiss(source: string, miss: CoarseSolution, residual: number): void {
    const { path } = miss;
    // Straight pieces are too far out of phase for their residual to tell.
    if (!this.findings.keepsCloseMiss || !manyDimensions(path) || path.mesh.degree === 1) return;
    if (residual < (this.closeMiss?.residual ?? CLOSE_MISS))
      this.closeMiss = { source, path: storeMiss(miss), residual };
  }

  private round(index: number, random: Random): Round {
    const { searched: landscape, scaling, space, ends } = this.context.surface;
    const { solutions, depth } = this.findings;
    return {
      task: this.task,
      surface: { landscape, scaling, monitor: this.task.monitor, space, ends },
      index,
      random,
      known: () => solutions.found.slice(0, depth).map(({ curve }) => curve),
      nearMiss: () => this.nearMiss?.line,
      mostAction: () => solutions.rankToBeat(depth),
    };
  }
}

async function* oneByOne(source: GuessSource, round: Round): AsyncGenerator<Polyline> {
  yield* source.guesses(round);
}
