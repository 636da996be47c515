import { OPTIONS } from "../driver/options.ts";
import type { Random } from "../linear/random.ts";
import { copy, norm } from "../linear/vector.ts";
import { Polyline } from "../path/polyline.ts";
import { Batch, type Constraint, type Task } from "../problem/field.ts";

const { flights: TUNING } = OPTIONS.guesses;

export function mostFlights(dimension: number, steps: number): number {
  return Math.ceil(TUNING.mostStored / (steps * (2 * dimension + 2)));
}

/**
 * Approximate flights, by Verlet's rule with a step of its own for
 * each. They only have to come near a trajectory: Newton's method makes it exact.
 */
export class Flights {
  /** For each flight and step: position, velocity, time and action. */
  readonly states: Float64Array;
  readonly count: number;
  readonly energies: Float64Array;
  readonly stride: number;
  /** How many states each flight has. */
  readonly lengths: Int32Array;
  /** The dimension. */
  readonly n: number;
  private readonly stepSizes: Float64Array;
  private readonly gradients: Float64Array;
  /** Squared, and at least the chord. */
  private readonly reaches: Float64Array;

  /** `flights` is their number or, where the task has no energy, an energy for each. */
  constructor(
    private readonly task: Task<Constraint>,
    flights: number | Float64Array,
    readonly steps: number,
  ) {
    this.energies = typeof flights === "number" ? new Float64Array(flights).fill(task.energy ?? 0) : flights;
    const count = this.energies.length;
    this.count = count;
    this.n = task.field.dimension;
    this.stride = 2 * this.n + 2;
    this.states = new Float64Array(count * steps * this.stride);
    this.lengths = new Int32Array(count);
    this.stepSizes = new Float64Array(count);
    this.reaches = new Float64Array(count).fill(1);
    this.gradients = new Float64Array(count * this.n);
  }

  offset(flight: number, step: number): number {
    return (flight * this.steps + step) * this.stride;
  }

  timeAt(flight: number, step: number): number {
    return this.states[this.offset(flight, step) + 2 * this.n];
  }

  actionAt(flight: number, step: number): number {
    return this.states[this.offset(flight, step) + 2 * this.n + 1];
  }

  /**
   * Flies along each of the unit `directions` until the steps are used up, or the action or the time
   * reaches its most. `starts` has been evaluated, and holds one point for all or one for each.
   */
  async fly(starts: Batch, directions: Float64Array, mostAction: number, mostTime = Infinity): Promise<void> {
    const { n, task, count } = this;
    const batch = new Batch(n, count);
    const flying = new Int32Array(count).map((_, flight) => flight);
    for (const flight of flying) {
      const [at, start] = [this.offset(flight, 0), flight % starts.count];
      const speed = Math.sqrt(2 * Math.max(0, this.energies[flight] - starts.values[start]));
      copy(this.states, at, starts.points, start * n, n);
      for (let a = 0; a < n; a++) this.states[at + n + a] = speed * directions[flight * n + a];
      copy(this.gradients, flight * n, starts.gradients, start * n, n);
      // A cautious start, since nothing is known yet of the stiffness.
      this.stepSizes[flight] =
        (0.1 * TUNING.longestStep) / (1 + speed + Math.sqrt(norm(starts.gradients, start * n, n)));
    }
    this.lengths.fill(1);
    for (let step = 1; step < this.steps && batch.count > 0; step++) {
      for (let i = 0; i < batch.count; i++) this.drift(flying[i], step, batch.points, i * n);
      await task.field.evaluate(batch);
      task.monitor.work += batch.count * (40 + 10 * n);
      let left = 0;
      for (let i = 0; i < batch.count; i++) {
        const goesOn =
          this.land(flying[i], step, batch, i) < mostAction && this.timeAt(flying[i], step) < mostTime;
        if (goesOn) flying[left++] = flying[i];
      }
      batch.count = left;
    }
  }

  private drift(flight: number, step: number, out: Float64Array, outAt: number): void {
    const { n, states, gradients } = this;
    const from = this.offset(flight, step - 1);
    const dt = this.stepSizes[flight];
    for (let a = 0; a < n; a++) {
      out[outAt + a] = states[from + a] + dt * (states[from + n + a] - (dt / 2) * gradients[flight * n + a]);
    }
  }

  /** Completes a step and sizes the next. Returns the action so far, or NaN if the flight has gone wrong. */
  private land(flight: number, step: number, batch: Batch, i: number): number {
    const { n, states, gradients, stride } = this;
    const to = this.offset(flight, step);
    const from = to - stride;
    const launch = this.offset(flight, 0);
    const dt = this.stepSizes[flight];
    let speedSquared = 0;
    let moved = 0;
    let forceChange = 0;
    let force = 0;
    let reach = 0;
    for (let a = 0; a < n; a++) {
      const x = batch.points[i * n + a];
      const gradient = batch.gradients[i * n + a];
      const before = gradients[flight * n + a];
      const v = states[from + n + a] - (dt / 2) * (before + gradient);
      states[to + a] = x;
      states[to + n + a] = v;
      gradients[flight * n + a] = gradient;
      speedSquared += v * v;
      moved += (x - states[from + a]) * (x - states[from + a]);
      forceChange += (gradient - before) * (gradient - before);
      force += gradient * gradient;
      reach += (x - states[launch + a]) * (x - states[launch + a]);
    }
    const twiceKinetic = 2 * (this.energies[flight] - batch.values[i]);
    if (!(Math.abs(twiceKinetic - speedSquared) < 2 + speedSquared + force * dt * dt * 10)) return Number.NaN;
    // Draws the speed toward the right energy, gently enough to be harmless at a turning point.
    const correction = 1 + (twiceKinetic - speedSquared) / (2 * (speedSquared + 30 * force * dt * dt));
    if (correction > 0.7 && correction < 1.3) for (let a = 0; a < n; a++) states[to + n + a] *= correction;
    states[to + 2 * n] = states[from + 2 * n] + dt;
    states[to + 2 * n + 1] = states[from + 2 * n + 1] + moved / dt;
    this.lengths[flight] = step + 1;
    this.reaches[flight] = Math.max(this.reaches[flight], reach);
    const longest = TUNING.longestStep * Math.sqrt(this.reaches[flight]);
    const stiffStep = TUNING.phasePerStep / Math.sqrt(Math.sqrt(forceChange / moved));
    const farStep = longest / (Math.sqrt(speedSquared) + Math.sqrt(Math.sqrt(force) * longest));
    this.stepSizes[flight] = Math.min(dt * (step < 6 ? 1.5 : 1.15), stiffStep, farStep);
    return moved > 0 ? states[to + 2 * n + 1] : Number.NaN;
  }
}

export async function evaluatedEnds({ field, start, end }: Task<Constraint>): Promise<Batch[]> {
  const ends = [new Batch(field.dimension, 1), new Batch(field.dimension, 1)];
  if (start) ends[0].points.set(start);
  ends[1].points.set(end);
  for (const batch of ends) await field.evaluate(batch);
  return ends;
}

/** Where a flight from the start goes over into a reversed flight from the end, and the time of the two together. */
export interface Joint {
  readonly time: number;
  readonly forward: number;
  readonly forwardStep: number;
  readonly backward: number;
  readonly backwardStep: number;
}

/** The forward flight, then the backward one reversed, with what is left of the gap shared between them. */
export function stitch(ahead: Flights, behind: Flights, meeting: Joint): Polyline {
  const { n } = ahead;
  const { forward, forwardStep, backward, backwardStep, time } = meeting;
  const times = new Float64Array(forwardStep + backwardStep + 1);
  const points = new Float64Array(times.length * n);
  const [last, first] = [ahead.offset(forward, forwardStep), behind.offset(backward, backwardStep)];
  const joint = time - behind.states[first + 2 * n];
  const lag = joint - ahead.states[last + 2 * n];
  for (let i = 0; i < times.length; i++) {
    const early = i < forwardStep;
    const { states } = early ? ahead : behind;
    const at = early ? ahead.offset(forward, i) : behind.offset(backward, times.length - 1 - i);
    times[i] = early ? states[at + 2 * n] : time - states[at + 2 * n];
    const share = times[i] / time - (early ? 0 : 1);
    for (let a = 0; a < n; a++) {
      const gap = behind.states[first + a] - ahead.states[last + a] - lag * ahead.states[last + n + a];
      points[i * n + a] = states[at + a] + share * gap;
    }
  }
  return new Polyline(times, points);
}

/** Evenly spread where that is easy, else at random. */
export function spreadDirections(random: Random, n: number, count: number): Float64Array {
  if (n === 1) return Float64Array.of(1, -1);
  const all = new Float64Array(count * n);
  const turn = random.uniform();
  for (let i = 0; i < count; i++) {
    const angle = (2 * Math.PI * (i + turn)) / count;
    all.set(n === 2 ? [Math.cos(angle), Math.sin(angle)] : random.direction(n), i * n);
  }
  return all;
}
