import { InvalidInput, type PathGuess } from "@birkhoff/core";
import type { CheckedProblem } from "./check.ts";
import type { Field } from "./lenient.ts";
import type { Host, System } from "./open.ts";

/** The user's paths and waypoints, in the solver's coordinates, with notes on the files that they came from. */
export async function gatherGuesses(
  { guesses = [], waypoints = [] }: CheckedProblem,
  { potential, atoms }: System,
  host: Host,
): Promise<{ paths?: PathGuess[]; notes: string[] }> {
  const paths: PathGuess[] = [];
  const notes: string[] = [];
  const fitted = (point: readonly number[], what: string, field: Field): readonly number[] => {
    const free = atoms?.free(point) ?? point;
    if (free.length === potential.dimension) return free;
    const message = `${what} has ${point.length} coordinates, but ${potential.name} takes ${potential.dimension}. Give a guess for this system.`;
    throw new InvalidInput(message, field);
  };
  const structures = (file: string, key: "guesses" | "waypoints"): number[][] => {
    if (!atoms) {
      throw new InvalidInput(
        `${file} would hold atoms, but from and to are lists. Give ${key} as lists too.`,
        [key],
      );
    }
    const path = atoms.readPath(file, key);
    notes.push(...path.notes);
    return path.positions;
  };
  const pathsIn = async (file: string): Promise<PathGuess[]> =>
    (atoms ? atoms.holdsStructures(file) : /\.(ext)?xyz(@-?\d+)?$/i.test(file))
      ? [{ positions: structures(file, "guesses") }]
      : host.readGuesses(file);

  for (const [i, guess] of guesses.entries()) {
    const what = `A position in ${typeof guess === "string" ? guess : `guesses[${i}]`}`;
    for (const { positions, times } of typeof guess === "string" ? await pathsIn(guess) : [guess]) {
      paths.push({ positions: positions.map((point) => fitted(point, what, ["guesses", i])), times });
    }
  }
  const points = (typeof waypoints === "string" ? [waypoints] : waypoints).flatMap((given, i) =>
    (typeof given === "string" ? structures(given, "waypoints") : [given]).map((point) =>
      fitted(point, `waypoints[${i}]`, ["waypoints", i]),
    ),
  );
  if (points.length > 0) paths.push({ positions: points });
  return { paths: paths.length > 0 ? paths : undefined, notes };
}
