import type { Route } from "../barrier/route.ts";
import { tangentAt } from "../barrier/string.ts";
import { irregular, lengthOf, plus, times, unit } from "../linear/arrays.ts";
import { lanczos, unstableMode } from "../linear/lanczos.ts";
import type { Evaluated } from "../linear/lbfgs.ts";
import type { Constraint } from "../problem/field.ts";
import { productWith } from "../problem/hessian.ts";
import { distanceBetween } from "../problem/space.ts";
import type { Goal } from "./aim.ts";
import type { Dynamics } from "./dynamics.ts";

/** The phase, in radians, that the fastest vibration gains in a step. Verlet's rule then errs in it by 0.5%, or 0.05%. */
const PHASE_PER_STEP = { usual: 0.35, fine: 0.1 };
const LEAST_PHASE = 6;

/** Where shots start: the top of the route or, if that is an end, the middle. It is scaled. */
export interface Crossing {
  readonly position: Float64Array;
  /** Of unit length, toward `to`. */
  readonly direction: Float64Array;
  /** The route's images from there back to `from`, and on to `to`, in the user's coordinates. */
  readonly halves: readonly (readonly Evaluated[])[];
}

export function crossingOf(
  dynamics: Dynamics,
  { images, top }: Route,
  { energy = Infinity }: Constraint,
): Crossing {
  const { space } = dynamics.search;
  const distances = images.map(({ point }) => distanceBetween(space, point, top.point));
  // Without a saddle: the image nearest the middle that the energy can reach.
  const costs = top.mode
    ? distances
    : images.map(
        ({ value }, k) =>
          Math.abs(2 * k + 1 - images.length) +
          (dynamics.scaling.scaledEnergy(value) < energy ? 0 : images.length),
      );
  const j = 1 + costs.slice(1, -1).indexOf(Math.min(...costs.slice(1, -1)));
  const position = dynamics.scaledPoint(top.mode ? top.point : images[j].point);
  let direction = unit(dynamics.scaledChange(top.mode ?? tangentAt(images, j)));
  if (top.mode) {
    // With masses, the unstable mode points another way.
    const hessian = dynamics.hessianAt(dynamics.at(position));
    const pairs = lanczos(
      (vector) => productWith(hessian, vector),
      direction,
      30,
      dynamics.symmetries(position),
    );
    const mode = unstableMode(pairs)?.vector() ?? direction;
    direction = times(lengthOf(plus(mode, 1, direction)) > Math.SQRT2 ? 1 : -1, mode);
  }
  return { position, direction, halves: [images.slice(0, j + 1).reverse(), images.slice(j)] };
}

/** The goal of the shots along a route. Rough steps follow the fastest vibration, or the route itself where there is none. */
export function goalOf(
  dynamics: Dynamics,
  route: Route,
  constraint: Constraint,
  targets: readonly Float64Array[],
): Goal {
  const time = constraint.time ?? timeAlong(dynamics, route.images, constraint.energy ?? 0);
  const fastest = Math.max(fastestAlong(dynamics, route), LEAST_PHASE / time);
  const cheap = !dynamics.search.landscape.engine && dynamics.dimension <= 6;
  return {
    dynamics,
    constraint,
    targets,
    fastest,
    step: (cheap ? PHASE_PER_STEP.fine : PHASE_PER_STEP.usual) / fastest,
  };
}

/** The frequency of the fastest vibration at some places along the route. */
function fastestAlong(dynamics: Dynamics, { images }: Route): number {
  const squares = [0, 0.25, 0.5, 0.75, 1].map((share) => {
    const hessian = dynamics.hessianAt(
      dynamics.at(dynamics.scaledPoint(images[Math.round(share * (images.length - 1))].point)),
    );
    const pairs = lanczos((vector) => productWith(hessian, vector), irregular(dynamics.dimension), 8);
    return Math.max(...pairs.map(({ value }) => Math.abs(value)));
  });
  return Math.sqrt(Math.max(0, ...squares.filter(Number.isFinite)));
}

/** The scaled time that following some images would take at a scaled energy. */
export function timeAlong(dynamics: Dynamics, images: readonly Evaluated[], energy: number): number {
  const speeds = images.map(({ value }) =>
    Math.sqrt(2 * Math.max(energy - dynamics.scaling.scaledEnergy(value), 0)),
  );
  const least = Math.max(...speeds) / 10;
  return images.slice(1).reduce((sum, { point }, j) => {
    const distance = lengthOf(dynamics.scaledChange(plus(point, -1, images[j].point)));
    return sum + distance / Math.max((speeds[j] + speeds[j + 1]) / 2, least);
  }, 0);
}
