import { dot, dualOf, norm, plus, type Vector } from "./vectors.ts";

const MOST_STEPS = 200;
/** An image must be shorter by this fraction, so that rounding cannot make a loop of ties. */
const GAIN = 1 - 1e-12;

/** Every list of `length` entries from -1, 0 and 1. */
function offsets(length: number): number[][] {
  if (length === 0) return [[]];
  return offsets(length - 1).flatMap((rest) => [-1, 0, 1].map((step) => [...rest, step]));
}

function moved(vector: Vector, basis: readonly Vector[], steps: Vector): Vector {
  return steps.reduce((sum: Vector, step, i) => plus(sum, step, basis[i]), vector);
}

function neighboursOf(basis: readonly Vector[]): Vector[] {
  return offsets(basis.length).map((steps) => moved([0, 0, 0], basis, steps));
}

/** Rounds in fractional coordinates, then steps to neighbouring images: exact for a reduced basis. */
function imageFinder(basis: readonly Vector[]): (vector: Vector) => Vector {
  const dual = dualOf(basis);
  const neighbours = neighboursOf(basis);
  // A vector under half the shortest period needs no search, and most that are asked for are.
  const safe = Math.min(...neighbours.map(norm).filter(Boolean)) / 2;
  return (vector) => {
    if (norm(vector) < safe) return vector;
    let best = moved(
      vector,
      basis,
      dual.map((row) => -Math.round(dot(row, vector))),
    );
    for (let step = 0; step < MOST_STEPS; step++) {
      const shift = neighbours.find((by) => norm(plus(best, 1, by)) < GAIN * norm(best));
      if (!shift) break;
      best = plus(best, 1, shift);
    }
    return best;
  };
}

/** The shortest basis of the same lattice (Minkowski's reduction), in which a skewed cell looks plain. */
function reduced(periods: readonly Vector[]): readonly Vector[] {
  if (periods.length < 2) return periods;
  let basis = periods;
  for (let step = 0; step < MOST_STEPS; step++) {
    const [longest, ...rest] = basis.toSorted((a, b) => norm(b) - norm(a));
    const others = reduced(rest);
    const shortened = imageFinder(others)(longest);
    basis = [...others, shortened];
    if (norm(shortened) >= GAIN * norm(longest)) break;
  }
  return basis;
}

/** Gives the shortest of the displacements that differ from a given one by whole periods. */
export function nearestImage(periods: readonly Vector[]): (displacement: Vector) => Vector {
  return imageFinder(reduced(periods));
}

/** The same, but of the images within `tie` of the shortest it gives the one that is the fewest cells away. */
export function nearestImageAsGiven(
  periods: readonly Vector[],
  tie: number,
): (displacement: Vector) => Vector {
  const basis = reduced(periods);
  const [nearest, dual, neighbours] = [imageFinder(basis), dualOf(periods), neighboursOf(basis)];
  return (given) => {
    const shortest = nearest(given);
    const longest = norm(shortest) + tie;
    if (norm(given) <= longest) return given;
    const cells = (image: Vector): number =>
      dual.reduce((sum, row) => sum + Math.abs(Math.round(dot(row, plus(image, -1, given)))), 0);
    return neighbours
      .map((shift) => plus(shortest, 1, shift))
      .reduce(
        (best, image) => (norm(image) <= longest && cells(image) < cells(best) ? image : best),
        shortest,
      );
  };
}
