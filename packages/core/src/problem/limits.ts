/** What the solver accepts. Each is well above what users bring, and is refused before any work. */
export const SOLVER_LIMITS = {
  dimension: 600,
  /** With `within` above 0, no dense matrix is kept at each node. */
  dimensionWithin: 3000,
  nodes: 100_000,
  count: 1000,
  leastTolerance: 1e-13,
  greatestTolerance: 1e-2,
} as const;
