import { dot } from "../linear/vector.ts";
import type { Curve } from "../path/curve.ts";
import type { Mesh, Path } from "../path/path.ts";
import { Batch, type Field, manyDimensions } from "../problem/field.ts";

const MOST_HALVINGS = 40;
/** Stretches longer than this many halvings of an element already hold a node. */
const COVERED_HALVINGS = 3;
/** Where the potential gives no finite bounds, so many points are looked at blindly. */
const BLIND_PROBES = 256;
/** Between the nodes, an entry of the Hessian may leave their range by these shares of its size and of that range. */
const LEEWAY = { size: 0.1, range: 2 };
/** A stretch that shifts the eigenvalues of the action's Hessian by less than this is of no account. */
const NEGLIGIBLE = 1e-3;

/** A short stretch of a curve, in fractions of its flight time. */
export interface Stretch {
  readonly fraction: number;
  readonly width: number;
}

/** What is found in the middle of a stretch between the nodes. */
export interface Probe extends Stretch {
  /** The curve's kinetic energy plus the potential. */
  readonly energy: number;
  /** Whether the Hessian is unlike that at the nodes around it. */
  readonly unforeseen: boolean;
}

/**
 * Looks between the nodes of `path`, which samples `curve`, for a thin wall or lens that every
 * integrator could step over. Where the potential's bounds allow a Hessian that no node saw, it
 * closes in by halving. This is a screen, and no proof.
 */
export async function probeBetweenNodes(field: Field, path: Path, curve: Curve): Promise<Probe[]> {
  const { mesh, dimension: n } = path;
  const probes: Probe[] = [];
  const seen = new SeenHessians(path, hessianNoise(field));
  const [point, velocity] = [new Batch(n, 1, true), new Float64Array(n)];
  for (let e = 0; e < mesh.elements; e++) {
    seen.moveTo(e);
    for (const { fraction, width } of suspects(field, curve, seen, mesh, e)) {
      curve.stateAt(fraction, point.points, velocity);
      await field.evaluate(point);
      await field.completeHessians(point);
      const energy = dot(velocity, 0, velocity, 0, n) / 2 + point.values[0];
      probes.push({
        fraction,
        width,
        energy,
        unforeseen: seen.excess(point.hessians, undefined, width) > 0.5,
      });
    }
  }
  return probes;
}

/** The error in a Hessian, relative to its largest entry. */
export function hessianNoise({ hessiansIncluded, noise }: Field): number {
  return hessiansIncluded ? 1000 * noise : 100 * Math.sqrt(noise);
}

/** The stretches of one element that are worth a look. */
function suspects(field: Field, curve: Curve, seen: SeenHessians, mesh: Mesh, element: number): Stretch[] {
  const n = curve.dimension;
  const excessOver = ({ fraction, width }: Stretch): number => {
    const corners = new Float64Array(3 * n);
    for (let i = 0; i < 3; i++) curve.positionAt(fraction + ((i - 1) * width) / 2, corners, i * n);
    const bounds = field.boundHessian?.(corners);
    return bounds ? seen.excess(bounds.centre, bounds.radius, width) : Infinity;
  };
  const whole = { fraction: mesh.breaks[element] + mesh.width(element) / 2, width: mesh.width(element) };
  const excess = excessOver(whole);
  const found = field.boundHessian && excess > 1 ? closeIn(whole, excessOver).slice(COVERED_HALVINGS) : [];
  const count = Math.ceil(BLIND_PROBES * whole.width);
  if (excess < Infinity || count <= mesh.degree || manyDimensions(field)) return found;
  // There are no bounds, or they overflow, and so cannot tell one half from the other.
  for (const piece of piecesOf(whole, count)) {
    const bound = excessOver(piece);
    if (bound > 1) found.push(piece, ...(bound < Infinity ? closeIn(piece, excessOver) : []));
  }
  return found;
}

/** Ever shorter stretches. The slack of interval arithmetic shrinks with them, and a real feature does not. */
function closeIn(whole: Stretch, excessOver: (stretch: Stretch) => number): Stretch[] {
  const stretches: Stretch[] = [];
  for (let excess = Infinity; stretches.length < MOST_HALVINGS && excess > 1; ) {
    const halves = piecesOf(stretches.at(-1) ?? whole, 2);
    const [early, late] = halves.map(excessOver);
    stretches.push(halves[late > early ? 1 : 0]);
    excess = Math.max(early, late);
  }
  return stretches;
}

function piecesOf({ fraction, width }: Stretch, count: number): Stretch[] {
  return Array.from({ length: count }, (_, i) => ({
    fraction: fraction + ((i + 0.5) / count - 0.5) * width,
    width: width / count,
  }));
}

/** The range of each entry of the Hessian over the nodes of one element. */
class SeenHessians {
  private readonly least: Float64Array;
  private readonly most: Float64Array;
  private largest = 0;

  constructor(
    private readonly path: Path,
    private readonly noise: number,
  ) {
    this.least = new Float64Array(path.dimension ** 2);
    this.most = new Float64Array(path.dimension ** 2);
  }

  moveTo(element: number): void {
    const { least, most } = this;
    const { hessians, mesh } = this.path;
    this.largest = 0;
    for (let k = 0; k < least.length; k++) {
      [least[k], most[k]] = [Infinity, -Infinity];
      for (let j = element * mesh.degree; j <= (element + 1) * mesh.degree; j++) {
        least[k] = Math.min(least[k], hessians[j * least.length + k]);
        most[k] = Math.max(most[k], hessians[j * least.length + k]);
      }
      this.largest = Math.max(this.largest, most[k], -least[k]);
    }
  }

  /** How far Hessians over a stretch may lie outside those ranges, in units of the leeway. */
  excess(centre: Float64Array, radius: Float64Array | undefined, width: number): number {
    const { least, most } = this;
    const floor = NEGLIGIBLE / (this.path.time ** 2 * width) + this.noise * this.largest;
    let excess = 0;
    for (let k = 0; k < least.length; k++) {
      const outside = Math.max(centre[k] - most[k], least[k] - centre[k]) + (radius?.[k] ?? 0);
      const leeway = LEEWAY.size * Math.max(most[k], -least[k]) + LEEWAY.range * (most[k] - least[k]);
      excess = Math.max(excess, outside / (leeway + floor));
    }
    return Number.isNaN(excess) ? Infinity : excess;
  }
}
