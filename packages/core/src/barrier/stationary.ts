import { addTo, inner, lengthOf, orthonormal, plus, projectOut, times, unit } from "../linear/arrays.ts";
import { lanczos, unstableMode } from "../linear/lanczos.ts";
import { type Evaluated, minimiseByLbfgs } from "../linear/lbfgs.ts";
import { clamp } from "../linear/vector.ts";
import { evaluatedAt, hessianAt, MOST_DENSE, productWith } from "../problem/hessian.ts";
import type { Landscape, Sample } from "../problem/landscape.ts";
import { laidOn, largestPart } from "../problem/space.ts";
import type { PathSearch } from "./path-search.ts";

const MOST_CYCLES = 8;
const MOST_ROUNDS = 40;
/** The farthest that a body moves between two true forces, as a share of the space's length. */
const TRUST = 0.15;

/** A stationary point, with true forces. */
export interface Stationary extends Evaluated {
  /** For a saddle, the unit direction of negative curvature. */
  readonly mode?: Float64Array;
  readonly converged: boolean;
}

/**
 * The saddle near `start` whose unstable mode is about `tangent` or, without one, the minimum. It has converged once
 * no body has a true force above `tolerance`. A model is asked for each step, and learns from where that ends.
 */
export async function findStationary(
  search: PathSearch,
  start: Float64Array,
  tangent: Float64Array | undefined,
  tolerance: number,
): Promise<Stationary | undefined> {
  const { landscape, space, monitor } = search;
  const { engine } = landscape;
  let [point, mode, radius] = [start, tangent, TRUST * space.length];
  // Where it costs next to nothing, the point is found as exactly as rounding allows.
  const polish = engine || landscape.dimension > MOST_DENSE ? 0.1 : 1e-5;
  let best: Stationary | undefined;
  let tilt: Float64Array = new Float64Array(start.length);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const step = stepToStationary(
      search,
      tilted(landscape, tilt, point),
      point,
      mode,
      radius,
      tolerance * polish,
    );
    await monitor.spend(0);
    const truth = engine ? await answerAt(search, step.point, tolerance) : step;
    if (!truth || !Number.isFinite(truth.value)) {
      radius /= 3;
      continue;
    }
    const force = largestPart(space, truth.gradient);
    ({ point } = truth);
    mode = step.mode;
    radius = Math.min(2 * radius, TRUST * space.length);
    const converged = force <= tolerance && (!mode || step.curvature < 0);
    if (converged || !best || force < largestPart(space, best.gradient)) best = { ...truth, mode, converged };
    await engine?.refit([point]);
    if (converged) break;
    // The model of a large system does not fit every force, but so tilted it has the true ones here.
    if (engine) tilt = plus(truth.gradient, -1, evaluatedAt(landscape, point).gradient);
  }
  return best;
}

/** True forces at `point`, or at a point close by where they are known already to be within the tolerance. */
async function answerAt(
  { landscape, space }: PathSearch,
  point: Float64Array,
  tolerance: number,
): Promise<Evaluated | undefined> {
  const of = (sample: Sample): Evaluated => {
    const [at, gradient] = [Float64Array.from(sample.point), Float64Array.from(sample.gradient)];
    const motion = space.superpose?.(at, point);
    return {
      point: motion?.move(at) ?? at,
      value: sample.value,
      gradient: motion?.turn(gradient) ?? gradient,
    };
  };
  const known = landscape.engine && of(landscape.engine.nearest(point));
  const close = known && largestPart(space, plus(known.point, -1, point)) < (TRUST * space.length) / 3;
  if (close && largestPart(space, known.gradient) <= tolerance) return known;
  const [sample] = (await landscape.engine?.ask([point])) ?? [];
  return sample && of(sample);
}

function tilted(landscape: Landscape, tilt: Float64Array, about: Float64Array): Landscape {
  return {
    dimension: landscape.dimension,
    hasHessian: landscape.hasHessian,
    evaluate(point, gradient, hessian) {
      const value = landscape.evaluate(point, gradient, hessian);
      addTo(gradient, 1, tilt);
      return value + inner(tilt, plus(point, -1, about));
    },
  };
}

/** Hybrid eigenvector following (Munro and Wales, Phys. Rev. B 59, 3969, 1999): up along the mode, and down across it. */
function stepToStationary(
  { space }: PathSearch,
  landscape: Landscape,
  start: Float64Array,
  direction: Float64Array | undefined,
  radius: number,
  tolerance: number,
): Evaluated & { mode?: Float64Array; curvature: number } {
  const size = (change: Float64Array): number => largestPart(space, change);
  let [here, mode, curvature] = [evaluatedAt(landscape, start), direction, 0];
  for (let cycle = 0; cycle < MOST_CYCLES; cycle++) {
    const room = radius - size(plus(here.point, -1, start));
    if (cycle > 0 && (room < 0.1 * radius || lengthOf(here.gradient) < tolerance)) break;
    const symmetries = orthonormal(space.symmetries(here.point));
    let { point } = here;
    if (mode) {
      const hessian = hessianAt(landscape, here, space.length);
      const pairs = lanczos(
        (vector) => productWith(hessian, vector),
        mode,
        hessian.entries ? 40 : 16,
        symmetries,
      );
      const followed = unstableMode(pairs);
      const next = followed?.vector() ?? unit(projectOut(mode.slice(), symmetries));
      mode = inner(next, mode) < 0 ? times(-1, next) : next;
      curvature = followed?.value ?? pairs.reduce((sum, { value, weight }) => sum + value * weight, 0);
      const most = (0.5 * room) / size(mode);
      const slope = inner(here.gradient, mode);
      point = plus(
        point,
        curvature < 0 ? clamp(-slope / curvature, -most, most) : (Math.sign(slope) * most) / 2,
        mode,
      );
    }
    const held = mode ? [mode, ...symmetries] : symmetries;
    const across = (trial: Float64Array): Evaluated => {
      const evaluated = evaluatedAt(landscape, trial);
      projectOut(evaluated.gradient, held);
      return evaluated;
    };
    const lowest = minimiseByLbfgs(across, point, {
      steps: 25,
      radius: 0.6 * room,
      tolerance: tolerance / 2,
      size,
    });
    here = evaluatedAt(landscape, laidOn(space, lowest.point, start));
  }
  return { ...here, mode, curvature };
}
