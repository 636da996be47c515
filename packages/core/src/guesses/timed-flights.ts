import { OPTIONS } from "../driver/options.ts";
import { distance } from "../linear/vector.ts";
import type { Polyline } from "../path/polyline.ts";
import type { FixedTime, Task } from "../problem/field.ts";
import { evaluatedEnds, Flights, mostFlights, stitch } from "./flights.ts";
import { KdTree } from "./kd-tree.ts";
import type { Round } from "./source.ts";

const { timedFlights: TUNING, flights: FLIGHTS, stitching: STITCHING } = OPTIONS.guesses;

/** For a fixed time: flights of many energies from both ends, for half the time each, joined where they nearly meet. */
export async function* timedFlights(
  task: Task<FixedTime>,
  { index, random, mostAction }: Round,
): AsyncIterable<Polyline> {
  const n = task.field.dimension;
  const half = task.time / 2;
  const steps = Math.round(TUNING.steps.first * TUNING.steps.growth ** (index % TUNING.steps.rounds));
  const count = Math.min(TUNING.flights * n * (1 + (index >> 2)), mostFlights(n, steps));
  const ends = await evaluatedEnds(task);
  const floor = Math.max(ends[0].values[0], ends[1].values[0]);
  const fastest = TUNING.speeds[index % TUNING.speeds.length];
  const clouds = [];
  for (const end of ends) {
    const directions = new Float64Array(count * n);
    for (let i = 0; i < count; i++) directions.set(random.direction(n), i * n);
    const energies = new Float64Array(count).map(() => floor + (fastest * random.uniform()) ** 2 / 2);
    const flights = new Flights(task, energies, steps);
    await flights.fly(end, directions, Infinity, half);
    clouds.push({ flights, ...halfway(flights, half) });
  }
  const [ahead, behind] = clouds;
  if (behind.arrived.length === 0) return;
  const lever = half / Math.max(1, (FLIGHTS.phasePerStep * ahead.meanSteps) / 2);
  const weigh = (states: Float64Array, sign: number): Float64Array =>
    states.map((part, k) => (k % (2 * n) < n ? part : sign * lever * part));
  const tree = new KdTree(weigh(behind.states, -1), new Float64Array(behind.arrived.length), 2 * n);
  const queries = weigh(ahead.states, 1);
  const pairs = ahead.arrived.map((early, i) => {
    const nearest = tree.nearest(
      queries.subarray(2 * n * i, 2 * n * (i + 1)),
      Infinity,
      0,
      STITCHING.comparisons,
    );
    return { early, late: behind.arrived[nearest], gap: Math.sqrt(tree.squaredDistance), at: 2 * n * i };
  });
  await task.monitor.spend(tree.compared * (4 + 2 * n) + count * (450 + 20 * n));
  const offered: typeof pairs = [];
  for (const pair of pairs.filter(({ late }) => late).sort((a, b) => a.gap - b.gap)) {
    const { early, late, gap, at } = pair;
    const objective = early.objective + late.objective;
    if (objective > mostAction() + TUNING.margin * (Math.abs(objective) + 1)) continue;
    if (offered.some((other) => distance(queries, at, queries, other.at, 2 * n) < TUNING.apart + 4 * gap))
      continue;
    const joint = {
      forward: early.flight,
      forwardStep: early.step,
      backward: late.flight,
      backwardStep: late.step,
    };
    yield stitch(ahead.flights, behind.flights, { ...joint, time: task.time });
    if (offered.push(pair) >= TUNING.offers) return;
  }
}

/** The flights that lasted until `time`: the step before it, ∫ (K − V) dt so far, and their states side by side. */
function halfway(
  flights: Flights,
  time: number,
): {
  arrived: { flight: number; step: number; objective: number }[];
  states: Float64Array;
  meanSteps: number;
} {
  const { n, stride, lengths, energies } = flights;
  const [arrived, states]: [{ flight: number; step: number; objective: number }[], number[]] = [[], []];
  for (let flight = 0; flight < flights.count; flight++) {
    const step = lengths[flight] - 2;
    if (step < 1 || flights.timeAt(flight, step + 1) < time) continue;
    const share =
      (time - flights.timeAt(flight, step)) /
      (flights.timeAt(flight, step + 1) - flights.timeAt(flight, step));
    const at = flights.offset(flight, step);
    const between = (k: number): number =>
      (1 - share) * flights.states[at + k] + share * flights.states[at + stride + k];
    for (let k = 0; k < 2 * n; k++) states.push(between(k));
    arrived.push({ flight, step, objective: between(2 * n + 1) - energies[flight] * time });
  }
  const meanSteps = arrived.reduce((sum, { step }) => sum + step, 0) / Math.max(1, arrived.length);
  return { arrived, states: Float64Array.from(states), meanSteps };
}
