import { matrix } from "../linear/dense.ts";
import { symmetricEigen } from "../linear/eigen.ts";
import { clamp } from "../linear/vector.ts";
import { Equations } from "../newton/equations.ts";
import type { Curve } from "../path/curve.ts";
import type { Path } from "../path/path.ts";
import { Batch, type Constraint, type Task } from "../problem/field.ts";
import { jacobiPath, type Resolution } from "./jacobi-mesh.ts";

/** Numbers in the matrix and the Hessians of the mesh that the index is counted on: 400 MB. */
const MOST_STORED = 5e7;
/** A mode whose squared frequency is this near a resonance, relatively, is conjugate for all that Hessians can show. */
const RESONANT = { exact: 4e-9, differenced: 1e-6 };
const FINE = { degree: 10, aim: 2e-10 };
/** The cheapest elements for each radian of vibration, with a phase error of a radian in two thousand. */
const COARSE = { degree: 3, aim: 1e-3 };
const MOST_SPECTRA = 64;

export interface MorseIndex {
  readonly morseIndex: number;
  /** False where the second variation is singular. The zero eigenvalue is not counted in the index. */
  readonly isolated: boolean;
  readonly morseIndexEstimated?: true;
}

/** What is known of the solution whose index is counted. */
export interface Uncertainty {
  /** The relative error of its positions and flight time. */
  readonly error: number;
  /** An eigenvalue of the action's Hessian up to this size is zero. Free flight has π². */
  readonly zero: number;
  /** How many eigenvalues vanish only because an end is at rest. */
  readonly restingEnds: number;
}

export function fineResolution(dimension: number): Resolution {
  return { ...FINE, mostNodes: mostNodes(dimension, FINE.degree) };
}

/**
 * The number of negative eigenvalues of the action's Hessian, on a path from `jacobiPath`. It is counted with the
 * masses a little raised and a little lowered: where the two counts differ, an eigenvalue is zero.
 */
export async function countMorseIndex(
  task: Task<Constraint>,
  path: Path,
  { error, zero, restingEnds }: Uncertainty,
): Promise<MorseIndex> {
  const equations = new Equations(task, path, path.size());
  equations.measure(path);
  const shift = Math.max(zero, Number.EPSILON * path.count ** 2);
  const counts = async (share: number): Promise<number[]> => [
    await equations.countNegative(path, share, shift),
    await equations.countNegative(path, -share, -shift),
  ];
  const resonant = task.field.hessiansIncluded ? RESONANT.exact : RESONANT.differenced;
  const wide = await counts(Math.max(resonant, error));
  const [least, most] = wide[0] === wide[1] || error <= resonant ? wide : await counts(resonant);
  const stable = least === wide[0];
  return {
    morseIndex: least,
    isolated: most - least <= restingEnds,
    ...(!stable && { morseIndexEstimated: true }),
  };
}

/**
 * The Morse index of a curve between its own two ends, for about `mostWork` multiplications: for a model of the
 * potential, or for vibrations too many to resolve.
 */
export async function estimateMorseIndex(
  task: Task<Constraint>,
  curve: Curve,
  mostWork: number,
): Promise<MorseIndex> {
  const n = curve.dimension;
  const affordable = Math.min(mostNodes(n, COARSE.degree), mostWork / (3 * n ** 3));
  const path = await jacobiPath(task, curve, { ...COARSE, mostNodes: affordable });
  if (!path) {
    const spectra = clamp(Math.floor(mostWork / (10 * n ** 3)), 1, MOST_SPECTRA);
    return { morseIndex: await halfPeriods(task, curve, spectra), isolated: true, morseIndexEstimated: true };
  }
  const equations = new Equations(task, path, path.size());
  equations.measure(path);
  return { morseIndex: await equations.countNegative(path, 0, 0), isolated: true, morseIndexEstimated: true };
}

/** The adiabatic estimate: each normal mode meets a conjugate point once in every half period. */
async function halfPeriods(
  { field, monitor }: Task<Constraint>,
  curve: Curve,
  spectra: number,
): Promise<number> {
  const n = curve.dimension;
  const [point, phases] = [new Batch(n, 1, true), new Float64Array(n)];
  for (let i = 0; i < spectra; i++) {
    curve.positionAt((i + 0.5) / spectra, point.points, 0);
    await field.evaluate(point);
    await field.completeHessians(point);
    for (const [mode, squared] of symmetricEigen(matrix(n, n, point.hessians)).values.entries()) {
      if (squared > 0) phases[mode] += (Math.sqrt(squared) * curve.time) / spectra;
    }
    await monitor.spend(10 * n ** 3);
  }
  return phases.reduce((sum, phase) => sum + Math.floor(phase / Math.PI), 0);
}

function mostNodes(dimension: number, degree: number): number {
  return MOST_STORED / (dimension ** 2 * (degree / 2 + 2) + 12 * dimension + 4);
}
