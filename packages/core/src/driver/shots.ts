import type { Route } from "../barrier/route.ts";
import type { Constraint } from "../problem/field.ts";
import type { Motion } from "../problem/landscape.ts";
import { type Goal, type Landing, lineOf } from "../shooting/aim.ts";
import { crossingOf, goalOf } from "../shooting/crossing.ts";
import { Dynamics } from "../shooting/dynamics.ts";
import { firstShot, shotAlong } from "../shooting/first-shots.ts";
import { ShotSearch } from "../shooting/shot-search.ts";
import type { FlightVerdict } from "../shooting/verdict.ts";
import { OPTIONS } from "./options.ts";
import type { Context } from "./search.ts";
import { coincide, type SolutionSet } from "./solution-set.ts";
import type { RunState } from "./state.ts";
import type { Transition } from "./transition.ts";

const { shooting: options } = OPTIONS;

/**
 * The candidates for ends that are regions: shots from the saddle of each route in turn, each aimed and then flown.
 * It keeps the state's barrier and energy up to date, and at last names a `within` that works if none has landed.
 */
export async function* shotsAcross(
  transition: Transition,
  first: Route,
  { surface, validator, plan }: Context,
  state: RunState,
  solutions: SolutionSet,
): AsyncGenerator<FlightVerdict | undefined> {
  const { search } = transition;
  const { within } = plan;
  const dynamics = new Dynamics(search, surface.scaling);
  const targets = surface.ends.map(({ point }) => point);
  // The user's trajectories, and a scan's neighbours, are the first shots of all.
  const motions = [...plan.guesses, ...plan.neighbours.slice(0, 1)].flatMap(({ points, times }) => {
    const { dimension: n } = dynamics;
    const at = (k: number): Float64Array => dynamics.userPoint(points.subarray(k * n, (k + 1) * n));
    return times ? [{ points: [...times.keys()].map(at), times: [...times] }] : [];
  });
  let ladder: Constraint[] = [];
  const raised = (goal: Goal): Goal | undefined => {
    const constraint = solutions.found.length === 0 ? ladder.shift() : undefined;
    if (constraint) state.constraint = constraint;
    return constraint && { ...goal, constraint, offsets: undefined };
  };
  const isNew = (landing: Landing): boolean =>
    !solutions.found.some(({ curve }) => coincide(curve, lineOf(landing), solutions.blur));
  const shots = new ShotSearch(validator.ofFlights, (gap) => {
    state.nearestGap = gap > within ? gap : undefined;
  });
  const cheap = !search.landscape.engine && dynamics.dimension <= options.fewDimensions;
  const attempts =
    (cheap ? options.attempts.cheap : options.attempts.dear) * (plan.wide ? OPTIONS.model.wide : 1);
  const others = transition.routes.filter((route) => route !== first);
  for (
    let route: Route | undefined = first;
    route;
    route = others.shift() ?? (await transition.nextRoute(OPTIONS.barrier.tries))
  ) {
    if (transition.blocks(route)) continue;
    if (solutions.found.length === 0) ladder = transition.adopt(route, state);
    for (let index = -motions.length, inVain = index; inVain < attempts; index++, inVain++) {
      const before = solutions.found.length;
      const crossing = crossingOf(dynamics, route, state.constraint);
      const goal = goalOf(dynamics, route, state.constraint, targets);
      const along = (at: Goal, motion: Motion): Landing | undefined => shotAlong(at, crossing, motion);
      const given = index < 0 ? motions[index + motions.length] : undefined;
      const start = given ? along(goal, given) : await firstShot(goal, crossing, index);
      if (!start) continue;
      const verdict = await shots.pursue(goal, start, within, {
        firstShot: (at, number) => firstShot(at, crossing, number),
        along,
        raised,
        isNew,
      });
      if (verdict?.trajectory && plan.choosesEnergy) state.constraint = { energy: verdict.trajectory.energy };
      yield verdict;
      if (solutions.found.length > before) inVain = 0;
    }
  }
  if (solutions.found.length > 0 || !shots.nearest || !(shots.nearest.landing.gap > within)) return;
  const { goal, landing } = shots.nearest;
  if (!(2 * options.wider ** 2 * landing.gap < transition.apart)) return;
  const wider = await shots.pursue(goal, landing, options.wider * landing.gap);
  if (wider?.trajectory)
    Object.assign(state, { nearestGap: wider.gap, constraint: goal.constraint, gapValidated: true });
}
