import { clamp, distance, dot } from "../linear/vector.ts";
import { converge, type Method } from "../newton/converge.ts";
import { Equations } from "../newton/equations.ts";
import { type Polished, polish } from "../newton/polish.ts";
import { Curve } from "../path/curve.ts";
import { Mesh, mostNodes, type Path, samplePath } from "../path/path.ts";
import type { Constraint, Task } from "../problem/field.ts";
import type { Evidence } from "../problem/result.ts";
import { errorGrowth } from "./amplification.ts";
import { findNarrowFeature, type Spot } from "./narrow-features.ts";
import { breaksAround, breaksFor } from "./refinement.ts";
import { replay, type Scales } from "./replay.ts";

const MOST_ROUNDS = 12;

/** A trajectory, in scaled coordinates, that has passed the check. */
export interface Validated extends Polished {
  readonly curve: Curve;
  /** The task's or, with a fixed time, the one read off the solution. */
  readonly energy: number;
  readonly morseIndexEstimated?: true;
  readonly evidence: Evidence;
}

/** Why a converged guess gave no trajectory. `best` is the least that the measure came down to. */
export interface Refusal {
  readonly failed: "convergence" | "errorEstimate" | "energyDrift" | "checkMiss" | "narrowFeature";
  readonly best: number;
  readonly spot?: Spot;
}

/**
 * Refines the mesh of a converged path until two degrees of polynomial agree to `tolerance`, and
 * then checks the finer of the two by a replay.
 */
export async function validate(
  task: Task<Constraint>,
  rough: Path,
  tolerance: number,
  method: Method = converge,
): Promise<Validated | Refusal> {
  const degree = clamp(2 * Math.round(-Math.log10(tolerance) / 2), 4, 10);

  let guide = { path: rough, curve: new Curve(rough) };
  // Aiming well below the tolerance costs a third more nodes, and usually saves a second round.
  let aim = 0.05 * tolerance;
  let refusal: Refusal = { failed: "convergence", best: Infinity };
  let setbacks = 0;
  for (let round = 0; round < MOST_ROUNDS && setbacks < 3; round++) {
    const breaks = refusal.spot
      ? breaksAround(guide.curve.mesh.breaks, refusal.spot)
      : breaksFor(guide.curve, scalesOf(task, guide.path), degree, aim, round > 0);
    if ((breaks.length - 1) * (degree + 2) >= mostNodes(rough.dimension, degree + 2)) break;
    const coarse = await solveOn(task, guide.curve, new Mesh(breaks, degree), tolerance, method);
    const fine =
      coarse && (await solveOn(task, coarse.curve, new Mesh(breaks, degree + 2), tolerance, method));
    if (!coarse || !fine) break;
    const verdict = await judge(atEnergyOf(task, fine.path), coarse.curve, fine, tolerance);
    if ("evidence" in verdict) return verdict;
    if (verdict.failed === refusal.failed && !(verdict.best < refusal.best / 2)) setbacks++;
    refusal = verdict;
    if (!verdict.spot) aim *= clamp((0.3 * tolerance) / verdict.best, 0.02, 0.3) || 0.02;
    guide = fine;
  }
  return refusal;
}

export interface Level {
  readonly path: Path;
  readonly curve: Curve;
  readonly polished: Polished;
}

export async function solveOn(
  task: Task<Constraint>,
  guide: Curve,
  mesh: Mesh,
  tolerance: number,
  method: Method = converge,
): Promise<Level | undefined> {
  let path = await samplePath(task, guide, mesh);
  let polished = await polish(task, path, tolerance);
  if (!polished) {
    path = await samplePath(task, guide, mesh);
    const { converged } = await method(task, path, Math.max(tolerance, 1e-4));
    polished = converged ? await polish(task, path, tolerance) : undefined;
  }
  return polished && { path, polished, curve: new Curve(path) };
}

async function judge(
  task: Task,
  coarse: Curve,
  fine: Level,
  tolerance: number,
): Promise<Validated | Refusal> {
  const { path, curve, polished } = fine;
  const scales = scalesOf(task, path);
  const { errorEstimate, drift } = compareLevels(task, coarse, fine, scales);
  if (!(errorEstimate <= tolerance)) return { failed: "errorEstimate", best: errorEstimate };
  const spot = await findNarrowFeature(task, path, curve, scales, tolerance);
  if (spot) return { failed: "narrowFeature", best: spot.drift, spot };
  if (!(drift <= tolerance)) return { failed: "energyDrift", best: drift };
  const growth = errorGrowth(path, scales.size, scales.speed);
  const flown = await replay(task, curve, scales, growth, tolerance);
  if (!(flown.miss <= tolerance)) return { failed: "checkMiss", best: flown.miss };
  if (!(flown.energyDrift <= tolerance)) return { failed: "energyDrift", best: flown.energyDrift };
  const evidence: Evidence = {
    tolerance,
    errorEstimate,
    energyDrift: Math.max(drift, flown.energyDrift),
    checkMiss: flown.miss,
    checkLegs: flown.legs,
    amplification: growth.reduce((most, factor) => Math.max(most, factor)),
    nodes: path.count,
  };
  return { ...polished, curve, energy: task.energy, evidence };
}

/** The same task with the energy that a solved path has in place of a fixed time. */
export function atEnergyOf(task: Task<Constraint>, path: Path): Task {
  if (task.time === undefined) return task;
  const equations = new Equations(task, path, 1);
  equations.measure(path);
  return { ...task, time: undefined, energy: equations.energy };
}

export function scalesOf(task: Task<Constraint>, path: Path): Scales {
  const lowest = path.values.reduce((least, value) => Math.min(least, value));
  const size = path.size();
  const twiceKinetic = 2 * (atEnergyOf(task, path).energy - lowest);
  return { size, speed: Math.sqrt(Math.max(twiceKinetic, (size / path.time) ** 2)) };
}

/** At each node of the finer level: how far the coarser is from it, and how far it is from the energy. */
function compareLevels(
  { energy }: Task,
  coarse: Curve,
  { path, curve }: Level,
  { size, speed }: Scales,
): { errorEstimate: number; drift: number } {
  const n = path.dimension;
  const [x, v, coarseX, coarseV] = [0, 1, 2, 3].map(() => new Float64Array(n));
  let errorEstimate = Math.abs(coarse.time / curve.time - 1);
  let drift = 0;
  for (let j = 0; j < path.count; j++) {
    curve.stateAt(path.mesh.fractions[j], x, v);
    coarse.stateAt(path.mesh.fractions[j], coarseX, coarseV);
    errorEstimate = Math.max(
      errorEstimate,
      distance(x, 0, coarseX, 0, n) / size,
      distance(v, 0, coarseV, 0, n) / speed,
    );
    drift = Math.max(drift, Math.abs(dot(v, 0, v, 0, n) + 2 * (path.values[j] - energy)) / (speed * speed));
  }
  return { errorEstimate, drift };
}
