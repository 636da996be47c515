import type { TrajectoryData } from "@birkhoff/core";
import * as Plot from "@observablehq/plot";
import { type Quantity, span } from "../chart/axis.ts";
import { stack } from "../chart/drawing.ts";
import { framed, type Point } from "../chart/frame.ts";
import { type Key, legend } from "../chart/legend.ts";
import { seriesMarks } from "../chart/series.ts";
import { COLOURS, SERIES_COLOURS } from "../page/colours.ts";
import { measured } from "../page/numbers.ts";
import type { Figure } from "../page/page.ts";
import { contoursOf, FORBIDDEN, HATCHING } from "./contours.ts";
import { busiestPlane, drawnSamples, markInterval, reaches, statesEvery } from "./samples.ts";
import type { Subject } from "./subject.ts";
import { type View, viewOf } from "./view.ts";

const MOST_DRAWN = 40;
/** With no trajectory, the ends say little of where the surface matters. */
const MARGIN_ABOUT_ENDS = 0.6;

/** Two entries of a state, which is its positions and then its velocities. */
interface Plane {
  readonly entries: readonly number[];
  readonly quantities: readonly Quantity[];
  readonly title: string;
  readonly remark?: string;
}

/** The trajectories as curves in a plane, on the contours of the potential where the plane is the whole space. */
export function mapFigure(subject: Subject): Figure {
  const { variables, units, energy, potential, trajectories } = subject;
  const { entries, quantities, title, remark } = planeOf(subject);
  const project = (state: readonly number[]): Point => [state[entries[0]], state[entries[1]]];
  const drawn = trajectories.slice(0, MOST_DRAWN);
  const curves = drawn.map((one) =>
    drawnSamples(one).map((i) => project([...one.positions[i], ...one.velocities[i]])),
  );
  const ends =
    curves.length > 0 && (variables.length === 1 || subject.ends.length === 0)
      ? [curves[0][0], curves[0][curves[0].length - 1]]
      : subject.ends.map(project);
  const surface = variables.length === 2 ? potential : undefined;
  const saddles = subject.saddle && variables.length > 1 ? [project(subject.saddle)] : [];
  const saddle = { label: "saddle", colour: COLOURS.ink, look: "cross", points: saddles } as const;
  const view = viewOf([...ends, ...saddles, ...curves.flat()], quantities, {
    domain: surface?.domain,
    lengths: variables.length > 1,
    margin: drawn.length > 0 ? undefined : MARGIN_ABOUT_ENDS,
  });
  const contours =
    surface && energy !== undefined ? contoursOf(surface, energy, view, units.energy) : undefined;
  const interval = drawn.length > 0 ? markInterval(drawn) : 0;
  const paths = drawn.map((one, k) => pathMarks(curves[k], statesEvery(one, interval).map(project), k));
  const keys = [
    ...pathKeys(drawn, measured(interval, units.time)),
    ...saddles.map(() => saddle),
    ...(contours?.forbidden ? [FORBIDDEN] : []),
  ];
  const left = trajectories.length > drawn.length && `The first ${drawn.length} trajectories are drawn.`;
  return {
    title: drawn.length > 0 ? title : "The ends",
    drawing: stack(
      contours?.forbidden && HATCHING,
      framed({ ...view, grid: !contours }, [
        contours?.marks,
        ...paths.reverse(),
        seriesMarks(saddle),
        endMarks(ends, view),
      ]),
      contours?.scale,
      legend(keys),
    ),
    caption: [remark, left].filter(Boolean).join(" "),
  };
}

function planeOf({ variables, units, potential, trajectories, ends }: Subject): Plane {
  if (variables.length === 1) {
    const speed = units.length && units.time && `${units.length}/${units.time}`;
    const quantities = [
      { name: variables[0], unit: units.length },
      { name: "velocity", unit: speed },
    ];
    return { entries: [0, 1], quantities, title: "The phase plane" };
  }
  const entries = busiestPlane(reaches(trajectories[0] ?? { positions: ends }));
  const quantities = entries.map((k) => ({ name: variables[k], unit: units.length }));
  if (variables.length > 2) {
    const remark = `Projected on the two of the ${variables.length} coordinates that move most.`;
    return { entries, quantities, title: "The path", remark };
  }
  const remark = potential
    ? undefined
    : "Contours need the potential, and opening a result never runs a module. solve --out draws them.";
  return { entries, quantities, title: "The path", remark };
}

export function colourOf(rank: number): string {
  return SERIES_COLOURS[rank] ?? COLOURS.faint;
}

function pathMarks(curve: readonly Point[], marks: readonly Point[], rank: number): Plot.Markish {
  const colour = colourOf(rank);
  const [strokeWidth, r] = rank === 0 ? [2.2, 3] : rank < SERIES_COLOURS.length ? [1.4, 2.2] : [0.6, 1.2];
  return [
    Plot.line(curve, { className: "trajectory", stroke: colour, strokeWidth }),
    Plot.dot(marks, { className: "equal-times", r, fill: colour, stroke: COLOURS.paper, strokeWidth: r / 4 }),
  ];
}

function pathKeys(trajectories: readonly TrajectoryData[], interval: string): Key[] {
  const { length } = trajectories;
  const label = `marks every ${interval}`;
  if (length <= 1) return trajectories.map(() => ({ label, colour: colourOf(0), look: "dotted-line" }));
  const keys = trajectories.slice(0, SERIES_COLOURS.length + 1).map((_, rank): Key => {
    const rest = rank === SERIES_COLOURS.length && length > rank + 1;
    return { label: `${rank + 1}${rest ? ` to ${length}` : ""}`, colour: colourOf(rank), look: "line" };
  });
  return [...keys, { label, colour: COLOURS.ink, look: "dots" }];
}

/** Each name stands on the side of its end that faces away from the other. */
export function endMarks(ends: readonly Point[], { y }: Pick<View, "y">): Plot.Markish {
  const rise = (ends[1][1] - ends[0][1]) / span(y.domain);
  const halo = { fill: COLOURS.ink, stroke: COLOURS.paper, strokeWidth: 3, fontWeight: "bold" };
  return [
    seriesMarks({ points: ends, look: "ring", colour: COLOURS.ink }),
    Plot.text([ends[0]], { ...halo, text: ["from"], dy: rise < -0.05 ? -15 : 15 }),
    Plot.text([ends[1]], { ...halo, text: ["to"], dy: rise > 0.05 ? -15 : 15 }),
  ];
}
