import type { Monitor } from "@birkhoff/core/driver/monitor";
import type { Random } from "@birkhoff/core/linear/random";
import { distance, norm } from "@birkhoff/core/linear/vector";
import type { Batch, Field, Task } from "@birkhoff/core/problem/field";
import type { Engine } from "@birkhoff/core/problem/potential";
import type { BoundaryProblem } from "@birkhoff/core/problem/problem";
import type { Scaling } from "@birkhoff/core/problem/scaling";
import { Features } from "./fit/features.ts";
import { spreadOut } from "./fit/selection.ts";
import { type Capacity, fitSurrogate } from "./fit/surrogate.ts";
import type { ForceCalls } from "./force-calls.ts";
import { ModelField } from "./model-field.ts";
import type { ModelMonitor } from "./model-monitor.ts";
import type { State } from "./state.ts";

/** A problem posed on the model. */
export interface ModelTask extends Task {
  readonly monitor: ModelMonitor;
  /** About what it takes to bring one guess to a solution. */
  readonly usualWork: number;
}

/** The engine and its model, both in the solver's scaled coordinates. */
export class Laboratory {
  /** True values and forces. They are NaN where the engine fails. */
  readonly truth: Field;
  private readonly features: Features;

  /** `modelMonitor` takes the work on the model, which is not to be reported as found or as calls. */
  constructor(
    private readonly problem: BoundaryProblem<Engine>,
    readonly scaling: Scaling,
    readonly calls: ForceCalls,
    readonly monitor: Monitor,
    private readonly modelMonitor: ModelMonitor,
  ) {
    const { potential: engine, from, to } = problem;
    const { dimension } = engine;
    const noise = new Float64Array(dimension);
    scaling.scaleGradient(new Float64Array(dimension).fill(engine.noise), noise, 0);
    this.features = new Features(engine, from, to, scaling);
    this.truth = {
      dimension,
      noise: Math.max(norm(noise, 0, dimension), scaling.rounding),
      hessiansIncluded: false,
      evaluate: (batch) => this.evaluate(batch),
      completeHessians() {
        throw new RangeError("An engine's Hessians come from its model.");
      },
    };
  }

  /** Fits the model to the calls so far, and best near the scaled points of `focus`. */
  async model(state: State, capacity: Capacity, focus: ArrayLike<number> = []): Promise<ModelTask> {
    const { scaling, modelMonitor: monitor } = this;
    const surrogate = await fitSurrogate(this.features, scaling, monitor, {
      samples: this.calls.samples,
      focus: this.userPoints(Float64Array.from(focus)),
      capacity,
      smoothness: state.smoothness,
    });
    state.smoothness = surrogate.smoothness;
    const field = new ModelField(surrogate, scaling, monitor);
    return {
      field,
      monitor,
      end: scaling.end,
      energy: 0,
      usualWork: 1e7 + 500 * surrogate.cost + 8000 * scaling.dimension ** 3,
    };
  }

  /**
   * Asks for forces beside those `count` of the scaled `points` that are least like any known. Each is moved by about
   * `scatter`, at random or mostly along its own `leans`, which shows the model the forces across the path too.
   * Where the engine fails, it asks halfway to the nearest known point.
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
    const chosen = spreadOut(places, known, count, 0).map((i) => {
      const lean = leaning[i].map((q, a) => (q - offered[i][a]) * rates[a]);
      const length = Math.hypot(...lean);
      const direction = random
        .direction(lean.length)
        .map((part, a) => (length > 0 ? part / 2 + lean[a] / length : part));
      return offered[i].map((q, a) => q + (scatter * direction[a]) / rates[a]);
    });
    const answers = await this.calls.ask(chosen, true);
    const retreats = chosen
      .filter((_, i) => !answers[i])
      .map((point) => {
        const gaps = samples.map((sample) => Math.hypot(...point.map((q, a) => q - sample.point[a])));
        const nearest = samples[gaps.indexOf(Math.min(...gaps))].point;
        return point.map((q, a) => (q + nearest[a]) / 2);
      });
    await this.calls.ask(retreats, true);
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
