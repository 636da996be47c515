import {
  type Content,
  figure,
  markup,
  SERIES_COLOURS,
  type Series,
  seriesChart,
  table,
} from "@birkhoff/report";
import type { Missing } from "../measure/allowance.ts";
import type { PowerLaw } from "../measure/statistics.ts";
import { exponentText, type Summary, type Table } from "../tables/table.ts";

export interface Fitted {
  readonly label: string;
  readonly points: readonly (readonly [number, number])[];
  readonly fit?: PowerLaw;
}

interface Axis {
  readonly name: string;
  readonly unit?: string;
}

export function tablePart([head, ...rows]: Table): Content {
  return table(head, rows);
}

export function summaryPart({ method, tables, gaps = [] }: Summary): Content {
  return [
    method && markup`<p class="aside">${method}</p>\n`,
    tables.map(tablePart),
    gaps.map((gap) => markup`<p class="message">${gap}</p>\n`),
  ];
}

/** A part, or else why it is not there. */
export function ifMeasured<T extends object>(part: T | Missing, show: (part: T) => Content): Content {
  return "missing" in part ? markup`<p class="message">Not measured. ${part.missing}</p>\n` : show(part);
}

/** Points on logarithmic axes, each set with its fitted line and, in the legend, the slope of that line. */
export function logLog(title: string, x: Axis, y: Axis, sets: readonly Fitted[], caption?: string): Content {
  const series = sets.flatMap(({ label, points, fit }, k): Series[] => {
    const colour = SERIES_COLOURS[k];
    const dots = {
      colour,
      look: "dots",
      points,
      label: fit ? `${label}: ${exponentText(fit)}` : label,
    } as const;
    if (!fit) return [dots];
    const line = fit.range.map((at) => [at, fit.factor * at ** fit.exponent] as const);
    return [{ colour, look: "dashed", points: line }, dots];
  });
  if (!sets.some(({ points }) => points.some(([a, b]) => a > 0 && b > 0))) return undefined;
  const drawing = seriesChart({ x: { ...x, scale: "log" }, y: { ...y, scale: "log" }, series });
  return figure({ title, drawing, caption });
}
