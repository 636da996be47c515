import type { OpenProblem } from "@birkhoff/api/problem/open";
import { InvalidInput } from "@birkhoff/core";
import { csvText } from "../files/csv.ts";
import type { Writer } from "../files/out-flag.ts";
import { formatOf } from "../files/output.ts";
import { digits, headed, table } from "../terminal/table.ts";
import type { ScanResult } from "./result.ts";

const FORMATS = ["csv", "json", "html", "svg", "xyz"] as const;
const COLUMNS = ["energy", "time", "action", "morseIndex", "status", "evaluations"] as const;

/** Chooses by the file's extension. */
export function scanWriterFor(file: string, { atoms, boundary }: OpenProblem): Writer<ScanResult> {
  const format = formatOf(file, FORMATS);
  if (format === "json") return async (result) => `${JSON.stringify(result)}\n`;
  if (format === "csv") return async (result) => scanCsv(result);
  if (format !== "xyz") return (result) => scanPlot(result, boundary.potential.name, format);
  if (!atoms)
    throw new InvalidInput(`${file} would hold atoms, so from must be an XYZ file. Write .csv instead.`);
  return async ({ points }) =>
    points.map(({ trajectory, energy = 0 }) => atoms.xyz(trajectory ? [trajectory] : [], energy)).join("") ||
    undefined;
}

function hasGaps({ points }: ScanResult): boolean {
  return points.some(({ gap }) => gap !== undefined);
}

function scanCsv(result: ScanResult): string {
  const columns = [...new Set([result.over, ...COLUMNS, ...(hasGaps(result) ? (["gap"] as const) : [])])];
  return csvText([columns, ...result.points.map((point) => columns.map((column) => point[column]))]);
}

async function scanPlot(result: ScanResult, name: string, format: "html" | "svg"): Promise<string> {
  const { scanHtml, scanSvg } = await import("@birkhoff/report");
  const { units, over, points: rows } = result;
  return (format === "html" ? scanHtml : scanSvg)({ name, units, over, rows });
}

/** For the terminal. */
export function scanTable(result: ScanResult): string {
  const { over, points, barrier, units: { energy, time, length } = {} } = result;
  const headings = {
    energy: ["energy", energy],
    kineticEnergy: ["kinetic energy", energy],
    aboveBarrier: ["above barrier", energy],
    time: ["time", time],
    action: ["action", energy && time && `${energy} ${time}`],
    morseIndex: ["index"],
    gap: ["gap", length],
  };
  const measures = [over === "time" ? "energy" : "time", "action", "morseIndex"] as const;
  const columns = [over, ...measures, ...(hasGaps(result) ? (["gap"] as const) : [])];
  const rows = table([
    [
      ...columns.map((key) => headings[key]).map(([name = "", unit]) => headed(name, unit)),
      "evaluations",
      "status",
    ],
    ...points.map((point) => [
      ...columns.map((key) => shown(point[key], key === over ? 10 : key === "gap" ? 2 : 8)),
      String(point.evaluations),
      point.status,
    ]),
  ]);
  if (!barrier) return rows;
  return `The barrier is ${digits(barrier.height, 5)}${energy ? ` ${energy}` : ""} above the start.\n${rows}`;
}

function shown(value: number | undefined, count: number): string {
  return value === undefined ? "-" : digits(value, count);
}
