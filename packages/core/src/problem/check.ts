import { InvalidInput } from "./errors.ts";
import { SOLVER_LIMITS } from "./limits.ts";
import { isEngine } from "./potential.ts";
import type { BoundaryProblem } from "./problem.ts";

type Field = readonly (string | number)[];

const CONSTRAINTS = ["energy", "kineticEnergy", "aboveBarrier", "time"] as const;
/** An energy this near the potential at an end, relatively, is equal to it but for rounding. */
export const AT_REST = 4 * Number.EPSILON;

/** Refuses what can be seen to be wrong without asking the potential anything. */
export function validateProblem(problem: BoundaryProblem): void {
  const { potential, from, to, within, tolerance, count } = problem;
  if (within !== undefined && !(within >= 0 && within < Infinity)) {
    throw new InvalidInput(`within must be finite and not negative, but it is ${within}.`, ["within"]);
  }
  requireDimension(problem);
  requirePoint(problem, from, ["from"]);
  requirePoint(problem, to, ["to"]);
  if (isEngine(potential) && potential.atoms && from.every((coordinate, i) => coordinate === to[i])) {
    throw new InvalidInput("from and to are the same structure. Give two different ones.", ["to"]);
  }
  validateConstraint(problem);
  requireBetween("tolerance", tolerance, SOLVER_LIMITS.leastTolerance, SOLVER_LIMITS.greatestTolerance);
  requireBetween("count", count, 1, SOLVER_LIMITS.count);
  validateGuesses(problem);
}

function requireDimension({ potential: { name, dimension }, within }: BoundaryProblem): void {
  const { dimension: exact, dimensionWithin } = SOLVER_LIMITS;
  const limit = within ? dimensionWithin : exact;
  if (dimension <= limit) return;
  const other = dimension <= dimensionWithin ? `, or give within, which allows ${dimensionWithin}` : "";
  throw new InvalidInput(
    `${name} has ${dimension} coordinates, past the limit of ${limit}. Fix the atoms that take no part${other}.`,
    ["potential"],
  );
}

function validateConstraint(problem: BoundaryProblem): void {
  const [key, second] = CONSTRAINTS.filter((name) => problem[name] !== undefined);
  if (second) {
    throw new InvalidInput(`Give either ${key} or ${second}, and not both: each settles the other.`, [key]);
  }
  const value = problem[key];
  if (value === undefined) return;
  if (!Number.isFinite(value)) {
    throw new InvalidInput(`${key} must be a finite number, but it is ${value}.`, [key]);
  }
  if (key === "kineticEnergy" && value < 0) {
    throw new InvalidInput(`kineticEnergy must be positive, or 0 to start at rest, but it is ${value}.`, [
      key,
    ]);
  }
  if ((key === "time" || key === "aboveBarrier") && value <= 0) {
    throw new InvalidInput(`${key} must be positive, but it is ${value}.`, [key]);
  }
}

/** The total energy for work in the Jacobi metric: it must be given, and lie above the potential at both ends. */
export function totalEnergy(problem: BoundaryProblem, atFrom: number, atTo: number): number {
  const energy = givenEnergy(problem, atFrom, atTo);
  if (energy === undefined) {
    throw new InvalidInput("Give either energy (the total) or kineticEnergy (at from).", ["energy"]);
  }
  if (energy > Math.max(atFrom, atTo)) return energy;
  throw energyTooLow(problem, atFrom, atTo);
}

/** The total energy, if the problem gives it. An exact end may be at rest, but cannot lie above the energy. */
export function givenEnergy(problem: BoundaryProblem, atFrom: number, atTo: number): number | undefined {
  for (const [end, value] of Object.entries({ from: atFrom, to: atTo })) {
    if (!Number.isFinite(value)) {
      throw new InvalidInput(
        `The potential is ${value} at ${end}. Move that end to where the potential is finite.`,
        [end],
      );
    }
  }
  const { kineticEnergy, within } = problem;
  const energy = kineticEnergy === undefined ? problem.energy : atFrom + kineticEnergy;
  if (energy === undefined || within) return energy;
  const highest = Math.max(atFrom, atTo);
  if (energy >= highest) return energy;
  if (highest - energy <= AT_REST * Math.abs(energy)) return highest;
  throw energyTooLow(problem, atFrom, atTo);
}

function energyTooLow(
  { energy, kineticEnergy }: BoundaryProblem,
  atFrom: number,
  atTo: number,
): InvalidInput {
  const highest = Math.max(atFrom, atTo);
  const [key, given, least] =
    energy === undefined ? ["kineticEnergy", kineticEnergy, highest - atFrom] : ["energy", energy, highest];
  return new InvalidInput(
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

function requireBetween(key: string, value: number | undefined, least: number, most: number): void {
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
