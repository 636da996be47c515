import type { TrajectoryData } from "@birkhoff/core";
import { lengthOf, torsionsOf } from "@birkhoff/molecules/bonds/measures";
import { atomLabel, type Mechanism } from "@birkhoff/molecules/bonds/mechanism";
import * as Plot from "@observablehq/plot";
import { extent, padded, span } from "../chart/axis.ts";
import type { Point } from "../chart/frame.ts";
import { type Chart, type Series, seriesChart } from "../chart/series.ts";
import { COLOURS, SERIES_COLOURS } from "../page/colours.ts";
import { measured } from "../page/numbers.ts";
import type { Figure } from "../page/page.ts";
import { history } from "../result/histories.ts";
import { largest } from "../result/samples.ts";
import type { Molecule } from "./molecule.ts";

const HEIGHT = 135;
const MOST_LINES = 24;
const MOST_MOVERS = 3;
const HALO = { stroke: COLOURS.paper, strokeWidth: 3 };

/** Past the palette, bonds are told apart only by whether they break or form. */
export function colourOfChange({ bonds }: Mechanism, k: number): string {
  if (bonds.length > SERIES_COLOURS.length) return SERIES_COLOURS[bonds[k].change === "breaks" ? 0 : 1];
  return SERIES_COLOURS[k] ?? COLOURS.faint;
}

/** What tells the story: the bonds that change, else the torsions, else the atoms that move most. */
export function changesFigure(molecule: Molecule, mechanism: Mechanism, trajectory: TrajectoryData): Figure {
  const { bonds, torsions, timeGap } = mechanism;
  const chart = (
    y: Chart["y"],
    series: Series[],
    moments: readonly { time: number }[],
    under?: Plot.Markish,
  ) =>
    timeChart(trajectory, {
      y,
      series,
      under,
      over: moments.map(({ time }, k) => momentMark(series[k], time)),
    });
  if (bonds.length > 0) {
    const crowded = bonds.length > SERIES_COLOURS.length;
    const series = bonds.slice(0, MOST_LINES).map((bond, k): Series => {
      const alike = bonds.filter(({ change }) => change === bond.change);
      const group = alike[0] === bond ? `${alike.length} that ${bond.change.slice(0, -1)}` : undefined;
      const points = history(trajectory, (i) => lengthOf(bond, trajectory.positions[i]));
      const label = crowded ? group : `${bond.name} ${bond.change}`;
      // Bonds that are alike by symmetry lie on one line, and dashes let both show.
      const twin = !crowded && Math.abs(bond.time - bonds[k - 1]?.time) < 1e-3 * trajectory.time;
      return { label, colour: colourOfChange(mechanism, k), look: twin ? "dashed" : "line", points };
    });
    const gap = Plot.rect(timeGap ? [bonds[0].time] : [], {
      className: "time-gap",
      x1: Plot.identity,
      x2: bonds[bonds.length - 1].time,
      fill: COLOURS.well,
      fillOpacity: 0.16,
    });
    return {
      title: "Bonds that break and form",
      drawing: chart({ name: "bond length", unit: "Å" }, series, bonds.slice(0, MOST_LINES), gap),
    };
  }
  if (torsions.length > 0) {
    const drawn = torsions.slice(0, SERIES_COLOURS.length);
    const series = drawn.map((torsion, k): Series => {
      const angles = torsionsOf(torsion, trajectory.positions);
      const turns = Math.round((torsion.angles[0] - angles[0]) / 360);
      const points = history(trajectory, (i) => angles[i] + 360 * turns);
      const label = torsion.change === "inverts" ? `${torsion.name} (improper)` : torsion.name;
      return { label, colour: SERIES_COLOURS[k], look: "line", points };
    });
    return {
      title: "Torsions that turn",
      drawing: chart({ name: "torsion angle", unit: "°" }, series, drawn),
    };
  }
  const travel = molecule.numbers.map((_, atom) =>
    history(trajectory, (i) => travelled(trajectory, atom, i)),
  );
  const farthest = travel.map((points) => extent(points.map(([, distance]) => distance))[1]);
  const series = largest(farthest, MOST_MOVERS).map(
    (atom, k): Series => ({
      label: atomLabel(atom, molecule.numbers),
      colour: SERIES_COLOURS[k],
      look: "line",
      points: travel[atom],
    }),
  );
  return {
    title: "Atoms that move most",
    drawing: chart({ name: "distance from the start", unit: "Å" }, series, []),
  };
}

/** How far an atom is from where it started. */
export function travelled({ positions }: TrajectoryData, atom: number, sample: number): number {
  return Math.hypot(
    ...[0, 1, 2].map((axis) => positions[sample][3 * atom + axis] - positions[0][3 * atom + axis]),
  );
}

interface Heights {
  /** The potential at `from`. */
  readonly zero: number;
  readonly total?: number;
  /** Above `zero`. */
  readonly barrier?: number;
}

/** Where no saddle was located, the highest point of the trajectory is marked, and called no more than that. */
export function energyFigure(trajectory: TrajectoryData, { zero, total, barrier }: Heights): Figure {
  const points = history(trajectory, (i) => trajectory.potentialEnergies[i] - zero);
  const top = extent(points.map(([, height]) => height))[1];
  const level = (height: number, name: string, colour: string, dy: number, atEnd: boolean): Plot.Markish => [
    Plot.ruleY([height], { stroke: colour, strokeDasharray: "5,4" }),
    Plot.text([height], {
      ...HALO,
      y: Plot.identity,
      text: [`${name} ${measured(height, "eV", 3)}`],
      fill: colour,
      frameAnchor: atEnd ? "right" : "left",
      dx: atEnd ? -5 : 5,
      dy,
    }),
  ];
  const kinetic = total === undefined ? Number.NaN : total - zero;
  const range = extent([0, kinetic, barrier ?? 0, ...points.map(([, height]) => height)]);
  const crowded = kinetic - (barrier ?? top) < 0.2 * span(range);
  const drawing = timeChart(trajectory, {
    y: {
      name: "potential above the start",
      unit: "eV",
      domain: [padded(range, 0.06)[0], padded(range, 0.17)[1]],
    },
    series: [{ colour: COLOURS.well, look: "line", points }],
    over: [
      total === undefined ? null : level(kinetic, "total", COLOURS.faint, -9, true),
      level(
        barrier ?? top,
        barrier === undefined ? "highest point" : "barrier",
        COLOURS.bad,
        crowded ? 10 : -9,
        false,
      ),
    ],
  });
  return { title: "Energy", drawing };
}

/** The movie's script moves the cursor. Until then it lies hidden under the frame. */
function timeChart({ time }: TrajectoryData, chart: Omit<Chart, "x">): Figure["drawing"] {
  const cursor = Plot.ruleX([0], { className: "cursor", stroke: COLOURS.ink });
  const x = { name: "time", unit: "fs", domain: [0, time] as const };
  return seriesChart({ ...chart, x, height: HEIGHT, over: [chart.over, cursor] });
}

function momentMark({ points, colour }: Series, time: number): Plot.Markish {
  const after = Math.max(
    1,
    points.findIndex(([t]) => t >= time),
  );
  const [[t0, a], [t1, b]] = [points[after - 1], points[after]];
  const point: Point = [time, a + ((b - a) * (time - t0)) / (t1 - t0)];
  return Plot.dot([point], { className: "moment", r: 4, fill: colour, stroke: COLOURS.paper });
}
