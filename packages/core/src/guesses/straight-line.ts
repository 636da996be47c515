import { OPTIONS } from "../driver/options.ts";
import { converge, type Method } from "../newton/converge.ts";
import { minimise } from "../newton/minimise.ts";
import { Mesh, samplePath } from "../path/path.ts";
import { evenFractions, Polyline } from "../path/polyline.ts";
import { resolveRoute, timedGuess } from "../path/route.ts";
import { manyDimensions, type PointEnds, type Task } from "../problem/field.ts";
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

/** The free flight between the ends: for a fixed time, and for a ray along an axis that shortening cannot settle on. */
export const straightLine: GuessSource = {
  name: "straight line",
  method: (task, path, tolerance) =>
    (task.time === undefined ? converge : minimiseOrConverge)(task, path, tolerance),
  async *guesses({ task, known }) {
    if (task.time !== undefined) return yield chordOf(task, task.time);
    const chord = known().length === 0 ? await timedChord(task) : undefined;
    if (chord && (chord.stiff || chord.uneven)) yield chord.route;
  },
};

interface TimedChord {
  readonly route: Polyline;
  /** About the fastest vibration along it. */
  readonly frequency: number;
  /** Whether that is far faster than the flight. */
  readonly stiff: boolean;
  /** Whether it crosses a narrow hill or well. */
  readonly uneven: boolean;
}

/** Nothing if the chord climbs above the energy. */
export async function timedChord(task: Task): Promise<TimedChord | undefined> {
  const { chordSegments, leastPhase } = OPTIONS.guesses.timeScan;
  if (task.field.isModel) return undefined;
  const chord = await samplePath(task, chordOf(task, 1), new Mesh(evenFractions(chordSegments), 1));
  if (!chord.values.every((value) => value < task.energy)) return undefined;
  await task.field.completeHessians(chord);
  const finer = manyDimensions(chord) ? chord : await resolveRoute(task, chord);
  const [route, frequency] = [timedGuess(task, finer), Math.sqrt(stiffness(chord))];
  // Any route is cut twice, blindly.
  return {
    route,
    frequency,
    stiff: frequency * route.time > leastPhase,
    uneven: finer.count > 4 * chord.count,
  };
}

function chordOf({ start, end }: PointEnds, time: number): Polyline {
  return new Polyline(Float64Array.of(0, time), Float64Array.of(...(start ?? end.map(() => 0)), ...end));
}
