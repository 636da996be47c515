import type { Monitor } from "@birkhoff/core/driver/monitor";
import type { Candidate } from "@birkhoff/core/driver/state";
import type { Random } from "@birkhoff/core/linear/random";
import { distance, norm } from "@birkhoff/core/linear/vector";
import type { Batch, Constraint, Field, Task } from "@birkhoff/core/problem/field";
import type { Engine } from "@birkhoff/core/problem/potential";
import type { BoundaryProblem } from "@birkhoff/core/problem/problem";
import type { Scaling } from "@birkhoff/core/problem/scaling";
import { Features } from "./fit/features.ts";
import type { Smoothness } from "./fit/fit.ts";
import { spreadOut } from "./fit/selection.ts";
import { fitSurrogate } from "./fit/surrogate.ts";
import type { ForceCalls } from "./force-calls.ts";
import { ModelField } from "./model-field.ts";

/** A search evaluates the model very often, so its kernel is small. Validation needs it accurate. */
const CAPACITIES = {
  search: { observations: 600, centres: 50 },
  validation: { observations: 1300, centres: 110 },
};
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
  private readonly features: Features;

  constructor(
    private readonly problem: BoundaryProblem<Engine>,
    readonly scaling: Scaling,
    readonly calls: ForceCalls,
    readonly monitor: Monitor,
    public hyperparameters?: Hyperparameters,
  ) {
    const { potential: engine, from, to } = problem;
    const { dimension } = engine;
    const scaledOnes = new Float64Array(dimension);
    scaling.scaleGradient(new Float64Array(dimension).fill(1), scaledOnes, 0);
    const forceUnit = norm(scaledOnes, 0, dimension);
    this.features = new Features(engine, from, to, scaling);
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
    const surrogate = await fitSurrogate(this.features, scaling, monitor, {
      samples: this.calls.samples,
      focus: this.userPoints(Float64Array.from(focus)),
      capacity: CAPACITIES[purpose],
      smoothness: this.hyperparameters,
    });
    this.hyperparameters = surrogate.smoothness;
    const field = new ModelField(surrogate, scaling, monitor);
    return {
      task: { field, monitor, end: scaling.end, ...constraint },
      guessWork: 1e7 + 500 * surrogate.cost + 8000 * scaling.dimension ** 3,
    };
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
    const { rates } = this.features;
    const descriptors = this.features.descriptorsFor(samples);
    const known = [...samples, ...failures].map(({ point }) => descriptors.at(point));
    const offered = this.userPoints(points);
    const leaning = leans ? this.userPoints(points.map((x, i) => x + leans[i])) : offered;
    const places = offered.map((point) => descriptors.at(point));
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
