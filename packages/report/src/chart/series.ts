import type { Range } from "@birkhoff/core";
import * as Plot from "@observablehq/plot";
import { COLOURS } from "../page/colours.ts";
import { type Axis, axisOf, extent, padded, type Quantity, widened } from "./axis.ts";
import { type Drawing, stack } from "./drawing.ts";
import { framed, type Point } from "./frame.ts";
import { DASHES, type Look, legend } from "./legend.ts";

export interface Series {
  /** Without one, it is not in the legend. */
  readonly label?: string;
  readonly colour: string;
  /** A `band` fills the outline that its points trace. */
  readonly look: Look;
  /** A point that is not finite breaks the line. */
  readonly points: readonly Point[];
}

export interface Chart {
  readonly x: Quantity & { readonly domain?: Range };
  readonly y: Quantity & { readonly domain?: Range };
  readonly series: readonly Series[];
  readonly height?: number;
  /** For a chart that stands on another with the same x axis. */
  readonly upper?: boolean;
  /** Further marks, behind the series and in front of them. */
  readonly under?: Plot.Markish;
  readonly over?: Plot.Markish;
}

const USUAL_HEIGHT = 230;
const MARGIN = 0.06;
/** Enough to hold two ticks at 1, 2 or 5 times a power of ten. */
const LEAST_DECADES = 0.8;
const CROWDED = 40;

/** Lines and dots between two axes, with their legend. */
export function seriesChart({ x, y, series, height = USUAL_HEIGHT, upper, under, over }: Chart): Drawing {
  const drawable = (value: number, { scale }: Quantity): number =>
    scale === "log" && !(value > 0) ? Number.NaN : value;
  const drawn = series.map((one) => ({
    ...one,
    points: one.points.map(([a, b]): Point => [drawable(a, x), drawable(b, y)]),
  }));
  const along = (k: number): number[] => drawn.flatMap(({ points }) => points.map((point) => point[k]));
  const axes = { x: fittedAxis(x, along(0), 5), y: fittedAxis(y, along(1), Math.max(3, height / 50)) };
  const keys = series.flatMap(({ label, colour, look }) => (label ? [{ label, colour, look }] : []));
  return stack(
    framed({ ...axes, height, grid: true, upper }, [under, drawn.map(seriesMarks), over]),
    legend(keys),
  );
}

function fittedAxis(quantity: Chart["x"], values: readonly number[], ticks: number): Axis {
  if (quantity.domain) return axisOf(quantity, quantity.domain, ticks);
  if (quantity.scale !== "log") return axisOf(quantity, padded(extent(values), MARGIN), ticks);
  const [low, high] = widened(padded(extent(values.map(Math.log10)), MARGIN), LEAST_DECADES);
  return axisOf(quantity, [10 ** low, 10 ** high], ticks);
}

export function seriesMarks({ colour, look, points }: Series): Plot.Markish {
  const line = (options: Plot.LineOptions): Plot.Markish =>
    Plot.line(points, { stroke: colour, strokeWidth: 1.8, ...options });
  const dots = (options: Plot.DotOptions): Plot.Markish =>
    Plot.dot(points, { r: points.length > CROWDED ? 1.5 : 3, ...options });
  switch (look) {
    case "line":
      return line({});
    case "dashed":
      return line({ strokeWidth: 1.3, strokeDasharray: DASHES });
    case "dots":
      return dots({ fill: colour });
    case "dotted-line":
      return [line({ strokeWidth: 1.3 }), dots({ fill: colour })];
    case "ring":
      return dots({ r: 4, fill: COLOURS.paper, stroke: colour });
    case "cross":
      return dots({ r: 4, symbol: "times", stroke: colour });
    case "band":
      return line({ fill: colour, stroke: COLOURS.hatch, strokeWidth: 0.8 });
  }
}
