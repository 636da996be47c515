import type { TrajectoryData } from "@birkhoff/core";
import { extent, multiplesWithin, roundStep, span } from "../chart/axis.ts";

const MOST_DRAWN = 2500;
const USUAL_MARKS = 24;
const MOST_MARKS = 150;

/** The indices of the samples to draw: all of them, unless there are more than a line can show. */
export function drawnSamples({ times }: TrajectoryData): number[] {
  const count = Math.min(times.length, MOST_DRAWN);
  return Array.from({ length: count }, (_, k) => Math.round((k * (times.length - 1)) / (count - 1)));
}

/** One round step of time for all the trajectories, so that their speeds can be compared. */
export function markInterval(trajectories: readonly TrajectoryData[]): number {
  const longest = extent(trajectories.map(({ time }) => time))[1];
  return roundStep(Math.max(trajectories[0].time / USUAL_MARKS, longest / MOST_MARKS));
}

/** Positions, then velocities. Straight between samples, as the line is drawn, so that a mark lies on it. */
export function stateAt({ times, positions, velocities }: TrajectoryData, moment: number): number[] {
  const after = times.findIndex((time) => time >= moment);
  const i = after < 0 ? times.length - 2 : Math.max(0, after - 1);
  const share = (moment - times[i]) / (times[i + 1] - times[i]);
  return [positions, velocities].flatMap((rows) => rows[i].map((x, k) => x + share * (rows[i + 1][k] - x)));
}

/** The state at each multiple of `interval` inside the flight. */
export function statesEvery(trajectory: TrajectoryData, interval: number): number[][] {
  return multiplesWithin([interval, trajectory.time], interval).map((moment) => stateAt(trajectory, moment));
}

/** How far each coordinate ranges. */
export function reaches({ positions }: Pick<TrajectoryData, "positions">): number[] {
  return positions[0].map((_, k) => span(extent(positions.map((position) => position[k]))));
}

/** The indices of the largest values, the largest first. */
export function largest(values: readonly number[], count: number): number[] {
  return [...values.keys()].sort((a, b) => values[b] - values[a]).slice(0, count);
}

/** The two axes along which there is most motion, in their own order. */
export function busiestPlane(motion: readonly number[]): number[] {
  return largest(motion, 2).sort((a, b) => a - b);
}
