import { OPTIONS } from "../driver/options.ts";
import { distance } from "../linear/vector.ts";
import { evenFractions, Polyline, polylineOf, SampledMotion } from "../path/polyline.ts";
import { timedGuess } from "../path/route.ts";
import { Batch, type Constraint, type Task } from "../problem/field.ts";
import type { GuessSource } from "./source.ts";

const { waypoints: TUNING } = OPTIONS.guesses;

/** A path from outside the search, in scaled coordinates. Without times, its points are waypoints. */
export interface GivenPath {
  readonly points: Float64Array;
  readonly times?: Float64Array;
}

/** The user's paths and waypoints, or the solutions of neighbouring problems. */
export function givenPaths(name: string, paths: readonly GivenPath[]): GuessSource {
  return {
    name,
    async *guesses({ task }) {
      for (const { points, times } of paths) {
        if (times) yield bentToEnds(task, new SampledMotion(times, points.slice()));
        else {
          const route = await throughWaypoints(task, points);
          // A trajectory that swings about the route takes longer than one that follows it.
          for (const factor of [1, 1.5]) yield route.stretched(factor);
        }
      }
    },
  };
}

export function bentToEnds({ start, end }: Task<Constraint>, line: Polyline): Polyline {
  const { points, times, dimension: n } = line;
  for (let a = 0; a < n; a++) {
    const [atStart, atEnd] = [points[a] - (start?.[a] ?? 0), points[points.length - n + a] - end[a]];
    for (let i = 0; i < times.length; i++)
      points[i * n + a] -= atStart + ((atEnd - atStart) * times[i]) / line.time;
  }
  return line;
}

async function throughWaypoints(task: Task<Constraint>, waypoints: Float64Array): Promise<Polyline> {
  const n = task.field.dimension;
  const corners = new Float64Array(waypoints.length + 2 * n);
  if (task.start) corners.set(task.start);
  corners.set(waypoints, n);
  corners.set(task.end, corners.length - n);
  const lengths = new Float64Array(corners.length / n);
  for (let i = 1; i < lengths.length; i++)
    lengths[i] = lengths[i - 1] + distance(corners, i * n, corners, (i - 1) * n, n);
  const segments = Math.min(TUNING.segments * (lengths.length - 1), TUNING.mostSegments);
  const route = new Batch(n, segments + 1);
  route.points.set(polylineOf(new Polyline(lengths, corners), n, evenFractions(segments)).points);
  await task.field.evaluate(route);
  return timedGuess(task, route);
}
