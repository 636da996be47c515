import type { OpenProblem } from "@birkhoff/api/problem/open";
import type { Description } from "@birkhoff/api/problem/problem";
import type { Status, TrajectoryData } from "@birkhoff/core";
import type { Energies } from "./energies.ts";
import type { Answer } from "./task.ts";

const MOST_NAMED = 12;

/** One energy of a scan. The time, the action and the index are those of its trajectory. */
interface ScanPoint {
  /** The total energy. Absent only if the scan is over kinetic energies and this one never started. */
  readonly energy?: number;
  readonly kineticEnergy?: number;
  readonly status: Status;
  readonly message?: string;
  readonly time?: number;
  readonly action?: number;
  readonly morseIndex?: number;
  readonly evaluations: number;
  readonly trajectory?: TrajectoryData;
}

export interface ScanResult extends Description {
  readonly format: 1;
  /** `solved` only if every energy is. */
  readonly status: Status;
  readonly message?: string;
  readonly evaluations: number;
  readonly points: readonly ScanPoint[];
}

export function scanResult(
  open: OpenProblem,
  { key, values }: Energies,
  answers: readonly Answer[],
): ScanResult {
  const points = answers.map(
    ({ energy, status, message, evaluations, trajectory }, index): ScanPoint => ({
      energy,
      [key]: values[index],
      status,
      message,
      time: trajectory?.time,
      action: trajectory?.action,
      morseIndex: trajectory?.morseIndex,
      evaluations,
      trajectory: trajectory && open.atoms ? open.atoms.expand(trajectory) : trajectory,
    }),
  );
  const evaluations = points.reduce((sum, point) => sum + point.evaluations, 0);
  return { format: 1, ...verdict(points), evaluations, ...open.description, points };
}

/** The result of a scan whose outputs could not all be written. */
export function withFaults(result: ScanResult, faults: readonly string[]): ScanResult {
  if (faults.length === 0) return result;
  return { ...result, status: "failed", message: [...faults, result.message ?? ""].join("\n").trim() };
}

/** The value that the scan was asked for at this point. */
export function askedEnergy({ energy, kineticEnergy }: ScanPoint): number {
  return kineticEnergy ?? energy ?? Number.NaN;
}

function verdict(points: readonly ScanPoint[]): { status: Status; message?: string } {
  const having = (status: Status): ScanPoint[] => points.filter((point) => point.status === status);
  const share = (some: readonly ScanPoint[]): string => `${some.length} of ${points.length} energies`;
  const unsolved = points.filter((point) => point.status !== "solved");
  if (unsolved.length === 0) return { status: "solved" };
  if (having("interrupted").length > 0) {
    return { status: "interrupted", message: `Interrupted, with ${share(having("interrupted"))} left.` };
  }
  if (having("failed").length > 0) {
    const head = `${share(having("failed"))} failed. The same command runs them again.`;
    return { status: "failed", message: [head, ...reasons(having("failed"))].join("\n") };
  }
  if (having("invalid").length === points.length) return { status: "invalid", message: points[0].message };
  const head = `No trajectory was found at ${share(unsolved)}.`;
  return { status: "not-found", message: [head, ...reasons(unsolved)].join("\n") };
}

function reasons(points: readonly ScanPoint[]): string[] {
  const lines = points
    .slice(0, MOST_NAMED)
    .map((point) => `  at ${askedEnergy(point)}: ${point.message?.replaceAll("\n", "\n    ")}`);
  const rest = points.slice(MOST_NAMED).map(askedEnergy);
  return rest.length > 0 ? [...lines, `  and at ${rest.join(", ")}.`] : lines;
}
