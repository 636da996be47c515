import { createHash } from "node:crypto";
import { appendFileSync, existsSync, readFileSync, statSync, truncateSync } from "node:fs";
import { join, resolve } from "node:path";
import { InvalidInput } from "@birkhoff/core";
import type { MolecularSystem } from "@birkhoff/molecules";
import { type Call, callFrame, readCalls, type Stamp } from "@birkhoff/molecules/calls/call-frames";
import { reasonOf } from "../files/failure.ts";
import { statusOf } from "../files/status.ts";
import { isRecord } from "../problem/lenient.ts";
import { INPUT_LIMITS, MEGABYTE } from "../problem/limits.ts";
import type { NodeSurroundings } from "../problem/open.ts";
import type { EnginePotential } from "../problem/problem.ts";

/** Settings that change no answer, or that a frame states by themselves. */
const UNSTAMPED = /^(timeout|connectTimeout|socket|port|host|noise|energyNoise|iterations|charge|spin)$/;

export interface CallsFile {
  readonly file: string;
  readonly earlier: readonly Call[];
  readonly notes: readonly string[];
  append(call: Call): void;
}

/** The file of `--calls`: what it holds already, and the way to add to it. */
export function openCalls(
  name: string,
  system: MolecularSystem,
  settings: EnginePotential,
  { directory = ".", callsKnown, log }: NodeSurroundings,
): CallsFile {
  const file = resolve(directory, name);
  const stamp = stampOf(system, settings, directory);
  const text = contentOf(file);
  const { calls, length } = readCalls(system, stamp, { name: file, text });
  // A task of a scan leaves the file alone, since another may be writing to it.
  const torn = callsKnown === undefined && length < text.length;
  if (torn) truncateSync(file, length);
  const earlier = calls.slice(0, callsKnown);
  const unchecked =
    settings.engine === "ipi" ? " They hold only if the client's own input has not changed." : "";
  const notes = [
    ...(earlier.length > 0
      ? [`The run starts from the ${earlier.length} force calls in ${file}.${unchecked}`]
      : []),
    ...(torn ? [`The last frame of ${file} was cut short, and has been removed.`] : []),
  ];
  let broken = false;
  const append = (call: Call): void => {
    try {
      // One write for each frame, so that those of several workers do not mix.
      if (!broken) appendFileSync(file, callFrame(system, stamp, call));
    } catch (error) {
      broken = true;
      log?.(
        `Cannot write ${file}: ${reasonOf(error)}. The run goes on, but its calls are no longer kept there.`,
      );
    }
  };
  return { file, earlier, notes, append };
}

/** One character for each byte. Making the file now shows that it can be written. */
function contentOf(file: string): string {
  try {
    if (statusOf(file)?.isFile() === false) throw new Error("it is not a plain file");
    appendFileSync(file, "");
    if (statSync(file).size <= INPUT_LIMITS.resultBytes) return readFileSync(file, "latin1");
    throw new Error(`it is past the size limit of ${INPUT_LIMITS.resultBytes / MEGABYTE} MB`);
  } catch (error) {
    throw new InvalidInput(`Cannot keep the calls in ${file}: ${reasonOf(error)}. Name another file.`);
  }
}

/** The settings go in as a digest, since they can be long, and a file of training data gets shared. */
function stampOf(system: MolecularSystem, settings: EnginePotential, directory: string): Stamp {
  const calculator = "calculator" in settings ? settings.calculator : undefined;
  const code = calculator && join(directory, `${calculator.split(":")[0].replaceAll(".", "/")}.py`);
  const method =
    settings.engine === "xtb"
      ? (settings.method ?? "2").toLowerCase().replace(/gfn|xtb|[\s_-]/g, "")
      : undefined;
  const identity = {
    ...Object.fromEntries(Object.entries(settings).filter(([key]) => !UNSTAMPED.test(key))),
    method,
    code: code && existsSync(code) ? readFileSync(code, "latin1") : undefined,
    columns: system.columns,
    // GFN-FF keeps the bonds of the start.
    start: method === "ff" ? system.from : undefined,
  };
  const sorted = (_: string, value: unknown): unknown =>
    isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  const digest = createHash("sha256").update(JSON.stringify(identity, sorted)).digest("hex");
  return {
    engine: settings.engine,
    ...(calculator && { calculator: calculator.replace(/[^\w.:-]/g, "_") }),
    settings: `sha256-${digest.slice(0, 16)}`,
  };
}
