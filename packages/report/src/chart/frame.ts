import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { COLOURS } from "../page/colours.ts";
import { Markup, markup } from "../page/markup.ts";
import type { Axis } from "./axis.ts";
import { type Drawing, INDENT, WIDTH } from "./drawing.ts";

export type Point = readonly [x: number, y: number];

const MARGINS = { marginLeft: INDENT, marginRight: 18 };
const AXIS_HEIGHT = 42;
/** The name of the y axis stands level above it, where it has the whole width. */
const NAME_HEIGHT = 22;
export const INNER_WIDTH = WIDTH - MARGINS.marginLeft - MARGINS.marginRight;

export interface Frame {
  readonly x: Axis;
  readonly y?: Axis;
  /** Inside the axes. */
  readonly height: number;
  readonly grid?: boolean;
  /** For a chart that stands on another with the same x axis. */
  readonly upper?: boolean;
}

/** Draws marks between axes. */
export function framed({ x, y, height: inner, grid, upper }: Frame, marks: Plot.Markish[]): Drawing {
  const marginBottom = upper ? 8 : AXIS_HEIGHT;
  const marginTop = y ? NAME_HEIGHT : 8;
  const height = Math.round(inner) + marginTop + marginBottom;
  const rule = { stroke: COLOURS.rule, strokeOpacity: 0.7 };
  const svg = Plot.plot({
    document: parseHTML("<html></html>").document,
    width: WIDTH,
    height,
    ...MARGINS,
    marginTop,
    marginBottom,
    x: { type: x.type, domain: x.domain, axis: null },
    y: y && { type: y.type, domain: y.domain, axis: null },
    marks: [
      grid ? [Plot.gridX(x.ticks, rule), y && Plot.gridY(y.ticks, rule)] : null,
      ...marks,
      Plot.frame({ stroke: COLOURS.hatch }),
      upper
        ? null
        : Plot.axisX(x.ticks, {
            ...tickStyle(x),
            label: x.label,
            labelAnchor: "center",
            labelArrow: "none",
            labelOffset: AXIS_HEIGHT - 3,
          }),
      y && [
        Plot.axisY(y.ticks, tickStyle(y)),
        Plot.text([y.label], { frameAnchor: "top-left", dy: -17, fill: COLOURS.faint }),
      ],
    ],
  });
  svg.querySelector("style")?.remove();
  for (const path of svg.querySelectorAll("path"))
    path.setAttribute("d", shortened(path.getAttribute("d") ?? ""));
  for (const dot of svg.querySelectorAll("circle")) {
    for (const name of ["cx", "cy"]) dot.setAttribute(name, shortened(dot.getAttribute(name) ?? ""));
  }
  return { height, body: markup`<g text-anchor="middle">${new Markup(svg.innerHTML)}</g>` };
}

function tickStyle({ format }: Axis): Plot.AxisXOptions & Plot.AxisYOptions {
  // As `tickFormat`, Plot would leave some ticks of a logarithmic axis without a number.
  return { label: null, text: format, tickSize: 4, color: COLOURS.faint };
}

/** A tenth of a pixel is as fine as anyone sees, and halves the file. */
function shortened(numbers: string): string {
  return numbers.replace(/(?<![\d.])\d+\.\d+(?![\de])/g, (number) =>
    String(Math.round(10 * Number(number)) / 10),
  );
}
