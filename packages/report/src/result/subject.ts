import type { BoundaryProblem, Potential, Result, TrajectoryData, Units } from "@birkhoff/core";
import type { Mechanism } from "@birkhoff/molecules/bonds/mechanism";
import type { SystemSummary } from "@birkhoff/molecules/system/summary";
import type { MolecularSystem } from "@birkhoff/molecules/system/system";

export interface StoredTrajectory extends TrajectoryData {
  readonly mechanism?: Mechanism;
}

/** A result as it is stored, with what the command adds to make it readable on its own. */
export type StoredResult = Result<StoredTrajectory> & {
  readonly problem?: Pick<BoundaryProblem, "kineticEnergy" | "aboveBarrier" | "time"> & {
    readonly description?: string;
    readonly potential: object;
    readonly from: readonly number[] | string;
    readonly to?: readonly number[] | string;
  };
  readonly variables?: readonly string[];
  readonly units?: Units;
  readonly system?: Pick<SystemSummary, "formula" | "charge" | "spin" | "kineticEnergy">;
  readonly structure?: Pick<MolecularSystem, "numbers" | "free" | "lattice" | "pbc">;
};

/** All that the pictures of a result are drawn from. */
export interface Subject {
  readonly name: string;
  readonly variables: readonly string[];
  readonly units: Units;
  readonly energy?: number;
  /** `from` and `to`, or nothing where they are not known as coordinates. */
  readonly ends: readonly (readonly number[])[];
  readonly trajectories: readonly TrajectoryData[];
  readonly potential?: Potential;
  /** Where the highest saddle on the route lies. */
  readonly saddle?: readonly number[];
}

export function subjectOf(result: StoredResult, potential?: Potential): Subject {
  const { trajectories, problem, energy } = result;
  const path = trajectories.at(0)?.positions;
  // With `within`, a trajectory ends only beside the given points.
  const given =
    path && typeof problem?.from !== "object"
      ? [path[0], path[path.length - 1]]
      : [problem?.from, problem?.to];
  const points = given.filter((end) => typeof end === "object");
  const named = result.variables ?? potential?.variables;
  const dimension = named?.length ?? points.at(0)?.length ?? 0;
  const ends = points.filter((end) => end.length === dimension);
  return {
    name: nameOf(problem?.potential ?? {}, potential),
    variables: named ?? Array.from({ length: dimension }, (_, i) => `q${i + 1}`),
    units: result.units ?? potential?.units ?? {},
    energy,
    ends: ends.length === 2 ? ends : [],
    trajectories,
    saddle: result.barrier?.positions,
    potential: potential?.dimension === dimension ? potential : undefined,
  };
}

function nameOf(source: object, potential?: Potential): string {
  const { name, formula, module, calculator, engine } = source as Record<string, string | undefined>;
  if (formula !== undefined) return name ?? `V = ${formula}`;
  return potential?.name ?? name ?? module ?? calculator ?? engine ?? "Result";
}

/** A picture reaches where no trajectory goes, and a plugin may throw there. */
export function heightAt(potential: Potential, ...point: number[]): number {
  try {
    return Number(potential.value(Float64Array.from(point)));
  } catch {
    return Number.NaN;
  }
}
