import { minimise } from "../newton/minimise.ts";
import { timedRoute } from "../path/polyline.ts";
import { resolveRoute } from "../path/route.ts";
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
    if (known().length > 0) return;
    const finer = await resolveRoute(task, string);
    if (finer.count > 5 * string.count) yield timedRoute(finer, task.energy, 1e-9);
  },
};
