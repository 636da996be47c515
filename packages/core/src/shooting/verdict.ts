import { addTo, inner, irregular, lengthOf, times } from "../linear/arrays.ts";
import { matrix } from "../linear/dense.ts";
import { lanczos } from "../linear/lanczos.ts";
import type { Evaluated } from "../linear/lbfgs.ts";
import { Equations } from "../newton/equations.ts";
import { Curve, type Nodes } from "../path/curve.ts";
import { Mesh, samplePath } from "../path/path.ts";
import { evenFractions } from "../path/polyline.ts";
import type { Constraint, Field, Task } from "../problem/field.ts";
import { MOST_DENSE, productWith } from "../problem/hessian.ts";
import type { Evidence } from "../problem/result.ts";
import { gapBetween } from "../problem/space.ts";
import type { Scales } from "../validation/replay.ts";
import type { Refusal, Validated } from "../validation/validate.ts";
import type { Goal, Landing } from "./aim.ts";
import type { Dynamics } from "./dynamics.ts";
import type { Flight } from "./flight.ts";
import { Variations } from "./verlet.ts";

/** The Morse index is counted on elements that span this phase of the fastest vibration, and err in it by 0.1%. */
const INDEX_MESH = { degree: 3, phase: 2.4 };
/** In many dimensions the spectrum is sampled at so many points, by so many steps of Lanczos's method. */
const SPECTRUM = { points: 3, steps: 24 };

/** A trajectory whose ends lie beside the given ones, with its nodes. */
export interface Landed extends Validated {
  readonly nodes: Nodes & { readonly values: Float64Array };
}

/** What came of flying a shot accurately. With neither a trajectory nor a refusal, it landed too far off. */
export interface FlightVerdict {
  /** How long each half flew, where they ended, in the user's coordinates, and the greater gap. */
  readonly times: readonly number[];
  readonly ends: readonly Float64Array[];
  readonly gap: number;
  readonly trajectory?: Landed | Validated;
  readonly refusal?: Refusal;
}

/** Flies shots accurately and validates them. It may learn from one flight how to make the next. */
export interface FlightValidator {
  /** Nothing if the potential fails on the way. `uncertainty` is how far the last true forces moved the ends. */
  validate(
    goal: Goal,
    landing: Landing,
    within: number,
    uncertainty: number,
  ): Promise<FlightVerdict | undefined>;
}

/** Ends a flight where it comes nearest to the targets or, with a fixed time, where the shot says. */
export function cutToTargets(
  { dynamics, constraint, targets }: Goal,
  { shot }: Landing,
  flight: Flight,
): FlightVerdict {
  const flown =
    constraint.time === undefined ? flight.closestApproaches(targets).map(({ time }) => time) : shot.times;
  flight.cut(flown);
  const { breaks } = flight;
  const ends = [breaks[0], breaks[breaks.length - 1]].map(({ at }) => dynamics.userPoint(at.point));
  const gaps = ends.map((end, side) => gapBetween(dynamics.search.space, end, targets[side]).gap);
  return { times: flown, ends, gap: Math.max(...gaps) };
}

/** The nodes of a flight. That of a free molecule is moved so that its start lies on `from`. */
export function placedNodes(
  { dynamics, constraint, targets }: Goal,
  flight: Flight,
): ReturnType<Flight["nodes"]> {
  const { motion } = gapBetween(
    dynamics.search.space,
    dynamics.userPoint(flight.breaks[0].at.point),
    targets[0],
  );
  // An atom has one mass, so a turn is the same in mass-weighted coordinates.
  const carry = (node: Evaluated): Evaluated =>
    motion
      ? {
          ...node,
          point: dynamics.scaledPoint(motion.move(dynamics.userPoint(node.point))),
          gradient: motion.turn(node.gradient),
        }
      : node;
  const nodes = flight.nodes(carry);
  return { ...nodes, time: constraint.time ?? nodes.time };
}

export function taskAlong(
  { dynamics, constraint }: Goal,
  field: Field,
  { start, end }: Curve,
): Task<Constraint> {
  return { field, monitor: dynamics.search.monitor, start, end, ...constraint };
}

/** A flight that has its evidence, as a trajectory. Its Morse index is an estimate. */
export async function landedOf(
  goal: Goal,
  flight: Flight,
  field: Field,
  evidence: Omit<Evidence, "nodes">,
): Promise<Landed> {
  const nodes = placedNodes(goal, flight);
  const curve = new Curve(nodes);
  const morseIndex =
    curve.dimension > MOST_DENSE
      ? halfPeriods(goal.dynamics, curve)
      : await negativePivots(goal, field, curve);
  const index = { morseIndex, isolated: true, morseIndexEstimated: true as const };
  const energy = goal.constraint.energy ?? flight.energy;
  return {
    ...index,
    nodes,
    curve,
    energy,
    action: actionOf(curve),
    evidence: { ...evidence, nodes: nodes.mesh.nodes },
  };
}

/** From the velocities, since an engine's energies may be far noisier than its forces. */
function actionOf(curve: Curve): number {
  const { mesh, time, dimension } = curve;
  const [position, velocity] = [new Float64Array(dimension), new Float64Array(dimension)];
  let action = 0;
  for (const [j, weight] of mesh.weights.entries()) {
    curve.stateAt(mesh.fractions[j], position, velocity);
    action += time * weight * inner(velocity, velocity);
  }
  return action;
}

async function negativePivots(goal: Goal, field: Field, curve: Curve): Promise<number> {
  const task = taskAlong(goal, field, curve);
  const elements = Math.ceil((curve.time * goal.fastest) / INDEX_MESH.phase);
  const path = await samplePath(task, curve, new Mesh(evenFractions(elements), INDEX_MESH.degree));
  await field.completeHessians(path);
  const equations = new Equations(task, path, path.size());
  equations.measure(path);
  return equations.countNegative(path, 0, 0);
}

/** The half periods of all vibrations, by stochastic Lanczos quadrature (Ubaru, Chen and Saad, 2017), which needs no matrix. */
function halfPeriods(dynamics: Dynamics, curve: Curve): number {
  const { dimension: n, search } = dynamics;
  let share = 0;
  for (let i = 0; i < SPECTRUM.points; i++) {
    const point = new Float64Array(n);
    curve.positionAt((i + 0.5) / SPECTRUM.points, point, 0);
    const hessian = dynamics.hessianAt(dynamics.at(point));
    for (const { value, weight } of lanczos(
      (vector) => productWith(hessian, vector),
      search.random.direction(n),
      SPECTRUM.steps,
    ))
      share +=
        (weight * Math.floor((Math.sqrt(Math.max(0, value)) * curve.time) / Math.PI)) / SPECTRUM.points;
  }
  return Math.round(n * share);
}

/** How many times the worst small error at the start has grown by the end, by one round of power iteration. */
export function amplificationOf(dynamics: Dynamics, { legs }: Landing, { size, speed }: Scales): number {
  const { dimension: n } = dynamics;
  const halves = legs.map((leg) => new Variations(dynamics, leg));
  let error = irregular(2 * n);
  let growth = 1;
  for (const [first, second] of [halves, halves.toReversed(), halves]) {
    // The flow is symplectic, so its transpose is the same flow run backwards, with position and velocity exchanged.
    const position = matrix(1, n, times(size, error.subarray(n)));
    const velocity = matrix(1, n, times(-speed, error.subarray(0, n)));
    first.carry(position, velocity, true);
    second.carry(position, velocity);
    error = new Float64Array(2 * n);
    addTo(error.subarray(0, n), 1 / size, position.data);
    addTo(error.subarray(n), 1 / speed, velocity.data);
    growth = lengthOf(error);
    error = times(1 / growth, error);
  }
  return growth;
}
