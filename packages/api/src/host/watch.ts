import { type BoundaryProblem, type Engine, isEngine, type Potential, type Result } from "@birkhoff/core";
import { freeAtoms, type MolecularSystem } from "@birkhoff/molecules/system/system";
import { energyWarning, zeroForceWarning } from "@birkhoff/molecules/system/warnings";
import type { Remembering, Watch } from "../problem/open.ts";

/** A force that is zero by symmetry at the ends seldom stays so for this many calls. */
const CALLS_TO_WARN = 12;

/** Learns the kinetic energy and any zero forces from the calls that the solver makes anyway. */
export function watchForces(
  system: MolecularSystem,
  problem: BoundaryProblem,
  log: (line: string) => void,
): Watch {
  const { potential, from, to, energy, kineticEnergy } = problem;
  const unfelt = new Set(freeAtoms(system));
  let atFrom: number | undefined;
  let calls = 0;

  const see = (value: number, gradient: ArrayLike<number>): void => {
    if (!Number.isFinite(value)) return;
    for (let k = 0; k < gradient.length && unfelt.size > 0; k++) {
      if (gradient[k] !== 0) unfelt.delete(Math.floor(system.free[k] / 3));
    }
    if (++calls === CALLS_TO_WARN && unfelt.size > 0) log(`Note: ${zeroForceWarning(system, [...unfelt])}`);
  };

  const onStart = (value: number): void => {
    atFrom = value;
    if (energy === undefined) return;
    log(`The kinetic energy at the start is ${Number((energy - value).toPrecision(6))} eV.`);
    const warning = energyWarning(system, energy - value, energy);
    if (warning) log(`Note: ${warning}`);
  };

  const findings = ({ energy: total = energy }: Result): ReturnType<Watch["findings"]> => {
    const kinetic =
      kineticEnergy ?? (total === undefined || atFrom === undefined ? undefined : total - atFrom);
    const notes = [
      energy !== undefined && kinetic !== undefined && energyWarning(system, kinetic, energy),
      calls > 1 && unfelt.size > 0 && zeroForceWarning(system, [...unfelt]),
    ];
    return { kineticEnergy: kinetic, notes: notes.filter((note) => typeof note === "string") };
  };

  if (isEngine(potential)) {
    for (const call of (potential as Remembering).earlierCalls ?? []) see(call.value, call.gradient);
    return { potential: watched(potential, see), onStart, findings };
  }
  const between = from.map((x, k) => (2 * x + to[k]) / 3);
  for (const point of [from, to, between]) probe(potential, point, see);
  return { potential, onStart, findings };
}

type Observer = (value: number, gradient: ArrayLike<number>) => void;

function watched(engine: Engine, see: Observer): Engine {
  const evaluateBatch: Engine["evaluateBatch"] = async (points, values, gradients) => {
    await engine.evaluateBatch(points, values, gradients);
    for (const [i, value] of values.entries())
      see(value, gradients.subarray(i * engine.dimension, (i + 1) * engine.dimension));
  };
  // Not a copy, since an engine may learn its noise as it runs.
  return new Proxy(engine, {
    get: (target, key) => (key === "evaluateBatch" ? evaluateBatch : Reflect.get(target, key)),
  });
}

/** A cheap potential is simply asked. */
function probe(potential: Potential, point: readonly number[], see: Observer): void {
  const [q, gradient] = [Float64Array.from(point), new Float64Array(point.length)];
  try {
    potential.gradient(q, gradient);
    see(potential.value(q), gradient);
  } catch {
    // The solver meets the same fault, and explains it.
  }
}
