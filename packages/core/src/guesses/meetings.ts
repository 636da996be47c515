import { OPTIONS } from "../driver/options.ts";
import type { Flights, Joint } from "./flights.ts";
import { KdTree } from "./kd-tree.ts";

const { stitching: TUNING } = OPTIONS.guesses;

/** A state of a flight from one end that is near a reversed state of a flight from the other. */
export interface Meeting extends Joint {
  /** The distance in phase space, across the flow. */
  readonly gap: number;
  readonly action: number;
}

/** The meetings whose joined flights have less than `mostAction`, and the work that finding them took. */
export function findMeetings(
  forward: Flights,
  backward: Flights,
  mostAction: number,
  firstStep: number,
): { meetings: Meeting[]; work: number } {
  const { n } = forward;
  const lever = velocityLever(forward, backward);
  const { tree, places } = reversedStates(backward, lever, firstStep);
  const query = new Float64Array(2 * n);
  const meetings: Meeting[] = [];
  let queries = 0;
  for (let flight = 0; flight < forward.count; flight++) {
    for (let first = Math.max(1, firstStep); first < forward.lengths[flight]; first += TUNING.stretch) {
      let [radius, bestStep, bestPlace] = [Infinity, 0, -1];
      for (
        let step = first;
        step < Math.min(first + TUNING.stretch, forward.lengths[flight]);
        step += TUNING.skip
      ) {
        const at = forward.offset(flight, step);
        for (let a = 0; a < 2 * n; a++) query[a] = forward.states[at + a] * (a < n ? 1 : lever);
        const found = tree.nearest(
          query,
          radius,
          mostAction - forward.states[at + 2 * n + 1],
          TUNING.comparisons,
        );
        queries++;
        if (found < 0) continue;
        radius = Math.sqrt(tree.squaredDistance);
        bestStep = step;
        bestPlace = places[found];
      }
      if (bestPlace >= 0) meetings.push(meetingOf(forward, flight, bestStep, backward, bestPlace, lever));
    }
  }
  return { meetings, work: tree.compared * (4 + 2 * n) + queries * 150 + places.length * (300 + 20 * n) };
}

/** The time that turns a velocity into a comparable distance: about that of one radian of vibration. */
function velocityLever(...clouds: Flights[]): number {
  let [speeds, accelerations, spread, states] = [0, 0, 0, 0];
  for (const cloud of clouds) {
    const { states: s, stride, n } = cloud;
    for (let flight = 0; flight < cloud.count; flight += Math.ceil(cloud.count / 32)) {
      for (let step = 1; step < cloud.lengths[flight]; step++) {
        const at = cloud.offset(flight, step);
        const dt = s[at + 2 * n] - s[at - stride + 2 * n];
        let [speed, change, reach] = [0, 0, 0];
        for (let a = 0; a < n; a++) {
          speed += s[at + n + a] ** 2;
          change += (s[at + n + a] - s[at - stride + n + a]) ** 2;
          reach += s[at + a] ** 2;
        }
        // Flights that escape would drown the rest.
        const weight = 1 / (1 + reach * reach);
        speeds += weight * Math.sqrt(speed);
        accelerations += (weight * Math.sqrt(change)) / dt;
        spread += weight * Math.sqrt(reach);
        states += weight;
      }
    }
  }
  return Math.min(speeds / accelerations, Math.max(spread, states) / speeds) || 1;
}

function reversedStates(
  cloud: Flights,
  lever: number,
  firstStep: number,
): { tree: KdTree; places: Int32Array } {
  const { n } = cloud;
  const total = cloud.lengths.reduce(
    (sum, length) => sum + Math.ceil(Math.max(0, length - firstStep) / TUNING.skip),
    0,
  );
  const points = new Float64Array(total * 2 * n);
  const actions = new Float64Array(total);
  const places = new Int32Array(total);
  for (let flight = 0, i = 0; flight < cloud.count; flight++) {
    for (let step = firstStep; step < cloud.lengths[flight]; step += TUNING.skip, i++) {
      const at = cloud.offset(flight, step);
      for (let a = 0; a < 2 * n; a++) points[i * 2 * n + a] = cloud.states[at + a] * (a < n ? 1 : -lever);
      actions[i] = cloud.states[at + 2 * n + 1];
      places[i] = flight * cloud.steps + step;
    }
  }
  return { tree: new KdTree(points, actions, 2 * n), places };
}

/** A gap along the flow is only a shift in time, so it is taken out of the gap and added to the time. */
function meetingOf(
  ahead: Flights,
  forward: number,
  forwardStep: number,
  behind: Flights,
  place: number,
  lever: number,
): Meeting {
  const { n } = ahead;
  const [f, b] = [ahead.states, behind.states];
  const [i, j] = [ahead.offset(forward, forwardStep), place * behind.stride];
  let [squared, along, flow, extraAction] = [0, 0, 0, 0];
  for (let a = 0; a < 2 * n; a++) {
    const gap = a < n ? b[j + a] - f[i + a] : -lever * (b[j + a] + f[i + a]);
    const lastStep = (f[i + a] - f[i - ahead.stride + a]) * (a < n ? 1 : lever);
    squared += gap * gap;
    along += gap * lastStep;
    flow += lastStep * lastStep;
    if (a < n) extraAction += (gap * (f[i + n + a] - b[j + n + a])) / 2;
  }
  const steps = Math.max(-0.9, Math.min(TUNING.skip, along / flow));
  return {
    gap: Math.sqrt(Math.max(0, squared - 2 * steps * along + steps * steps * flow)),
    time: f[i + 2 * n] + b[j + 2 * n] + steps * (f[i + 2 * n] - f[i - ahead.stride + 2 * n]),
    action: f[i + 2 * n + 1] + b[j + 2 * n + 1] + extraAction,
    forward,
    forwardStep,
    backward: Math.floor(place / behind.steps),
    backwardStep: place % behind.steps,
  };
}
