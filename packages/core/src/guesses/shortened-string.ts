import { minimise } from "../newton/minimise.ts";
import { timedRoute } from "../path/polyline.ts";
import { resolveRoute } from "../path/route.ts";
import { manyDimensions } from "../problem/field.ts";
import { shortenString } from "./birkhoff-shortening.ts";
import type { GuessSource } from "./source.ts";

/** The paper's way. It leads to a local minimum of the action, where there is one near the chord. */
export const shortenedString: GuessSource = {
  name: "shortened string",
  method: minimise,
  async *guesses({ task, known }) {
    if (task.time !== undefined) return;
    const string = await shortenString(task);
    if (!string) return;
    yield timedRoute(string, task.energy);
    // Where the finer route climbs above the energy it takes ages, and in many dimensions that is dear to solve.
    if (known().length > 0 || manyDimensions(task.field)) return;
    const finer = await resolveRoute(task, string);
    if (finer.count > 5 * string.count) yield timedRoute(finer, task.energy, 1e-9);
  },
};
