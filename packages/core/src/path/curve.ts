import { intervalOf } from "../linear/vector.ts";
import { legendre } from "./lobatto.ts";
import type { Mesh, Motion, Path } from "./path.ts";

/** The part of a path that settles its motion. */
export type Nodes = Pick<Path, "mesh" | "dimension" | "time" | "points" | "gradients">;

/**
 * The continuous motion that a converged path stands for. In each element the forces at the nodes
 * are interpolated and integrated twice, which gains two orders on interpolating the positions.
 */
export class Curve implements Motion {
  readonly time: number;
  readonly mesh: Mesh;
  readonly dimension: number;
  /** The two ends, free of the rounding that `positionAt` has. */
  readonly start: Float64Array;
  readonly end: Float64Array;
  /** Legendre coefficients, for each element and coordinate. */
  private readonly positions: Float64Array;
  private readonly velocities: Float64Array;
  private readonly terms: number;
  private readonly basis: Float64Array;

  constructor(path: Nodes) {
    const { mesh, dimension: n } = path;
    const { degree, toLegendre } = mesh.rule;
    this.time = path.time;
    this.mesh = mesh;
    this.dimension = n;
    this.start = path.points.slice(0, n);
    this.end = path.points.slice(-n);
    this.terms = degree + 3;
    this.positions = new Float64Array(mesh.elements * n * this.terms);
    this.velocities = new Float64Array(this.positions.length);
    this.basis = new Float64Array(this.terms);
    const { positions, velocities, terms } = this;
    const acceleration = this.basis;
    for (let e = 0; e < mesh.elements; e++) {
      const half = (path.time * mesh.width(e)) / 2;
      for (let a = 0; a < n; a++) {
        const first = e * degree * n + a;
        for (let k = 0; k <= degree; k++) {
          let sum = 0;
          for (let j = 0; j <= degree; j++)
            sum -= toLegendre[k * (degree + 1) + j] * path.gradients[first + j * n];
          acceleration[k] = sum;
        }
        const at = (e * n + a) * terms;
        integrate(acceleration, 0, degree + 1, half, velocities, at);
        velocities[at] = (path.points[first + degree * n] - path.points[first]) / (2 * half);
        integrate(velocities, at, degree + 2, half, positions, at);
        positions[at] = (path.points[first + degree * n] + path.points[first]) / 2;
        for (let k = 2; k < terms; k += 2) positions[at] -= positions[at + k];
      }
    }
  }

  positionAt(fraction: number, out: Float64Array, at: number): void {
    this.sum(this.positions, this.prepare(fraction), out, at);
  }

  stateAt(fraction: number, position: Float64Array, velocity: Float64Array): void {
    const element = this.prepare(fraction);
    this.sum(this.positions, element, position, 0);
    this.sum(this.velocities, element, velocity, 0);
  }

  /** The size of the velocity's Legendre term of one degree in one element. */
  velocityTerm(element: number, degree: number): number {
    const { dimension: n, terms, velocities } = this;
    let sum = 0;
    for (let a = 0; a < n; a++) sum += velocities[(element * n + a) * terms + degree] ** 2;
    return Math.sqrt(sum);
  }

  /** Finds the element of `fraction`, and evaluates the Legendre polynomials there. */
  private prepare(fraction: number): number {
    const element = intervalOf(this.mesh.breaks, fraction);
    legendre((2 * (fraction - this.mesh.breaks[element])) / this.mesh.width(element) - 1, this.basis);
    return element;
  }

  private sum(series: Float64Array, element: number, out: Float64Array, at: number): void {
    const { dimension: n, terms, basis } = this;
    for (let a = 0; a < n; a++) {
      const first = (element * n + a) * terms;
      let sum = 0;
      for (let k = terms - 1; k >= 0; k--) sum += series[first + k] * basis[k];
      out[at + a] = sum;
    }
  }
}

/** Adds `scale` times the integral of a Legendre series to `out`, leaving the constant term to the caller. */
function integrate(
  series: Float64Array,
  seriesAt: number,
  count: number,
  scale: number,
  out: Float64Array,
  at: number,
): void {
  for (let k = 0; k < count; k++) {
    const part = (scale * series[seriesAt + k]) / (2 * k + 1);
    out[at + k + 1] += part;
    if (k > 1) out[at + k - 1] -= part;
  }
}
