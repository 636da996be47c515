import { Random } from "../linear/random.ts";
import { InvalidInput } from "../problem/errors.ts";
import { massWeighting } from "../problem/mass.ts";
import type { Mass, Potential } from "../problem/potential.ts";
import type { BoundaryProblem } from "../problem/problem.ts";
import { type Admissibility, admissibilityOf } from "./admissibility.ts";
import { weightedLength } from "./frame.ts";
import { jacobiMetric } from "./metric.ts";
import { Probe, pointText } from "./probe.ts";

/** The energy is set so that |grad h| is near 1. This N leaves room for half as much again. */
const PLANNED_CURVATURE = 3 * (4 + 5 * 1.5);
/** The theorem also needs ε small beside the scale on which grad h turns, and gives no figure for that. */
const MOST_HESSIAN = 40;
const ATTEMPTS = 32;

export interface ChordChoice {
  /** By default a point on the chord of the first example, else near the middle of the domain. */
  readonly centre?: readonly number[];
  readonly direction?: readonly number[];
  /** The kinetic energy at the centre is at least this. */
  readonly leastKinetic?: number;
  /** The most cells that a bound on the constants may use. */
  readonly effort?: number;
}

export interface AdmissibleProblem {
  readonly problem: BoundaryProblem<Potential> & { readonly energy: number; readonly mass: Mass };
  /** For m0 = 1, and so for any m0. */
  readonly admissibility: Admissibility;
}

/**
 * A problem that meets Definition 4.2: a short chord, and an energy at which the path still bends.
 * The method depends on the unit of length, so the mass is scaled where the domain is far from size 1.
 */
export function admissibleProblem(potential: Potential, choice: ChordChoice = {}): AdmissibleProblem {
  const { centre, direction } = { ...defaultChord(potential), ...choice };
  const mass = fittingMass(potential);
  const weighting = massWeighting(potential, mass);
  const probe = new Probe(potential);
  const length = weightedLength(weighting, direction);
  const middle = Float64Array.from(centre);
  const value = probe.value(middle);
  let halfChord = 1 / (4 * PLANNED_CURVATURE * Math.sqrt(Math.max(1, potential.dimension - 1)));
  // The floor of |V| / 50 keeps the rounding of V small beside the gain of a move.
  let kinetic = Math.max(forceAt(potential, middle, weighting.backward) / 2, Math.abs(value) / 50);
  kinetic = Math.max(kinetic, choice.leastKinetic ?? 0) || 1;
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const [from, to] = [-1, 1].map((side) =>
      centre.map((coordinate, i) => coordinate + (side * halfChord * direction[i]) / length),
    );
    const rise = Math.max(...[from, to].map((end) => probe.value(Float64Array.from(end)) - value));
    if (Number.isFinite(rise + kinetic)) {
      kinetic = Math.max(kinetic, rise / (2 * halfChord));
      const problem = { potential, from, to, energy: value + kinetic, mass };
      const admissibility = admissibilityOf(jacobiMetric(problem), 1, choice.effort);
      const gentle = admissibility.constants.hessianBound.sampled <= MOST_HESSIAN;
      if (admissibility.admissible && gentle) return { problem, admissibility };
    }
    kinetic *= 2 ** Math.ceil(attempt / 2);
    if (attempt % 8 === 0) halfChord /= 2;
  }
  throw new InvalidInput(
    `${potential.name} has no admissible chord about ${pointText(centre)}. Choose a centre where it is smooth and finite.`,
  );
}

/** Where to look for a pair of ends that meets Definition 4.2. */
function defaultChord({ dimension, domain, examples }: Potential): { centre: number[]; direction: number[] } {
  const example = examples?.[0];
  if (example) {
    const direction = example.to.map((end, i) => end - example.from[i]);
    return { direction, centre: example.from.map((start, i) => start + 0.3 * direction[i]) };
  }
  const random = new Random(1);
  const { lower, upper } = domain ?? { lower: Array(dimension).fill(-1), upper: Array(dimension).fill(1) };
  return {
    centre: lower.map((low, i) => low + (0.25 + 0.5 * random.uniform()) * (upper[i] - low)),
    direction: lower.map((low, i) => random.normal() * (upper[i] - low)),
  };
}

/** ζ0 = ε0³ in Definition 4.1 suits lengths near 1, so this mass brings the domain to that size. */
function fittingMass(potential: Potential): Mass {
  const { domain, mass = 1 } = potential;
  if (!domain) return mass;
  const { backward, dimension: n } = massWeighting(potential);
  const widths = domain.lower.map(
    (low, i) => (domain.upper[i] - low) / Math.hypot(...backward.subarray(i * n, (i + 1) * n)),
  );
  const thinnest = Math.min(...widths);
  if (thinnest > 0.5 && thinnest < 50) return mass;
  const scale = (entry: number): number => entry / thinnest ** 2;
  if (typeof mass === "number") return scale(mass);
  return mass.map((row) => (typeof row === "number" ? scale(row) : row.map(scale))) as Mass;
}

/** |grad V| in mass-weighted coordinates, which sets |grad h| and so the N of Proposition 3.3. */
function forceAt(potential: Potential, q: Float64Array, backward: Float64Array): number {
  const n = q.length;
  const gradient = new Float64Array(n);
  potential.gradient(q, gradient);
  return Math.hypot(
    ...q.map((_, j) => gradient.reduce((sum, entry, i) => sum + backward[i * n + j] * entry, 0)),
  );
}
