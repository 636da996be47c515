import type { Description } from "@birkhoff/api/problem/problem";
import type { TrajectoryData } from "@birkhoff/core";
import { headed, INDENT, table } from "./table.ts";

const SHOWN_SAMPLES = 9;
const SHOWN_COORDINATES = 4;

/** A few of the samples, near equal steps in time. */
export function samples(trajectory: TrajectoryData, { variables = [], units = {} }: Description): string {
  const { time, times, positions, potentialEnergies } = trajectory;
  const steps = Array.from({ length: SHOWN_SAMPLES }, (_, k) => (time * k) / (SHOWN_SAMPLES - 1));
  const picked = [...new Set(steps.map((t) => nearestIndex(times, t)))];
  const axes = busiestAxes(positions);
  const columns = [
    [headed("t", units.time), ...aligned(picked.map((i) => times[i]))],
    ...axes.map((k) => [headed(variables[k], units.length), ...aligned(picked.map((i) => positions[i][k]))]),
    [headed("V", units.energy), ...aligned(picked.map((i) => potentialEnergies[i]))],
  ];
  const rows = columns[0].map((_, i) => columns.map((column) => column[i]));
  const some =
    axes.length < variables.length
      ? `, in the ${axes.length} of ${variables.length} coordinates that move most`
      : "";
  return `${table(rows, INDENT)}\n${INDENT}${picked.length} of ${times.length} samples${some}. --out writes them all.`;
}

function nearestIndex(times: readonly number[], time: number): number {
  return times.reduce((best, t, i) => (Math.abs(t - time) < Math.abs(times[best] - time) ? i : best), 0);
}

function busiestAxes(positions: readonly number[][]): number[] {
  const [start] = positions;
  const reach = start.map((origin, k) =>
    positions.reduce((most, q) => Math.max(most, Math.abs(q[k] - origin)), 0),
  );
  return [...start.keys()]
    .sort((a, b) => reach[b] - reach[a])
    .slice(0, SHOWN_COORDINATES)
    .sort((a, b) => a - b);
}

/** A column with its decimal points in line, and six digits in its largest number. */
function aligned(values: readonly number[]): string[] {
  const order = Math.floor(Math.log10(Math.max(...values.map(Math.abs)) || 1));
  if (order < -3 || order > 5) return values.map((value) => value.toExponential(4));
  return values.map((value) => value.toFixed(5 - order).replace(/^-(?=[0.]+$)/, ""));
}
