import type { PathSearch } from "../barrier/path-search.ts";
import { findRoute, type Route } from "../barrier/route.ts";
import type { Evaluated } from "../linear/lbfgs.ts";
import { Random } from "../linear/random.ts";
import { InvalidInput } from "../problem/errors.ts";
import type { Constraint } from "../problem/field.ts";
import type { BoundaryProblem } from "../problem/problem.ts";
import type { Barrier } from "../problem/result.ts";
import { distanceBetween, gapBetween } from "../problem/space.ts";
import type { Monitor } from "./monitor.ts";
import { OPTIONS } from "./options.ts";
import type { RunState } from "./state.ts";
import type { SearchSurface } from "./surface.ts";

const { barrier: options } = OPTIONS;

/** The routes between the ends of a problem, their barriers, and the energies that follow from those. */
export class Transition {
  readonly routes: Route[] = [];
  private tries = 0;
  /** A route whose saddle could not be pinned down still shows where to shoot from. */
  private unconverged?: Route;

  private constructor(
    private readonly problem: BoundaryProblem,
    private readonly surface: SearchSurface,
    readonly search: PathSearch,
    /** The distance between the ends, in the measure of `within`. */
    readonly apart: number,
  ) {}

  static async open(problem: BoundaryProblem, surface: SearchSurface, monitor: Monitor): Promise<Transition> {
    const { space, ends } = surface;
    const { within = 0, seed = 0 } = problem;
    const { gap } = gapBetween(space, ends[0].point, ends[1].point);
    if (within > 0 && gap <= 2 * within) {
      const advice =
        gap > 1e-6 * within
          ? `Give within below ${Number((0.499 * gap).toPrecision(2))}.`
          : "Give two different ends.";
      throw new InvalidInput(
        `The two regions overlap: from and to are only ${Number(gap.toPrecision(3))} apart, and within is ${within}. ${advice}`,
        ["within"],
      );
    }
    if (gap === 0)
      throw new InvalidInput(
        "from and to are one point, with no barrier between them. Give energy, kineticEnergy or time.",
        ["energy"],
      );
    return new Transition(
      problem,
      surface,
      {
        landscape: await surface.landscape(),
        space,
        monitor,
        random: new Random(seed, -2),
      },
      gap,
    );
  }

  /** The first route that the energy can cross or, failing that, the lowest. Cheap ones are all compared. */
  async openRoute(): Promise<Route | undefined> {
    const { landscape } = this.search;
    const cheap =
      !landscape.engine && landscape.dimension <= options.cheapDimensions && !this.problem.guesses?.length;
    let route = await this.nextRoute(options.tries);
    while (route && (cheap || this.blocks(route)))
      route = await this.nextRoute(cheap ? options.bends.length : options.blockedTries);
    return route ?? this.routes.toSorted((a, b) => a.top.value - b.top.value)[0] ?? this.unconverged;
  }

  /** Makes a route the run's. Returns the higher energies that may be chosen on it. */
  adopt(route: Route, state: RunState): Constraint[] {
    const [constraint, ...higher] = this.constraintsOn(route);
    const found = {
      constraint,
      barrier: route.top.converged ? this.barrierOf(route) : undefined,
      roughHeight: route.top.converged ? undefined : this.barrierOf(route).height,
      hasSaddle: route.saddles.length > 0,
    };
    Object.assign(state, { ...found, awaitsBarrier: false } satisfies Partial<RunState>);
    return higher;
  }

  /** Another route, with another saddle than any before: through the user's paths first, and then more and more bent. */
  async nextRoute(mostTries: number): Promise<Route | undefined> {
    const { problem, search, surface, routes } = this;
    const given = [...(problem.guesses ?? []), ...(problem.neighbours ?? []).slice(0, 1)].map(waypointsOf);
    while (this.tries < given.length + mostTries) {
      const index = this.tries++;
      search.monitor.enter("looking for the barrier");
      const bend = options.bends[Math.max(0, index - given.length) % options.bends.length];
      const route = await findRoute(search, surface.ends, given[index] ?? [], bend);
      if (route && !route.top.converged) this.unconverged ??= route;
      if (!route?.top.converged || routes.some(({ top }) => this.isSame(top, route.top))) continue;
      routes.push(route);
      return route;
    }
    return undefined;
  }

  /** Whether the energy that was given lies below a saddle that a trajectory must cross to get from region to region. */
  blocks({ top }: Route): boolean {
    const { scaling, space, ends } = this.surface;
    const outside = ends.every(
      ({ point }) => gapBetween(space, top.point, point).gap > (this.problem.within ?? 0),
    );
    return (
      top.mode !== undefined &&
      outside &&
      scaling.scaledEnergy(top.value) >= (scaling.constraint?.energy ?? Infinity)
    );
  }

  /** The constraints to try on a route, in order. There is more than one only where the energy is ours to choose. */
  private constraintsOn({ top, images }: Route): Constraint[] {
    const { scaling, space, ends } = this.surface;
    const { aboveBarrier, within } = this.problem;
    if (scaling.constraint) return [scaling.constraint];
    if (aboveBarrier !== undefined) return [{ energy: scaling.scaledEnergy(top.value + aboveBarrier) }];
    const highest = Math.max(top.value, ends[0].value, ends[1].value);
    const range = highest - Math.min(...images.map(({ value }) => value)) || scaling.energyUnit;
    // What a molecule needs to spare goes by its vibrations, and not by its barrier.
    const unit = space.energy && within ? Math.min(space.energy, 10 * range) : range;
    return options.excesses.slice(within ? 0 : 1).map((excess) => {
      const step = 10 ** Math.floor(Math.log10((excess * unit) / 5));
      const kinetic = Math.round((highest + excess * unit - ends[0].value) / step) * step;
      return { energy: scaling.scaledEnergy(ends[0].value + kinetic) };
    });
  }

  private barrierOf({ top, intermediates }: Route): Barrier {
    const { space, ends } = this.surface;
    const described = ({ point, value }: Evaluated): Barrier => ({
      height: value - ends[0].value,
      positions: [...(space.superpose?.(point, ends[0].point).move(point) ?? point)],
    });
    return {
      ...described(top),
      ...(intermediates.length > 0 && { intermediates: intermediates.map(described) }),
    };
  }

  /** Two saddles that are alike in energy are one, or mirror images. */
  private isSame(one: Evaluated, other: Evaluated): boolean {
    const { space, ends } = this.surface;
    const height = Math.abs(one.value - Math.min(ends[0].value, ends[1].value));
    return (
      Math.abs(one.value - other.value) <= 0.005 * height ||
      distanceBetween(space, one.point, other.point) < 0.1 * space.length
    );
  }
}

/** A long path is thinned out. */
function waypointsOf({ positions }: { readonly positions: readonly (readonly number[])[] }): Float64Array[] {
  const stride = Math.ceil(positions.length / options.waypoints);
  return positions
    .filter((_, i) => i % stride === stride >> 1)
    .map((position) => Float64Array.from(position));
}
