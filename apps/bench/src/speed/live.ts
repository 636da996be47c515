import type { PathGuess } from "@birkhoff/core";
import { firstTrajectory } from "@birkhoff/web/worker/trajectories";
import { median } from "../measure/statistics.ts";
import { timed } from "../measure/stopwatch.ts";

const TRANSITION = {
  potential: { name: "muller-brown" },
  from: [-0.558224, 1.441726],
  to: [0.623499, 0.028038],
  energy: -20,
};
const DRAG = { steps: 20, stride: 0.01 };

/** Seconds to the first checked trajectory. They are infinite where none came in the time that the page allows. */
export interface LiveStudy {
  /** With no guess, and before the solver's code is compiled. */
  readonly opening: number;
  /** Each from the trajectory before. */
  readonly drag: {
    readonly steps: number;
    readonly found: number;
    readonly median: number;
    readonly longest: number;
  };
}

/** The very function that the live page's worker calls, as the page opens and as one end is dragged. */
export async function measureLivePage(): Promise<LiveStudy> {
  const seconds: number[] = [];
  let last: PathGuess | undefined;
  for (let step = 0; step <= DRAG.steps; step++) {
    const problem = { ...TRANSITION, to: [TRANSITION.to[0] - step * DRAG.stride, TRANSITION.to[1]] };
    const run = await timed(() => firstTrajectory({ problem, last }));
    const [found] = run.value.trajectories;
    seconds.push(found ? run.seconds : Infinity);
    last = found ?? last;
  }
  const [opening, ...steps] = seconds;
  const found = steps.filter(Number.isFinite).length;
  return { opening, drag: { steps: DRAG.steps, found, median: median(steps), longest: Math.max(...steps) } };
}
