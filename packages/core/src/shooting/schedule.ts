import { clamp, intervalOf } from "../linear/vector.ts";

/** From one step to the next, the length changes by this share at most. The kicks of a flight need that to be smooth. */
const GRADING = 0.25;
/** Steps are planned this far past each end, for a flight that must go on. */
const SPARE_STEPS = 16;
/** Each way. A flight that would need more ends short, and so does not land. */
const MOST_STEPS = 20_000;

/** The longest step that is wanted at each of some times, counted from the launch. */
export interface StepLimits {
  readonly times: readonly number[];
  readonly steps: readonly number[];
}

/** The times at which the steps of a flight end. Step 0 ends at the launch, and those before it are negative. */
export class Schedule {
  private constructor(
    private readonly times: Float64Array,
    private readonly zero: number,
  ) {}

  /** Steps that vary smoothly, and keep to `longest` and to the limits, over a flight that runs so long each way. */
  static of(durations: readonly number[], longest: number, limits: readonly StepLimits[] = []): Schedule {
    const allowed = (time: number): number =>
      limits.reduce(
        (least, { times, steps }) =>
          times.reduce((own, at, i) => Math.min(own, steps[i] + GRADING * Math.abs(time - at)), least),
        longest,
      );
    const [before, after] = durations.map((duration, side) => {
      const steps: number[] = [];
      for (
        let time = 0, spare = 0;
        spare < SPARE_STEPS;
        spare += time < duration && steps.length < MOST_STEPS ? 0 : 1
      ) {
        steps.push(allowed((2 * side - 1) * (time + allowed((2 * side - 1) * time) / 2)));
        time += steps[steps.length - 1];
      }
      return steps;
    });
    let steps = [...before.toReversed(), ...after];
    for (let round = 0; round < 4; round++)
      steps = steps.map((step, i, all) => ((all[i - 1] ?? step) + 2 * step + (all[i + 1] ?? step)) / 4);
    const times = new Float64Array(steps.length + 1);
    for (let i = before.length; i < steps.length; i++) times[i + 1] = times[i] + steps[i];
    for (let i = before.length - 1; i >= 0; i--) times[i] = times[i + 1] - steps[i];
    return new Schedule(times, before.length);
  }

  timeAt(k: number): number {
    return this.times[this.zero + k];
  }

  /** The last step that ends at `time` or before. */
  stepAt(time: number): number {
    return intervalOf(this.times, time) - this.zero;
  }

  /** How many steps each way cover these durations. */
  stepsFor([before, after]: readonly number[]): number[] {
    const [mostBefore, mostAfter] = [this.zero, this.times.length - 1 - this.zero].map(
      (planned) => planned - SPARE_STEPS + 2,
    );
    return [clamp(-this.stepAt(-before), 1, mostBefore), clamp(this.stepAt(after) + 1, 1, mostAfter)];
  }

  /** The time that the end of step `k` stands for in a sum over all: the derivative of time by the step's number. */
  weightAt(k: number): number {
    return (8 * (this.timeAt(k + 1) - this.timeAt(k - 1)) - (this.timeAt(k + 2) - this.timeAt(k - 2))) / 12;
  }
}
