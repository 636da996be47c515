import { OPTIONS } from "../driver/options.ts";
import type { Random } from "../linear/random.ts";
import { distance, norm } from "../linear/vector.ts";
import { converge, type Method } from "../newton/converge.ts";
import { acrossFold } from "../newton/fold.ts";
import { polish } from "../newton/polish.ts";
import { motionOf, type Polyline } from "../path/polyline.ts";
import { evaluatedEnds, spreadDirections } from "./flights.ts";
import { aim, type Shot, shoot } from "./shot.ts";
import type { GuessSource } from "./source.ts";

const { closeEncounters: TUNING } = OPTIONS.guesses;

type Launched = Shot & { readonly direction: Float64Array };

/** A moment at which a shot comes nearest to the end. */
interface Approach {
  readonly direction: Float64Array;
  readonly spread: number;
  readonly time: number;
  readonly miss: number;
}

/** An aimed shot needs no damping, and its residual, which the closest approach swamps, is no guide. */
const newtonFirst: Method = async (task, path, tolerance) => {
  const start = path.clone();
  const solution = await polish(task, path, tolerance ** 2);
  if (solution) return { converged: true, action: solution.action, energy: solution.energy };
  path.assign(start, true);
  return converge(task, path, tolerance);
};

/**
 * Arcs that swing close by a centre of force, as in a Coulomb deflection, leave within a cone too narrow for random
 * flights to find. This narrows a fan of shots for as long as the force that they meet keeps growing, and aims the
 * best of each fan at the end. On a surface with no such centre it soon gives up.
 */
export const closeEncounters: GuessSource = {
  name: "close encounter",
  method: newtonFirst,
  async *guesses({ task, index, random, known }) {
    const n = task.field.dimension;
    if (n < 2 || n > 3 || task.field.isModel || !Number.isInteger(Math.log2(index + 1) / 2)) return;
    const [start] = await evaluatedEnds(task);
    const speed =
      task.time === undefined ? Math.sqrt(2 * (task.energy - start.values[0])) : 0.5 + 1.5 * random.uniform();
    if (!(speed > 0)) return;
    const steps = TUNING.steps * Math.sqrt(index + 1);
    const launch = (direction: Float64Array): Float64Array => direction.map((part) => speed * part);
    const fly = async (directions: Float64Array[]): Promise<Launched[]> => {
      const fan = [];
      for (const direction of directions)
        fan.push({ direction, ...(await shoot(task, launch(direction), steps)) });
      return fan.sort((a, b) => b.force - a.force);
    };
    const count = TUNING.shots * (n - 1) ** 2;
    const all = spreadDirections(random, n, count);
    const whole = await fly(Array.from({ length: count }, (_, i) => all.slice(i * n, (i + 1) * n)));
    if (!(whole[0].force > TUNING.contrast * whole[count >> 1].force)) return;
    const approaches: Approach[] = [];
    for (let centre of hardestHit(whole)) {
      for (
        let [spread, narrowings] = [TUNING.firstSpread as number, 0];
        narrowings < TUNING.mostNarrowings;
        narrowings++
      ) {
        const fan = await fly(
          Array.from({ length: count / 2 }, () => beside(centre.direction, spread, random)),
        );
        const [hardest] = fan;
        approaches.push(...nearestApproaches(fan, task.end, spread));
        if (fan[fan.length >> 1].force > hardest.force / 2) break;
        if (hardest.force > centre.force) centre = hardest;
        spread /= TUNING.narrowing;
      }
    }
    const offered: Polyline[] = [];
    const timely = approaches.filter(({ time }) => Math.abs(Math.log(time / (task.time ?? time))) < 1);
    for (const { direction, time, spread } of timely.sort((a, b) => a.miss - b.miss).slice(0, TUNING.aims)) {
      const motion = await aim(task, launch(direction), time, spread, 2 * steps);
      if (!motion || offered.some((other) => alike(other, motion))) continue;
      offered.push(motion);
      yield motion;
    }
    if (task.time !== undefined) return;
    for (const curve of known().slice(0, TUNING.aims)) {
      const twin = await acrossFold(task, curve);
      if (twin) yield motionOf(twin);
    }
  },
};

/** The shots that met the strongest forces, no two of them neighbours. */
function hardestHit(fan: readonly Launched[]): Launched[] {
  const isPeak = ({ direction }: Launched, rank: number): boolean =>
    fan
      .slice(0, rank)
      .every(
        (other) => distance(other.direction, 0, direction, 0, direction.length) > 2 * TUNING.firstSpread,
      );
  return fan.filter(isPeak).slice(0, TUNING.centres);
}

function beside(direction: Float64Array, spread: number, random: Random): Float64Array {
  const moved = direction.map((part) => part + spread * (2 * random.uniform() - 1));
  const length = norm(moved, 0, moved.length);
  return moved.map((part) => part / length);
}

/** Of all the shots' first approaches to `end` the nearest, and likewise of their second and later ones. */
function nearestApproaches(fan: readonly Launched[], end: Float64Array, spread: number): Approach[] {
  const nearest: Approach[] = [];
  for (const shot of fan) {
    const [{ direction }, motion] = [shot, shot.motion()];
    const misses = motion.times.map((_, i) => distance(motion.points, i * end.length, end, 0, end.length));
    for (let i = 1, ordinal = 0; i + 1 < misses.length && ordinal < TUNING.approaches; i++) {
      if (!(misses[i] <= misses[i - 1] && misses[i] < misses[i + 1])) continue;
      const approach = { direction, spread, time: motion.times[i], miss: misses[i] };
      if (approach.miss < (nearest[ordinal]?.miss ?? Infinity)) nearest[ordinal] = approach;
      ordinal++;
    }
  }
  return nearest;
}

function alike(one: Polyline, other: Polyline): boolean {
  const n = one.dimension;
  const points = new Float64Array(2 * n);
  one.positionAt(0.3, points, 0);
  other.positionAt(0.3, points, n);
  return Math.abs(one.time / other.time - 1) + distance(points, 0, points, n, n) < 1e-3;
}
