import { measuredOnly, reasonsOf } from "../measure/allowance.ts";
import { geometricMean } from "../measure/statistics.ts";
import type { Footprint } from "../speed/processes.ts";
import { type ReactionRow, SECOND_ENERGY } from "../speed/reactions.ts";
import { count, type Summary, short } from "./table.ts";

const NOT_MEASURED = "not measured";

export interface ReactionTally {
  readonly examples: number;
  readonly solved: number;
  readonly nebConverged: number;
  /** Ours over NEB's at its first limit: a geometric mean over the `compared` examples on which both succeed. */
  readonly callRatio: number;
  readonly compared: number;
  /** The calls of a second energy over those of the first: a geometric mean, and infinite if one failed. */
  readonly secondRatio: number;
  /** A geometric mean over all that ran, solved or not. */
  readonly ownSeconds: number;
}

export function tallyOf(rows: readonly ReactionRow[]): ReactionTally {
  const ran = measuredOnly(rows.map(({ ours }) => ours));
  const ratios = rows.flatMap(({ ours, neb }) =>
    "missing" in ours || ours.time === undefined || "missing" in neb
      ? []
      : neb.stages.slice(0, 1).map(({ calls }) => ours.evaluations / calls),
  );
  const seconds = rows.flatMap(({ ours, second }) =>
    !second || "missing" in second || "missing" in ours
      ? []
      : second.status === "solved"
        ? second.evaluations / ours.evaluations
        : Infinity,
  );
  return {
    examples: rows.length,
    solved: ran.filter(({ time }) => time !== undefined).length,
    nebConverged: measuredOnly(rows.map(({ neb }) => neb)).filter(({ stages }) => stages.length > 0).length,
    callRatio: geometricMean(ratios),
    compared: ratios.length,
    secondRatio: geometricMean(seconds),
    ownSeconds: geometricMean(ran.map(({ processorSeconds }) => processorSeconds)),
  };
}

export function reactionsSummary(rows: readonly ReactionRow[]): Summary {
  const head = [
    "example",
    "atoms",
    "within (Å)",
    "outcome",
    "our calls",
    "our own time (s)",
    "NEB's calls",
    "to 0.001 eV/Å",
    "our calls at a second energy",
  ];
  const sets = [
    ["all", rows],
    ["ends within a region", rows.filter(({ within }) => within > 0)],
    ["exact ends", rows.filter(({ within }) => within === 0)],
  ] as const;
  const totals = sets
    .filter(([, set]) => set.length > 0)
    .map(([name, set]) => {
      const { examples, solved, nebConverged, compared, callRatio, ownSeconds } = tallyOf(set);
      return [
        name,
        ...[examples, solved, nebConverged, compared].map(count),
        short(callRatio),
        short(ownSeconds),
      ];
    });
  const failures = rows.flatMap(({ name, neb }) =>
    "failure" in neb ? [`NEB on ${name}: ${neb.failure}`] : [],
  );
  return {
    method: `Our calls include the check. Our own time is the processor's, without the engine. NEB is ASE's, on the same engine:
five moving images, a climbing image and BFGS, to 0.05 eV/Å. A free molecule starts from IDPP, and any other system from the straight line.
The second energy is ${SECOND_ENERGY} times as far above the barrier, and starts from the calls of the first.
Both counts include the ends. The means are geometric: of the ratio where both succeed, and of the time over every run.`,
    tables: [
      [head, ...rows.map(cellsOf)],
      [
        ["set", "examples", "solved", "NEB converged", "both", "our calls over NEB's", "our own time (s)"],
        ...totals,
      ],
    ],
    gaps: [...reasonsOf(rows.flatMap(({ ours, neb }) => [ours, neb])), ...failures],
  };
}

function cellsOf({ name, atoms, within, ours, second, neb }: ReactionRow): string[] {
  const nebCalls = (stage: number): string => {
    if ("missing" in neb) return stage === 0 ? NOT_MEASURED : "–";
    return stage === neb.stages.length && neb.failure ? "fails" : count(neb.stages[stage]?.calls);
  };
  const own =
    "missing" in ours
      ? [NOT_MEASURED, "–", "–"]
      : [ours.status, count(ours.evaluations), short(ours.processorSeconds)];
  const again = !second ? "–" : "missing" in second ? NOT_MEASURED : callsOf(second);
  return [name, count(atoms), short(within), ...own, nebCalls(0), nebCalls(1), again];
}

function callsOf({ status, evaluations }: Footprint): string {
  return status === "solved" ? count(evaluations) : status;
}
