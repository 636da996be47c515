import type { Units } from "@birkhoff/core";
import { extent, padded, type Quantity } from "./chart/axis.ts";
import { type Drawing, sheet, stack } from "./chart/drawing.ts";
import type { Point } from "./chart/frame.ts";
import { type Series, seriesChart } from "./chart/series.ts";
import { COLOURS, SERIES_COLOURS } from "./page/colours.ts";
import { markup } from "./page/markup.ts";
import { actionUnit, digits, headed } from "./page/numbers.ts";
import { columns, figure, page, table, verdict } from "./page/page.ts";

interface ScanRow {
  readonly energy?: number;
  readonly kineticEnergy?: number;
  readonly aboveBarrier?: number;
  readonly status: string;
  readonly time?: number;
  readonly action?: number;
  readonly morseIndex?: number;
  readonly message?: string;
}

export interface Scan {
  readonly name: string;
  readonly units?: Units;
  /** The key of the rows that was varied. `energy` by default. */
  readonly over?: keyof typeof VARIED;
  readonly rows: readonly ScanRow[];
}

type Column = Quantity & { readonly key: keyof typeof VARIED | "action" | "morseIndex" };

const VARIED = {
  energy: "energy",
  kineticEnergy: "kinetic energy",
  aboveBarrier: "energy above the barrier",
  time: "flight time",
} as const;
const STRIP_HEIGHT = 130;
const BRANCHES = "Lines join neighbours with the same Morse index.";

export function scanHtml(scan: Scan): string {
  const { name, rows } = scan;
  const quantities = quantitiesOf(scan);
  const shown = (value: number | undefined): string => digits(value ?? Number.NaN, 8);
  const cells = rows.map((row) => [
    ...quantities.map(({ key }) => shown(row[key])),
    verdict(row.status === "solved", row.status),
  ]);
  const header = quantities.map(({ name, unit }) => headed(name, unit));
  const gaps = rows.filter(({ message }) => message);
  return page(name, [
    markup`<p>${summaryOf(scan)}</p>`,
    columns(
      figure({
        title:
          scan.over === "time"
            ? "The trajectory of least ∫ (K − V) dt found"
            : "The trajectory of least action found",
        drawing: charts(scan),
        caption: BRANCHES,
      }),
      table([...header, "status"], cells),
    ),
    gaps.length > 0 && markup`<h2>Where none was found</h2>`,
    gaps.map((row) => markup`<p><b>${shown(row[quantities[0].key])}:</b> ${row.message}</p>\n`),
  ]);
}

export function scanSvg(scan: Scan): string {
  return sheet(scan.name, `${summaryOf(scan)} ${BRANCHES}`, [charts(scan)]);
}

function isSolved({ action }: ScanRow): boolean {
  return action !== undefined;
}

function summaryOf({ rows, over }: Scan): string {
  return `Solved at ${rows.filter(isSolved).length} of ${rows.length} ${over === "time" ? "times" : "energies"}.`;
}

/** What was varied, then what was found. */
function quantitiesOf({ units = {}, over = "energy" }: Scan): Column[] {
  const column = (key: typeof over): Column => ({
    key,
    name: VARIED[key],
    unit: key === "time" ? units.time : units.energy,
  });
  return [
    column(over),
    column(over === "time" ? "energy" : "time"),
    { key: "action", name: "action", unit: actionUnit(units) },
    { key: "morseIndex", name: "Morse index", scale: "whole" },
  ];
}

function charts(scan: Scan): Drawing {
  const [varied, ...measures] = quantitiesOf(scan);
  const asked = (row: ScanRow): number => row[varied.key] ?? Number.NaN;
  const rows = scan.rows.toSorted((a, b) => asked(a) - asked(b));
  const x = { ...varied, domain: padded(extent(rows.map(asked)), 0.05) };
  const gaps = rows.filter((row) => !isSolved(row));
  const strips = measures.map(({ key }, k) => {
    const points = branches(rows, (row) => [
      asked(row),
      (isSolved(row) ? row[key] : undefined) ?? Number.NaN,
    ]);
    const last = key === "morseIndex";
    const [low, high] = extent(points.map(([, value]) => value));
    const floor = low - 1;
    const series: Series[] = [{ colour: SERIES_COLOURS[k], look: "dotted-line", points }];
    if (last && gaps.length > 0) {
      const crosses = gaps.map((row): Point => [asked(row), floor + 0.4]);
      series.push({ label: "none found", colour: COLOURS.bad, look: "cross", points: crosses });
    }
    const y = last ? { ...measures[k], domain: padded([floor + 0.4, high + 0.4], 0.06) } : measures[k];
    return seriesChart({ x, y, series, height: STRIP_HEIGHT, upper: !last });
  });
  return stack(...strips);
}

/** A change of index means another trajectory, so the line breaks there. */
function branches(rows: readonly ScanRow[], pointOf: (row: ScanRow) => Point): Point[] {
  return rows.flatMap((row, i): Point[] => {
    const point = pointOf(row);
    return row.morseIndex === rows[i - 1]?.morseIndex ? [point] : [[point[0], Number.NaN], point];
  });
}
