import { converge, type Method } from "../newton/converge.ts";
import { minimise } from "../newton/minimise.ts";
import { Polyline } from "../path/polyline.ts";
import type { PointEnds } from "../problem/field.ts";
import type { GuessSource } from "./source.ts";

/** Downhill in Hamilton's action, or, where that has no minimum nearby, to any stationary path. */
const minimiseOrConverge: Method = async (task, path, tolerance) => {
  const lowered = path.clone();
  const outcome = await minimise(task, lowered, tolerance);
  if (!outcome.converged) return converge(task, path, tolerance);
  path.assign(lowered, true);
  return outcome;
};

/** For a fixed time: the free flight between the ends. */
export const straightLine: GuessSource = {
  name: "straight line",
  method: minimiseOrConverge,
  guesses: ({ task }) => (task.time === undefined ? [] : [chordOf(task, task.time)]),
};

export function chordOf({ start, end }: PointEnds, time: number): Polyline {
  return new Polyline(Float64Array.of(0, time), Float64Array.of(...(start ?? end.map(() => 0)), ...end));
}
