import { addTo, lengthOf, orthonormal, plus, times } from "../linear/arrays.ts";
import { matrix } from "../linear/dense.ts";
import { clamp } from "../linear/vector.ts";
import { type Polyline, SampledMotion } from "../path/polyline.ts";
import type { Constraint } from "../problem/field.ts";
import { gapBetween, laidOn } from "../problem/space.ts";
import type { Dynamics, Shot } from "./dynamics.ts";
import { HingeLoss } from "./hinge.ts";
import { Sensitivity } from "./sensitivity.ts";
import { flyLeg, type Leg } from "./verlet.ts";

/** The damping, as a multiple of the loss, of a step that would take all the kinetic energy. */
const DAMPING = { first: 2, least: 1e-4, most: 1e5 };
/** The most steps on one set of sensitivities. */
const MOST_REUSES = 4;
const KRYLOV_DIRECTIONS = 5;
/** The descent has stalled if the gap keeps this share over this many sets of sensitivities. */
const STALL = { share: 0.95, rounds: 2 };
/** The loss counts what lies beyond this share of the gap that is wanted, or of the present one if that is more. */
const THRESHOLD = { wanted: 0.75, present: 0.5 };
const MOST_STEPS = 4000;

/** What a shot is aimed at, and how it is flown. */
export interface Goal {
  readonly dynamics: Dynamics;
  readonly constraint: Constraint;
  /** The two ends, in the user's coordinates. */
  readonly targets: readonly Float64Array[];
  /** The frequency of the fastest vibration, and the longest step of a rough flight. */
  readonly fastest: number;
  readonly step: number;
  /** How far from the rough flight's ends those of a true flight were last seen to lie. */
  readonly offsets?: readonly Float64Array[];
}

/** A shot, flown both ways. */
export interface Landing {
  readonly shot: Shot;
  readonly legs: readonly Leg[];
  /** Where they end, in the user's coordinates, and the targets as they are laid on those. */
  readonly ends: readonly Float64Array[];
  readonly targets: readonly Float64Array[];
  /** The greater of the two, in the measure of `within`. */
  readonly gap: number;
}

/** Flies a shot. Nothing if it has too much potential energy, or runs into a place where there is none. */
export function land(goal: Goal, aimed: Shot, posed?: readonly Float64Array[]): Landing | undefined {
  const { dynamics, constraint, offsets } = goal;
  const { space } = dynamics.search;
  const shot = dynamics.constrained(aimed, constraint);
  if (!shot || !((shot.times[0] + shot.times[1]) / goal.step < MOST_STEPS)) return undefined;
  const legs = shot.times.map((time, side) => {
    const steps = Math.max(2, Math.ceil(time / goal.step));
    return flyLeg(dynamics, shot, ((2 * side - 1) * time) / steps, steps);
  });
  if (!legs.every(({ nodes }) => Number.isFinite(nodes[nodes.length - 1].value))) return undefined;
  const ends = legs.map(({ nodes }, side) => {
    const end = dynamics.userPoint(nodes[nodes.length - 1].point);
    return offsets ? addTo(end, 1, offsets[side]) : end;
  });
  const fits = goal.targets.map((target, side) => gapBetween(space, target, ends[side]));
  const targets = goal.targets.map((target, side) =>
    posed ? laidOn(space, target, posed[side]) : (fits[side].motion?.move(target) ?? target),
  );
  return { shot, legs, ends, targets, gap: Math.max(fits[0].gap, fits[1].gap) };
}

/**
 * Moves a shot until both its ends lie within `wanted` of their targets, by the Levenberg–Marquardt method.
 * The unknowns are the launch, the two flight times and, for a free molecule, how each target is turned.
 * Returns the best landing, and whether more rounds would be in vain.
 */
export async function aim(
  goal: Goal,
  first: Landing,
  wanted: number,
  rounds: number,
): Promise<Landing & { stalled: boolean }> {
  const { dynamics, constraint } = goal;
  const { space, monitor } = dynamics.search;
  const bodies = Int32Array.from([
    ...space.bodies,
    ...space.bodies.map((body) => body + 1 + space.bodies[space.bodies.length - 1]),
  ]);
  const gaps: number[] = [];
  let [here, best, damping] = [first, first, DAMPING.first];
  while (best.gap > wanted && gaps.length < rounds) {
    if (best.gap > STALL.share * (gaps.at(-STALL.rounds) ?? Infinity) || damping > DAMPING.most)
      return { ...best, stalled: true };
    gaps.push(best.gap);
    const loss = new HingeLoss(bodies, Math.max(THRESHOLD.wanted * wanted, THRESHOLD.present * here.gap));
    const sensitivity = new Sensitivity(dynamics, here.shot, constraint, here.legs, goal.fastest);
    let left = missesOf(here);
    for (let k = 0; !sensitivity.complete && k < KRYLOV_DIRECTIONS; k++) {
      sensitivity.extend(loss.pull(left));
      left = dampedStep(goal, here, sensitivity, loss, damping).misses;
      await monitor.spend(0);
    }
    for (
      let tries = 0, taken = 0;
      tries < MOST_REUSES + 3 && taken < MOST_REUSES && best.gap > wanted;
      tries++
    ) {
      const step = dampedStep(goal, here, sensitivity, loss, damping);
      const next = land(goal, step.shot, step.targets);
      await monitor.spend(0);
      const before = loss.of(missesOf(here));
      const gain = next ? (before - loss.of(missesOf(next))) / (before - loss.of(step.misses)) : 0;
      if (next && gain > 0) [here, taken] = [next, taken + 1];
      if (here.gap < best.gap) best = here;
      if (gain > 0.6) damping = Math.max(damping / 3, DAMPING.least);
      else if (taken > 1 || (taken === 1 && !(gain > 0))) break;
      else if (!(gain > 0.25)) damping *= 4;
    }
  }
  return { ...best, stalled: false };
}

export function lineOf({ legs, shot }: Landing): Polyline {
  const [before, after] = legs.map(({ nodes, step }) =>
    nodes.map(({ point }, k) => ({ point, time: shot.times[0] + k * step })),
  );
  const all = [...before.slice(1).reverse(), ...after];
  return new SampledMotion(
    Float64Array.from(all, ({ time }) => time),
    Float64Array.from(all.flatMap(({ point }) => [...point])),
  );
}

/** Where the time is fixed, the shot with both halves stretched to add up to it. */
export function fittedToTime(constraint: Constraint, shot: Shot): Shot {
  const stretch = (constraint.time ?? Number.NaN) / (shot.times[0] + shot.times[1]) || 1;
  return { ...shot, times: shot.times.map((time) => time * stretch) };
}

function missesOf({ ends, targets }: Landing): Float64Array {
  return joined(ends.map((end, side) => plus(end, -1, targets[side])));
}

function joined([first, last]: readonly Float64Array[]): Float64Array {
  const both = new Float64Array(2 * first.length);
  both.set(first);
  both.set(last, first.length);
  return both;
}

/** The step that the linearised flow advises, and the misses that it expects. */
function dampedStep(
  { dynamics, constraint }: Goal,
  here: Landing,
  { directions }: Sensitivity,
  loss: HingeLoss,
  damping: number,
): { shot: Shot; targets: Float64Array[]; misses: Float64Array } {
  const { space } = dynamics.search;
  const { dimension: n } = dynamics;
  const { shot, legs } = here;
  const none = new Float64Array(n);
  const atSide = (side: number, effect: Float64Array): Float64Array =>
    joined(side === 0 ? [effect, none] : [none, effect]);
  // A unit of delay is what changes the end's velocity about as much as a unit of the launch does.
  const spans = legs.map(({ nodes, velocity }, side) => {
    const rate = Math.hypot(
      lengthOf(nodes[nodes.length - 1].gradient),
      lengthOf(velocity) / shot.times[side],
    );
    return Math.min((2 * lengthOf(shot.velocity)) / rate, shot.times[0] + shot.times[1]);
  });
  const shared = Math.min(...spans);
  const delays =
    constraint.time === undefined
      ? [
          [spans[0], 0],
          [0, spans[1]],
        ]
      : [[shared, -shared]];
  const turns = here.targets.flatMap((target, side) =>
    space.superpose ? orthonormal(space.symmetries(target)).map((motion) => atSide(side, motion)) : [],
  );
  const rows = [
    ...directions.map(({ effect }) => effect),
    ...delays.map((delay) =>
      joined(
        legs.map(({ velocity }, side) => dynamics.userChange(times((2 * side - 1) * delay[side], velocity))),
      ),
    ),
    ...turns,
  ];
  const effects = matrix(rows.length, 2 * n);
  for (const [i, row] of rows.entries()) effects.data.set(row, i * 2 * n);
  const misses = missesOf(here);
  const free = rows.length - turns.length;
  const dampings = new Float64Array(rows.length).fill(1e-3).fill(damping * loss.of(misses), 0, free);
  const { weights, misses: expected } = loss.minimise(misses, effects, dampings);
  const [position, velocity] = [shot.position.slice(), shot.velocity.slice()];
  for (const [i, direction] of directions.entries()) {
    addTo(position, weights[i], direction.position);
    addTo(velocity, weights[i], direction.velocity);
  }
  const later = shot.times.map((time, side) =>
    delays.reduce((sum, delay, k) => sum + weights[directions.length + k] * delay[side], time),
  );
  const flown = later.map((time, side) => clamp(time, shot.times[side] / 2, 2 * shot.times[side]));
  const turned = turns.reduce((sum, turn, k) => addTo(sum, -weights[free + k], turn), joined(here.targets));
  return {
    shot: fittedToTime(constraint, { position, velocity, times: flown }),
    targets: [turned.subarray(0, n), turned.subarray(n)],
    misses: expected,
  };
}
