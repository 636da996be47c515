/**
 * The three interpolants of Lemma 4.6 and the text after it: curves through the nodes of a level,
 * as functions of the fraction (0 to 1) of the chord.
 * `constant` takes the nearest node. `quadratic` is continuously differentiable: two parabolas a
 * segment, with centred differences as the slopes at the nodes and one-sided ones at the ends.
 */
export function interpolant(
  positions: readonly (readonly number[])[],
  kind: "constant" | "linear" | "quadratic",
): (fraction: number) => number[] {
  const segments = positions.length - 1;
  const slope = (node: number, i: number): number => {
    const [before, after] = [Math.max(node - 1, 0), Math.min(node + 1, segments)];
    return (positions[after][i] - positions[before][i]) / (after - before);
  };
  return (fraction: number): number[] => {
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new RangeError(`The fraction of the chord must lie between 0 and 1, but it is ${fraction}.`);
    }
    const left = Math.min(Math.floor(fraction * segments), segments - 1);
    const nearest = Math.round(fraction * segments);
    const beyond = fraction * segments - nearest;
    return positions[nearest].map((coordinate, i) => {
      if (kind === "constant") return coordinate;
      const rise = positions[left + 1][i] - positions[left][i];
      if (kind === "linear") return coordinate + beyond * rise;
      const middleSlope = 2 * rise - (slope(left, i) + slope(left + 1, i)) / 2;
      return coordinate + beyond * (slope(nearest, i) + Math.abs(beyond) * (middleSlope - slope(nearest, i)));
    });
  };
}
