import { lengthOf, plus } from "@birkhoff/core/linear/arrays";
import type { Motion, Sample } from "@birkhoff/core/problem/landscape";

/** A flight asks at its launch, and then one step back and one on, in turns. These are its first calls, by time. */
const ORDER = [3, 1, 0, 2, 4];
/** From step to step, a flight changes course by less than this share of a step. */
const MOST_BEND = 0.45;

/** The steps around the launch of the last flight among some calls, which are in the order in which they were made. */
export function lastFlightAmong(samples: readonly Sample[]): Motion | undefined {
  for (let launch = samples.length - ORDER.length; launch >= 0; launch--) {
    const points = ORDER.map((k) => Float64Array.from(samples[launch + k].point));
    const steps = points.slice(1).map((point, k) => plus(point, -1, points[k]));
    const smooth = steps
      .slice(1)
      .every((step, k) => lengthOf(plus(step, -1, steps[k])) < MOST_BEND * lengthOf(step));
    if (smooth) return { points, times: [...ORDER.keys()] };
  }
  return undefined;
}
