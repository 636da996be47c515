import type {
  DescribedResult,
  FormulaPotential,
  ModulePotential,
  NamedPotential,
  Problem,
} from "@birkhoff/api/problem/problem";
import type { TrajectoryData } from "@birkhoff/core";

export type Point = readonly number[];

/** What the page explores: plain data, with two coordinates. */
export interface PlaneProblem extends Problem<NamedPotential | FormulaPotential | ModulePotential> {
  readonly from: Point;
  readonly to: Point;
  readonly waypoints?: readonly Point[];
}

export type PlaneResult = DescribedResult<TrajectoryData>;

/** What the command writes into the page. */
export interface Start {
  readonly problem?: PlaneProblem;
  /** The script of the workers, led by the plugin if there is one. */
  readonly worker: string;
}
