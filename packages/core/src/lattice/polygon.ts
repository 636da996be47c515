import { InvalidInput } from "../problem/errors.ts";
import type { Frame } from "./frame.ts";

/** Definition 3.4: a graph over the chord, on the lattice. Node 0 is `from`, node `segments` is `to`. */
export interface Polygon {
  readonly frame: Frame;
  /** 2M. */
  readonly segments: number;
  /** ε, the distance between nodes along the chord. */
  readonly spacing: number;
  /** ζ, the length of one move. */
  readonly step: number;
  /** Y / ζ, as exact integers: a row for each node, a column for each normal. */
  readonly offsets: Float64Array;
}

/** γ_0 of Definition 4.1: the chord in `2 · m0` segments. The step is ε³ unless given. */
export function straightPolygon(frame: Frame, m0: number, step?: number): Polygon {
  const spacing = frame.halfChord / m0;
  return {
    frame,
    segments: 2 * m0,
    spacing,
    step: step ?? spacing ** 3,
    offsets: new Float64Array((2 * m0 + 1) * frame.normals.length),
  };
}

/** The embedding of Definition 4.1: half the spacing, a sixth of the step, new nodes at the midpoints. */
export function embed({ frame, segments, spacing, step, offsets }: Polygon): Polygon {
  const axes = frame.normals.length;
  const finer = new Float64Array((2 * segments + 1) * axes);
  for (let node = 0; node < segments; node++) {
    for (let axis = 0; axis < axes; axis++) {
      const here = offsets[node * axes + axis];
      if (!Number.isSafeInteger(6 * here)) {
        throw new InvalidInput(
          "On the next level the lattice coordinates would pass 2^53 and cease to be exact. Ask for fewer levels.",
          ["levels"],
        );
      }
      finer[2 * node * axes + axis] = 6 * here;
      finer[(2 * node + 1) * axes + axis] = 3 * (here + offsets[(node + 1) * axes + axis]);
    }
  }
  return { frame, segments: 2 * segments, spacing: spacing / 2, step: step / 6, offsets: finer };
}

/** X_j in (28). */
export function along(polygon: Polygon, node: number): number {
  return (node - polygon.segments / 2) * polygon.spacing;
}

/** Writes the vertex q_j of (28), in the user's coordinates, into `out`. */
export function placeNode(polygon: Polygon, node: number, out: Float64Array): Float64Array {
  const { frame, offsets, step } = polygon;
  if (node === 0 || node === polygon.segments) {
    out.set(node === 0 ? frame.from : frame.to);
    return out;
  }
  const { centre, tangent, normals } = frame;
  const x = along(polygon, node);
  const axes = normals.length;
  for (let i = 0; i <= axes; i++) out[i] = x * tangent[i];
  for (let axis = 0; axis < axes; axis++) {
    const y = offsets[node * axes + axis] * step;
    const normal = normals[axis];
    for (let i = 0; i <= axes; i++) out[i] += y * normal[i];
  }
  // The centre comes last, so that the small terms are rounded against it only once.
  for (let i = 0; i <= axes; i++) out[i] += centre[i];
  return out;
}

/** Every vertex of Definition 3.4, in the user's coordinates. */
export function positionsOf(polygon: Polygon): number[][] {
  const point = new Float64Array(polygon.frame.centre.length);
  return Array.from({ length: polygon.segments + 1 }, (_, node) => [...placeNode(polygon, node, point)]);
}
