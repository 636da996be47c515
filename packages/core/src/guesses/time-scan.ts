import { OPTIONS } from "../driver/options.ts";
import { polishInTime } from "../newton/polish.ts";
import { Curve } from "../path/curve.ts";
import { Mesh, mostNodes, type Path, samplePath } from "../path/path.ts";
import { evenFractions, polylineOf, SampledMotion } from "../path/polyline.ts";
import { timedGuess } from "../path/route.ts";
import type { Task } from "../problem/field.ts";
import { stiffness } from "../validation/jacobi-mesh.ts";
import type { GuessSource } from "./source.ts";
import { chordOf } from "./straight-line.ts";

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
    if (task.time !== undefined || task.field.isModel || !Number.isInteger(Math.log2(index + 1))) return;
    const chord = await samplePath(task, chordOf(task, 1), new Mesh(evenFractions(TUNING.chordSegments), 1));
    if (!chord.values.every((value) => value < task.energy)) return;
    await task.field.completeHessians(chord);
    const frequency = Math.sqrt(stiffness(chord));
    const route = timedGuess(task, chord);
    if (!(frequency * route.time > TUNING.leastPhase)) return;
    // This is enough where the vibration is not excited.
    if (index === 0) yield route;
    const longest = known()[0]?.time ?? TUNING.longest * route.time;
    let time = (known().length > 0 ? TUNING.shorter * longest : route.time) * TUNING.shorter;
    for (let failures = 0; time < longest && failures < TUNING.mostFailures; ) {
      time *= 1 + TUNING.step * (0.5 + random.uniform());
      const elements = Math.ceil((frequency * time) / TUNING.phasePerElement);
      if (elements * DEGREE > mostNodes(chord.dimension, DEGREE) / 4) return;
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
      const { times, points } = polylineOf(
        new Curve(crossing),
        chord.dimension,
        evenFractions(2 * crossing.count),
      );
      return yield new SampledMotion(times, points);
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
