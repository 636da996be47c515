import { clamp, distance, dot, norm } from "../linear/vector.ts";
import { converge, type Method } from "../newton/converge.ts";
import { Equations } from "../newton/equations.ts";
import { restingEnds } from "../newton/rest.ts";
import { type Level, solveOn } from "../newton/solve-on.ts";
import { Curve } from "../path/curve.ts";
import { Mesh, mostNodes, type Path } from "../path/path.ts";
import type { Constraint, Task } from "../problem/field.ts";
import { atEnergy } from "../problem/field.ts";
import { SOLVER_LIMITS } from "../problem/limits.ts";
import type { Evidence } from "../problem/result.ts";
import { errorGrowth } from "./amplification.ts";
import { jacobiPath, piecesNeeded, stiffness } from "./jacobi-mesh.ts";
import { countMorseIndex, estimateMorseIndex, fineResolution, type MorseIndex } from "./morse-index.ts";
import { probeBetweenNodes, type Stretch } from "./narrow-features.ts";
import { breaksAround, breaksFor, isGraded } from "./refinement.ts";
import { replay, type Scales } from "./replay.ts";

const MOST_ROUNDS = 12;
/** A scaled energy that comes within this of the potential at an end was meant to equal it. */
const LAST_DIGITS = 1e-13;
/** Multiplications for the estimate of an index that cannot be resolved: some seconds. */
const ESTIMATE_WORK = 1e10;

/** A trajectory, in scaled coordinates, whose errors are within the tolerance. */
export interface Validated extends MorseIndex {
  readonly curve: Curve;
  readonly action: number;
  /** The task's or, with a fixed time, the one read off the solution. */
  readonly energy: number;
  readonly evidence: Evidence;
}

/** Why a converged guess gave no trajectory. `best` is the least that the measure came down to. */
export interface Refusal {
  readonly failed: "convergence" | "errorEstimate" | "energyDrift" | "checkMiss" | "narrowFeature";
  readonly best: number;
  readonly spot?: Stretch;
}

/**
 * Refines the mesh of a converged path until two degrees of polynomial agree to `tolerance`, and
 * then checks the finer of the two by a replay.
 */
export async function validate(
  task: Task<Constraint>,
  initial: Path,
  tolerance: number,
  method: Method = converge,
): Promise<Validated | Refusal> {
  const degree = clamp(2 * Math.round(-Math.log10(tolerance) / 2), 4, 10);

  let guide = { path: initial, curve: new Curve(initial) };
  // Aiming well below the tolerance costs a third more nodes, and usually saves a second round.
  let aim = 0.05 * tolerance;
  let refusal: Refusal = { failed: "convergence", best: Infinity };
  let stalls = 0;
  for (let round = 0; round < MOST_ROUNDS && stalls < 3; round++) {
    const breaks = refusal.spot
      ? breaksAround(guide.curve.mesh.breaks, refusal.spot)
      : breaksFor(guide.curve, scalesOf(task, guide.path), degree, aim, round > 0 || isGraded(initial.mesh));
    if ((breaks.length - 1) * (degree + 2) >= mostNodes(initial.dimension, degree + 2)) break;
    const coarse = await solveOn(task, guide.curve, new Mesh(breaks, degree), tolerance, method);
    const fine =
      coarse && (await solveOn(task, coarse.curve, new Mesh(breaks, degree + 2), tolerance, method));
    if (!coarse || !fine) break;
    const outcome = await check(task, coarse.curve, fine, tolerance);
    if ("evidence" in outcome) return outcome;
    if (outcome.failed === refusal.failed && !(outcome.best < refusal.best / 2)) stalls++;
    refusal = outcome;
    if (!outcome.spot) aim *= clamp((0.3 * tolerance) / outcome.best, 0.02, 0.3) || 0.02;
    guide = fine;
  }
  return refusal;
}

async function check(
  task: Task<Constraint>,
  coarse: Curve,
  fine: Level,
  tolerance: number,
): Promise<Validated | Refusal> {
  const { path, curve, action } = fine;
  const flight = atEnergyOf(task, path);
  const scales = scalesOf(flight, path);
  const levels = compareLevels(flight, coarse, fine, scales);
  const errorEstimate = Math.max(levels.difference, speedAtRest(task, fine) / scales.speed);
  if (!(errorEstimate <= tolerance)) return { failed: "errorEstimate", best: errorEstimate };
  if (!(levels.drift <= tolerance)) return { failed: "energyDrift", best: levels.drift };
  const probes = await probeBetweenNodes(task.field, path, curve);
  for (const spot of probes) {
    const drift = (2 * Math.abs(spot.energy - flight.energy)) / scales.speed ** 2;
    if (!(drift <= 10 * tolerance)) return { failed: "narrowFeature", best: drift, spot };
  }
  const suffices =
    task.field.isModel ||
    (!probes.some((probe) => probe.unforeseen) && showsIndex(task, fine, errorEstimate));
  const resolved = suffices ? path : await jacobiPath(task, curve, fineResolution(path.dimension));
  const growth = errorGrowth(resolved ?? path, scales.size, scales.speed);
  const flown = await replay(flight, curve, scales, (resolved ?? path).mesh, growth, tolerance);
  if (!(flown.miss <= tolerance)) return { failed: "checkMiss", best: flown.miss };
  if (!(flown.energyDrift <= tolerance)) return { failed: "energyDrift", best: flown.energyDrift };
  const amplification = growth.reduce((most, factor) => Math.max(most, factor));
  const roundingError = Math.max(
    fine.roundingError,
    (amplification * speedLostAtRest(task, path)) / scales.speed,
  );
  if (roundingError > SOLVER_LIMITS.greatestTolerance)
    return { failed: "errorEstimate", best: roundingError };
  const evidence: Evidence = {
    // Beside a fold or beside rest, rounding moves the solution further than any of these checks can see.
    tolerance: roundingError > tolerance ? Number(`1e${Math.ceil(Math.log10(roundingError))}`) : tolerance,
    errorEstimate: Math.max(errorEstimate, roundingError),
    energyDrift: Math.max(levels.drift, flown.energyDrift),
    checkMiss: flown.miss,
    checkLegs: flown.legs,
    amplification,
    nodes: path.count,
  };
  return {
    ...(await morseIndexOf(task, fine, resolved, errorEstimate)),
    curve,
    action,
    energy: flight.energy,
    evidence,
  };
}

/** Whether the errors of a level's own mesh are too small to take its least eigenvalue through zero. */
function showsIndex(
  { field }: Task<Constraint>,
  { path, softness, isolated }: Level,
  error: number,
): boolean {
  const margin = (0.1 * softness) / (1 + stiffness(path) * path.time ** 2);
  return (
    isolated &&
    error < margin &&
    piecesNeeded(field, path, Math.min(margin, 1e-3)).every((count) => count === 1)
  );
}

async function morseIndexOf(
  task: Task<Constraint>,
  { path, curve, morseIndex, isolated, zero }: Level,
  resolved: Path | undefined,
  error: number,
): Promise<MorseIndex> {
  if (resolved === path)
    return { morseIndex, isolated, ...(task.field.isModel && { morseIndexEstimated: true }) };
  if (!resolved) return { ...(await estimateMorseIndex(task, curve, ESTIMATE_WORK)), isolated };
  return countMorseIndex(task, resolved, {
    error,
    zero,
    restingEnds: restingEnds(task, path).filter(Boolean).length,
  });
}

/** The speed at an end that should have none. The energy shows only its square. */
function speedAtRest(task: Task<Constraint>, { path, curve }: Level): number {
  const [position, velocity] = [new Float64Array(path.dimension), new Float64Array(path.dimension)];
  const speeds = restingEnds(task, path).map((atRest, end) => {
    curve.stateAt(end, position, velocity);
    return atRest ? norm(velocity, 0, path.dimension) : 0;
  });
  return Math.max(...speeds);
}

/** The speed that the energy leaves to an end that is taken to rest, where a large constant makes that count. */
function speedLostAtRest(task: Task<Constraint>, path: Path): number {
  if (task.energy === undefined || task.field.isModel) return 0;
  const kinetic = restingEnds(task, path).map((atRest, end) =>
    atRest ? task.energy - path.values[end * (path.count - 1)] : 0,
  );
  return Math.max(...kinetic) > LAST_DIGITS ? Math.sqrt(2 * Math.max(...kinetic)) : 0;
}

/** The same task with the energy that a solved path has in place of a fixed time. */
export function atEnergyOf(task: Task<Constraint>, path: Path): Task {
  if (task.time === undefined) return task;
  const equations = new Equations(task, path, 1);
  equations.measure(path);
  return atEnergy(task, equations.energy);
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
): { difference: number; drift: number } {
  const n = path.dimension;
  const [x, v, coarseX, coarseV] = [0, 1, 2, 3].map(() => new Float64Array(n));
  let difference = Math.abs(coarse.time / curve.time - 1);
  let drift = 0;
  for (let j = 0; j < path.count; j++) {
    curve.stateAt(path.mesh.fractions[j], x, v);
    coarse.stateAt(path.mesh.fractions[j], coarseX, coarseV);
    difference = Math.max(
      difference,
      distance(x, 0, coarseX, 0, n) / size,
      distance(v, 0, coarseV, 0, n) / speed,
    );
    drift = Math.max(drift, Math.abs(dot(v, 0, v, 0, n) + 2 * (path.values[j] - energy)) / (speed * speed));
  }
  return { difference, drift };
}
