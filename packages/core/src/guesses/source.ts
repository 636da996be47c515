import type { Evaluated } from "../linear/lbfgs.ts";
import type { Random } from "../linear/random.ts";
import type { Method } from "../newton/converge.ts";
import type { Curve } from "../path/curve.ts";
import type { Polyline } from "../path/polyline.ts";
import type { Constraint, Task } from "../problem/field.ts";
import type { Space } from "../problem/space.ts";
import type { ScaledSurface } from "./valley.ts";

/** What a source knows when it is asked for guesses. */
export interface Round {
  readonly task: Task<Constraint>;
  /** The task's surface one point at a time, and the problem in the user's coordinates. */
  readonly surface: ScaledSurface & { readonly space: Space; readonly ends: readonly Evaluated[] };
  /** From 0. Later rounds look further and harder. */
  readonly index: number;
  readonly random: Random;
  /** The trajectories found so far, by rising action. */
  known(): readonly Curve[];
  /** The path that has lately come nearest to a solution without being one. */
  nearMiss(): Polyline | undefined;
  /** Above this action (with a fixed time, ∫ (K − V) dt) a trajectory is no longer wanted. It falls as the round goes on. */
  mostAction(): number;
}

export interface GuessSource {
  /** As it appears in results. */
  readonly name: string;
  /** What takes its guesses to solutions, if not the method that reaches any Morse index. */
  readonly method?: Method;
  /** A finite number of guesses, the most promising first. */
  guesses(round: Round): AsyncIterable<Polyline> | Iterable<Polyline>;
}
