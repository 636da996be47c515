import { along, type Polygon } from "./polygon.ts";

/** The left side of (29), Definition 3.6: the largest second difference quotient. At most 2N in D_2N. */
export function largestCurvature({ frame, offsets, spacing, step }: Polygon): number {
  const axes = frame.normals.length;
  let largest = 0;
  for (let k = axes; k < offsets.length - axes; k++) {
    largest = Math.max(largest, Math.abs(offsets[k - axes] - 2 * offsets[k] + offsets[k + axes]));
  }
  return (largest * step) / spacing ** 2;
}

/** The left side of (30): the largest first difference quotient, which Lemma 3.7 keeps at or below 1. */
export function largestSlope({ frame, offsets, segments, spacing, step }: Polygon): number {
  const axes = frame.normals.length;
  let largest = 0;
  for (let node = 0; node < segments; node++) {
    let square = 0;
    for (let k = node * axes; k < (node + 1) * axes; k++) square += (offsets[k + axes] - offsets[k]) ** 2;
    largest = Math.max(largest, square);
  }
  return (Math.sqrt(largest) * step) / spacing;
}

/** The least c with |Y| ≤ c (ℓ² − X²) for every component at every node. At most N in the P_2N of (31). */
export function largestBulge(polygon: Polygon): number {
  const { frame, offsets, segments, step } = polygon;
  const axes = frame.normals.length;
  let largest = 0;
  for (let node = 1; node < segments; node++) {
    const room = frame.halfChord ** 2 - along(polygon, node) ** 2;
    for (let k = node * axes; k < (node + 1) * axes; k++) {
      largest = Math.max(largest, (Math.abs(offsets[k]) * step) / room);
    }
  }
  return largest;
}
