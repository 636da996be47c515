import type { Monitor } from "@birkhoff/core/driver/monitor";
import { pack, unpack } from "@birkhoff/core/driver/packing";
import { CalculationFailed, InvalidInput, messageOf, PotentialFailure } from "@birkhoff/core/problem/errors";
import type { Sample } from "@birkhoff/core/problem/landscape";
import type { Engine } from "@birkhoff/core/problem/potential";
import { BatchSize } from "./batch-size.ts";

/** An engine does not suit the problem if it fails at more than these and a share of the rest, or so many in a row. */
const FAILURES = { allowed: 8, share: 0.25, inARow: 24 };

type Point = readonly number[];

/** A geometry at which a working engine gave no answer, and its own words. */
interface Failure {
  readonly point: Point;
  readonly message: string;
}

type Answer = Sample | Failure;

type SavedAnswer = { readonly point: string } & (
  | { readonly value: number; readonly gradient: string; readonly aside?: boolean }
  | { readonly message: string }
);

/** Every call made, in order. Stored in checkpoints, so a later release must still read it. */
export interface SavedCalls {
  readonly noise?: number;
  readonly energyNoise?: number;
  /** How many of the first came from earlier runs. */
  readonly inherited?: number;
  readonly answers: readonly SavedAnswer[];
}

/** The only way to the engine. It counts calls, remembers every answer, and never asks twice. */
export class ForceCalls {
  /** How many of the answers have been asked for. A resumed run asks again for what came after its last step. */
  used = 0;
  private readonly answers: Answer[] = [];
  /** Places in `answers`, by a hash of the point. */
  private readonly places = new Map<number, number[]>();
  /** Each answer is packed once, however often it is saved. */
  private packed: SavedAnswer[] = [];
  /** An engine judges its noise by its answers, and a resumed one has seen none. */
  private earlier: Omit<SavedCalls, "answers"> = {};
  /** Calls of earlier runs that this one has not taken up yet, by their points. */
  private waiting = new Map<string, Sample>();
  private handedOver = false;
  private readonly batchSize = new BatchSize();

  constructor(
    private readonly engine: Engine,
    private readonly monitor: Monitor,
    private readonly onAnswers: () => void,
  ) {}

  get samples(): Sample[] {
    return this.answers.slice(0, this.used).filter((answer) => "value" in answer);
  }

  /** The first of the samples, once the calls of earlier runs have all been taken up. */
  get inherited(): Sample[] {
    const { inherited = 0 } = this.earlier;
    return this.used < inherited
      ? []
      : this.answers.slice(0, inherited).filter((answer) => "value" in answer);
  }

  get failures(): Failure[] {
    return this.answers.slice(0, this.used).filter((answer) => "message" in answer);
  }

  get noise(): number {
    return Math.max(this.engine.noise, this.earlier.noise ?? 0);
  }

  get energyNoise(): number {
    return Math.max(this.engine.energyNoise ?? 0, this.earlier.energyNoise ?? 0);
  }

  save(): SavedCalls {
    const fresh = this.answers.slice(this.packed.length).map((answer): SavedAnswer => {
      const point = pack(answer.point);
      return "value" in answer ? { ...answer, point, gradient: pack(answer.gradient) } : { ...answer, point };
    });
    this.packed = this.packed.concat(fresh);
    return { ...this.earlier, noise: this.noise, energyNoise: this.energyNoise, answers: this.packed };
  }

  /**
   * Starts from the calls of earlier runs, which cost nothing. They are taken one by one while this run
   * asks for the same points, so that a repeated run makes no call, and all at once when it first strays.
   */
  inherit(samples: readonly Sample[]): void {
    this.waiting = new Map(samples.map((sample) => [sample.point.join(), sample]));
  }

  /** The calls of earlier runs, the first time that this is asked once they have all been taken up. Else none. */
  handOver(wanted: readonly Point[]): Sample[] {
    this.takeInherited(wanted, false);
    const samples = this.handedOver ? [] : this.inherited;
    this.handedOver ||= samples.length > 0;
    return samples;
  }

  private takeInherited(points: readonly Point[], aside: boolean): void {
    const { waiting } = this;
    const { inherited = 0 } = this.earlier;
    // A resumed run holds them already, and takes them up at the same step as before.
    if (this.used < inherited && points.some((point) => this.placeOf(point) < 0)) this.used = inherited;
    if (waiting.size === 0) return;
    const known = points.flatMap((point) => waiting.get(point.join()) ?? []);
    for (const sample of known) {
      if (waiting.delete(sample.point.join())) this.store({ ...sample, aside });
    }
    if (points.every((point) => this.placeOf(point) >= 0)) return;
    for (const sample of waiting.values()) if (this.placeOf(sample.point) < 0) this.store(sample);
    waiting.clear();
    this.used = this.answers.length;
    this.earlier = { inherited: this.used };
  }

  restore({ answers, ...earlier }: SavedCalls, used: number): void {
    for (const saved of answers) {
      const point = unpack(saved.point);
      this.store(
        "value" in saved ? { ...saved, point, gradient: unpack(saved.gradient) } : { ...saved, point },
      );
    }
    [this.packed, this.earlier, this.used] = [[...answers], earlier, used];
  }

  /** The engine, as one that remembers, for settling the units. */
  asEngine(): Engine {
    const { name, dimension: n, mass, units, atoms, noise } = this.engine;
    const evaluateBatch: Engine["evaluateBatch"] = async (points, values, gradients) => {
      const samples = await this.ask(Array.from(values, (_, i) => [...points.subarray(i * n, (i + 1) * n)]));
      for (const [i, sample] of samples.entries()) {
        values[i] = sample?.value ?? Number.NaN;
        if (sample) gradients.set(sample.gradient, i * n);
      }
    };
    return { name, dimension: n, mass, units, atoms, noise, evaluateBatch };
  }

  /** The samples at `points`, with nothing where the engine fails at that geometry alone. */
  async ask(points: readonly Point[], aside = false): Promise<(Sample | undefined)[]> {
    const { monitor, answers } = this;
    this.takeInherited(points, aside);
    const unknown = points.filter(
      (point, i) => this.placeOf(point) < 0 && points.findIndex((other) => equal(point, other)) === i,
    );
    while (unknown.length > 0) {
      const affordable = (monitor.budget.evaluations ?? Infinity) - monitor.evaluations;
      await this.learn(unknown.splice(0, Math.max(1, Math.min(this.batchSize.size, affordable))), aside);
    }
    // A resumed run that has strayed from its old steps so comes to use every saved call all the same.
    const places = points.map((point) => this.placeOf(point));
    for (const place of places) this.used = Math.max(this.used, place + 1);
    return places.map((place) => answers[place]).map((answer) => ("value" in answer ? answer : undefined));
  }

  private placeOf(point: Point): number {
    return this.places.get(hashOf(point))?.find((place) => equal(point, this.answers[place].point)) ?? -1;
  }

  private store(answer: Answer): void {
    const hash = hashOf(answer.point);
    this.places.set(hash, [...(this.places.get(hash) ?? []), this.answers.push(answer) - 1]);
  }

  private async learn(points: readonly Point[], aside: boolean): Promise<void> {
    let answers: Answer[] = [];
    try {
      answers = await this.call(points);
    } catch (thrown) {
      if (!(thrown instanceof PotentialFailure)) throw thrown;
      await this.requireWorking(thrown);
      if (points.length === 1) answers = [{ point: points[0], message: thrown.message }];
      else for (const point of points) await this.learn([point], aside);
    }
    const failure = answers.find((answer) => "message" in answer);
    const hopeless = failure && this.failsTooOften();
    for (const answer of answers) {
      if ("value" in answer) this.store({ ...answer, aside });
      else if (!hopeless) this.store(answer);
    }
    this.onAnswers();
    if (hopeless) throw new PotentialFailure(failure.message);
    await this.monitor.spend(0);
  }

  /** The first points are the ends, and there is no stepping back from those. */
  private failsTooOften(): boolean {
    const { answers } = this;
    const good = answers.filter((answer) => "value" in answer).length;
    const inARow = answers.length - 1 - answers.findLastIndex((answer) => "value" in answer);
    return (
      this.used === 0 ||
      inARow >= FAILURES.inARow ||
      answers.length - good >= FAILURES.allowed + FAILURES.share * good
    );
  }

  /** Where an engine does not say whether it is broken or the geometry is bad, a point that it has answered tells. */
  private async requireWorking(failure: PotentialFailure): Promise<void> {
    const [good] = this.samples;
    try {
      if (good && "value" in (await this.call([good.point]))[0]) return;
    } catch (thrown) {
      if (!(thrown instanceof PotentialFailure)) throw thrown;
    }
    throw failure;
  }

  private async call(points: readonly Point[]): Promise<Answer[]> {
    const { engine, monitor } = this;
    const n = engine.dimension;
    const [values, gradients] = [new Float64Array(points.length), new Float64Array(points.length * n)];
    const rows = new Float64Array(gradients.length);
    for (const [i, point] of points.entries()) rows.set(point, i * n);
    monitor.requireEvaluations(points.length);
    monitor.evaluations += points.length;
    const started = performance.now();
    let reasons: ReadonlyMap<number, string> | undefined;
    try {
      await engine.evaluateBatch(rows, values, gradients);
    } catch (thrown) {
      // A call that a signal has cut short is no fault of the geometry.
      monitor.requireEvaluations(0);
      if (thrown instanceof CalculationFailed) reasons = thrown.reasons;
      else if (thrown instanceof PotentialFailure || thrown instanceof InvalidInput) throw thrown;
      else throw new PotentialFailure(`${engine.name} failed: ${messageOf(thrown)}`);
    }
    this.batchSize.note(points.length, performance.now() - started);
    return points.map((point, i) => {
      const [value, gradient] = [values[i], Array.from(gradients.subarray(i * n, (i + 1) * n))];
      const finite = Number.isFinite(value) && gradient.every(Number.isFinite);
      const message =
        reasons?.get(i) ??
        (finite ? undefined : `${engine.name} returned an energy or a force that is not finite.`);
      return message === undefined ? { point, value, gradient } : { point, message };
    });
  }
}

function equal(one: Point, other: Point): boolean {
  return one.every((coordinate, a) => coordinate === other[a]);
}

/** Equal points give equal sums, and others seldom do. */
function hashOf(point: Point): number {
  return point.reduce((sum, coordinate, a) => sum + coordinate * Math.sqrt(a + 2), 0);
}
