import type { Box, Potential, Range, Units } from "@birkhoff/core";
import { extent, padded, span, widened } from "@birkhoff/report/chart/axis";
import { heightAt } from "@birkhoff/report/result/subject";
import { type Grid, regionPath } from "./contours.ts";
import { openPlane } from "./open.ts";
import type { PlaneProblem, Point } from "./plane-problem.ts";

/** A costly plugin gets as many cells as it can fill in this time. */
const CELLS = { most: 30_000, least: 900, milliseconds: 400 };
const LEVELS = 14;
/** The levels span these shares of the area, so that neither a wall nor a funnel takes them all. */
const SHARES = [0.012, 0.85];
/** Sides that differ more than this are not drawn to one scale. */
const MOST_STRETCH = 5;

export interface SurfaceRequest {
  readonly problem: PlaneProblem;
  /** What must be in view. By default the domain of the potential, and the ends. */
  readonly box?: Box;
  /** Width over height. */
  readonly aspect: number;
}

/** All that is drawn of a potential, whatever the energy. */
export interface Surface extends Grid {
  readonly variables: readonly string[];
  readonly units: Units;
  /** The heights at which the surface has its features. */
  readonly range: Range;
  /** The region below each level, from the highest down. */
  readonly levels: readonly string[];
}

export async function surface({ problem, box: wanted, aspect }: SurfaceRequest): Promise<Surface> {
  const { boundary, description } = await openPlane(problem);
  const { potential } = boundary;
  const core = wanted ?? boxAbout([problem.from, problem.to], potential.domain);
  const grid = sample(potential, shaped(core, aspect), aspect);
  // What is added only to fill the picture must not set the levels.
  const sorted = gridOf(potential, core, 1, CELLS.least).heights.filter(Number.isFinite).sort();
  const range = padded(extent(SHARES.map((share) => sorted[Math.floor(share * sorted.length)])), 0);
  const far = 1e6 * span(range);
  for (const [cell, height] of grid.heights.entries())
    grid.heights[cell] = height < range[1] + far ? Math.max(height, range[0] - far) : range[1] + far;
  // Closer at the bottom, where the wells and the passes are.
  const levels = Array.from({ length: LEVELS }, (_, k) =>
    regionPath(grid, "below", range[0] + span(range) * (1 - k / LEVELS) ** 1.2),
  );
  return { ...grid, range, levels, variables: description.variables ?? [], units: description.units ?? {} };
}

function boxAbout(ends: readonly Point[], domain?: Box): Box {
  const room = (domain ? 0.08 : 0.6) * (Math.hypot(...ends[0].map((x, k) => x - ends[1][k])) || 1);
  return boxOf(
    [0, 1].map((k) => {
      const near = ends.flatMap((end) => [end[k] - room, end[k] + room]);
      return extent([...near, ...(domain ? padded([domain.lower[k], domain.upper[k]], 0.05) : [])]);
    }),
  );
}

/** Widened until both axes have one scale. */
function shaped(box: Box, aspect: number): Box {
  const [x, y] = [0, 1].map((k): Range => [box.lower[k], box.upper[k]]);
  if (Math.abs(Math.log(span(x) / span(y))) > Math.log(MOST_STRETCH)) return box;
  return boxOf([widened(x, span(y) * aspect), widened(y, span(x) / aspect)]);
}

function boxOf(ranges: readonly Range[]): Box {
  return { lower: ranges.map(([low]) => low), upper: ranges.map(([, high]) => high) };
}

function sample(potential: Potential, box: Box, aspect: number): Grid {
  const start = performance.now();
  const coarse = gridOf(potential, box, aspect, CELLS.least);
  const affordable = (CELLS.least * CELLS.milliseconds) / (performance.now() - start);
  return affordable > CELLS.least ? gridOf(potential, box, aspect, Math.min(CELLS.most, affordable)) : coarse;
}

function gridOf(potential: Potential, box: Box, aspect: number, cells: number): Grid {
  const { lower, upper } = box;
  const [columns, rows] = [cells * aspect, cells / aspect].map((square) => Math.ceil(Math.sqrt(square)));
  const heights = Float64Array.from({ length: columns * rows }, (_, cell) =>
    heightAt(
      potential,
      lower[0] + (((cell % columns) + 0.5) / columns) * (upper[0] - lower[0]),
      upper[1] - ((Math.floor(cell / columns) + 0.5) / rows) * (upper[1] - lower[1]),
    ),
  );
  return { box, columns, rows, heights };
}
