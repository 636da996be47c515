import { clamp } from "../linear/vector.ts";
import type { Curve } from "../path/curve.ts";
import { Mesh, type Path, samplePath } from "../path/path.ts";
import type { Constraint, Field, Task } from "../problem/field.ts";
import { hessianNoise, probeBetweenNodes } from "./narrow-features.ts";
import { breaksAround, splitElements } from "./refinement.ts";

const MOST_ROUNDS = 24;
/** An element over which the Hessian is no polynomial is cut into so many. */
const ROUGH_PIECES = 4;
/** A Hessian whose last Legendre terms are this share of its variation may hide anything between the nodes. */
const UNRESOLVED = 0.1;
/** Unless those terms shift the eigenvalues of the action's Hessian by less than this. */
const NEGLIGIBLE = 1e-6;

/** How well a mesh is to resolve the Jacobi equation, `δx'' = -Hess V δx`. */
export interface Resolution {
  readonly degree: number;
  /** The relative error allowed in a squared frequency. */
  readonly aim: number;
  readonly mostNodes: number;
}

/**
 * The curve, with its Hessians, on a mesh that resolves the Jacobi equation: the fastest vibration,
 * excited or not, and every narrow stretch of high curvature. Nothing if that takes too many nodes.
 */
export async function jacobiPath(
  task: Task<Constraint>,
  curve: Curve,
  { degree, aim, mostNodes }: Resolution,
): Promise<Path | undefined> {
  const { field } = task;
  let { breaks } = curve.mesh;
  for (let round = 0; round < MOST_ROUNDS && (breaks.length - 1) * degree < mostNodes; round++) {
    const path = await samplePath(
      { ...task, start: curve.start, end: curve.end },
      curve,
      new Mesh(breaks, degree),
    );
    await field.completeHessians(path);
    const pieces = piecesNeeded(field, path, aim);
    if (!(pieces.reduce((sum, count) => sum + count) * degree < mostNodes)) return undefined;
    if (pieces.some((count) => count > 1)) {
      breaks = splitElements(breaks, pieces);
      continue;
    }
    const unforeseen = (await probeBetweenNodes(field, path, curve)).filter((probe) => probe.unforeseen);
    if (unforeseen.length === 0) return path;
    for (const [i, probe] of unforeseen.entries()) {
      const previous = unforeseen[i - 1];
      const again = previous && Math.abs(probe.fraction - previous.fraction) < previous.width;
      if (!again) breaks = breaksAround(breaks, probe);
    }
  }
  return undefined;
}

/** Into how many each element must be cut, for all that the Hessians at its nodes show. */
export function piecesNeeded(field: Field, path: Path, aim: number): Float64Array {
  const { mesh, time } = path;
  const phase = longestPhase(mesh.degree, aim);
  return new Float64Array(mesh.elements).map((_, e) => {
    const stiffest = stiffness(path, e * mesh.degree, (e + 1) * mesh.degree + 1);
    const least = Math.max(hessianNoise(field) * stiffest, NEGLIGIBLE / (time * time * mesh.width(e)));
    const smooth = isSmooth(path, e, least, aim * (stiffest + time ** -2));
    return Math.max(
      smooth ? 1 : ROUGH_PIECES,
      Math.ceil((Math.sqrt(stiffest) * time * mesh.width(e)) / phase),
    );
  });
}

/** A bound on the squared frequencies at a range of nodes: Gershgorin's, or the Frobenius norm if that is less. */
export function stiffness({ hessians, dimension: n, count }: Path, first = 0, end = count): number {
  let most = 0;
  for (let j = first; j < end; j++) {
    let [widest, squares] = [0, 0];
    for (let row = j * n; row < (j + 1) * n; row++) {
      let sum = 0;
      for (let k = row * n; k < (row + 1) * n; k++) {
        sum += Math.abs(hessians[k]);
        squares += hessians[k] * hessians[k];
      }
      widest = Math.max(widest, sum);
    }
    most = Math.max(most, Math.min(widest, Math.sqrt(squares)));
  }
  return most;
}

/**
 * The radians of a vibration that one element may span. Over a phase `φ`, Lobatto elements of degree `p`
 * err in the squared frequency by `(p! / (2p)!)² φ²ᵖ / (p (2p + 1))`.
 */
function longestPhase(degree: number, aim: number): number {
  let ratio = 1;
  for (let k = degree + 1; k <= 2 * degree; k++) ratio *= k;
  return clamp((aim * degree * (2 * degree + 1) * ratio * ratio) ** (0.5 / degree), 0, degree);
}

/** Quadrature is exact to twice the degree, so its error goes as the square of the last Legendre terms. */
function isSmooth(
  { hessians, mesh, dimension }: Path,
  element: number,
  least: number,
  allowed: number,
): boolean {
  const { degree, toLegendre } = mesh.rule;
  const size = dimension * dimension;
  for (let k = 0; k < size; k++) {
    let [low, high, last, beforeLast] = [Infinity, -Infinity, 0, 0];
    for (let j = 0; j <= degree; j++) {
      const entry = hessians[(element * degree + j) * size + k];
      low = Math.min(low, entry);
      high = Math.max(high, entry);
      last += toLegendre[degree * (degree + 1) + j] * entry;
      beforeLast += toLegendre[(degree - 1) * (degree + 1) + j] * entry;
    }
    const tail = Math.abs(last) + Math.abs(beforeLast);
    if (tail > least && (tail > UNRESOLVED * (high - low) || tail * tail > allowed * (high - low)))
      return false;
  }
  return true;
}
