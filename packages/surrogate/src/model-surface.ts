import { OPTIONS } from "@birkhoff/core/driver/options";
import { planOf } from "@birkhoff/core/driver/plan";
import type { Effort, SearchSurface, View } from "@birkhoff/core/driver/surface";
import { Flights } from "@birkhoff/core/guesses/flights";
import { type Saddle, Valley } from "@birkhoff/core/guesses/valley";
import type { Evaluated } from "@birkhoff/core/linear/lbfgs";
import { Random } from "@birkhoff/core/linear/random";
import { clamp, norm } from "@birkhoff/core/linear/vector";
import { atEnergy, Batch, type Constraint, type Field, type Task } from "@birkhoff/core/problem/field";
import type { Landscape } from "@birkhoff/core/problem/landscape";
import type { Engine } from "@birkhoff/core/problem/potential";
import type { BoundaryProblem } from "@birkhoff/core/problem/problem";
import type { Scaling } from "@birkhoff/core/problem/scaling";
import type { Space } from "@birkhoff/core/problem/space";
import type { Hyperparameters, Model } from "./model.ts";

/** The first samples are asked for in two batches, so that the second lies in a better valley. */
const FIRST_SAMPLES = [3, 3];
/** How far from a path its first samples lie, in bond lengths or chords. */
const SCATTER = 0.04;
/** A saddle is borne out if the true slope there is below this share of the barrier over the chord. */
const LEVEL = 0.1;
const FLIGHT_STEPS = 24;
/** Flights are followed this many chords from the middle. */
const FARTHEST = 1.2;

/** Stored in checkpoints, so a later release must still read it. */
export interface SavedSurface {
  /** How many of the force calls the model rests on. */
  readonly callsUsed: number;
  readonly sampled: boolean;
  readonly smoothness?: Hyperparameters;
  readonly saddle: SearchSurface["saddle"];
}

/** The surface that is searched in place of an engine: a model, refitted for each search. */
export class ModelSurface implements SearchSurface {
  readonly scaling: Scaling;
  readonly truth: Field;
  readonly mostSetbacks: number;
  readonly finalSearches: number;
  saddle: SearchSurface["saddle"];
  private sampled: boolean;

  constructor(
    private readonly problem: BoundaryProblem<Engine>,
    private readonly model: Model,
    readonly space: Space,
    readonly ends: readonly Evaluated[],
    saved?: SavedSurface,
  ) {
    this.scaling = model.scaling;
    this.truth = model.truth;
    this.finalSearches = problem.search === "wide" ? OPTIONS.model.wide : 1;
    this.mostSetbacks = this.finalSearches * OPTIONS.model.setbacks;
    this.saddle = saved?.saddle ?? {};
    this.sampled = saved?.sampled ?? false;
  }

  get fault(): string | undefined {
    const { failures } = this.model.calls;
    if (failures.length === 0) return undefined;
    return `The engine gave no answer at ${failures.length} of the geometries. At the last it said: ${failures[failures.length - 1].message}`;
  }

  async current(constraint: Constraint, focus?: readonly number[]): Promise<View> {
    if (!this.sampled) await this.takeFirstSamples(constraint);
    const { task, guessWork } = await this.model.fit("search", constraint, focus);
    return { task, effort: (setbacks, found) => this.effort(guessWork, setbacks, found) };
  }

  get searched(): Landscape {
    return this.model.fixedLandscape;
  }

  landscape(): Promise<Landscape> {
    return this.model.landscape();
  }

  learnNear(points: Float64Array, count: number, random: Random): Promise<void> {
    return this.model.learnAbout(points, count, SCATTER, random);
  }

  /** With no candidate to learn from, the model learns the valley, and where flights from it go. */
  async explore(task: Task<Constraint>, searchesInVain: number): Promise<void> {
    const random = this.random();
    const n = task.field.dimension;
    task.monitor.enter("learning the valley");
    const { route, saddle } = await this.lowValley(task);
    if (saddle) {
      const truth = new Batch(n, 1);
      truth.points.set(saddle.point);
      await this.truth.evaluate(truth);
      const [energy] = truth.values;
      const barrier = energy - Math.min(route.values[0], route.values[route.count - 1]);
      if (norm(truth.gradients, 0, n) < LEVEL * barrier) this.saddle = { ...this.saddle, energy };
    }
    await this.learnNear(route.points, 4, random);
    const energy = task.energy ?? Math.max(...route.values) + 1;
    const flights = new Flights(atEnergy(task, energy), route.count, FLIGHT_STEPS);
    const directions = Array.from(route.values, () => [...random.direction(n)]);
    await flights.fly(route, Float64Array.from(directions.flat()), Infinity);
    const visited: number[] = [];
    for (const [flight, length] of flights.lengths.entries()) {
      for (let step = 0; step < length; step += 2) {
        const point = flights.states.subarray(flights.offset(flight, step)).subarray(0, n);
        if (Math.hypot(...point.map((x, a) => x - task.end[a] / 2)) < FARTHEST) visited.push(...point);
      }
    }
    await this.model.learnAbout(Float64Array.from(visited), 6 + 2 * searchesInVain, 0, random);
  }

  async valley(task: Task<Constraint>): Promise<Batch> {
    return (await this.lowValley(task)).route;
  }

  save(): SavedSurface {
    const { model, sampled, saddle } = this;
    return { callsUsed: model.calls.used, sampled, smoothness: model.hyperparameters, saddle };
  }

  /** Shows the model the user's paths or, without any, the valley between the ends as far as it knows that. */
  private async takeFirstSamples(constraint: Constraint): Promise<void> {
    const { model } = this;
    const { guesses, neighbours, seed } = planOf(this.problem, this.scaling);
    const given = Float64Array.from([...guesses, ...neighbours].flatMap(({ points }) => [...points]));
    model.monitor.enter("taking first samples");
    let random = new Random(seed, 0);
    for (const count of FIRST_SAMPLES) {
      if (given.length === 0) await model.fit("search", constraint);
      const points = given.length > 0 ? given : (await this.findValley(random, 0.01)).route.points;
      await this.learnNear(points, count, random);
      random = this.random();
    }
    this.sampled = true;
  }

  /** The lower of a straight and a bent valley of the model, with its saddle. */
  private async lowValley({
    energy = -Infinity,
  }: Task<Constraint>): Promise<{ route: Batch; saddle?: Saddle }> {
    const random = this.random();
    let valley = await this.findValley(random, 0.01);
    if (!(valley.highest < energy - 0.3)) {
      const bent = await this.findValley(random, 0.15 + 0.3 * random.uniform());
      if (!(valley.highest < bent.highest + 0.05)) valley = bent;
    }
    const saddle = await valley.saddle();
    this.saddle = { ...this.saddle, estimate: saddle?.value };
    return { route: valley.route, saddle };
  }

  private findValley(random: Random, bend: number): Promise<Valley> {
    const { searched: landscape, scaling, model } = this;
    return Valley.find({ landscape, scaling, monitor: model.monitor }, random, bend);
  }

  /** A poor first model is not searched for a lower action: that waits until there is a trajectory to beat. */
  private effort(guessWork: number, setbacks: number, found: boolean): Effort {
    const { model: options } = OPTIONS;
    const { guesses = [], neighbours = [], search } = this.problem;
    const work = (count: number): number =>
      Math.min(Math.max(options.mostWork, guessWork), count * guessWork);
    const factor = search === "wide" ? options.wideWork : 1;
    const most = work(
      factor * options.most * options.growth.factor ** Math.min(setbacks, options.growth.most),
    );
    return {
      guess: options.guess * guessWork,
      opening: work(options.opening + options.guess * (guesses.length + neighbours.length)),
      continuation: setbacks === 0 ? 0 : work(options.continuation),
      least: found ? work(factor * options.least) : 0,
      untilFirst: most,
      most,
      total: this.finalSearches * options.total * clamp(options.dearGuess, guessWork / 6, guessWork),
      overdue: this.model.calls.used > options.overdueCalls,
      descends: false,
      clearance: options.clearance,
      timePrice: options.timePrice,
    };
  }

  private random(): Random {
    return new Random(this.problem.seed ?? 0, this.model.calls.used);
  }
}
