import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { solve } from "@birkhoff/api";
import type { Problem } from "@birkhoff/api/problem/problem";
import {
  type BenchReport,
  benchHtml,
  gapsOf,
  PART_NAMES,
  type Product,
  paperTable,
  ratesSummary,
  runBenchmark,
  speedSummaries,
  targetsOf,
} from "@birkhoff/bench";
import { InvalidInput } from "@birkhoff/core";
import { version } from "../../../../package.json";
import { requireFolder, requireWritable, writeAtomically } from "../files/output.ts";
import { loadPotential } from "../files/potential-argument.ts";
import { withProblemFile } from "../files/problem-file.ts";
import { EXIT_CODES } from "../program/outcome.ts";
import { interruption } from "../terminal/interruption.ts";
import { print, printJson, warn } from "../terminal/streams.ts";
import { table } from "../terminal/table.ts";

interface BenchFlags {
  readonly json?: boolean;
  readonly out: string;
  readonly seconds: number;
  readonly full?: boolean;
  readonly only?: string;
}

const PRODUCT: Product = {
  version,
  solve: (problem: object): ReturnType<typeof solve> => solve(problem as Problem),
  // The built files lie side by side.
  command: fileURLToPath(new URL("./cli.js", import.meta.url)),
  library: new URL("./index.js", import.meta.url).href,
  examples: fileURLToPath(new URL("../examples", import.meta.url)),
  withExample: (file, use) =>
    withProblemFile(file, ({ boundary }, { problem, directory }) => use({ problem, directory, boundary })),
};

export async function run(
  names: readonly string[],
  { json, out, seconds, full, only: list }: BenchFlags,
): Promise<number> {
  const only = list === undefined ? undefined : partsOf(list);
  const plugins = [];
  for (const name of names) plugins.push(await loadPotential(name));
  requireFolder(out);
  const [data, page] = ["report.json", "index.html"].map((name) => join(out, name));
  for (const file of [data, page]) requireWritable(file, names);
  const signal = interruption();
  const onStage = (stage: string): void => {
    if (!signal.aborted) warn(`Measuring: ${stage}`);
  };
  const report = await runBenchmark({ product: PRODUCT, plugins, seconds, full, only, signal, onStage });
  writeAtomically(data, `${JSON.stringify(report, undefined, 1)}\n`);
  writeAtomically(page, benchHtml(report));
  if (json) printJson(report);
  else print([...summary(report, only !== undefined), `Wrote ${page} and ${data}.`].join("\n\n"));
  return report.status === "finished" ? 0 : EXIT_CODES[report.status];
}

/** The table of rates, and the targets. Of the parts that were named, every table. */
function summary({ speed, paper, potentials }: BenchReport, named: boolean): string[] {
  const targets = targetsOf(speed).map(({ measure, target, measured, met }) => [
    measure,
    target,
    measured,
    met === undefined ? "" : met ? "met" : "missed",
  ]);
  const parts = speedSummaries(speed);
  const tables = [
    ...(potentials.length > 0 ? ratesSummary(potentials).tables : []),
    ...(named && paper ? [paperTable(paper)] : []),
    ...(named ? parts.flatMap((part) => part.tables) : []),
    ...(targets.length > 0 ? [[["measure", "target", "measured"], ...targets]] : []),
  ];
  return [
    ...tables.map((rows) => table(rows)),
    ...parts.flatMap(({ title, gaps = [] }) => gaps.map((why) => `${title}: ${why}`)),
    ...potentials.flatMap((study) =>
      gapsOf(study).map((why) => `Not all of ${study.name} was measured. ${why}`),
    ),
  ];
}

function partsOf(list: string): string[] {
  const names = list
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const unknown = names.length === 0 ? "" : names.find((name) => !PART_NAMES.includes(name));
  if (unknown === undefined) return names;
  throw new InvalidInput(
    `--only: there is no part ${JSON.stringify(unknown)}. The parts are ${PART_NAMES.join(", ")}.`,
  );
}
