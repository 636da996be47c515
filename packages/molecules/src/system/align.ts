import { superpose } from "../space/rigid-motion.ts";
import { triples, type Vector } from "./vectors.ts";

/** `moving`, shifted and turned (never mirrored) to lie nearest to `target` in the weighted sense. */
export function aligned(moving: readonly Vector[], target: readonly Vector[], weights: Vector): Vector[] {
  const [points, goal] = [moving, target].map((atoms) => Float64Array.from(atoms.flat()));
  return triples(superpose(points, goal, weights).move(points));
}
