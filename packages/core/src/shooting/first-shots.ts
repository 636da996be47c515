import { addTo, plus, projectOut, times, unit } from "../linear/arrays.ts";
import { lagrange } from "../path/lobatto.ts";
import type { Motion } from "../problem/landscape.ts";
import { bodyLengths, distanceBetween, laidOn } from "../problem/space.ts";
import { aim, fittedToTime, type Goal, type Landing, land } from "./aim.ts";
import { type Crossing, timeAlong } from "./crossing.ts";
import type { Shot } from "./dynamics.ts";
import { flyLeg } from "./verlet.ts";

/** A flight is followed for this many times as long as the route would take: usually, if it landed before, and at most. */
const HORIZON = { usual: 2, known: 3, longest: 6 };
/** An approach after the route's own time counts this share farther. A long flight is dear and unstable. */
const DELAY_PRICE = 0.2;
/** No approach counts before this share of the route's time. The launch itself may be the nearest point of a poor flight. */
const SOONEST = 0.2;
const MOST_STEPS = 1500;
/** A staged shot is aimed at these shares of the way to each end first, to within this share of a length. */
const STAGES = { shares: [0.3, 0.55, 0.8], near: 0.15, rounds: 3 };
/** A random shot is the best of so many launches. Few of them help in many dimensions. */
const LAUNCHES = { few: 4, many: 40 };
/** A slow shot takes up to this many times as long as the route. */
const SLOWEST = 2.4;
const BISECTIONS = 40;

type Launch = Omit<Shot, "times">;

/** A time at which a flight comes nearer to its target than just before or after, and a rough measure of how near. */
interface Approach {
  readonly time: number;
  readonly miss: number;
}

/**
 * First shot number `index` from a crossing. The plain shot has all its energy in the unstable mode. The next is led
 * along the route, which takes it through intermediates. Then come later approaches of the plain shot, and random ones.
 */
export async function firstShot(goal: Goal, crossing: Crossing, index: number): Promise<Landing | undefined> {
  const { random, monitor } = goal.dynamics.search;
  const { energy, free, usual } = launchingFor(goal, crossing, 0.8 ** (index % 4));
  const launchAlong = (velocity: Float64Array): Launch | undefined =>
    goal.dynamics.constrained({ position: crossing.position, velocity, times: [] }, free.constraint);
  const plain = launchAlong(crossing.direction);
  if (!plain) return undefined;
  let shot: Shot | undefined;
  if (index === 1) shot = await stagedShot(free, crossing, plain, usual);
  else if (index < 4)
    shot = timed(plain, approachesOf(free, plain, usual, HORIZON.usual), [+(index === 2), +(index === 3)]);
  else {
    // Every other shot crosses more slowly, with the rest of its energy in vibrations, and so arrives in other phases.
    const stretch = index % 2 === 0 ? 1 : 1 + (SLOWEST - 1) * random.uniform();
    const slower = usual.map((time) => stretch * time);
    const [top, crossingEnergy] = [
      topOf(goal, crossing),
      energyForTime(goal, crossing, slower[0] + slower[1]),
    ];
    const angle = (): number =>
      stretch > 1
        ? Math.acos(Math.sqrt(Math.min(1, (crossingEnergy - top) / (energy - top))))
        : 1.4 * random.uniform();
    const horizon =
      HORIZON.usual *
      (HORIZON.longest / HORIZON.usual) ** (stretch > 1 ? 0 : random.uniform() * Math.min(1, index / 12));
    let least = Infinity;
    for (let k = 0; k < (plain.position.length > 6 ? LAUNCHES.few : LAUNCHES.many); k++) {
      const aside = unit(projectOut(random.direction(plain.position.length), [crossing.direction]));
      const launch = launchAlong(plus(crossing.direction, Math.tan(angle()), aside)) ?? plain;
      const approaches = approachesOf(free, launch, slower, horizon);
      const miss = Math.hypot(...approaches.map(([best]) => best?.miss ?? Infinity));
      if (miss < least) [shot, least] = [timed(launch, approaches), miss];
      await monitor.spend(0);
    }
  }
  return shot && land(goal, fittedToTime(goal.constraint, shot));
}

/** The shot that passes the crossing as a known motion does, but with the energy or the time of the goal. */
export function shotAlong(
  goal: Goal,
  crossing: Crossing,
  { points, times: moments }: Motion,
): Landing | undefined {
  const { dynamics } = goal;
  const { free, usual } = launchingFor(goal, crossing, 1);
  const top = dynamics.userPoint(crossing.position);
  const distances = points.slice(2, -2).map((point) => distanceBetween(dynamics.search.space, point, top));
  const first = distances.indexOf(Math.min(...distances));
  if (first < 0) return undefined;
  const near = moments.slice(first, first + 5);
  const nudge = 1e-4 * (near[3] - near[2]);
  const velocity = new Float64Array(dynamics.dimension);
  for (const j of near.keys())
    addTo(
      velocity,
      lagrange(near, j, near[2] + nudge) - lagrange(near, j, near[2] - nudge),
      points[first + j],
    );
  const launch = dynamics.constrained(
    {
      position: dynamics.scaledPoint(points[first + 2]),
      velocity: dynamics.scaledChange(velocity),
      times: [],
    },
    free.constraint,
  );
  const shot = launch && timed(launch, approachesOf(free, launch, usual, HORIZON.known));
  return shot && land(goal, fittedToTime(goal.constraint, shot));
}

/** The energy to launch with, and the route's times at it. A fixed time is that of the route, times `haste`. */
function launchingFor(
  goal: Goal,
  crossing: Crossing,
  haste: number,
): { energy: number; free: Goal; usual: number[] } {
  const energy = goal.constraint.energy ?? energyForTime(goal, crossing, goal.constraint.time * haste);
  const usual = crossing.halves.map((half) => timeAlong(goal.dynamics, half, energy));
  return { energy, free: { ...goal, constraint: { energy } }, usual };
}

/** The same launch, ending at its closest approaches. After a change of energy those may have moved far. */
export function retimed(goal: Goal, shot: Shot): Landing | undefined {
  const launch = goal.dynamics.constrained(shot, goal.constraint);
  const again = launch && timed(launch, approachesOf(goal, launch, shot.times, 1.2));
  return again && land(goal, fittedToTime(goal.constraint, again));
}

function timed(launch: Launch, approaches: readonly Approach[][], choices = [0, 0]): Shot | undefined {
  const chosen = approaches.map((own, side) => own[choices[side]]?.time);
  return chosen.every((time) => time > 0) ? { ...launch, times: chosen } : undefined;
}

async function stagedShot(
  goal: Goal,
  { halves }: Crossing,
  plain: Launch,
  usual: readonly number[],
): Promise<Shot | undefined> {
  let launch = plain;
  for (const share of STAGES.shares) {
    const stage = {
      ...goal,
      targets: halves.map((half) => half[Math.max(1, Math.round(share * (half.length - 1)))].point),
    };
    const shot = timed(launch, approachesOf(stage, launch, usual, HORIZON.usual * share));
    const landing = shot && land(stage, shot);
    if (landing)
      launch = (await aim(stage, landing, STAGES.near * goal.dynamics.search.space.length, STAGES.rounds))
        .shot;
  }
  return timed(launch, approachesOf(goal, launch, usual, HORIZON.usual));
}

/** For each way from a launch, the approaches to that end, the best first. `usual` is the route's time each way. */
function approachesOf(
  { dynamics, targets, step }: Goal,
  launch: Launch,
  usual: readonly number[],
  horizon: number,
): Approach[][] {
  const { space } = dynamics.search;
  return targets.map((target, side) => {
    const steps = Math.min(MOST_STEPS, Math.ceil((horizon * usual[side]) / step) + 2);
    const { nodes } = flyLeg(dynamics, launch, (2 * side - 1) * step, steps);
    const misses = nodes.map(({ point }, k) => {
      const here = dynamics.userPoint(point);
      const lengths = bodyLengths(space, addTo(times(-1, here), 1, laidOn(space, target, here)));
      return (
        lengths.reduce((sum, length) => sum + length ** 4, 0) ** 0.25 *
        (1 + (DELAY_PRICE * k * step) / usual[side])
      );
    });
    const first = Math.ceil((SOONEST * Math.min(1, horizon) * usual[side]) / step);
    return misses
      .map((miss, k) => ({ time: k * step, miss }))
      .filter(({ miss }, k) => k >= first && (k === first || miss < misses[k - 1]) && !(misses[k + 1] < miss))
      .sort((a, b) => a.miss - b.miss);
  });
}

/** The energy at which following the route would take `time`, or as long as it can. */
function energyForTime(goal: Goal, crossing: Crossing, time: number): number {
  const [{ dynamics }, { halves }, top] = [goal, crossing, topOf(goal, crossing)];
  let [low, high] = [Math.log(1e-3), Math.log(1e9)];
  for (let k = 0; k < BISECTIONS; k++) {
    const middle = (low + high) / 2;
    const taken = halves.reduce((sum, half) => sum + timeAlong(dynamics, half, top + Math.exp(middle)), 0);
    [low, high] = taken > time ? [middle, high] : [low, middle];
  }
  return top + Math.exp(high);
}

function topOf({ dynamics }: Goal, { halves }: Crossing): number {
  return Math.max(...halves.flat().map(({ value }) => dynamics.scaling.scaledEnergy(value)));
}
