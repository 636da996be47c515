import { OPTIONS } from "../driver/options.ts";
import { distance } from "../linear/vector.ts";
import { isAtRest } from "../newton/rest.ts";
import { Polyline } from "../path/polyline.ts";
import { evaluatedEnds, Flights } from "./flights.ts";
import type { GuessSource } from "./source.ts";

const { fromRest: TUNING, actionMargin, mostFailures } = OPTIONS.guesses;

/** From an end at rest there is only one motion. Each time that it comes by the other end is a guess. */
export const flightFromRest: GuessSource = {
  name: "flight from rest",
  async *guesses({ task, known, mostAction }) {
    if (task.time !== undefined) return;
    const n = task.field.dimension;
    const ends = await evaluatedEnds(task);
    const [first, last] = ends.map((end) => isAtRest(task, end));
    if (!first && !last) return;
    const [origin, goal] = first ? ends : ends.toReversed();
    const flight = new Flights(task, 1, TUNING.steps);
    await flight.fly(origin, new Float64Array(n), Infinity);
    const missAt = (step: number): number =>
      distance(flight.states, flight.offset(0, step), goal.points, 0, n);
    for (let step = 1, offered = 0; step + 1 < flight.lengths[0]; step++) {
      const [before, miss, after] = [missAt(step - 1), missAt(step), missAt(step + 1)];
      if (!(miss <= before && miss < after && miss < TUNING.near + after - miss + before - miss)) continue;
      if (flight.actionAt(0, step - 1) > actionMargin * mostAction()) return;
      if (offered++ >= known().length + mostFailures) return;
      const [times, points] = [new Float64Array(step + 1), new Float64Array((step + 1) * n)];
      for (let i = 0; i <= step; i++) {
        const at = first ? i : step - i;
        times[i] = Math.abs(flight.timeAt(0, at) - flight.timeAt(0, first ? 0 : step));
        points.set(flight.states.subarray(flight.offset(0, at), flight.offset(0, at) + n), i * n);
      }
      yield new Polyline(times, points);
    }
  },
};
