import type { Monitor } from "@birkhoff/core/driver/monitor";
import { clamp } from "@birkhoff/core/linear/vector";
import type { Potential } from "@birkhoff/core/problem/potential";
import type { Scaling } from "@birkhoff/core/problem/scaling";
import type { Sample } from "../force-calls.ts";
import type { Features } from "./features.ts";
import { type Data, type Fit, fit, type Smoothness } from "./fit.ts";
import { gapTo, spreadOut } from "./selection.ts";

/** Where the kernel can hold fewer samples than this, the terms still see as many. */
const LEAST_SAMPLES = 32;
/** Samples nearer than this, in descriptors, say the same. */
const TWIN = 2e-4;
/** Samples within about this distance of the path in hand count alike. */
const BESIDE = 0.03;
const ASIDE_SHARE = 0.6;
const FIRST_GUESS: Smoothness = { length: 0.5, nugget: 1e-7 };
const LENGTHS = [0.1, 10];
const NUGGETS = [1e-10, 1e-2];

/** How much the kernel holds. A fit takes the cube of `observations`, and each use of it their number. */
export interface Capacity {
  readonly observations: number;
  readonly centres: number;
}

export interface Surrogate extends Potential {
  /** A start for the next fit. */
  readonly smoothness: Smoothness;
  /** About the multiplications in one evaluation with the Hessian. */
  readonly cost: number;
}

export interface Order {
  readonly samples: readonly Sample[];
  /** Points of the path in hand, if there is one. The samples near it are preferred. */
  readonly focus: readonly ArrayLike<number>[];
  readonly capacity: Capacity;
  readonly smoothness?: Smoothness;
}

/** A cheap potential, in the user's coordinates, that stands in for an engine. */
export async function fitSurrogate(
  features: Features,
  scaling: Scaling,
  monitor: Monitor,
  order: Order,
): Promise<Surrogate> {
  const { geometry } = features;
  const { dimension, distances } = geometry;
  const data = dataFor(features, scaling, order);
  const [{ energies }, smoothness] = await bestFit(
    data,
    order.smoothness ?? FIRST_GUESS,
    order.samples.length,
    monitor,
  );
  const slopeCost = 40 * distances.length + data.centres.length * (40 + 6 * data.descriptors.count);
  const cost = 3 * slopeCost + (data.centres.length + distances.length / 4) * dimension ** 2;
  const evaluate = (q: Float64Array, gradient: Float64Array, hessian?: Float64Array): number => {
    monitor.work += hessian ? cost : slopeCost;
    geometry.place(q);
    let value = 0;
    for (const energy of energies) value += energy(hessian !== undefined);
    geometry.collect(scaling.energyUnit, gradient, hessian);
    return scaling.userEnergy(value);
  };
  const unused = new Float64Array(dimension);
  return {
    name: "the model",
    dimension,
    smoothness,
    cost,
    evaluate,
    value: (q) => evaluate(q, unused),
    gradient: (q, out) => evaluate(q, out),
    hessian: (q, out) => evaluate(q, unused, out),
  };
}

function dataFor(features: Features, scaling: Scaling, { samples, focus, capacity }: Order): Data {
  const descriptors = features.descriptorsFor(samples);
  const most = clamp(Math.floor(capacity.observations / descriptors.geometry.width), 2, capacity.centres);
  const places = samples.map(({ point }) => descriptors.at(point));
  const path = focus.map((point) => descriptors.at(point));
  const worth = places.map((place, i) => {
    const height = 1 + Math.max(0, scaling.scaledEnergy(samples[i].value));
    return (path.length > 0 ? (BESIDE + gapTo(place, path)) ** -1.5 : 1) / height;
  });
  // Passes crowd the path itself, and must not push out the samples that show the forces across it.
  const worthAside = worth.map((amount, i) => (samples[i].aside ? amount : 0));
  const aside = spreadOut(places, [], Math.floor(ASIDE_SHARE * most), TWIN, worthAside);
  const room = (features.hasAtoms ? Math.max(most, LEAST_SAMPLES) : most) - aside.length;
  const others = spreadOut(
    places,
    aside.map((i) => places[i]),
    room,
    TWIN,
    worth,
  );
  const chosen = [...aside, ...others].map((i) => ({
    point: samples[i].point,
    value: scaling.scaledEnergy(samples[i].value),
    gradient: samples[i].gradient.map((entry) => entry / scaling.energyUnit),
  }));
  const terms = features.termsFor(samples);
  return {
    centres: chosen.slice(0, most),
    outsiders: chosen.slice(most),
    descriptors,
    terms,
    rates: features.rates,
  };
}

/** Tries other smoothnesses and keeps the likeliest: several while fits are cheap, and then one at a time. */
async function bestFit(
  data: Data,
  start: Smoothness,
  turn: number,
  monitor: Monitor,
): Promise<[Fit, Smoothness]> {
  const attempt = async (smoothness: Smoothness): Promise<[Fit, Smoothness]> => {
    await monitor.spend(0);
    return [fit(data, smoothness), smoothness];
  };
  let best = await attempt(start);
  if (data.centres.length < 6) return best;
  const observations = (data.centres.length + data.outsiders.length) * data.descriptors.geometry.width;
  const moves = [
    [2, 1 / 4],
    [1 / 2, 4],
    [1, 30],
    [1, 1 / 30],
  ];
  const tries = observations < 400 ? 4 : observations < 900 ? 1 : 0;
  for (let i = 0; i < tries; i++) {
    const [longer, noisier] = moves[(turn + i) % moves.length];
    const other = await attempt({
      length: clamp(best[1].length * longer, LENGTHS[0], LENGTHS[1]),
      nugget: clamp(best[1].nugget * noisier, NUGGETS[0], NUGGETS[1]),
    });
    if (other[0].evidence > best[0].evidence || Number.isNaN(best[0].evidence)) best = other;
  }
  return best;
}
