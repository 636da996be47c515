import type { MassWeighting } from "../problem/mass.ts";

/** A vector taken to mass-weighted coordinates, in which the Lagrangian has the form (7), or back. */
export function transform(
  weighting: MassWeighting,
  way: "forward" | "backward",
  vector: ArrayLike<number>,
): Float64Array {
  const n = vector.length;
  const matrix = weighting[way];
  if (weighting.diagonal) return new Float64Array(n).map((_, i) => matrix[i * (n + 1)] * vector[i]);
  return new Float64Array(n).map((_, i) => {
    let sum = 0;
    for (let j = 0; j < n; j++) sum += matrix[i * n + j] * vector[j];
    return sum;
  });
}

/** The Euclidean length |·| of section 3.1, of a vector given in the user's coordinates. */
export function weightedLength(weighting: MassWeighting, vector: ArrayLike<number>): number {
  return Math.hypot(...transform(weighting, "forward", vector));
}

/**
 * The coordinates (X, Y) of section 3.2, along and across the chord from its midpoint. They are orthonormal
 * once mass-weighted; the vectors here are their axes in the user's coordinates.
 */
export class Frame {
  /** ℓ, mass-weighted. */
  readonly halfChord: number;
  readonly centre: Float64Array;
  readonly tangent: Float64Array;
  readonly normals: readonly Float64Array[];

  constructor(
    readonly from: readonly number[],
    readonly to: readonly number[],
    readonly weighting: MassWeighting,
  ) {
    const chord = Float64Array.from(to, (end, i) => end - from[i]);
    const length = weightedLength(weighting, chord);
    this.halfChord = length / 2;
    this.centre = Float64Array.from(to, (end, i) => (end + from[i]) / 2);
    this.tangent = chord.map((component) => component / length);
    this.normals = complement(transform(weighting, "forward", this.tangent)).map((normal) =>
      transform(weighting, "backward", normal),
    );
  }
}

/**
 * The axes e_2 … e_n of section 3.2, from e_1, by the Householder reflection that takes the first
 * axis to its line. A chord along the first axis keeps the other axes as they are.
 */
function complement(unit: Float64Array): Float64Array[] {
  const mirror = unit.slice();
  mirror[0] += unit[0] < 0 ? -1 : 1;
  return Array.from({ length: unit.length - 1 }, (_, k) =>
    mirror.map((component, i) => (i === k + 1 ? 1 : 0) - (component * mirror[k + 1]) / Math.abs(mirror[0])),
  );
}
