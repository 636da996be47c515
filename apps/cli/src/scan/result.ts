import type { OpenProblem } from "@birkhoff/api/problem/open";
import type { Description } from "@birkhoff/api/problem/problem";
import type { Barrier, Status, TrajectoryData } from "@birkhoff/core";
import type { Energies, ScannedKey } from "./energies.ts";
import type { Answer } from "./task.ts";

const MOST_NAMED = 12;

/** One value of a scan, under its own key. The rest describes its trajectory. */
interface ScanPoint {
  /** The total energy, where it is known. */
  readonly energy?: number;
  readonly kineticEnergy?: number;
  readonly aboveBarrier?: number;
  readonly status: Status;
  readonly message?: string;
  readonly time?: number;
  readonly action?: number;
  readonly morseIndex?: number;
  /** With `within`: how far the farther end lies from the given one. */
  readonly gap?: number;
  readonly evaluations: number;
  readonly trajectory?: TrajectoryData;
}

export interface ScanResult extends Description {
  readonly format: 1;
  /** `solved` only if every energy is. */
  readonly status: Status;
  readonly message?: string;
  readonly evaluations: number;
  readonly stoppedBy?: Answer["stoppedBy"];
  /** The key that was varied. */
  readonly over: ScannedKey;
  /** The lowest that any point found. */
  readonly barrier?: Barrier;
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
      status,
      message,
      time: trajectory?.time,
      action: trajectory?.action,
      morseIndex: trajectory?.morseIndex,
      gap: open.boundary.within && trajectory?.gap ? Math.max(...trajectory.gap) : undefined,
      [key]: values[index],
      evaluations,
      trajectory: trajectory && open.atoms ? open.atoms.expand(trajectory) : trajectory,
    }),
  );
  const evaluations = points.reduce((sum, point) => sum + point.evaluations, 0);
  const [lowest] = answers.flatMap(({ barrier }) => barrier ?? []).sort((a, b) => a.height - b.height);
  const barrier = lowest && open.atoms ? open.atoms.expandBarrier(lowest) : lowest;
  const stoppedBy = answers.find((answer) => answer.stoppedBy)?.stoppedBy;
  return {
    format: 1,
    ...verdict(points, key),
    stoppedBy,
    evaluations,
    ...open.description,
    over: key,
    barrier,
    points,
  };
}

/** The result of a scan whose outputs could not all be written. */
export function withFaults(result: ScanResult, faults: readonly string[]): ScanResult {
  if (faults.length === 0) return result;
  return { ...result, status: "failed", message: [...faults, result.message ?? ""].join("\n").trim() };
}

function verdict(points: readonly ScanPoint[], key: ScannedKey): { status: Status; message?: string } {
  const having = (status: Status): ScanPoint[] => points.filter((point) => point.status === status);
  const share = (some: readonly ScanPoint[]): string =>
    `${some.length} of ${points.length} ${key === "time" ? "times" : "energies"}`;
  const unsolved = points.filter((point) => point.status !== "solved");
  if (unsolved.length === 0) return { status: "solved" };
  if (having("interrupted").length > 0) {
    return { status: "interrupted", message: `Interrupted, with ${share(having("interrupted"))} left.` };
  }
  if (having("failed").length > 0) {
    const head = `${share(having("failed"))} failed. The same command runs them again.`;
    return { status: "failed", message: [head, ...reasons(having("failed"), key)].join("\n") };
  }
  if (having("invalid").length === points.length) return { status: "invalid", message: points[0].message };
  const head = `No trajectory was found at ${share(unsolved)}.`;
  return { status: "not-found", message: [head, ...reasons(unsolved, key)].join("\n") };
}

function reasons(points: readonly ScanPoint[], key: ScannedKey): string[] {
  const lines = points
    .slice(0, MOST_NAMED)
    .map((point) => `  at ${point[key]}: ${point.message?.replaceAll("\n", "\n    ")}`);
  const rest = points.slice(MOST_NAMED).map((point) => point[key]);
  return rest.length > 0 ? [...lines, `  and at ${rest.join(", ")}.`] : lines;
}
