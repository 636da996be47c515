import type { Monitor } from "@birkhoff/core/driver/monitor";
import type { Candidate } from "@birkhoff/core/driver/state";
import type { Evaluated } from "@birkhoff/core/linear/lbfgs";
import type { Random } from "@birkhoff/core/linear/random";
import { distance, norm } from "@birkhoff/core/linear/vector";
import type { Batch, Constraint, Field, Task } from "@birkhoff/core/problem/field";
import type { Landscape, Sample } from "@birkhoff/core/problem/landscape";
import type { Engine } from "@birkhoff/core/problem/potential";
import type { BoundaryProblem } from "@birkhoff/core/problem/problem";
import type { Scaling } from "@birkhoff/core/problem/scaling";
import { lastFlightAmong } from "./earlier-flight.ts";
import { coordinateFeatures } from "./fit/coordinate-features.ts";
import { descriptorsAt, type Features, type FeaturesFor, type Smoothness } from "./fit/features.ts";
import { spreadOut } from "./fit/selection.ts";
import { Fitter, type Surrogate } from "./fit/surrogate.ts";
import type { ForceCalls } from "./force-calls.ts";
import { ModelField } from "./model-field.ts";

/** A search evaluates the model very often, so its kernel is small. Validation needs it accurate. */
const CAPACITIES = {
  search: { observations: 600, centres: 50 },
  validation: { observations: 1300, centres: 110 },
};
/** In eV: about how far above the higher end the energies of a reaction go. */
const REACTION_RANGE = 2;
/** Where the engine fails, it is asked halfway to what is known, up to this many times. */
const MOST_RETREATS = 3;

/** What one fit hands on to the next. It is stored in checkpoints. */
export type Hyperparameters = Smoothness;

/** A problem posed on one fit. */
export interface Fitted {
  readonly task: Task<Constraint>;
  /** About what it takes to bring one guess to a solution. */
  readonly guessWork: number;
}

/** An engine and the model of it, in the solver's scaled coordinates. This file alone calls on `fit/`. */
export class Model {
  /** True values and forces. They are NaN where the engine fails. */
  readonly truth: Field;
  private readonly fitter: Fitter;
  /** The newest fit, and the samples that it has seen. */
  private newest?: { surrogate: Surrogate; samples: Sample[]; features: Features };
  private readonly descriptors = new WeakMap<Features, WeakMap<Sample, Float64Array>>();

  constructor(
    private readonly problem: BoundaryProblem<Engine>,
    readonly scaling: Scaling,
    readonly calls: ForceCalls,
    readonly monitor: Monitor,
    ends: readonly Evaluated[],
    featuresFor?: FeaturesFor,
    public hyperparameters?: Hyperparameters,
  ) {
    const { potential: engine, from } = problem;
    const { dimension } = engine;
    const scaledOnes = new Float64Array(dimension);
    scaling.scaleGradient(new Float64Array(dimension).fill(1), scaledOnes, 0);
    const forceUnit = norm(scaledOnes, 0, dimension);
    const plain = featuresFor
      ? undefined
      : coordinateFeatures(
          from.map((_, a) => norm(scaling.scaledPoint(from.with(a, from[a] + 1)), 0, dimension)),
        );
    // Until the energy is known, and for shots that may start anywhere, the range is that of the ends and a little more.
    const highest = Math.max(ends[0].value, ends[1].value);
    const unit = problem.within && featuresFor ? REACTION_RANGE : scaling.energyUnit;
    const ceiling =
      scaling.constraint?.energy === undefined || problem.within ? highest + unit : scaling.energyZero;
    this.fitter = new Fitter(featuresFor ?? ((): Features => plain as Features), { ceiling, unit }, monitor);
    this.truth = {
      dimension,
      get noise(): number {
        return Math.max(forceUnit * calls.noise, calls.energyNoise / scaling.energyUnit, scaling.rounding);
      },
      hessiansIncluded: false,
      evaluate: (batch) => this.evaluate(batch),
      completeHessians() {
        throw new RangeError("An engine's Hessians come from its model.");
      },
    };
  }

  /** Fits the model to the calls so far, and best near the scaled points of `focus`. */
  async fit(
    purpose: keyof typeof CAPACITIES,
    constraint: Constraint,
    focus: readonly number[] = [],
  ): Promise<Fitted> {
    const { scaling, monitor } = this;
    const surrogate = await this.refit(purpose, this.userPoints(Float64Array.from(focus)));
    const field = new ModelField(surrogate, scaling, monitor);
    return {
      task: { field, monitor, end: scaling.end, ...constraint },
      guessWork: 1e7 + 500 * surrogate.cost + 8000 * scaling.dimension ** 3,
    };
  }

  /** The newest fit, one point at a time. It is refitted only when it is told to be. */
  async landscape(): Promise<Landscape> {
    const { calls } = this;
    let surrogate = await this.refit("validation", []);
    return {
      dimension: surrogate.dimension,
      hasHessian: true,
      evaluate: (point, gradient, hessian) => surrogate.evaluate(point, gradient, hessian),
      engine: {
        ask: (points) => calls.ask(points.map((point) => [...point])),
        earlierFlight: (wanted) => lastFlightAmong(calls.handOver(wanted.map((point) => [...point]))),
        nearest: (point) => this.nearest(point),
        get noise(): number {
          return calls.noise;
        },
        get energyNoise(): number {
          return calls.energyNoise;
        },
        refit: async (focus) => {
          surrogate = await this.refit("validation", focus);
        },
      },
    };
  }

  /** The newest fit one point at a time, as it stands. */
  get fixedLandscape(): Landscape {
    return this.fitted.surrogate;
  }

  private get fitted(): NonNullable<Model["newest"]> {
    if (!this.newest) throw new RangeError("The model has not been fitted yet.");
    return this.newest;
  }

  /** The newest fit as a field. */
  get field(): Field {
    return new ModelField(this.fitted.surrogate, this.scaling, this.monitor);
  }

  private async refit(
    purpose: keyof typeof CAPACITIES,
    focus: readonly ArrayLike<number>[],
  ): Promise<Surrogate> {
    const { samples, inherited, energyNoise } = this.calls;
    const order = {
      samples,
      inherited: inherited.length,
      focus,
      capacity: CAPACITIES[purpose],
      smoothness: this.hyperparameters,
      energyNoise,
    };
    const surrogate = await this.fitter.fit(order);
    this.hyperparameters = surrogate.smoothness;
    this.newest = { surrogate, samples, features: this.fitter.featuresFor(samples) };
    return surrogate;
  }

  private nearest(point: Float64Array): Sample {
    const { samples, features } = this.fitted;
    const known = this.descriptors.get(features) ?? new WeakMap<Sample, Float64Array>();
    this.descriptors.set(features, known);
    const here = descriptorsAt(features, point);
    const gaps = samples.map((sample) => {
      const there = known.get(sample) ?? descriptorsAt(features, sample.point);
      known.set(sample, there);
      return distance(here, 0, there, 0, here.length);
    });
    return samples[gaps.indexOf(Math.min(...gaps))] ?? samples[0];
  }

  /** The accurate model along a candidate, between the candidate's own ends. */
  async fitAlong({ constraint, path: { points } }: Candidate): Promise<Fitted> {
    const n = this.scaling.dimension;
    const { task, guessWork } = await this.fit("validation", constraint, points);
    const [start, end] = [points.slice(0, n), points.slice(-n)].map((point) => Float64Array.from(point));
    return { task: { ...task, start, end }, guessWork };
  }

  /**
   * Asks for forces beside those `count` of the scaled `points` that are least like any known. Each is moved by about
   * `scatter`, at random or mostly along its own `leans`, which shows the model the forces across the path too.
   */
  async learnAbout(
    points: Float64Array,
    count: number,
    scatter: number,
    random: Random,
    leans?: Float64Array,
  ): Promise<void> {
    const { samples, failures } = this.calls;
    const features = this.fitter.featuresFor(samples);
    const { rates } = features;
    const known = [...samples, ...failures].map(({ point }) => descriptorsAt(features, point));
    const offered = this.userPoints(points);
    const leaning = leans ? this.userPoints(points.map((x, i) => x + leans[i])) : offered;
    const places = offered.map((point) => descriptorsAt(features, point));
    let chosen = spreadOut(places, known, count, 0).map((i) => {
      const lean = leaning[i].map((q, a) => (q - offered[i][a]) * rates[a]);
      const length = Math.hypot(...lean);
      const direction = random
        .direction(lean.length)
        .map((part, a) => (length > 0 ? part / 2 + lean[a] / length : part));
      return offered[i].map((q, a) => q + (scatter * direction[a]) / rates[a]);
    });
    for (let retreats = 0; retreats <= MOST_RETREATS && chosen.length > 0; retreats++) {
      const answers = await this.calls.ask(chosen, true);
      chosen = chosen
        .filter((_, i) => !answers[i])
        .map((point) => {
          const gaps = samples.map((sample) => Math.hypot(...point.map((q, a) => q - sample.point[a])));
          const nearest = samples[gaps.indexOf(Math.min(...gaps))].point;
          return point.map((q, a) => (q + nearest[a]) / 2);
        });
    }
  }

  private async evaluate(batch: Batch): Promise<void> {
    const { scaling } = this;
    const n = scaling.dimension;
    const samples = await this.calls.ask(this.userPoints(batch.points.subarray(0, batch.count * n)));
    for (const [i, sample] of samples.entries()) {
      batch.values[i] = scaling.scaledEnergy(sample?.value ?? Number.NaN);
      if (sample) scaling.scaleGradient(Float64Array.from(sample.gradient), batch.gradients, i * n);
      else batch.gradients.fill(Number.NaN, i * n, (i + 1) * n);
    }
  }

  private userPoints(points: Float64Array): number[][] {
    const { scaling, problem } = this;
    const n = scaling.dimension;
    return Array.from({ length: points.length / n }, (_, i) => {
      const point = [...problem.to];
      // The ends are known already, and rounding must not hide that.
      if (distance(points, i * n, scaling.end, 0, n) > 0) scaling.userPoint(points, i * n, point);
      return point;
    });
  }
}
