import { basename, dirname, extname, join } from "node:path";
import { readResultFile, storedProblem } from "@birkhoff/api/files/result-file";
import { resultHtml, resultSvg } from "@birkhoff/report";
import { formatOf, requireWritable, writeAtomically } from "../files/output.ts";
import { print, printJson } from "../terminal/streams.ts";

interface ReportFlags {
  readonly json?: boolean;
  readonly out?: readonly string[];
}

const WRITERS = { html: resultHtml, svg: resultSvg };

export async function run(file: string, flags: ReportFlags): Promise<number> {
  const result = readResultFile(file);
  const files = flags.out ?? [join(dirname(file), `${basename(file, extname(file))}.html`)];
  const writers = files.map((out) => WRITERS[formatOf(out, ["html", "svg"])]);
  for (const out of files) requireWritable(out, [file]);
  const potential = (await storedProblem(result))?.potential;
  for (const [i, out] of files.entries()) {
    writeAtomically(out, writers[i](result, potential));
    if (!flags.json) print(`Wrote ${out}.`);
  }
  if (flags.json) printJson({ format: 1, files });
  return 0;
}
