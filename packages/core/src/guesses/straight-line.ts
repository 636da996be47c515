import { OPTIONS } from "../driver/options.ts";
import { converge, type Method } from "../newton/converge.ts";
import { minimise } from "../newton/minimise.ts";
import { Mesh, samplePath } from "../path/path.ts";
import { evenFractions, Polyline } from "../path/polyline.ts";
import { resolveRoute, timedGuess } from "../path/route.ts";
import type { PointEnds, Task } from "../problem/field.ts";
import { stiffness } from "../validation/jacobi-mesh.ts";
import type { GuessSource } from "./source.ts";

/** Downhill in Hamilton's action, or, where that has no minimum nearby, to any stationary path. */
const minimiseOrConverge: Method = async (task, path, tolerance) => {
  const lowered = path.clone();
  const outcome = await minimise(task, lowered, tolerance);
  if (!outcome.converged) return converge(task, path, tolerance);
  path.assign(lowered, true);
  return outcome;
};

/** The free flight between the ends: for a fixed time, and for a stiff spring that nothing excites. */
export const straightLine: GuessSource = {
  name: "straight line",
  method: (task, path, tolerance) =>
    (task.time === undefined ? converge : minimiseOrConverge)(task, path, tolerance),
  async *guesses({ task, known }) {
    if (task.time !== undefined) return yield chordOf(task, task.time);
    const stiff = known().length === 0 ? await stiffChord(task) : undefined;
    if (stiff) yield stiff.route;
  },
};

/** The chord, timed, if a vibration along it is far faster than the flight. */
export async function stiffChord(task: Task): Promise<{ route: Polyline; frequency: number } | undefined> {
  const { chordSegments, leastPhase } = OPTIONS.guesses.timeScan;
  if (task.field.isModel) return undefined;
  const chord = await samplePath(task, chordOf(task, 1), new Mesh(evenFractions(chordSegments), 1));
  if (!chord.values.every((value) => value < task.energy)) return undefined;
  await task.field.completeHessians(chord);
  const frequency = Math.sqrt(stiffness(chord));
  if (!(frequency * timedGuess(task, chord).time > leastPhase)) return undefined;
  return { route: timedGuess(task, await resolveRoute(task, chord)), frequency };
}

function chordOf({ start, end }: PointEnds, time: number): Polyline {
  return new Polyline(Float64Array.of(0, time), Float64Array.of(...(start ?? end.map(() => 0)), ...end));
}
