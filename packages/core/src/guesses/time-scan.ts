import { OPTIONS } from "../driver/options.ts";
import { polishInTime } from "../newton/polish.ts";
import { Curve } from "../path/curve.ts";
import { Mesh, mostNodes, type Path } from "../path/path.ts";
import { evenFractions, motionOf } from "../path/polyline.ts";
import type { Task } from "../problem/field.ts";
import type { GuessSource } from "./source.ts";
import { timedChord } from "./straight-line.ts";

const { timeScan: TUNING } = OPTIONS.guesses;
const DEGREE = 8;

/**
 * For a vibration far faster than the motion. Its energy soars each time that a whole number of half periods fits
 * the flight, so a search at one energy is lost among the resonances. At a fixed time the equations stay nearly
 * linear: this lengthens the time until the energy falls below the task's, and then bisects to where it crosses.
 */
export const timeScan: GuessSource = {
  name: "scan of flight times",
  async *guesses({ task, index, random, known }) {
    if (task.time !== undefined || !Number.isInteger(Math.log2(index + 1))) return;
    const chord = await timedChord(task);
    if (!chord?.stiff) return;
    const [{ route, frequency }, n] = [chord, task.field.dimension];
    const longest = known()[0]?.time ?? TUNING.longest * route.time;
    let time = (known().length > 0 ? TUNING.shorter * longest : route.time) * TUNING.shorter;
    for (let failures = 0; time < longest && failures < TUNING.mostFailures; ) {
      time *= 1 + TUNING.step * (0.5 + random.uniform());
      const elements = Math.ceil((frequency * time) / TUNING.phasePerElement);
      if (elements * DEGREE > mostNodes(n, DEGREE) / 4) return;
      const solved = await polishInTime(
        task,
        route,
        new Mesh(evenFractions(elements), DEGREE),
        time,
        TUNING.tolerance,
      );
      if (Number.isNaN(solved.excess)) failures++;
      if (!(solved.excess <= 0)) continue;
      const crossing = await nearestCrossing(task, solved.path, 1 / frequency);
      if (!crossing) return;
      return yield motionOf(new Curve(crossing));
    }
  },
};

/** From a path with too little energy, to shorter times until there is too much, and then by bisection. */
async function nearestCrossing(task: Task, start: Path, radian: number): Promise<Path | undefined> {
  let [below, step, bracketed] = [start, radian / 2, false];
  for (let solves = 0; solves < TUNING.mostSolves && step > TUNING.finestPhase * radian; solves++) {
    const solved = await polishInTime(
      task,
      new Curve(below),
      below.mesh,
      below.time - step,
      TUNING.tolerance,
    );
    if (solved.excess <= 0) below = solved.path;
    else bracketed = true;
    if (bracketed) step /= 2;
  }
  return bracketed ? below : undefined;
}
