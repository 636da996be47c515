import { type Measured, PARTS, type PartName, type SpeedStudy } from "../speed/study.ts";
import { clustersSummary, crystalSummary, nodesSummary } from "./growth.ts";
import { reactionsSummary } from "./reactions.ts";
import {
  ablationSummary,
  commandSummary,
  flownSummary,
  kernelsSummary,
  liveSummary,
  scipySummary,
  transitionsSummary,
} from "./solver.ts";
import type { Summary } from "./table.ts";

/** In the order in which they are shown. */
const SUMMARIES: { readonly [Name in PartName]: (part: Measured<Name>) => Summary } = {
  reactions: reactionsSummary,
  scipy: scipySummary,
  command: commandSummary,
  transitions: transitionsSummary,
  live: liveSummary,
  sources: ablationSummary,
  flown: flownSummary,
  nodes: nodesSummary,
  clusters: clustersSummary,
  crystal: crystalSummary,
  kernels: kernelsSummary,
};

/** Those parts that were asked for. */
export function speedSummaries(speed: SpeedStudy): (Summary & { title: string })[] {
  return (Object.keys(SUMMARIES) as PartName[]).flatMap((name) => {
    const part = speed[name];
    if (!part) return [];
    const summary: Summary =
      "missing" in part
        ? { method: "", tables: [], gaps: [`Not measured. ${part.missing}`] }
        : SUMMARIES[name](part as never);
    return [{ title: PARTS[name].title, ...summary }];
  });
}
