import { AT_REST } from "./check.ts";
import { InvalidInput } from "./errors.ts";
import { type MassWeighting, weighted } from "./mass.ts";
import { isEngine } from "./potential.ts";
import type { BoundaryProblem } from "./problem.ts";
import type { Measures } from "./scaling.ts";

/** In eV: about a chemical barrier. Probing between two structures could run their atoms together. */
const ATOMIC_ENERGY = 1;
/** At this share of the chord from a minimum, a quartic double well has risen by a quarter of its barrier. */
const FOOTHILL = 0.15;
/** Ends are as good as at rest if their forces could give this many times their kinetic energy over the chord. */
const SLOW_ENDS = 1000;
const REACH = { factor: 4, mostSteps: 60 };

/** The potential at one point, in the user's units. */
export interface Sample {
  readonly point: readonly number[];
  readonly value: number;
  readonly gradient: Float64Array;
}

interface Survey {
  readonly problem: BoundaryProblem;
  readonly weighting: MassWeighting;
  readonly energy: number | undefined;
  readonly ends: readonly Sample[];
  sample(points: readonly (readonly number[])[]): Promise<Sample[]>;
}

/** Units in which the motion is about 1 in size and in kinetic energy. The usual problem needs no further sample. */
export async function measuresOf(survey: Survey): Promise<Measures> {
  const { problem, weighting, energy, ends } = survey;
  const { from, to, time, within } = problem;
  if (energy !== undefined && !within) refuseEquilibrium(ends, energy);
  const displacement = to.map((coordinate, i) => coordinate - from[i]);
  const chord = Math.hypot(...weighted(weighting, displacement));
  if (chord === 0) return measuresOfReturn(survey);
  if (energy === undefined) {
    const free = time === undefined ? 0 : (chord / time) ** 2 / 2;
    return {
      length: chord,
      energyZero: ends[0].value,
      energyUnit: Math.max(free, await relief(survey)) || 1,
    };
  }
  const kinetic = energy - Math.min(ends[0].value, ends[1].value);
  const force = Math.min(...ends.map((end) => forceAt(end, weighting)));
  let energyUnit = kinetic;
  if (kinetic <= 0 || (SLOW_ENDS * kinetic < force * chord && !hasAtoms(problem))) {
    energyUnit = Math.max(kinetic, await relief(survey)) || force * chord || 1;
  }
  return { length: chord, energyZero: energy, energyUnit };
}

function refuseEquilibrium(ends: readonly Sample[], energy: number): void {
  for (const [i, { value, gradient }] of ends.entries()) {
    if (energy - value <= AT_REST * Math.abs(energy) && gradient.every((part) => part === 0)) {
      throw new InvalidInput(
        `The energy is too low: it leaves the system at rest at ${i === 0 ? "from" : "to"}, where there is no force, so it would stay there for ever. Give an energy above ${value}.`,
        ["energy"],
      );
    }
  }
}

/** About how much the potential varies between the ends. */
async function relief({ problem, ends, sample }: Survey): Promise<number> {
  const { from, to } = problem;
  const step = Math.abs(ends[1].value - ends[0].value);
  if (hasAtoms(problem)) return Math.max(step, ATOMIC_ENERGY);
  const beside = await sample(
    [FOOTHILL, 1 - FOOTHILL].map((share) => from.map((q, i) => q + share * (to[i] - q))),
  );
  const rises = beside.map(({ value }, i) => 4 * Math.abs(value - ends[i].value));
  return Math.max(step, ...rises.filter(Number.isFinite));
}

/** With no chord, the length is that over which the potential changes by the kinetic energy. */
async function measuresOfReturn({
  problem,
  weighting,
  energy,
  ends: [start],
  sample,
}: Survey): Promise<Measures> {
  const { from, time, within } = problem;
  if (within || (energy ?? time) === undefined) {
    throw new InvalidInput(
      "from and to are the same point. To return to the start, give an energy or a time, and no within.",
      ["to"],
    );
  }
  const { roots } = weighting;
  const force = forceAt(start, weighting);
  const uphill = roots.map(
    (root, i) => (force > 0 ? start.gradient[i] / root / force : roots.length ** -0.5) / root,
  );
  const kinetic = (energy ?? start.value) - start.value;
  const exceeds = async (length: number): Promise<boolean> => {
    const beside = await sample([length, -length].map((by) => from.map((q, i) => q + by * uphill[i])));
    const change = Math.max(...beside.map(({ value }) => Math.abs(value - start.value)));
    if (time !== undefined) return change < (length / time) ** 2;
    // From rest, it is the length over which the force changes.
    return kinetic > 0 ? !(change < kinetic) : !(Math.abs(change / (force * length) - 1) < 0.5);
  };
  const first = (time === undefined ? kinetic / force : force * time * time) || 1;
  const length = await threshold(Number.isFinite(first) ? first : 1, exceeds);
  const energyUnit = time === undefined ? kinetic || force * length : (length / time) ** 2;
  return { length, energyZero: energy ?? start.value, energyUnit };
}

/** About the least length that `exceeds`, or `first` if there is no such threshold. */
async function threshold(first: number, exceeds: (length: number) => Promise<boolean>): Promise<number> {
  const shrinking = await exceeds(first);
  let length = first;
  for (let steps = 0; steps < REACH.mostSteps; steps++) {
    const next = shrinking ? length / REACH.factor : length * REACH.factor;
    if ((await exceeds(next)) !== shrinking) return Math.sqrt(length * next);
    length = next;
  }
  return first;
}

/** Mass-weighted, if only roughly where the masses are not diagonal. */
function forceAt({ gradient }: Sample, { roots }: MassWeighting): number {
  return Math.hypot(...gradient.map((part, i) => part / roots[i]));
}

function hasAtoms({ potential }: BoundaryProblem): boolean {
  return isEngine(potential) && potential.atoms !== undefined;
}
