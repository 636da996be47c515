/** A node with its two neighbours, as far as the lengths of the two segments between them go. */
export interface Triplet {
  /** V at the node. */
  readonly value: number;
  /** e^h at the left neighbour, the node and the right neighbour. */
  readonly leftFactor: number;
  readonly factor: number;
  readonly rightFactor: number;
  /** The Euclidean lengths of the two segments. */
  readonly left: number;
  readonly right: number;
}

/** The same after the node has moved by ζ. */
export interface MovedNode extends Pick<Triplet, "value" | "factor" | "left" | "right"> {
  /** By how much the square of each segment has grown, in units of ζ². These are exact integers. */
  readonly leftGrowth: number;
  readonly rightGrowth: number;
}

/** Definition 3.1: the length of a segment, by the trapezoidal rule on e^h. */
export function segmentLength(distance: number, firstFactor: number, secondFactor: number): number {
  return (distance * (firstFactor + secondFactor)) / 2;
}

/** The acceptance rule of Definition 3.8: a node moves only if its two segments get strictly shorter. */
export function isAccepted(change: number): boolean {
  return change < 0;
}

/**
 * The left side of the inequality in Definition 3.8 less its right side: `segmentLength` of both
 * segments after the move, less that before. Section 3.1 calls it the centred difference.
 *
 * It can be 1e-20 of either length, so no two lengths are subtracted. As in the proof of Lemma 3.2,
 * Δ(ab) = Δa · mean(b) + mean(a) · Δb, and a difference of square roots is a difference of squares over a sum.
 */
export function lengthChange(before: Triplet, after: MovedNode, step: number): number {
  const leftSum = after.left + before.left;
  const rightSum = after.right + before.right;
  const factorSum = after.factor + before.factor;
  const byMetric = ((before.value - after.value) / factorSum) * (leftSum + rightSum);
  const byLeft = ((factorSum / 2 + before.leftFactor) * after.leftGrowth) / leftSum;
  const byRight = ((factorSum / 2 + before.rightFactor) * after.rightGrowth) / rightSum;
  return (byMetric + step * step * (byLeft + byRight)) / 2;
}
