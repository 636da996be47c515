import { Monitor } from "./driver/monitor.ts";
import { shortenString } from "./guesses/birkhoff-shortening.ts";
import { lowestValley } from "./guesses/valley.ts";
import { Random } from "./linear/random.ts";
import type { Task } from "./problem/field.ts";
import { potentialLandscape } from "./problem/landscape.ts";
import type { Potential } from "./problem/potential.ts";
import { PotentialField } from "./problem/potential-field.ts";
import type { BoundaryProblem } from "./problem/problem.ts";
import type { Scaling } from "./problem/scaling.ts";
import { scaleProblem } from "./problem/setting.ts";

// Single steps of the solver, run on their own for the harness and the reports.

export async function taskOf(problem: BoundaryProblem<Potential>): Promise<Task & { scaling: Scaling }> {
  const monitor = new Monitor({}, {});
  const scaling = await scaleProblem(problem, monitor);
  return {
    field: new PotentialField(problem.potential, scaling, monitor),
    monitor,
    end: scaling.end,
    energy: 0,
    scaling,
  };
}

/**
 * The global string at every half sweep, in the user's coordinates. Among polygons with the same
 * number of nodes, the trapezoidal length never rises.
 */
export async function stringPolygons(problem: BoundaryProblem<Potential>): Promise<number[][][]> {
  const task = await taskOf(problem);
  const polygons: number[][][] = [];
  await shortenString(task, ({ count, points }) => {
    const polygon: number[][] = Array.from({ length: count }, () => []);
    for (const [j, node] of polygon.entries()) task.scaling.userPoint(points, j * task.field.dimension, node);
    polygons.push(polygon);
  });
  return polygons;
}

/** The energy of the lowest saddle found between the ends, whatever the problem's energy. */
export async function passEnergy(problem: BoundaryProblem<Potential>): Promise<number | undefined> {
  const { scaling, monitor } = await taskOf(problem);
  const surface = { landscape: potentialLandscape(problem.potential, monitor), scaling, monitor };
  const { saddleEnergy } = await lowestValley(surface, -Infinity, new Random(0, -1));
  return saddleEnergy === undefined ? undefined : scaling.userEnergy(saddleEnergy);
}
