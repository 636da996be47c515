import {
  type BoundaryProblem,
  InvalidInput,
  messageOf,
  type PathGuess,
  type Potential,
  type TrajectoryData,
} from "@birkhoff/core";
import { checkProblem, requireKnownFormat } from "../problem/check.ts";
import { checked, isRecord } from "../problem/lenient.ts";
import { INPUT_LIMITS } from "../problem/limits.ts";
import { analyticPotential } from "../problem/open.ts";
import type { DescribedResult } from "../problem/problem.ts";
import { pathFrom } from "./paths.ts";
import { RESULT } from "./result-schema.ts";
import { readText } from "./text.ts";

export type StoredResult = DescribedResult<TrajectoryData>;

export function readResultFile(file: string): StoredResult {
  const text = readText(file, INPUT_LIMITS.resultBytes);
  try {
    return checkResult(parsed(text));
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    throw new InvalidInput(`${file}: ${error.message}`);
  }
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw notAResult(messageOf(error));
  }
}

function notAResult(why: string): InvalidInput {
  return new InvalidInput(
    `This is not a result (${why}). Make one with: birkhoff solve PROBLEM --out result.json`,
  );
}

function checkResult(content: unknown): StoredResult {
  requireKnownFormat(content, "result");
  if (!isRecord(content) || !("trajectories" in content)) throw notAResult("it has no trajectories");
  const result = checked(RESULT, content);
  for (const [i, { times, positions, velocities, potentialEnergies }] of result.trajectories.entries()) {
    const dimension = result.variables?.length ?? positions[0]?.length;
    const whole = [positions, velocities, potentialEnergies].every(({ length }) => length === times.length);
    if (
      times.length < 2 ||
      !whole ||
      [...positions, ...velocities].some(({ length }) => length !== dimension)
    ) {
      throw new InvalidInput(
        `trajectories[${i}] is damaged: its samples differ in number or in dimension. Solve the problem again.`,
      );
    }
  }
  requireOneSize(result as StoredResult);
  return {
    ...result,
    problem: content.problem === undefined ? undefined : checkProblem(content.problem),
  } as StoredResult;
}

function requireOneSize({ variables, trajectories, barrier, structure }: StoredResult): void {
  const dimension = variables?.length ?? trajectories[0]?.positions[0].length;
  const points = barrier ? [barrier, ...(barrier.intermediates ?? [])] : [];
  const lists = structure ? [structure.numbers, structure.masses, ...Object.values(structure.columns)] : [];
  const sizes = {
    barrier: points.map(({ positions }) => positions.length),
    structure: lists.map(({ length }) => 3 * length),
  };
  for (const [key, found] of Object.entries(sizes)) {
    if (dimension !== undefined && found.some((size) => size !== dimension)) {
      throw new InvalidInput(
        `${key} is damaged: it does not fit the ${dimension} coordinates. Solve the problem again.`,
      );
    }
  }
}

/** JSON with a line for each sample, so that it can be read and compared. */
export function resultText(result: StoredResult): string {
  return `${laidOut(result, "")}\n`;
}

function laidOut(value: unknown, indent: string): string {
  const inner = `${indent}  `;
  if (Array.isArray(value) && typeof value[0] === "object") {
    return `[\n${value.map((item) => inner + laidOut(item, inner)).join(",\n")}\n${indent}]`;
  }
  if (!isRecord(value)) return JSON.stringify(value);
  const lines = Object.entries(value)
    .filter(([, entry]) => entry !== undefined && typeof entry !== "function")
    .map(([key, entry]) => `${inner}${JSON.stringify(key)}: ${laidOut(entry, inner)}`);
  return lines.length > 0 ? `{\n${lines.join(",\n")}\n${indent}}` : "{}";
}

/** The problem of a result, where it is a built-in or a formula. Opening a result never runs a module or an engine. */
export async function storedProblem({
  problem,
}: StoredResult): Promise<BoundaryProblem<Potential> | undefined> {
  if (!problem || "module" in problem.potential || "engine" in problem.potential) return undefined;
  const { from, to, within, energy, kineticEnergy, aboveBarrier, time, mass, tolerance } = problem;
  if (typeof from === "string" || typeof to !== "object") return undefined;
  const potential = analyticPotential(problem.potential);
  return { potential, from, to, within, energy, kineticEnergy, aboveBarrier, time, mass, tolerance };
}

/** The trajectories of an earlier result, as guesses. */
export function readGuesses(file: string, directory: string): PathGuess[] {
  const { trajectories } = readResultFile(pathFrom(directory, file));
  if (trajectories.length === 0)
    throw new InvalidInput(`${file} holds no trajectory to start from. Give a solved result.`);
  return trajectories.map(({ positions, times }) => ({ positions, times }));
}
