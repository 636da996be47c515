import { resultText, type StoredResult } from "@birkhoff/api/files/result-file";
import type { OpenProblem } from "@birkhoff/api/problem/open";
import { InvalidInput, isEngine } from "@birkhoff/core";
import { type Cell, csvText } from "./csv.ts";
import type { Writer } from "./out-flag.ts";
import { formatOf } from "./output.ts";

const FORMATS = ["json", "csv", "html", "svg", "xyz"] as const;

/** Chooses by the file's extension.  A run that broke off with nothing writes nothing, so that an earlier result stays. */
export function writerFor(file: string, { boundary, atoms }: OpenProblem): Writer<StoredResult> {
  const format = formatOf(file, FORMATS);
  if (format === "xyz" && !atoms) {
    throw new InvalidInput(
      `${file} would hold atoms, so from must be an XYZ file. Write .json or .csv instead.`,
    );
  }
  return async (result) => {
    const tellsOfNone = result.status === "not-found" && format !== "csv" && format !== "xyz";
    if (result.trajectories.length === 0 && !tellsOfNone) return undefined;
    if (format === "json") return resultText(result);
    if (format === "csv") return samplesCsv(result);
    if (format === "xyz") return atoms?.xyz(result.trajectories, result.energy ?? Number.NaN);
    const { resultHtml, resultSvg } = await import("@birkhoff/report");
    const potential = atoms || isEngine(boundary.potential) ? undefined : boundary.potential;
    return (format === "html" ? resultHtml : resultSvg)(result, potential);
  };
}

export function samplesCsv({ variables = [], trajectories }: StoredResult): string {
  const header = ["trajectory", "time", ...variables, ...variables.map((name) => `v_${name}`), "potential"];
  const rows = trajectories.flatMap(({ times, positions, velocities, potentialEnergies }, k): Cell[][] =>
    times.map((time, i) => [k + 1, time, ...positions[i], ...velocities[i], potentialEnergies[i]]),
  );
  return csvText([header, ...rows]);
}
