import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { solve } from "@birkhoff/api";
import type { Problem } from "@birkhoff/api/problem/problem";
import { type BenchReport, benchHtml, gapsOf, runBenchmark, targetsOf } from "@birkhoff/bench";
import { version } from "../../../../package.json";
import { requireFolder, requireWritable, writeAtomically } from "../files/output.ts";
import { loadPotential } from "../files/potential-argument.ts";
import { EXIT_CODES } from "../program/outcome.ts";
import { interruption } from "../terminal/interruption.ts";
import { print, printJson, warn } from "../terminal/streams.ts";
import { table } from "../terminal/table.ts";

interface BenchFlags {
  readonly json?: boolean;
  readonly out: string;
  readonly seconds: number;
  readonly full?: boolean;
}

const PRODUCT = {
  version,
  solve: (problem: object): ReturnType<typeof solve> => solve(problem as Problem),
  // The built files lie side by side.
  command: fileURLToPath(new URL("./cli.js", import.meta.url)),
  library: new URL("./index.js", import.meta.url).href,
};

export async function run(
  names: readonly string[],
  { json, out, seconds, full }: BenchFlags,
): Promise<number> {
  const plugins = [];
  for (const name of names) plugins.push(await loadPotential(name));
  requireFolder(out);
  const [data, page] = ["report.json", "index.html"].map((name) => join(out, name));
  for (const file of [data, page]) requireWritable(file, names);
  const signal = interruption();
  const onStage = (stage: string): void => {
    if (!signal.aborted) warn(`Measuring: ${stage}`);
  };
  const report = await runBenchmark({ product: PRODUCT, plugins, seconds, full, signal, onStage });
  writeAtomically(data, `${JSON.stringify(report, undefined, 1)}\n`);
  writeAtomically(page, benchHtml(report));
  if (json) printJson(report);
  else print([summary(report), `Wrote ${page} and ${data}.`].join("\n\n"));
  return report.status === "finished" ? 0 : EXIT_CODES[report.status];
}

function summary({ speed, potentials }: BenchReport): string {
  const rows = targetsOf(speed).map(({ measure, target, measured, met }) => [
    measure,
    target,
    measured,
    met === undefined ? "" : met ? "met" : "missed",
  ]);
  const gaps = potentials.flatMap((study) =>
    gapsOf(study).map((why) => `Not all of ${study.name} was measured. ${why}`),
  );
  if ("missing" in speed.scipy) gaps.unshift(`There is no comparison with SciPy. ${speed.scipy.missing}`);
  return [table([["measure", "target", "measured"], ...rows]), ...gaps].join("\n");
}
