import type { ClusterStudy } from "../speed/clusters.ts";
import type { CrystalRow } from "../speed/crystal.ts";
import type { NodesRow } from "../speed/nodes.ts";
import { count, exponentText, megabytes, type Summary, short } from "./table.ts";

export function nodesSummary(rows: readonly NodesRow[]): Summary {
  const cells = rows.map((row) => [
    ...[row.periods, row.nodes, row.evaluations].map(count),
    short(1000 * row.seconds),
    ...[row.idleBytes, row.peakBytes].map(megabytes),
  ]);
  return {
    method:
      "An oscillator with two frequencies, from a coarse guess. Each row has a warm process of its own.",
    tables: [
      [["periods", "nodes", "evaluations", "time (ms)", "memory before (MB)", "at its peak (MB)"], ...cells],
    ],
  };
}

export function clustersSummary({ rows, fits }: ClusterStudy): Summary {
  const cells = rows.map(({ atoms, search, polish }) => [
    ...[atoms, polish.nodes].map(count),
    ...[polish.processorSeconds, search.processorSeconds].map(short),
    count(search.evaluations),
    megabytes(search.peakBytes),
    search.time === undefined ? "none found" : "found",
  ]);
  const head = [
    "atoms N",
    "nodes",
    "from a guess (s)",
    "with no guess (s)",
    "evaluations",
    "peak memory (MB)",
    "trajectory",
  ];
  return {
    method: `Each cluster flies out of a minimum for a time of 0.2, and the two ends of the flight are the problem.
A Newton step factors a block of 3N rows at each node, so its cost grows as N³; a force costs N². Times are the processor's, to the first checked trajectory.`,
    tables: [
      [head, ...cells, ["exponent", "", exponentText(fits.polish), exponentText(fits.search), "", "", ""]],
    ],
  };
}

export function crystalSummary(rows: readonly CrystalRow[]): Summary {
  const cells = rows.map((row) => [
    count(row.coordinates),
    row.status,
    count(row.evaluations),
    short(row.processorSeconds),
    ...[row.idleBytes, row.peakBytes].map(megabytes),
  ]);
  const head = [
    "free coordinates",
    "outcome",
    "evaluations",
    "time (s)",
    "memory before (MB)",
    "at its peak (MB)",
  ];
  return {
    method: `A vacancy hops in a periodic Lennard-Jones crystal, 0.3 eV above its barrier and to within 0.1 Å.
Each row is a whole solve in a process of its own, and the time is the processor's.`,
    tables: [[head, ...cells]],
  };
}
