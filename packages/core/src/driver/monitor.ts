import type { Budget, RunOptions } from "../problem/problem.ts";

/** Milliseconds between turns given to the event loop, so that a signal or a page gets through. */
const TURN = 40;

export type StopCause = "interrupted" | "evaluations" | "seconds";

/** Unwinds a run, which then returns what it has found. */
export class Stop extends Error {
  constructor(readonly why: StopCause) {
    super(why);
  }
}

/** Unwinds one job that has used up its allowance of work. */
class OverAllowance extends Error {}

/** Counts what a run spends, stops it at its budget or on a signal, and reports its progress. */
export class Monitor {
  /** Points at which the user's potential was asked for anything. */
  evaluations = 0;
  /**
   * Arithmetic done, in units of about one multiplication. The search plans by this and never by
   * the clock, so that its answer is the same on every machine.
   */
  work = 0;
  found = 0;
  residual: number | undefined;
  private stage = "starting";
  private workLimit = Infinity;
  private readonly deadline: number;
  private nextTurn: number;

  constructor(
    readonly budget: Budget,
    private readonly options: RunOptions,
  ) {
    const now = performance.now();
    this.deadline = now + 1000 * (budget.seconds ?? Infinity);
    this.nextTurn = Math.min(now + TURN, this.deadline);
  }

  /** Call before asking the potential about `count` points: the budget is never overdrawn. */
  requireEvaluations(count: number): void {
    if (this.options.signal?.aborted) throw new Stop("interrupted");
    if (this.evaluations + count > (this.budget.evaluations ?? Infinity)) throw new Stop("evaluations");
  }

  /** Await this after each piece of work. It is nothing at all unless a turn is due. */
  spend(work: number): void | Promise<void> {
    this.work += work;
    if (this.work > this.workLimit) throw new OverAllowance();
    return performance.now() < this.nextTurn ? undefined : this.takeTurn();
  }

  /** What `job` returns, or nothing if it takes more than `work`. */
  async allow<T>(work: number, job: () => Promise<T>): Promise<T | undefined> {
    const outer = this.workLimit;
    this.workLimit = Math.min(outer, this.work + work);
    try {
      return await job();
    } catch (thrown) {
      if (thrown instanceof OverAllowance && this.work <= outer) return undefined;
      throw thrown;
    } finally {
      this.workLimit = outer;
    }
  }

  enter(stage: string): void {
    if (stage === this.stage) return;
    this.stage = stage;
    this.report();
  }

  noteFound(count: number): void {
    this.found = count;
    this.report();
  }

  private report(): void {
    const { stage, evaluations, found, residual } = this;
    this.options.onProgress?.({ stage, evaluations, found, residual });
  }

  private async takeTurn(): Promise<void> {
    this.report();
    await new Promise((resume) => setTimeout(resume, 0));
    if (this.options.signal?.aborted) throw new Stop("interrupted");
    const now = performance.now();
    if (now >= this.deadline) throw new Stop("seconds");
    this.nextTurn = Math.min(now + TURN, this.deadline);
  }
}
