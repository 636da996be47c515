import type { TrajectoryData } from "@birkhoff/core";
import type { Vector } from "../system/vectors.ts";
import { symbolOf } from "../xyz/elements.ts";
import { bondedNeighbours, bondLimit, findBonds } from "./bonds.ts";
import { type Chain, chainAt, leastBend, lengthOf, torsionsOf } from "./measures.ts";

/** A bond that grows by less than this factor has only wavered about its limit. */
const LEAST_STRETCH = 1.1;
const LEAST_TURN_DEGREES = 25;
/** About an atom with more neighbours than this, as in a metal, no one speaks of torsions. */
const MOST_NEIGHBOURS = 4;
const LEAST_BEND = Math.sin((15 * Math.PI) / 180);

export interface BondChange extends Chain {
  /** Such as `O1–H9`, with atoms counted from 1. */
  readonly name: string;
  readonly change: "breaks" | "forms";
  /** In fs: when a bond that breaks is last within `limit`, or one that forms is first within it. */
  readonly time: number;
  /** In Å, at `from` and at `to`. */
  readonly lengths: readonly [number, number];
  /** In Å: 1.25 times the sum of the covalent radii. */
  readonly limit: number;
}

export interface TorsionChange extends Chain {
  readonly name: string;
  /** `inverts` is an improper torsion: its first atom passes through the plane of its three neighbours. */
  readonly change: "turns" | "inverts";
  /** In fs: when it is half way. */
  readonly time: number;
  /** In degrees, at `from` and at `to`. Their difference is the whole turn. */
  readonly angles: readonly [number, number];
}

/** What a trajectory does to a molecule. Each list is in the order of time. */
export interface Mechanism {
  readonly bonds: readonly BondChange[];
  /** In fs: from the first change of a bond to the last, where there are several. */
  readonly timeGap?: number;
  /** Only for a change of conformation, in which no bond breaks or forms. */
  readonly torsions: readonly TorsionChange[];
}

interface Reaction {
  readonly numbers: readonly number[];
  readonly periods: readonly Vector[];
  /** The given structures decide what changes, since a trajectory that ends beside them may be in mid-vibration. */
  readonly from: Vector;
  readonly to: Vector;
}

type Motion = Pick<TrajectoryData, "times" | "positions">;

/** All positions have x, y and z of every atom. */
export function mechanismOf(reaction: Reaction, motion: Motion): Mechanism {
  const byTime = (a: { time: number }, b: { time: number }): number => a.time - b.time;
  const bonds = [...bondChanges(reaction, motion, "breaks"), ...bondChanges(reaction, motion, "forms")].sort(
    byTime,
  );
  return {
    bonds,
    ...(bonds.length > 1 && { timeGap: bonds[bonds.length - 1].time - bonds[0].time }),
    torsions: bonds.length > 0 ? [] : torsionChanges(reaction, motion).sort(byTime),
  };
}

function bondChanges(
  reaction: Reaction,
  { times, positions }: Motion,
  change: BondChange["change"],
): BondChange[] {
  const { numbers, periods, from, to } = reaction;
  const [joined, apart] = change === "breaks" ? [from, to] : [to, from];
  return findBonds(numbers, joined, periods).flatMap(({ first, second, distance }) => {
    const chain = chainAt([first, second], joined, periods);
    const limit = bondLimit(numbers[first], numbers[second]);
    if (lengthOf(chain, apart) < Math.max(limit, LEAST_STRETCH * distance)) return [];
    const excess = positions.map((sample) => lengthOf(chain, sample) - limit);
    const time =
      change === "forms" ? firstZero(times, excess) : firstZero(times.toReversed(), excess.reverse());
    const lengths = [lengthOf(chain, from), lengthOf(chain, to)] as const;
    return [{ name: nameOf(chain, numbers), change, time, lengths, limit, ...chain }];
  });
}

function torsionChanges(
  { numbers, periods, from, to }: Reaction,
  { times, positions }: Motion,
): TorsionChange[] {
  const bonds = findBonds(numbers, from, periods);
  const heaviestFirst = (a: number, b: number): number => numbers[b] - numbers[a] || a - b;
  const neighbours = bondedNeighbours(numbers.length, bonds).map((list) => list.sort(heaviestFirst));
  const measured = (atoms: number[], change: TorsionChange["change"]): TorsionChange[] => {
    const chain = chainAt(atoms, from, periods);
    if ([from, to].some((end) => !(leastBend(chain, end) > LEAST_BEND))) return [];
    const [start, ...along] = torsionsOf(chain, [from, ...positions, to]);
    const end = along.pop() ?? start;
    if (Math.abs(end - start) < LEAST_TURN_DEGREES || (change === "inverts" && start * end > 0)) return [];
    const left = along.map((angle) => Math.sign(end - start) * ((start + end) / 2 - angle));
    return [
      { name: nameOf(chain, numbers), change, time: firstZero(times, left), angles: [start, end], ...chain },
    ];
  };
  const turns = bonds.flatMap(({ first, second }) => {
    if (Math.max(neighbours[first].length, neighbours[second].length) > MOST_NEIGHBOURS) return [];
    const before = neighbours[first].find((atom) => atom !== second);
    const after = neighbours[second].find((atom) => atom !== first && atom !== before);
    return before === undefined || after === undefined
      ? []
      : measured([before, first, second, after], "turns");
  });
  const inversions = neighbours.flatMap((three, centre) =>
    three.length === 3 ? measured([centre, ...three], "inverts") : [],
  );
  return [...turns, ...inversions];
}

/** When the values first fall to zero; if they never do, when they come nearest. */
function firstZero(times: readonly number[], values: readonly number[]): number {
  const i = values.findIndex((value) => value <= 0);
  if (i < 0) return times[values.reduce((least, value, k) => (value < values[least] ? k : least), 0)];
  if (i === 0) return times[0];
  return times[i - 1] + ((times[i] - times[i - 1]) * values[i - 1]) / (values[i - 1] - values[i]);
}

/** Such as `C2`, counted from 1. */
export function atomLabel(atom: number, numbers: readonly number[]): string {
  return `${symbolOf(numbers[atom])}${atom + 1}`;
}

function nameOf({ atoms }: Chain, numbers: readonly number[]): string {
  return atoms.map((atom) => atomLabel(atom, numbers)).join("–");
}
