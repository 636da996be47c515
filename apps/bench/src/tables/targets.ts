import { digits } from "@birkhoff/report";
import type { Measured, PartName, SpeedStudy } from "../speed/study.ts";
import { tallyOf } from "./reactions.ts";

export interface Target {
  readonly measure: string;
  readonly target: string;
  readonly measured: string;
  /** Unknown where it was not measured. */
  readonly met?: boolean;
}

/** The project's goals for speed, beside what this run measured, for the parts that it was asked for. */
export function targetsOf(speed: SpeedStudy): Target[] {
  const goal = <Name extends PartName>(
    name: Name,
    measure: string,
    [side, bound, unit = ""]: readonly ["least" | "most", number, string?],
    figure: (part: Measured<Name>) => number,
  ): Target[] => {
    const part = speed[name];
    if (!part) return [];
    const value = "missing" in part ? Number.NaN : figure(part as Measured<Name>);
    const row = { measure, target: `at ${side} ${bound}${unit}` };
    if (Number.isNaN(value)) return [{ ...row, measured: "not measured" }];
    return [
      { ...row, measured: digits(value, 3) + unit, met: side === "least" ? value >= bound : value <= bound },
    ];
  };
  const regions = (rows: Measured<"reactions">): ReturnType<typeof tallyOf> =>
    tallyOf(rows.filter(({ within }) => within !== 0));
  return [
    goal("scipy", "Warm solve, times faster than SciPy", ["least", 10], (peer) => peer.timeRatio),
    goal("scipy", "Evaluations, times fewer than SciPy", ["least", 3], (peer) => peer.evaluationRatio),
    goal("command", "The whole command on an easy problem", ["most", 0.25, " s"], (row) => row.seconds),
    goal("transitions", "The whole command on the slowest transition", ["most", 1, " s"], (rows) =>
      Math.max(
        ...rows.map((row) => ("missing" in row ? NaN : row.status === "solved" ? row.seconds : Infinity)),
      ),
    ),
    // The two largest sizes: at the smallest, fixed costs would hide the growth.
    goal("nodes", "Ten times the nodes, times the time", ["most", 12], (rows) =>
      tenfold(rows.slice(-2), "nodes", "seconds"),
    ),
    goal("nodes", "Ten times the nodes, times the peak memory", ["most", 12], (rows) =>
      tenfold(rows.slice(-2), "nodes", "peakBytes"),
    ),
    goal("reactions", "Reactions with within, not solved", ["most", 0], (rows) =>
      rows.some(({ ours }) => "missing" in ours)
        ? NaN
        : (regions(rows).examples || NaN) - regions(rows).solved,
    ),
    goal(
      "reactions",
      "Reactions with within, our calls over NEB's",
      ["most", 1.5],
      (rows) => regions(rows).callRatio,
    ),
    goal(
      "reactions",
      "Reactions with within, our own time",
      ["most", 5, " s"],
      (rows) => regions(rows).ownSeconds,
    ),
    goal(
      "reactions",
      "A second energy, its calls over those of the first",
      ["most", 0.5],
      (rows) => regions(rows).secondRatio,
    ),
    goal("crystal", "Ten times the atoms, times the time", ["most", 30], (rows) =>
      crystalGrowth(rows, "processorSeconds"),
    ),
    goal("crystal", "Ten times the atoms, times the peak memory", ["most", 15], (rows) =>
      crystalGrowth(rows, "peakBytes"),
    ),
    goal(
      "live",
      "The live page's first trajectory, on opening",
      ["most", 50, " ms"],
      ({ opening }) => 1000 * opening,
    ),
    goal("live", "The same in a drag, median", ["most", 50, " ms"], ({ drag }) => 1000 * drag.median),
    goal("kernels", "Banded factorisation, our rate over LAPACK's, at worst", ["least", 0.5], (rows) =>
      Math.min(...rows.map(({ ours, lapack }) => ours / lapack)),
    ),
  ].flat();
}

/** A size that is not solved misses the target, however cheaply. */
function crystalGrowth(rows: Measured<"crystal">, cost: "processorSeconds" | "peakBytes"): number {
  return rows.every(({ status }) => status === "solved") ? tenfold(rows, "coordinates", cost) : Infinity;
}

/** The growth of a cost from the first row to the last, brought to exactly ten times the size. */
function tenfold<Key extends string>(
  rows: readonly Partial<Record<NoInfer<Key>, number>>[],
  size: Key,
  cost: Key,
): number {
  const ratio = (key: Key): number => (rows[rows.length - 1][key] ?? NaN) / (rows[0][key] ?? NaN);
  return ratio(cost) ** (1 / Math.log10(ratio(size)));
}
