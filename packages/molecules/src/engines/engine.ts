import { type Engine, InvalidInput } from "@birkhoff/core";
import { CalculationFailed } from "@birkhoff/core/problem/errors";
import { freeCoordinates, type MolecularSystem, placeFree, surfaceOf } from "../system/system.ts";
import { aseSource } from "./ase.ts";
import { ipiSource } from "./ipi.ts";
import { NoiseEstimate } from "./noise.ts";
import { Pool } from "./pool.ts";
import type { EngineOptions, EngineSettings } from "./settings.ts";
import { type Answer, NoAnswer, type Source } from "./source.ts";
import { Workspace } from "./workspace.ts";
import { xtbSource } from "./xtb.ts";

export interface RunningEngine extends Engine {
  /** Ends every program, socket and folder of this engine. */
  close(): Promise<void>;
}

/** An engine on the free coordinates of a system. Its programs start with the first batch. */
export function createEngine(
  system: MolecularSystem,
  settings: EngineSettings,
  options: EngineOptions = {},
): RunningEngine {
  const { signal, log = (): void => {} } = options;
  requirePositive({ ...settings, ...options });
  const workspace = new Workspace();
  const source = sourceFor(system, settings, options, workspace);
  const pool = new Pool(source, settings.timeout, log);
  const abort = (): void => pool.cancel(signal?.reason);
  signal?.addEventListener("abort", abort);
  const dimension = system.free.length;
  const estimate = new NoiseEstimate();
  for (const call of source.precise ? [] : (options.earlier ?? [])) estimate.add(call.positions, call);
  const calculate = async (positions: Float64Array): Promise<Answer | NoAnswer> => {
    const answer = await pool.calculate(positions);
    if (!(answer instanceof NoAnswer)) options.onAnswer?.(positions, answer);
    return answer;
  };
  return {
    ...surfaceOf(system, settings.engine),
    get noise() {
      return settings.noise ?? Math.max(source.noise, estimate.force);
    },
    get energyNoise() {
      return settings.energyNoise ?? estimate.energy;
    },
    async evaluateBatch(points, values, gradients) {
      signal?.throwIfAborted();
      const structures = Array.from(values, (_, row) =>
        placeFree(
          system,
          points.subarray(row * dimension, (row + 1) * dimension),
          Float64Array.from(system.from),
        ),
      );
      const answers = await Promise.all(structures.map(calculate));
      const reasons = new Map<number, string>();
      for (const [row, answer] of answers.entries()) {
        if (answer instanceof NoAnswer) {
          reasons.set(row, `${source.name} ${answer.message}`);
          continue;
        }
        if (!source.precise) estimate.add(structures[row], answer);
        values[row] = answer.energy;
        gradients.set(freeCoordinates(system, answer.gradient), row * dimension);
      }
      if (reasons.size > 0) throw new CalculationFailed(reasons);
    },
    close() {
      signal?.removeEventListener("abort", abort);
      pool.fail("The engine has been closed.");
      return workspace.close();
    },
  };
}

function requirePositive(
  given: Partial<Record<"timeout" | "connectTimeout" | "noise" | "jobs", number>>,
): void {
  for (const key of ["timeout", "connectTimeout", "noise", "jobs"] as const) {
    const value = given[key];
    if (value !== undefined && !(value > 0)) {
      throw new InvalidInput(`${key} must be a positive number, but it is ${value}.`, ["potential", key]);
    }
  }
}

function sourceFor(
  system: MolecularSystem,
  settings: EngineSettings,
  options: EngineOptions,
  workspace: Workspace,
): Source {
  switch (settings.engine) {
    case "ase":
      return aseSource(system, settings, options, workspace);
    case "ipi":
      return ipiSource(system, settings, options, workspace);
    case "xtb":
      return xtbSource(system, settings, options, workspace);
  }
}
