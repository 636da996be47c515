import type { TrajectoryData } from "@birkhoff/core";
import { extent, padded } from "../chart/axis.ts";
import { type Drawing, stack } from "../chart/drawing.ts";
import type { Point } from "../chart/frame.ts";
import { type Chart, type Series, seriesChart } from "../chart/series.ts";
import { COLOURS, SERIES_COLOURS } from "../page/colours.ts";
import type { Figure } from "../page/page.ts";
import { colourOf } from "./map.ts";
import { drawnSamples, largest, reaches } from "./samples.ts";
import type { Subject } from "./subject.ts";

const MOST_STRIPS = 3;
const STRIP_HEIGHTS = [220, 96, 72];
/** A coordinate that moves less than this, beside the one that moves most, shows only rounding. */
const STILL = 1e-11;

/** Coordinates against time. With `upper`, the time axis is left to the chart that it stands on. */
export function coordinatesFigure(subject: Subject, rank: number, upper: boolean = false): Figure {
  const { length } = subject.variables;
  const title = "Coordinates";
  if (length <= MOST_STRIPS) return { title, drawing: strips(subject, rank, upper) };
  const caption =
    length > SERIES_COLOURS.length
      ? `Of the ${length} coordinates, those that move most are drawn as lines.`
      : undefined;
  return { title, drawing: changes(subject, rank), caption };
}

/** On two axes, since a zero of energy far from E would flatten both lines on one. */
export function energiesFigure(subject: Subject, rank: number): Figure {
  const { units } = subject;
  const trajectory = subject.trajectories[rank];
  const energy = trajectory.energy ?? subject.energy ?? Number.NaN;
  const potential = history(trajectory, (i) => trajectory.potentialEnergies[i]);
  const total = [0, trajectory.time].map((time): Point => [time, energy]);
  const x = timeAxis(subject, trajectory);
  const kinetic = potential.map(([time, value]): Point => [time, energy - value]);
  return {
    title: "Energies",
    drawing: stack(
      seriesChart({
        x,
        y: {
          name: "kinetic energy",
          unit: units.energy,
          domain: [0, padded([0, extent(kinetic.map(([, k]) => k))[1]], 0.08)[1]],
        },
        series: [{ colour: COLOURS.good, look: "line", points: kinetic }],
        height: STRIP_HEIGHTS[1],
        upper: true,
      }),
      seriesChart({
        x,
        y: { name: "potential energy", unit: units.energy },
        series: [
          { label: "total energy E", colour: COLOURS.faint, look: "dashed", points: total },
          { colour: COLOURS.well, look: "line", points: potential },
        ],
        height: STRIP_HEIGHTS[1],
      }),
    ),
  };
}

/** A quantity against time, at the samples that are drawn. */
export function history(trajectory: TrajectoryData, value: (sample: number) => number): Point[] {
  return drawnSamples(trajectory).map((i) => [trajectory.times[i], value(i)]);
}

function timeAxis({ units }: Subject, { time }: TrajectoryData): Chart["x"] {
  return { name: "time", unit: units.time, domain: [0, time] };
}

/** A chart to each coordinate, since their sizes may have nothing in common. */
function strips(subject: Subject, rank: number, upper: boolean): Drawing {
  const { variables, units } = subject;
  const trajectory = subject.trajectories[rank];
  const reach = reaches(trajectory);
  const charts = variables.map((name, k) => {
    const still = reach[k] < STILL * Math.max(...reach);
    const points = history(trajectory, (i) => trajectory.positions[still ? 0 : i][k]);
    return seriesChart({
      x: timeAxis(subject, trajectory),
      y: { name, unit: units.length },
      series: [{ colour: colourOf(rank), look: "line", points }],
      height: STRIP_HEIGHTS[variables.length - 1],
      upper: upper || k < variables.length - 1,
    });
  });
  return stack(...charts);
}

/** The coordinates that move most as lines, and all the others as one band. */
function changes(subject: Subject, rank: number): Drawing {
  const { variables, units } = subject;
  const trajectory = subject.trajectories[rank];
  const change = (i: number, k: number): number => trajectory.positions[i][k] - trajectory.positions[0][k];
  const busiest = largest(reaches(trajectory), SERIES_COLOURS.length);
  const others = [...variables.keys()].filter((k) => !busiest.includes(k));
  const edge = (side: number): Point[] =>
    history(trajectory, (i) => extent(others.map((k) => change(i, k)))[side]);
  const series = busiest.map(
    (k, place): Series => ({
      label: variables[k],
      colour: SERIES_COLOURS[place],
      look: "line",
      points: history(trajectory, (i) => change(i, k)),
    }),
  );
  if (others.length > 0) {
    const points = [...edge(0), ...edge(1).reverse()];
    series.unshift({ label: `range of ${others.length} more`, colour: COLOURS.shade, look: "band", points });
  }
  const y = { name: "change since the start", unit: units.length };
  return seriesChart({ x: timeAxis(subject, trajectory), y, series, height: STRIP_HEIGHTS[0] });
}
