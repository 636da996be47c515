import { OPTIONS } from "../driver/options.ts";
import type { Random } from "../linear/random.ts";
import { distance, dot, norm } from "../linear/vector.ts";
import { Polyline } from "../path/polyline.ts";
import { Batch, manyDimensions, type Task } from "../problem/field.ts";
import { productWith } from "../problem/hessian.ts";
import { Flights, mostFlights } from "./flights.ts";
import type { GuessSource } from "./source.ts";
import { type Saddle, Valley } from "./valley.ts";

const { saddle: TUNING, actionMargin } = OPTIONS.guesses;

/** Where a flight comes nearest to a point. */
interface Approach {
  readonly step: number;
  readonly miss: number;
}

/**
 * Flights launched both ways from the highest saddle, chosen for coming near both ends.
 * Close to the barrier's energy, hardly any flight from an end finds the way through.
 */
export const saddleFlights: GuessSource = {
  name: "flights from the saddle",
  async *guesses({ task, surface, index, random, mostAction }) {
    const n = task.field.dimension;
    if (task.time !== undefined || n === 1 || manyDimensions(task.field)) return;
    const saddle = await (await Valley.find(surface, random, 0.01)).saddle();
    const spare = task.energy - (saddle?.value ?? Infinity);
    if (!saddle || !(spare > 0 && spare < TUNING.narrowGate)) return;
    const steps = Math.round(60 * 1.5 ** (index % 6));
    const count = Math.min(64 * (index + 1), mostFlights(n, steps));
    const { starts, directions } = await launches(task, saddle, random, count);
    const [onward, back] = [new Flights(task, count, steps), new Flights(task, count, steps)];
    await onward.fly(starts, directions, mostAction());
    await back.fly(
      starts,
      directions.map((part) => -part),
      mostAction(),
    );
    const origin = new Float64Array(n);
    const pairs = Array.from({ length: count }, (_, flight) => {
      const [first, last] = [approach(back, flight, origin), approach(onward, flight, task.end)];
      const action = back.actionAt(flight, first.step) + onward.actionAt(flight, last.step);
      return { flight, first, last, action, score: (first.miss + last.miss) * action };
    }).filter(({ score, action }) => score > 0 && action < actionMargin * mostAction());
    pairs.sort((a, b) => a.score - b.score);
    for (const { flight, first, last } of pairs.slice(0, TUNING.offers)) {
      yield join(task, back, onward, flight, first.step, last.step);
    }
  },
};

/** Points in the gate, across the valley, and directions that lead along it toward `to`. */
async function launches(
  task: Task,
  { point, value, hessian, tangent }: Saddle,
  random: Random,
  count: number,
): Promise<{ starts: Batch; directions: Float64Array }> {
  const n = task.field.dimension;
  const starts = new Batch(n, count);
  const directions = new Float64Array(count * n);
  for (let flight = 0; flight < count; flight++) {
    const [offset, heading] = [random.direction(n), random.direction(n)];
    const along = dot(offset, 0, tangent, 0, n);
    const across = offset.map((part, a) => part - along * tangent[a]);
    const stiffness = dot(across, 0, productWith(hessian, across), 0, n);
    const reach = Math.sqrt((1.8 * (task.energy - value)) / Math.abs(stiffness));
    const size = random.uniform() * Math.min(reach, 0.2 / norm(across, 0, n));
    const sign = Math.sign(dot(heading, 0, tangent, 0, n));
    for (let a = 0; a < n; a++) {
      starts.points[flight * n + a] = point[a] + size * across[a];
      directions[flight * n + a] = sign * heading[a];
    }
  }
  await task.field.evaluate(starts);
  return { starts, directions };
}

function approach(flights: Flights, flight: number, point: Float64Array): Approach {
  let nearest = { step: 0, miss: Infinity };
  for (let step = 1; step < flights.lengths[flight]; step++) {
    const miss = distance(flights.states, flights.offset(flight, step), point, 0, point.length);
    if (miss < nearest.miss) nearest = { step, miss };
  }
  return nearest;
}

/** The flight back, reversed, and then the flight onward, each bent to meet its end. */
function join(
  { end }: Task,
  back: Flights,
  onward: Flights,
  flight: number,
  first: number,
  last: number,
): Polyline {
  const n = end.length;
  const times = new Float64Array(first + last + 1);
  const points = new Float64Array(times.length * n);
  for (let i = 0; i < times.length; i++) {
    const early = i < first;
    const [flights, step, final] = early ? [back, first - i, first] : [onward, i - first, last];
    const elapsed = flights.timeAt(flight, step);
    times[i] = back.timeAt(flight, first) + (early ? -elapsed : elapsed);
    const share = elapsed / flights.timeAt(flight, final);
    for (let a = 0; a < n; a++) {
      const miss = (early ? 0 : end[a]) - flights.states[flights.offset(flight, final) + a];
      points[i * n + a] = flights.states[flights.offset(flight, step) + a] + share * miss;
    }
  }
  return new Polyline(times, points);
}
