import { dot, norm } from "../linear/vector.ts";
import type { Path } from "../path/path.ts";

/**
 * How many times an error in the launch state has grown at each node, for about the worst such error.
 * Positions count relative to `size` and velocities relative to `speed`.
 *
 * It takes one round of power iteration on the linearised flow. That flow is symplectic, so its
 * transpose is the same flow run backwards, with position and velocity exchanged.
 */
export function errorGrowth(path: Path, size: number, speed: number): Float64Array {
  const n = path.dimension;
  const growth = new Float64Array(path.count);
  const error = new Float64Array(2 * n).map((_, i) => ((i * i * 0.618034) % 1) + 0.5);
  for (const direction of [1, -1, 1]) {
    const length = norm(error, 0, 2 * n);
    for (let a = 0; a < n; a++) {
      const position = error[a];
      error[a] = error[n + a] / length;
      error[n + a] = -position / length;
    }
    carry(path, direction, speed / size, error, growth);
  }
  return growth;
}

/** Verlet steps from node to node, with time measured in units of `1 / rate`. */
function carry(path: Path, direction: number, rate: number, error: Float64Array, growth: Float64Array): void {
  const { dimension: n, hessians, mesh } = path;
  const start = direction > 0 ? 0 : path.count - 1;
  const kick = (node: number, by: number): void => {
    for (let a = 0; a < n; a++) error[n + a] -= (by / rate) * dot(hessians, (node * n + a) * n, error, 0, n);
  };
  growth[start] = 1;
  for (let taken = 1, node = start; taken < path.count; taken++, node += direction) {
    const step = path.time * (mesh.fractions[node + direction] - mesh.fractions[node]);
    kick(node, step / 2);
    for (let a = 0; a < n; a++) error[a] += step * rate * error[n + a];
    kick(node + direction, step / 2);
    // Kept at length 1, so that even a very long chaotic flight cannot overflow it.
    const length = norm(error, 0, 2 * n);
    for (let a = 0; a < 2 * n; a++) error[a] /= length;
    growth[node + direction] = Math.min(growth[node] * length, Number.MAX_VALUE);
  }
}
