import { saddleOn, stringMethod } from "@birkhoff/core/barrier/string-method";
import type { Plan } from "@birkhoff/core/driver/plan";
import { Flights } from "@birkhoff/core/guesses/flights";
import { Random } from "@birkhoff/core/linear/random";
import { norm } from "@birkhoff/core/linear/vector";
import type { Batch, Task } from "@birkhoff/core/problem/field";
import type { Laboratory } from "./laboratory.ts";
import type { State } from "./state.ts";

/** The search evaluates the model very often, so its kernel is small. */
export const QUICK_MODEL = { observations: 600, centres: 50 };
/** How far from a path its first samples lie, in bond lengths or chords. */
const SCATTER = 0.04;
/** A pass is borne out if the true slope there is below this share of the barrier over the chord. */
const LEVEL = 0.1;
const FLIGHT_STEPS = 24;
/** Flights are followed this many chords from the middle. */
const FARTHEST = 1.2;

/** Shows the model the user's paths, and the valley between the ends as far as it knows that. */
export async function survey(laboratory: Laboratory, state: State, plan: Plan): Promise<void> {
  const random = new Random(plan.seed, state.calls);
  const given = [...plan.guesses, ...plan.neighbours].flatMap(({ points }) => [...points]);
  const points =
    given.length > 0
      ? Float64Array.from(given)
      : (await stringMethod(await laboratory.model(state, QUICK_MODEL), random, 0.01)).points;
  await laboratory.learnAbout(points, 3, SCATTER, random);
  state.surveys++;
}

/** The lower of a straight and a bent valley of the model. It notes the height of its pass. */
export async function lowValley(task: Task, state: State, { seed }: Plan): Promise<Batch> {
  const random = new Random(seed, state.calls);
  const top = (valley: Batch): number => Math.max(...valley.values);
  let valley = await stringMethod(task, random, 0.01);
  if (!(top(valley) < -0.3)) {
    const bent = await stringMethod(task, random, 0.15 + 0.3 * random.uniform());
    if (!(top(valley) < top(bent) + 0.05)) valley = bent;
  }
  state.modelPass = (await saddleOn(task, valley))?.values[0];
  return valley;
}

/** With no candidate to learn from, the model learns the valley, and where flights from it go. */
export async function learnSurroundings(
  laboratory: Laboratory,
  task: Task,
  state: State,
  plan: Plan,
): Promise<void> {
  const random = new Random(plan.seed, state.calls);
  const n = task.field.dimension;
  const valley = await lowValley(task, state, plan);
  const saddle = await saddleOn(task, valley);
  if (saddle) {
    await laboratory.truth.evaluate(saddle);
    const [height] = saddle.values;
    if (norm(saddle.gradients, 0, n) < LEVEL * (1 + height)) state.passEnergy = height;
  }
  await laboratory.learnAbout(valley.points, 4, SCATTER, random);
  const flights = new Flights(task, valley.count, FLIGHT_STEPS);
  const directions = Array.from(valley.values, () => [...random.direction(n)]);
  await flights.fly(valley, Float64Array.from(directions.flat()), Infinity);
  const visited: number[] = [];
  for (const [flight, length] of flights.lengths.entries()) {
    for (let step = 0; step < length; step += 2) {
      const point = flights.states.subarray(flights.offset(flight, step)).subarray(0, n);
      if (Math.hypot(...point.map((x, a) => x - task.end[a] / 2)) < FARTHEST) visited.push(...point);
    }
  }
  await laboratory.learnAbout(Float64Array.from(visited), 6 + 2 * state.barren, 0, random);
}
