import { basename, isAbsolute, relative, resolve } from "node:path";
import { structurePath } from "@birkhoff/api/files/paths";
import { checkProblem } from "@birkhoff/api/problem/check";
import type { Field } from "@birkhoff/api/problem/lenient";
import { plainKey } from "@birkhoff/api/problem/typing";
import { InvalidInput } from "@birkhoff/core";
import { formatByName } from "@birkhoff/molecules/formats/names";
import { type ProblemFile, readProblemFile } from "./problem-file.ts";

/** In Å: `within` where there is no problem file. */
export const USUAL_WITHIN = 0.2;

/** The flags that stand for keys of a problem, and those that name its files. Energies may be text with a unit. */
export interface ProblemFlags {
  readonly engine?: string;
  readonly calculator?: string;
  readonly charge?: number;
  readonly spin?: number;
  readonly within?: number;
  readonly reorder?: boolean;
  readonly align?: boolean;
  readonly energy?: number | string;
  readonly kineticEnergy?: number | string;
  readonly aboveBarrier?: number | string;
  readonly time?: number;
  readonly count?: number;
  readonly search?: "auto" | "wide";
  readonly guess?: readonly string[];
  readonly tolerance?: number;
  readonly seed?: number;
  readonly evaluations?: number;
  readonly seconds?: number;
  readonly calls?: string;
  readonly out?: readonly string[];
  readonly checkpoint?: string | false;
}

/** The problem that a command's arguments give: a problem file, or one or two structure files. Flags win. */
export async function readProblemArguments(
  files: readonly string[],
  flags: ProblemFlags,
): Promise<ProblemFile> {
  const [first] = files;
  const { calls, out = [], checkpoint } = flags;
  if (calls !== undefined && [...out, checkpoint].some((file) => file && resolve(file) === resolve(calls))) {
    throw new InvalidInput(
      `${calls} would be replaced, and the calls in it lost. Give --calls a file of its own.`,
    );
  }
  const hasEngine = flags.engine !== undefined || flags.calculator !== undefined;
  const problemFile = files.find((file) => file === "-" || /\.(json[c5]?|ya?ml)$/i.test(file));
  if (files.length > 2 || (files.length === 2 && problemFile)) {
    throw new InvalidInput(
      `Give one problem file, or one or two structure files, but there are ${files.length} arguments: ${files.join(", ")}. A guess goes after --guess, and an energy with a unit in quotes.`,
    );
  }
  const named = formatByName(basename(structurePath(".", first).path)) !== undefined;
  if (problemFile || (files.length === 1 && !named && !hasEngine))
    return withFlags(await readProblemFile(first), flags);
  if (!hasEngine) {
    throw new InvalidInput(
      `Structure files need an engine for the forces. Add --engine xtb, or --calculator ase.calculators.emt:EMT for one of ASE's, or name ${first} as "from" in a problem file.`,
      ["potential"],
    );
  }
  const problem = { potential: { name: "" }, from: first, to: files[1], within: USUAL_WITHIN };
  const file = structurePath(".", first).path;
  const source = withFlags(
    { file, directory: ".", problem, fromStructures: true, locate: (message) => message },
    flags,
  );
  if (flags.within !== undefined) return source;
  const narrower = (await import("@birkhoff/api/host/usual-within")).narrowerWithin(source.problem, ".");
  return narrower
    ? { ...source, problem: { ...source.problem, within: narrower.within }, note: narrower.note }
    : source;
}

/** A flag wins over the same key in the file, and a fault in it has no line there. */
function withFlags(source: ProblemFile, flags: ProblemFlags): ProblemFile {
  const { problem, directory } = source;
  const { within, reorder, align, energy, kineticEnergy, aboveBarrier, time } = flags;
  const { count, search, tolerance, seed, guess, evaluations, seconds } = flags;
  const constraint = { energy, kineticEnergy, aboveBarrier, time };
  const limits = given({ evaluations, seconds });
  const earlier = guess?.map((file) => (isAbsolute(file) ? file : relative(directory, file)));
  const engine = engineOf(problem.potential, flags);
  const changes = {
    // One of these four puts all of the file's aside.
    ...(given(constraint) && constraint),
    ...given({ within, reorder, align, count, search, tolerance, seed, potential: engine }),
    ...(limits && { budget: { ...problem.budget, ...limits } }),
    ...(earlier && { guesses: [...(problem.guesses ?? []), ...earlier] }),
  };
  if (!given(changes)) return source;
  const fromFlag = (field: Field): boolean => field[0] in changes;
  return {
    ...source,
    problem: checkProblem({ ...problem, ...changes }) as ProblemFile["problem"],
    locate: (message, field) => (fromFlag(field) ? message : source.locate(message, field)),
  };
}

/** The file's settings stay while its engine does. With another engine, only the charge and the spin stay. */
function engineOf(potential: object, flags: ProblemFlags): object | undefined {
  const { calculator, charge, spin } = flags;
  if (!given({ engine: flags.engine, calculator, charge, spin })) return undefined;
  const before: Record<string, unknown> = "engine" in potential ? potential : {};
  const engine = flags.engine === undefined ? (calculator ? "ase" : before.engine) : plainKey(flags.engine);
  const refuse = (message: string): Error => new InvalidInput(message, ["potential"]);
  if (!engine)
    throw refuse("--charge and --spin are for a force engine, and this problem has none. Add --engine.");
  if (calculator && engine !== "ase")
    throw refuse(`--calculator is for --engine ase, not ${engine}. Leave one out.`);
  const same = engine === before.engine && (calculator ?? before.calculator) === before.calculator;
  if (engine === "ase" && !same && !calculator) {
    throw refuse("--engine ase needs a calculator, as in --calculator ase.calculators.emt:EMT.");
  }
  const kept = same ? before : { charge: before.charge, spin: before.spin };
  return { ...kept, ...given({ engine, calculator, charge, spin }) };
}

/** The entries that have a value, if any has. */
function given<T extends object>(values: T): Partial<T> | undefined {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as Partial<T>) : undefined;
}
