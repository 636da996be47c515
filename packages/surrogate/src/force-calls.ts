import type { Monitor } from "@birkhoff/core/driver/monitor";
import { InvalidInput, messageOf, PotentialFailure } from "@birkhoff/core/problem/errors";
import type { Engine } from "@birkhoff/core/problem/potential";

/** A batch is lost whole when a run is killed, so it is kept to about this many milliseconds. */
const LONGEST_BATCH = 2000;
const RECOVERY = 0.25;
/** An engine that fails at more geometries than this does not suit the problem. */
const MOST_FAILURES = 8;

/** One force call, in the user's coordinates and units. */
export interface Sample {
  readonly point: readonly number[];
  readonly value: number;
  readonly gradient: readonly number[];
  /** It was asked for beside a path, to teach the model, and not on one. */
  readonly aside?: boolean;
}

/** A geometry at which a working engine gave no answer, and its own words. */
interface Failure {
  readonly point: readonly number[];
  readonly message: string;
}

type Answer = Sample | Failure;

/** Every call made, as a checkpoint holds them. */
export interface SavedCalls {
  readonly evaluations: number;
  readonly answers: readonly Answer[];
}

/** The only way to the engine. It counts calls, remembers every answer, and never asks twice. */
export class ForceCalls {
  /** What has been asked for so far, in order. A resumed run asks again for what came after its last step. */
  private readonly asked: Answer[];
  private readonly answers: Map<string, Answer>;
  private batchSize = 1;
  private mostBatchSize = Infinity;
  private quickest = Infinity;

  constructor(
    private readonly engine: Engine,
    private readonly monitor: Monitor,
    private readonly onAnswers: () => void,
    saved?: SavedCalls,
    used = 0,
  ) {
    this.answers = new Map(saved?.answers.map((answer) => [answer.point.join(), answer]));
    this.asked = saved?.answers.slice(0, used) ?? [];
    monitor.evaluations = saved?.evaluations ?? 0;
  }

  get used(): number {
    return this.asked.length;
  }

  get samples(): Sample[] {
    return this.asked.filter((answer) => "value" in answer);
  }

  get failures(): Failure[] {
    return this.asked.filter((answer) => "message" in answer);
  }

  save(): SavedCalls {
    return {
      evaluations: this.monitor.evaluations,
      answers: [...new Set([...this.asked, ...this.answers.values()])],
    };
  }

  /** The engine, as one that remembers. */
  asEngine(): Engine {
    const { name, dimension: n, mass, units, noise } = this.engine;
    const evaluateBatch: Engine["evaluateBatch"] = async (points, values) => {
      const samples = await this.ask(Array.from(values, (_, i) => [...points.subarray(i * n, (i + 1) * n)]));
      values.set(samples.map((sample) => sample?.value ?? Number.NaN));
    };
    return { name, dimension: n, mass, units, noise, evaluateBatch };
  }

  /** The samples at `points`, with nothing where the engine fails at that geometry alone. */
  async ask(points: readonly (readonly number[])[], aside = false): Promise<(Sample | undefined)[]> {
    const unknown = points.filter((point) => !this.answers.has(point.join()));
    while (unknown.length > 0) {
      const affordable = (this.monitor.budget.evaluations ?? Infinity) - this.monitor.evaluations;
      await this.learn(unknown.splice(0, Math.max(1, Math.min(this.batchSize, affordable))), aside);
    }
    const answers = points.map((point) => this.answers.get(point.join()) as Answer);
    this.asked.push(...new Set(answers.filter((answer) => !this.asked.includes(answer))));
    return answers.map((answer) => ("value" in answer ? answer : undefined));
  }

  private async learn(points: readonly (readonly number[])[], aside: boolean): Promise<void> {
    try {
      for (const sample of await this.call(points))
        this.answers.set(sample.point.join(), { ...sample, aside });
    } catch (thrown) {
      if (!(thrown instanceof PotentialFailure)) throw thrown;
      await this.requireWorking(thrown);
      if (points.length === 1)
        this.answers.set(points[0].join(), { point: points[0], message: thrown.message });
      else for (const point of points) await this.learn([point], aside);
    }
    this.onAnswers();
    await this.monitor.spend(0);
  }

  /** Tells a bad geometry from a broken engine, by asking for one that it has answered before. */
  private async requireWorking(failure: PotentialFailure): Promise<void> {
    const [good] = this.samples;
    const failures = [...this.answers.values()].filter((answer) => "message" in answer);
    if (!good || failures.length >= MOST_FAILURES) throw failure;
    try {
      await this.call([good.point]);
    } catch (thrown) {
      throw thrown instanceof PotentialFailure ? failure : thrown;
    }
  }

  private async call(points: readonly (readonly number[])[]): Promise<Sample[]> {
    const { engine, monitor } = this;
    const n = engine.dimension;
    const [values, gradients] = [new Float64Array(points.length), new Float64Array(points.length * n)];
    monitor.requireEvaluations(points.length);
    monitor.evaluations += points.length;
    const started = performance.now();
    try {
      await engine.evaluateBatch(Float64Array.from(points.flat()), values, gradients);
    } catch (thrown) {
      // A call that a signal has cut short is no fault of the geometry.
      monitor.requireEvaluations(0);
      const worded = thrown instanceof PotentialFailure || thrown instanceof InvalidInput;
      throw worded ? thrown : new PotentialFailure(`${engine.name} failed: ${messageOf(thrown)}`);
    }
    if (![...values, ...gradients].every(Number.isFinite)) {
      throw new PotentialFailure(`${engine.name} returned an energy or a force that is not finite.`);
    }
    this.pace(points.length, performance.now() - started);
    return points.map((point, i) => ({
      point,
      value: values[i],
      gradient: [...gradients.subarray(i * n, (i + 1) * n)],
    }));
  }

  /** Batches grow for as long as they are short, or take no longer than one call because copies share them. */
  private pace(size: number, milliseconds: number): void {
    this.quickest = Math.min(this.quickest, milliseconds);
    const limit = Math.max(LONGEST_BATCH, 1.5 * this.quickest);
    if (milliseconds > limit && size > 1) {
      this.mostBatchSize = size - 1;
      this.batchSize = Math.ceil(size / 2);
    } else if (size === this.batchSize) {
      // The slow batch may only have waited for a copy to start.
      this.mostBatchSize += RECOVERY;
      this.batchSize = Math.min(2 * size, Math.ceil((size + Math.floor(this.mostBatchSize)) / 2));
    }
  }
}
