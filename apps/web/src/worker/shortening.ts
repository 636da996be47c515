import type { BoundaryProblem, Mass, Potential } from "@birkhoff/core";
import { largestCurvature, type Polygon, positionsOf, refine } from "@birkhoff/core/lattice";
import { chordFrame } from "@birkhoff/core/lattice/metric";
import { openPlane } from "./open.ts";
import type { PlaneProblem, Point } from "./plane-problem.ts";

/** From 4 segments to 128. */
export const LATTICES = { m0: 2, levels: 5 };
const SECONDS = 3;
/** Every move of a level is kept up to this many, and after them ever fewer. */
const SINGLE_MOVES = 40;

/** The polygon after a move, or at the start or the end of a level. */
export interface Stage {
  readonly level: number;
  /** Made so far on this level. */
  readonly moves: number;
  /** The node that has just moved. */
  readonly node?: number;
  readonly positions: readonly Point[];
  readonly length: number;
  readonly curvature: number;
}

export interface Recording {
  readonly stages: readonly Stage[];
  /** Whether curvatures are per half chord, and not in the problem's own units. */
  readonly rescaled?: boolean;
  /** 2N. It is infinite where the chord comes too near V = E. */
  readonly bound?: number;
  /** Whether the theorem covers this chord. */
  readonly admissible?: boolean;
  /** Why the method stopped early, or could not start. */
  readonly message?: string;
}

/**
 * The method depends on the unit of length: on a long chord its step ε³ is so long that no move ever gains.
 * Half of such a chord is made the unit, by a lighter mass, which leaves the path as it is.
 */
export function inFittingUnits(boundary: BoundaryProblem<Potential>): {
  scaled: BoundaryProblem<Potential>;
  unit: number;
} {
  const unit = Math.max(1, chordFrame(boundary).halfChord);
  const lighter = (mass: Mass): Mass =>
    typeof mass === "number" ? mass / unit ** 2 : (mass.map(lighter) as Mass);
  return { scaled: { ...boundary, mass: lighter(boundary.mass ?? boundary.potential.mass ?? 1) }, unit };
}

/** Runs the paper's method, and keeps enough of it to be played back. */
export async function shorten(problem: PlaneProblem, signal: AbortSignal): Promise<Recording> {
  const { scaled, unit } = inFittingUnits((await openPlane(problem)).boundary);
  const stages: Stage[] = [];
  let [level, moves, nextKept, length] = [-1, 0, 0, 0];
  const keep = (polygon: Polygon, node?: number): void => {
    const curvature = largestCurvature(polygon);
    stages.push({ level, moves, node, positions: positionsOf(polygon), length: unit * length, curvature });
  };
  const { admissibility, message } = await refine(scaled, {
    ...LATTICES,
    signal,
    budget: { seconds: SECONDS },
    observer: {
      onStart(polygon, atStart) {
        [level, moves, nextKept, length] = [level + 1, 0, 0, atStart];
        keep(polygon);
      },
      onMove(polygon, { node, change }) {
        length += change;
        if (++moves < nextKept) return;
        keep(polygon, node);
        nextKept = moves < SINGLE_MOVES ? 0 : 1.08 * moves;
      },
      onSweep: (polygon, moved) => moved === 0 && moves > 0 && keep(polygon),
    },
  });
  const bound = admissibility && 2 * admissibility.constants.curvatureBound.value;
  return { stages, rescaled: unit > 1, bound, admissible: admissibility?.admissible, message };
}
