import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { furtherInputs, pathFrom } from "@birkhoff/api/files/paths";
import { statusOf } from "@birkhoff/api/files/status";
import { isRecord } from "@birkhoff/api/problem/lenient";
import type { ProblemFile } from "../files/problem-file.ts";

/** Keys that a user may change in order to resume: they do not decide the answer. */
const INCIDENTAL = {
  problem: ["$schema", "format", "description", "budget"],
  engine: ["timeout", "connectTimeout", "socket", "port", "host"],
};

export function digest(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("hex");
}

/** Stands for all that decides the answer: the problem, the files that it names, and `further`. */
export function fingerprintOf(
  { problem, directory }: Pick<ProblemFile, "problem" | "directory">,
  further?: unknown,
): string {
  const { potential, from, to, guesses = [] } = problem;
  const content = (name: unknown): unknown => {
    const file = typeof name === "string" ? pathFrom(directory, name) : "";
    return statusOf(file)?.isFile() ? digest(readFileSync(file)) : name;
  };
  const calculator = "calculator" in potential && `${potential.calculator.split(":")[0]}.py`;
  const others = furtherInputs(problem, directory).map((file) => digest(readFileSync(file)));
  const identity = {
    ...without(problem, INCIDENTAL.problem),
    potential: without(potential, INCIDENTAL.engine),
    code: content("module" in potential ? potential.module : calculator),
    from: content(from),
    to: content(to),
    guesses: guesses.map(content),
    // Left out where there are none, so that fingerprints of format 1 still match.
    files: others.length > 0 ? others : undefined,
    further,
  };
  return digest(JSON.stringify(identity, (_, value) => (isRecord(value) ? sorted(value) : value)));
}

function without(record: object, keys: readonly string[]): object {
  return Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)));
}

function sorted(record: object): object {
  return Object.fromEntries(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)));
}
