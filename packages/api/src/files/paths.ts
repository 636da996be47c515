import { existsSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import type { Problem } from "../problem/problem.ts";

/** The files in which xtb keeps the charge and the number of unpaired electrons. */
export const XTB_FILES = { ".CHRG": "charge", ".UHF": "unpaired" } as const;

/** A path from a problem file, which may have been typed on Windows. */
export function pathFrom(directory: string, typed: string): string {
  const path = isAbsolute(typed) ? typed : join(directory, typed);
  if (path === "-") return "./-";
  return existsSync(path) ? path : path.replaceAll("\\", "/");
}

/** The same for a name that may pick a frame, as `path.xyz@-1` does. A file of that very name comes first. */
export function structurePath(directory: string, typed: string): { path: string; frame?: number } {
  const path = pathFrom(directory, typed);
  const [, stem, frame] = /^(.+)@([+\-−]?\d+)$/.exec(typed) ?? [];
  if (stem === undefined || existsSync(path)) return { path };
  return { path: pathFrom(directory, stem), frame: Number(frame.replace("−", "-")) };
}

/** The `.CHRG` and `.UHF` that lie beside the ends, or beside the problem. */
export function xtbFiles({ from, to }: Pick<Problem, "from" | "to">, directory: string): string[] {
  const ends = [from, to].filter((end) => typeof end === "string");
  const folders = [...ends.map((end) => dirname(structurePath(directory, end).path)), directory];
  const files = folders.flatMap((folder) => Object.keys(XTB_FILES).map((name) => join(folder, name)));
  return [...new Set(files)].filter((file) => existsSync(file));
}

/** The structure files that a problem names. A result among its guesses is not one: a run may replace that. */
export function structurePaths(
  { from, to, waypoints = [], guesses = [] }: Problem,
  directory: string,
): string[] {
  const paths = guesses.filter((guess) => typeof guess === "string" && !/\.json$/i.test(guess));
  const names = [from, to, ...[waypoints].flat(), ...paths];
  return names.filter((name) => typeof name === "string").map((name) => structurePath(directory, name).path);
}

/**
 * The files that decide the answer but are not simply `from`, `to` or one of `guesses`: those with a frame
 * picked, waypoints, and xtb's. A fingerprint of the problem needs their content too.
 */
export function furtherInputs(problem: Problem, directory: string): string[] {
  const { potential, from, to, waypoints = [], guesses = [] } = problem;
  const paths = (names: readonly unknown[]): ReturnType<typeof structurePath>[] =>
    names.filter((name) => typeof name === "string").map((name) => structurePath(directory, name));
  const picked = paths([from, to, ...guesses]).filter(({ frame }) => frame !== undefined);
  const files = [...picked, ...paths([waypoints].flat())].map(({ path }) => path);
  return typeof potential === "object" && "engine" in potential
    ? [...files, ...xtbFiles(problem, directory)]
    : files;
}
