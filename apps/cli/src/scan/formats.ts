import type { OpenProblem } from "@birkhoff/api/problem/open";
import { InvalidInput } from "@birkhoff/core";
import { csvText } from "../files/csv.ts";
import type { Writer } from "../files/out-flag.ts";
import { formatOf } from "../files/output.ts";
import { digits, table } from "../terminal/table.ts";
import { askedEnergy, type ScanResult } from "./result.ts";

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

function isKinetic({ points }: ScanResult): boolean {
  return points[0].kineticEnergy !== undefined;
}

function scanCsv(result: ScanResult): string {
  const columns = [...(isKinetic(result) ? (["kineticEnergy"] as const) : []), ...COLUMNS];
  return csvText([columns, ...result.points.map((point) => columns.map((column) => point[column]))]);
}

async function scanPlot(result: ScanResult, name: string, format: "html" | "svg"): Promise<string> {
  const { scanHtml, scanSvg } = await import("@birkhoff/report");
  const rows = result.points.map((point) => ({ ...point, energy: askedEnergy(point) }));
  return (format === "html" ? scanHtml : scanSvg)({
    name,
    units: result.units,
    kinetic: isKinetic(result),
    rows,
  });
}

/** For the terminal. */
export function scanTable(result: ScanResult): string {
  const { energy, time } = result.units ?? {};
  const heading = (name: string, unit?: string): string => (unit ? `${name} (${unit})` : name);
  const shown = (value: number | undefined): string => (value === undefined ? "-" : digits(value, 8));
  return table([
    [
      heading(isKinetic(result) ? "kinetic energy" : "energy", energy),
      heading("time", time),
      heading("action", energy && time && `${energy} ${time}`),
      "index",
      "evaluations",
      "status",
    ],
    ...result.points.map((point) => [
      digits(askedEnergy(point), 10),
      ...[point.time, point.action, point.morseIndex].map(shown),
      String(point.evaluations),
      point.status,
    ]),
  ]);
}
