import type { MassWeighting } from "../problem/mass.ts";
import type { Box } from "../problem/potential.ts";
import { transform } from "./frame.ts";

/** The convex set Q_H of section 3.1: the points `centre + Σ t · halfEdge` with |t| ≤ 1, in the user's coordinates. */
export interface Region {
  readonly centre: Float64Array;
  readonly halfEdges: readonly Float64Array[];
}

/** A box as the set Q_H of section 3.1. */
export function boxRegion({ lower, upper }: Box): Region {
  const centre = Float64Array.from(lower, (low, i) => (low + upper[i]) / 2);
  return {
    centre,
    halfEdges: lower.map((low, edge) => centre.map((_, i) => (i === edge ? (upper[i] - low) / 2 : 0))),
  };
}

/** The point of Q_H (section 3.1) with one weight t for each edge. */
export function pointOf({ centre, halfEdges }: Region, weights: readonly number[]): Float64Array {
  return centre.map((start, i) => halfEdges.reduce((sum, edge, k) => sum + weights[k] * edge[i], start));
}

/** An axis-aligned box that holds Q_H (section 3.1), with room for the rounding of repeated halving. */
export function enclosingBox({ centre, halfEdges }: Region): Box {
  const reach = Array.from(centre, (middle, i) => {
    const exact = halfEdges.reduce((sum, edge) => sum + Math.abs(edge[i]), 0);
    return exact + 1e-12 * (exact + Math.abs(middle));
  });
  return { lower: reach.map((r, i) => centre[i] - r), upper: reach.map((r, i) => centre[i] + r) };
}

/** Two convex parts of Q_H, over which the suprema for (13) and (14) can be bounded more tightly. */
export function halves({ centre, halfEdges }: Region, edge: number): Region[] {
  const half = halfEdges[edge].map((component) => component / 2);
  return [-1, 1].map((side) => ({
    centre: centre.map((middle, i) => middle + side * half[i]),
    halfEdges: halfEdges.with(edge, half),
  }));
}

/**
 * A bound on the mass-weighted diameter, which turns sup |Hess h| into the H of (13) and (14).
 * It is attained if the edges are orthogonal, or only two.
 */
export function diameterOf({ halfEdges }: Region, weighting: MassWeighting): number {
  const edges = halfEdges.map((edge) => transform(weighting, "forward", edge));
  let square = 0;
  for (const a of edges) {
    for (const b of edges) {
      let product = 0;
      for (let i = 0; i < a.length; i++) product += a[i] * b[i];
      square += Math.abs(product);
    }
  }
  return 2 * Math.sqrt(square);
}
