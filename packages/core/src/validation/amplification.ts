import { dot, intervalOf, norm } from "../linear/vector.ts";
import type { Path } from "../path/path.ts";
import { stiffness } from "./jacobi-mesh.ts";

/**
 * How many times an error in the launch state has grown at each node, for about the worst such error.
 * Positions count relative to `size` and velocities relative to `speed`.
 *
 * It takes one round of power iteration on the linearised flow. That flow is symplectic, so its
 * transpose is the same flow run backwards, with position and velocity exchanged.
 */
export function errorGrowth(path: Path, size: number, speed: number): Float64Array {
  const n = path.dimension;
  const { elements, degree } = path.mesh;
  const growth = new Float64Array(path.count);
  const error = new Float64Array(2 * n).map((_, i) => ((i * i * 0.618034) % 1) + 0.5);
  // Steps too long for a vibration would blow it up. There the springs are softened, and the growth is understated.
  const softening = new Float64Array(elements).map((_, e) => {
    const step = (path.time * path.mesh.width(e)) / degree;
    return Math.min(1, 3 / (stiffness(path, e * degree, (e + 1) * degree + 1) * step * step));
  });
  for (const direction of [1, -1, 1]) {
    const length = norm(error, 0, 2 * n);
    for (let a = 0; a < n; a++) {
      const position = error[a];
      error[a] = error[n + a] / length;
      error[n + a] = -position / length;
    }
    carry(path, softening, direction, speed / size, error, growth);
  }
  return growth;
}

/**
 * Verlet steps, as many as nodes, with time measured in units of `1 / rate`. They are equal within an element:
 * steps that swell and shrink like the nodes' spacing would pump up a vibration by parametric resonance.
 */
function carry(
  path: Path,
  softening: Float64Array,
  direction: number,
  rate: number,
  error: Float64Array,
  growth: Float64Array,
): void {
  const { dimension: n, hessians, mesh } = path;
  const { degree, points } = mesh.rule;
  const start = direction > 0 ? 0 : path.count - 1;
  const kick = (node: number, by: number): void => {
    const [first, share] = [node - (node % degree), (node % degree) / degree];
    const before = intervalOf(points, share);
    const later = (share - points[before]) / (points[before + 1] - points[before]);
    for (let a = 0; a < n; a++) {
      const row = ((first + before) * n + a) * n;
      let force = (1 - later) * dot(hessians, row, error, 0, n);
      if (later > 0) force += later * dot(hessians, row + n * n, error, 0, n);
      error[n + a] -= (by / rate) * force;
    }
  };
  growth[start] = 1;
  for (let taken = 1, node = start; taken < path.count; taken++, node += direction) {
    const element = Math.floor(Math.min(node, node + direction) / degree);
    const step = (direction * path.time * mesh.width(element)) / degree;
    kick(node, (softening[element] * step) / 2);
    for (let a = 0; a < n; a++) error[a] += step * rate * error[n + a];
    kick(node + direction, (softening[element] * step) / 2);
    // Kept at length 1, so that even a very long chaotic flight cannot overflow it.
    const length = norm(error, 0, 2 * n);
    for (let a = 0; a < 2 * n; a++) error[a] /= length;
    growth[node + direction] = Math.min(growth[node] * length, Number.MAX_VALUE);
  }
}
