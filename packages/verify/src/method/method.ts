import { type BoundaryProblem, type Potential, stringPolygons } from "@birkhoff/core";
import {
  embed,
  type HolderConstants,
  type JacobiMetric,
  type Polygon,
  Shortening,
  type SweepObserver,
} from "@birkhoff/core/lattice";

/** The parts of the method that are under test. The harness's own tests swap in faulty ones. */
export interface Method {
  shortening(metric: JacobiMetric, polygon: Polygon, observer: SweepObserver): { sweep(): number };
  embed(polygon: Polygon): Polygon;
  constants(derived: HolderConstants): HolderConstants;
  strings(problem: BoundaryProblem<Potential>): Promise<number[][][]>;
}

export const PAPER_METHOD: Method = {
  shortening: (metric, polygon, observer) => new Shortening(metric, polygon, observer),
  embed,
  constants: (derived) => derived,
  strings: stringPolygons,
};
