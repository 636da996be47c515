import type { PathSearch } from "../barrier/path-search.ts";
import { findStationary } from "../barrier/stationary.ts";
import { type Image, rangeOf, relaxString, tangentAt } from "../barrier/string.ts";
import type { Monitor } from "../driver/monitor.ts";
import { OPTIONS } from "../driver/options.ts";
import { times } from "../linear/arrays.ts";
import type { Evaluated } from "../linear/lbfgs.ts";
import type { Random } from "../linear/random.ts";
import { Batch } from "../problem/field.ts";
import { evaluatedAt, type Hessian, hessianAt } from "../problem/hessian.ts";
import type { Landscape } from "../problem/landscape.ts";
import type { Scaling } from "../problem/scaling.ts";
import { bentChord, distanceBetween, type Space } from "../problem/space.ts";
import { Dynamics } from "../shooting/dynamics.ts";

const { valley: options } = OPTIONS.guesses;

/** A surface in the user's coordinates, and the scaling of a problem on it. */
export interface ScaledSurface {
  readonly landscape: Landscape;
  readonly scaling: Scaling;
  readonly monitor: Monitor;
}

export interface Saddle extends Evaluated {
  /** The unit direction in which the valley runs there, toward `to`. */
  readonly tangent: Float64Array;
  readonly hessian: Hessian;
}

/** A rough minimum-energy path between exact ends, in scaled coordinates: good enough to make guesses from. */
export class Valley {
  private constructor(
    private readonly search: PathSearch,
    private readonly images: readonly Image[],
  ) {}

  /** It starts from the chord bent at random by about `bend`, which also parts atoms that the chord would run together. */
  static async find(
    { landscape, scaling, monitor }: ScaledSurface,
    random: Random,
    bend: number,
  ): Promise<Valley> {
    const space = scaledSpace(scaling.dimension);
    const scaled = new Dynamics({ landscape, space, monitor, random }, scaling);
    const search = { landscape: scaled, space, monitor, random };
    const first = space
      .interpolate(new Float64Array(scaling.dimension), scaling.end, options.images, bend, random)
      .map((point, j) => ({ ...evaluatedAt(scaled, point), pinned: j === 0 || j === options.images - 1 }));
    return new Valley(search, await relaxString(search, first, options.sweeps));
  }

  get route(): Batch {
    const { images, search } = this;
    const { dimension: n } = search.landscape;
    const route = new Batch(n, images.length);
    for (const [j, { point, value, gradient }] of images.entries()) {
      route.points.set(point, j * n);
      route.gradients.set(gradient, j * n);
      route.values[j] = value;
    }
    return route;
  }

  get highest(): number {
    return Math.max(...this.images.map(({ value }) => value));
  }

  /** The saddle beside the highest point, unless that is an end or no saddle is near. */
  async saddle(): Promise<Saddle | undefined> {
    const { images, search, highest } = this;
    const top = images.findIndex(({ value }) => value === highest);
    if (top < 0 || images[top].pinned) return undefined;
    const [{ point }, tangent] = [images[top], tangentAt(images, top)];
    const found = await findStationary(search, point, tangent, options.saddle.force * rangeOf(images));
    if (!found?.converged || distanceBetween(search.space, found.point, point) > options.saddle.near)
      return undefined;
    return { ...found, tangent: found.mode ?? tangent, hessian: hessianAt(search.landscape, found, 1) };
  }
}

/** The whole configuration is one body, and the chord is its length. */
function scaledSpace(dimension: number): Space {
  return {
    bodies: new Int32Array(dimension),
    length: 1,
    symmetries: () => [],
    interpolate: (from, to, count, bend, random) =>
      bentChord(from, to, count, times(bend, random.direction(dimension))),
  };
}

/** The lowest of a few valleys, with the energy of its saddle. The first that stays below `energy` will do. */
export async function lowestValley(
  surface: ScaledSurface,
  energy: number,
  random: Random,
): Promise<{ route: Batch; saddleEnergy?: number }> {
  surface.monitor.enter("looking for a saddle");
  const valleys: { route: Batch; saddleEnergy?: number }[] = [];
  for (const bend of OPTIONS.potential.bends) {
    const valley = await Valley.find(surface, random, bend);
    const { route, highest } = valley;
    const saddleEnergy = (await valley.saddle())?.value;
    if (Math.max(highest, saddleEnergy ?? highest) < energy) return { route, saddleEnergy };
    // A saddle well below the path's own top is on some other route.
    const fits =
      saddleEnergy !== undefined && saddleEnergy > highest - 0.1 * (highest - Math.min(...route.values));
    valleys.push(fits ? { route, saddleEnergy } : { route });
  }
  return valleys.reduce((one, other) =>
    (other.saddleEnergy ?? Infinity) < (one.saddleEnergy ?? Infinity) ? other : one,
  );
}
