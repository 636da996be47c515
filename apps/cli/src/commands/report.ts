import { basename, dirname, extname, join } from "node:path";
import { readResultFile, type StoredResult, storedProblem } from "@birkhoff/api/files/result-file";
import { InvalidInput } from "@birkhoff/core";
import { structureFromNames, trajectoriesXyz } from "@birkhoff/molecules/xyz/write";
import { formatOf, requireWritable, writeAtomically } from "../files/output.ts";
import { samplesCsv } from "../files/trajectory-formats.ts";
import { print, printJson, warn } from "../terminal/streams.ts";
import { withProofsRechecked } from "./prove.ts";

interface ReportFlags {
  readonly json?: boolean;
  readonly out?: readonly string[];
}

const FORMATS = ["html", "svg", "xyz", "csv"] as const;

export async function run(file: string, flags: ReportFlags): Promise<number> {
  const result = await withProofsRechecked(readResultFile(file));
  const files = flags.out ?? [join(dirname(file), `${basename(file, extname(file))}.html`)];
  const formats = files.map((out) => formatOf(out, FORMATS));
  for (const out of files) requireWritable(out, [file]);
  const texts = await Promise.all(formats.map((format) => textOf(result, format, file)));
  for (const [i, out] of files.entries()) {
    writeAtomically(out, texts[i]);
    if (!flags.json) print(`Wrote ${out}.`);
  }
  if (flags.json) printJson({ format: 1, files });
  return 0;
}

async function textOf(result: StoredResult, format: (typeof FORMATS)[number], file: string): Promise<string> {
  if (format === "html" || format === "svg") {
    const { resultHtml, resultSvg } = await import("@birkhoff/report");
    return (format === "html" ? resultHtml : resultSvg)(result, (await storedProblem(result))?.potential);
  }
  if (result.trajectories.length === 0) {
    throw new InvalidInput(`${file} holds no trajectory to write as .${format}. Give a solved result.`);
  }
  if (format === "csv") return samplesCsv(result);
  const named =
    typeof result.problem?.from === "object" ? undefined : structureFromNames(result.variables ?? []);
  const structure = result.structure ?? named;
  if (!structure)
    throw new InvalidInput(`${file} holds no atoms, so it cannot be written as .xyz. Write .csv instead.`);
  if (!result.structure) {
    warn(
      `${file} does not record its cell, masses or fixed atoms, so the XYZ file has no cell and standard masses.`,
    );
  }
  return trajectoriesXyz(structure, result.trajectories, result.energy ?? Number.NaN);
}
