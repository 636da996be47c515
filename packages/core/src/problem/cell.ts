/** Pairs of atoms. The arrays may be longer than `count` needs, and the next call overwrites them. */
export interface Pairs {
  readonly count: number;
  /** Indices of atoms, from 0. `second` is the lower, or the same for an atom and one of its own images. */
  readonly first: Int32Array;
  readonly second: Int32Array;
  /** x, y and z for each pair: the vector from the first atom to an image of the second. */
  readonly separations: Float64Array;
}

/** A periodic cell, as it is handed to a potential of atoms. */
export interface Cell {
  /** The lattice vectors of the periodic axes only: two for a slab, three for a crystal. */
  readonly periods: readonly (readonly number[])[];
  /** Each pair nearer than `cutoff`, once for each image that is. The cost is linear in the number of atoms. */
  pairs(q: Float64Array, cutoff: number): Pairs;
}
