import type { BoundaryProblem, Potential } from "@birkhoff/core";
import { largestCurvature, type Polygon, positionsOf, refine } from "@birkhoff/core/lattice";
import { chordFrame } from "@birkhoff/core/lattice/metric";
import { openPlane } from "./open.ts";
import type { PlaneProblem, Point } from "./plane-problem.ts";

const MOST_SEGMENTS = 128;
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
  /** 2N. It is infinite where the chord comes too near V = E. */
  readonly bound?: number;
  /** Whether the theorem covers this chord. */
  readonly admissible?: boolean;
  /** Why the method stopped early, or could not start. */
  readonly message?: string;
}

/** M0. The first step, ε³, must be short beside the chord, or no move would ever gain. */
export function startingIntervals(problem: BoundaryProblem<Potential>): number {
  return Math.max(2, Math.ceil(1.5 * chordFrame(problem).halfChord));
}

/** Runs the paper's method, and keeps enough of it to be played back. */
export async function shorten(problem: PlaneProblem, signal: AbortSignal): Promise<Recording> {
  const { boundary } = await openPlane(problem);
  const m0 = startingIntervals(boundary);
  const levels = Math.max(1, Math.floor(Math.log2(MOST_SEGMENTS / (2 * m0))));
  const stages: Stage[] = [];
  let [level, moves, nextKept, length] = [-1, 0, 0, 0];
  const keep = (polygon: Polygon, node?: number): void => {
    const curvature = largestCurvature(polygon);
    stages.push({ level, moves, node, positions: positionsOf(polygon), length, curvature });
  };
  const { admissibility, message } = await refine(boundary, {
    m0,
    levels,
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
  return { stages, bound, admissible: admissibility?.admissible, message };
}
