import { messageOf, PotentialFailure } from "@birkhoff/core";
import { type Answer, type Calculator, NoAnswer, type Source } from "./source.ts";

/** With no `timeout`: seconds for the first call, and then a multiple of the slowest so far. */
const PATIENCE = { first: 600, least: 30, factor: 30 };
/** In milliseconds. Node runs a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

interface Request {
  readonly positions: Float64Array;
  readonly resolve: (answer: Answer | NoAnswer) => void;
  readonly reject: (reason: unknown) => void;
  /** Why the first try failed. */
  failure?: string;
}

function after(seconds: number, action: () => void): NodeJS.Timeout {
  return setTimeout(action, Math.min(1000 * seconds, LONGEST_TIMER));
}

/** Spreads force calls over calculators, opening them as needed and replacing those that break. */
export class Pool {
  private readonly idle: Calculator[] = [];
  private readonly unanswered = new Set<Request>();
  private queue: Request[] = [];
  private copies: number;
  private opening = 0;
  private open = 0;
  /** In seconds. Undefined until a call has succeeded. */
  private slowest?: number;
  private vigil?: NodeJS.Timeout;

  constructor(
    private readonly source: Source,
    private readonly timeout: number | undefined,
    private readonly log: (line: string) => void,
  ) {
    this.copies = source.copies;
  }

  /** Rejects only if the engine has broken down. */
  calculate(positions: Float64Array): Promise<Answer | NoAnswer> {
    return new Promise((resolve, reject) => {
      const request = { positions, resolve, reject };
      this.unanswered.add(request);
      this.queue.push(request);
      this.dispatch();
    });
  }

  /** Rejects every call that is not yet answered. */
  cancel(reason: unknown): void {
    for (const request of this.unanswered) request.reject(reason);
    this.unanswered.clear();
    this.queue = [];
    this.dispatch();
  }

  fail(message: string): void {
    this.cancel(new PotentialFailure(message));
  }

  private dispatch(): void {
    for (const calculator of this.idle.splice(0, this.queue.length)) {
      void this.serve(calculator, this.queue.shift() as Request);
    }
    while (this.opening < this.queue.length && this.open + this.opening < this.copies) void this.recruit();
    this.keepVigil();
  }

  /** Fails the batch if calls wait too long with no calculator there. */
  private keepVigil(): void {
    const { arrival } = this.source;
    if (!arrival || this.open > 0 || this.queue.length === 0) {
      clearTimeout(this.vigil);
      this.vigil = undefined;
      return;
    }
    const { failure } = this.queue[0];
    this.vigil ??= after(arrival.seconds(failure !== undefined), () => {
      this.fail(failure ? `${failure}\nNo other client took its place.` : arrival.explain());
    });
  }

  private async recruit(): Promise<void> {
    this.opening++;
    try {
      this.idle.push(await this.source.open());
      this.open++;
    } catch (error) {
      const others = this.open + this.opening - 1;
      // A licence or the memory may allow fewer copies than were asked for.
      if (others > 0) this.copies = others;
      else this.fail(messageOf(error));
      if (this.open > 0 && this.unanswered.size > 0) {
        this.log(`Going on with fewer copies. ${messageOf(error)}`);
      }
    }
    this.opening--;
    this.dispatch();
  }

  private async serve(calculator: Calculator, request: Request): Promise<void> {
    try {
      request.resolve(await this.timed(calculator, request.positions).catch(unlessBroken));
      this.unanswered.delete(request);
      this.idle.push(calculator);
    } catch (error) {
      const words = await calculator.stop();
      this.open--;
      const failure = `${this.source.name} ${messageOf(error)}${words && `\n${words}`}`;
      if (this.unanswered.has(request)) this.retry(request, failure);
    }
    this.dispatch();
  }

  /** A program that has never worked would only fail again, but the user's next client may be another. */
  private retry(request: Request, failure: string): void {
    if (request.failure || (this.slowest === undefined && !this.source.arrival?.fromUser)) {
      this.fail(failure);
      return;
    }
    request.failure = failure;
    this.queue.unshift(request);
    this.log(`${failure.split("\n")[0]} Trying that call again.`);
  }

  private async timed(calculator: Calculator, positions: Float64Array): Promise<Answer> {
    const seconds =
      this.timeout ??
      (this.slowest === undefined
        ? PATIENCE.first
        : Math.max(PATIENCE.least, PATIENCE.factor * this.slowest));
    const started = performance.now();
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<never>((_, reject) => {
      const cause = `timed out: no answer in ${Number(seconds.toPrecision(3))} s. If it is only slow, raise the potential's timeout.`;
      timer = after(seconds, () => reject(new Error(cause))).unref();
    });
    const answer = await Promise.race([calculator.calculate(positions), late]).finally(() =>
      clearTimeout(timer),
    );
    requireFinite(answer);
    this.slowest = Math.max(this.slowest ?? 0, (performance.now() - started) / 1000);
    return answer;
  }
}

function unlessBroken(error: unknown): NoAnswer {
  if (error instanceof NoAnswer) return error;
  throw error;
}

function requireFinite({ energy, gradient }: Answer): void {
  const fix = "Check that it suits these atoms, or lower the energy to keep them apart.";
  if (!Number.isFinite(energy))
    throw new NoAnswer(`returned an energy that is not finite (${energy}). ${fix}`);
  const bad = gradient.findIndex((entry) => !Number.isFinite(entry));
  if (bad >= 0) {
    const atom = Math.floor(bad / 3) + 1;
    throw new NoAnswer(`returned a force on atom ${atom} that is not finite (${-gradient[bad]}). ${fix}`);
  }
}
