import type { Monitor } from "../driver/monitor.ts";
import type { Random } from "../linear/random.ts";
import type { Landscape } from "../problem/landscape.ts";
import type { Space } from "../problem/space.ts";

/** What the search for a barrier works with, in the user's coordinates. */
export interface PathSearch {
  readonly landscape: Landscape;
  readonly space: Space;
  readonly monitor: Monitor;
  readonly random: Random;
}

/** In lengths of the space. Two points this near are one place, and a model need not learn at both. */
export const SAME_PLACE = 0.06;
