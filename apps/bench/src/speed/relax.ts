import type { Potential } from "@birkhoff/core";

/** Steepest descent, toward the minimum below `start`. */
export function relaxed(
  potential: Potential,
  start: readonly number[],
  { steps, stride }: { steps: number; stride: number },
): number[] {
  const point = Float64Array.from(start);
  const gradient = new Float64Array(point.length);
  for (let step = 0; step < steps; step++) {
    potential.gradient(point, gradient);
    for (let i = 0; i < point.length; i++) point[i] -= stride * gradient[i];
  }
  return [...point];
}
