import { clamp, dot } from "../linear/vector.ts";
import { Curve } from "../path/curve.ts";
import { equalShares, Mesh, mostNodes, type Path, samplePath } from "../path/path.ts";
import { nodesOf, type Polyline, SampledMotion } from "../path/polyline.ts";
import { type Constraint, manyDimensions, type Task } from "../problem/field.ts";
import { type Convergence, converge, type Method } from "./converge.ts";
import { minimise } from "./minimise.ts";
import { releaseFromRest, restingEnds } from "./rest.ts";

const COARSE_TOLERANCE = 1e-3;
const MOST_MESHES = 6;
const LEAST_NODES = 12;
/** Over this many points, the phase error of a low degree adds up, and leads to a neighbouring trajectory. */
const LONG_GUESS = 500;
/** A stall with less than this residual is worth a second try: at a higher degree, or on a better model. */
export const CLOSE_MISS = 0.02;
/** A mesh may grow to this many nodes, and past that only slowly. */
const FREE_NODES = 2000;
/** Radians of the fastest vibration from one node to the next. */
const PHASE_PER_NODE = 0.55;

export interface CoarseSolution {
  readonly path: Path;
  readonly action: number;
  readonly energy: number;
}

/** Takes a guess to a solution on a coarse mesh, if it leads to one. */
export async function solveCoarsely(
  task: Task<Constraint>,
  guess: Polyline,
  method: Method = converge,
  onNearMiss?: (miss: CoarseSolution, residual: number) => void,
): Promise<CoarseSolution | undefined> {
  if (!(guess.time > 0 && guess.time < Infinity)) return undefined;

  let path = await samplePath(task, guess, firstMesh(guess, firstDegree(guess, method)));
  if (guess.times.length > LEAST_NODES) path = (await remeshed(task, path, true)) ?? path;
  const solver = restingEnds(task, path).includes(true) ? releaseFromRest : method;
  for (let meshes = 0; meshes < MOST_MESHES; meshes++) {
    const { converged, action, energy, residual }: Convergence = await solver(task, path, COARSE_TOLERANCE);
    if (residual) onNearMiss?.({ path, action, energy }, residual);
    // Shortening that stalls may only have outgrown its mesh.
    // Near a fold, straight pieces may be all that keeps a path from converging.
    const close = path.mesh.degree === 1 && residual !== undefined && residual < CLOSE_MISS;
    if (!converged && solver !== minimise && !close) return undefined;
    const finer = (await remeshed(task, path, false)) ?? (await raised(task, path));
    if (!finer) return converged ? { path, action, energy } : undefined;
    path = finer;
  }
  return undefined;
}

/** The cost of a node grows with the square of the degree, which tells only in many dimensions. */
function firstDegree(guess: Polyline, method: Method): number {
  // Straight pieces would put the vibrations of a real motion out of phase.
  if (manyDimensions(guess)) return guess instanceof SampledMotion ? 3 : method === minimise ? 2 : 1;
  return guess.times.length > (method === minimise ? LEAST_NODES : LONG_GUESS) ? 8 : 4;
}

/** Follows the guess's own spacing in part, since the path will shift as it converges. */
function firstMesh({ times, time, dimension }: Polyline, degree: number): Mesh {
  const segments = times.length - 1;
  const demand = times.subarray(1).map((end, i) => (end - times[i]) / time + 2 / segments);
  const elements = Math.ceil(clamp(segments / 2, LEAST_NODES, mostNodes(dimension, degree) / 4) / degree);
  const fractions = times.map((moment) => moment / time);
  return new Mesh(equalShares(fractions, demand, elements), degree);
}

/** Straight pieces serve to find a solution, but not to rank it. */
async function raised(task: Task<Constraint>, path: Path): Promise<Path | undefined> {
  const { degree, elements, breaks } = path.mesh;
  if (degree > 1) return undefined;
  const paired = equalShares(breaks, new Float64Array(elements).fill(1), Math.ceil(0.6 * elements));
  return samplePath(task, new Curve(path), new Mesh(paired, 2));
}

/**
 * The path on a mesh that follows its fastest vibration, unless its own mesh is good enough.
 * The test is `strict` before converging, when a new mesh costs next to nothing.
 */
async function remeshed(task: Task<Constraint>, path: Path, strict: boolean): Promise<Path | undefined> {
  const { mesh, dimension: n, hessians } = path;
  await task.field.completeHessians(path);
  const needs = new Float64Array(mesh.elements).map((_, e) => {
    let stiffest = 0;
    for (let row = e * mesh.degree * n; row < ((e + 1) * mesh.degree + 1) * n; row++) {
      stiffest = Math.max(stiffest, dot(hessians, row * n, hessians, row * n, n));
    }
    return (stiffest ** 0.25 * path.time * mesh.width(e)) / (mesh.degree * PHASE_PER_NODE);
  });
  if (needs.every((need) => need < (strict ? 1.2 : 2))) return undefined;
  const demand = needs.map((need) => (need < 4 ? Math.max(need, strict ? 0.8 : 1) : 4));
  const elements = Math.ceil(demand.reduce((sum, part) => sum + part));
  const most = Math.min(Math.max(FREE_NODES, 1.5 * mesh.nodes), mostNodes(n, mesh.degree) / 2);
  if (elements * mesh.degree > most) return undefined;
  return samplePath(task, nodesOf(path), new Mesh(equalShares(mesh.breaks, demand, elements), mesh.degree));
}
