import { InvalidInput } from "./errors.ts";
import { SOLVER_LIMITS } from "./limits.ts";
import type { BoundaryProblem } from "./problem.ts";

type Field = readonly (string | number)[];

/** Refuses what can be seen to be wrong without asking the potential anything. */
export function validateProblem(problem: BoundaryProblem): void {
  const { potential, from, to, energy, kineticEnergy, tolerance, count } = problem;
  if (potential.dimension > SOLVER_LIMITS.dimension) {
    throw new InvalidInput(
      `${potential.name} has ${potential.dimension} coordinates, past the limit of ${SOLVER_LIMITS.dimension}. Fix the atoms that take no part.`,
      ["potential"],
    );
  }
  requirePoint(problem, from, ["from"]);
  requirePoint(problem, to, ["to"]);
  if (from.every((coordinate, i) => coordinate === to[i])) {
    throw new InvalidInput("from and to are the same point. Give two different configurations.", ["to"]);
  }
  if ((energy === undefined) === (kineticEnergy === undefined)) {
    throw new InvalidInput("Give either energy (the total) or kineticEnergy (at from), and not both.", [
      "energy",
    ]);
  }
  if (energy !== undefined && !Number.isFinite(energy)) {
    throw new InvalidInput(`energy must be a finite number, but it is ${energy}.`, ["energy"]);
  }
  if (kineticEnergy !== undefined && !(kineticEnergy > 0 && kineticEnergy < Infinity)) {
    throw new InvalidInput(`kineticEnergy must be positive and finite, but it is ${kineticEnergy}.`, [
      "kineticEnergy",
    ]);
  }
  requireWithin("tolerance", tolerance, SOLVER_LIMITS.leastTolerance, SOLVER_LIMITS.greatestTolerance);
  requireWithin("count", count, 1, SOLVER_LIMITS.count);
  validateGuesses(problem);
}

/** The total energy, refused unless it lies above the potential at both ends. */
export function totalEnergy(problem: BoundaryProblem, atFrom: number, atTo: number): number {
  for (const [end, value] of [
    ["from", atFrom],
    ["to", atTo],
  ] as const) {
    if (!Number.isFinite(value)) {
      throw new InvalidInput(
        `The potential is ${value} at ${end}. Move that end to where the potential is finite.`,
        [end],
      );
    }
  }
  const energy = problem.energy ?? atFrom + (problem.kineticEnergy ?? 0);
  const highest = Math.max(atFrom, atTo);
  if (energy > highest) return energy;
  const [key, given, least] =
    problem.energy === undefined
      ? ["kineticEnergy", problem.kineticEnergy, highest - atFrom]
      : ["energy", energy, highest];
  throw new InvalidInput(
    `${key} ${given} is too low: the potential at ${atTo > atFrom ? "to" : "from"} is ${highest}. Give ${key} above ${least}.`,
    [key],
  );
}

function requirePoint({ potential }: BoundaryProblem, point: readonly number[], field: Field): void {
  const name = field.join(".");
  if (point.length !== potential.dimension) {
    throw new InvalidInput(
      `${name} has ${point.length} coordinates, but ${potential.name} takes ${potential.dimension}. Give exactly ${potential.dimension} numbers.`,
      field,
    );
  }
  const bad = point.findIndex((coordinate) => !Number.isFinite(coordinate));
  if (bad >= 0) {
    throw new InvalidInput(`Coordinate ${bad + 1} of ${name} is ${point[bad]}. Give a finite number.`, [
      ...field,
      bad,
    ]);
  }
}

function requireWithin(key: string, value: number | undefined, least: number, most: number): void {
  if (value !== undefined && !(value >= least && value <= most)) {
    throw new InvalidInput(`${key} must lie between ${least} and ${most}, but it is ${value}.`, [key]);
  }
}

function validateGuesses(problem: BoundaryProblem): void {
  for (const [g, { positions, times }] of (problem.guesses ?? []).entries()) {
    if (positions.length < 1 || positions.length > SOLVER_LIMITS.nodes) {
      throw new InvalidInput(
        `A guess needs 1 to ${SOLVER_LIMITS.nodes} positions, but this has ${positions.length}.`,
        ["guesses", g, "positions"],
      );
    }
    for (const [i, point] of positions.entries())
      requirePoint(problem, point, ["guesses", g, "positions", i]);
    const rising = times?.every((time, i) => Number.isFinite(time) && (i === 0 || time > times[i - 1]));
    if (times && !(rising && times.length === positions.length && times.length > 1)) {
      throw new InvalidInput("The times of a guess must rise, one for each of two or more positions.", [
        "guesses",
        g,
        "times",
      ]);
    }
  }
}
