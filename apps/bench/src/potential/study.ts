import type { Units } from "@birkhoff/core";
import { admissibleProblem } from "@birkhoff/core/lattice";
import { type Allowance, attempt, type Missing, OUT_OF_TIME, reasonsOf } from "../measure/allowance.ts";
import { type AccuracyStudy, studyAccuracy } from "./accuracy.ts";
import { type LatticeStudy, studyLattice } from "./lattice.ts";
import { type Entrant, hardestOf, type Posed, problemsOf, shortestOf, sizedForLattice } from "./problems.ts";
import { firstTrajectory, type SearchStudy, studySearch } from "./search.ts";

export interface PotentialStudy {
  readonly name: string;
  readonly description?: string;
  readonly dimension: number;
  readonly units?: Units;
  /** The lattice method on a problem that the theorem covers. */
  readonly admissible: LatticeStudy | Missing;
  /** The same on a problem of the size that users bring. */
  readonly realSize: LatticeStudy | Missing;
  /** On the problem of real size, and on the hardest. */
  readonly accuracy: readonly (AccuracyStudy | Missing)[];
  readonly search: SearchStudy | Missing;
}

/** All that is measured of one potential, from nothing but what a plugin offers. */
export async function studyPotential(entrant: Entrant, allowance: Allowance): Promise<PotentialStudy> {
  const potential = allowance.guard(entrant.potential);
  const { name, description, dimension, units } = potential;
  const about = { name, description, dimension, units };
  const chosen = await attempt(allowance.share(0.2), async () => {
    const problems = problemsOf({ ...entrant, potential });
    return { problems, hardest: hardestOf(problems) };
  });
  if ("missing" in chosen) {
    return { ...about, admissible: chosen, realSize: chosen, accuracy: [chosen], search: chosen };
  }
  const { problems, hardest } = chosen;
  const easy = await attempt(allowance.share(0.2), (time) => shortestOf(problems, time));
  const onEasy = <T>(
    share: number,
    study: (problem: Posed, time: Allowance) => Promise<T>,
  ): Promise<T | Missing> | Missing =>
    "missing" in easy ? easy : attempt(allowance.share(share), (time) => study(easy, time));
  const accuracy = [await onEasy(0.15, studyAccuracy)];
  if (hardest !== easy)
    accuracy.push(await attempt(allowance.share(0.2), (time) => fromFirstFound(hardest, time)));
  const realSize = await onEasy(0.35, async (posed, time) => {
    const { problem } = await sizedForLattice(posed, time);
    return (await studyLattice(problem, time))[0];
  });
  const admissible = await attempt(allowance.share(0.4), async (time) => {
    const { problem } = admissibleProblem(time.guard(entrant.potential), middleOf(problems[0]));
    return (await studyLattice({ ...problem, name: "a short chord" }, time))[0];
  });
  const search = await attempt(allowance, (time) => studySearch(hardest, time));
  return { ...about, admissible, realSize, accuracy, search };
}

export function gapsOf({ admissible, realSize, accuracy, search }: PotentialStudy): string[] {
  return reasonsOf([admissible, realSize, ...accuracy, search]);
}

/** Whether the potential itself kept the lattice method from running at all. */
export function brokeDown({ admissible, realSize }: PotentialStudy): boolean {
  return [admissible, realSize].every((part) => "missing" in part && part.missing !== OUT_OF_TIME);
}

/** Off the very middle, where symmetry often leaves nothing to bend the path. */
function middleOf({ from, to }: Posed): { centre: number[]; direction: number[] } {
  const direction = to.map((end, i) => end - from[i]);
  return { direction, centre: from.map((start, i) => start + 0.3 * direction[i]) };
}

async function fromFirstFound(problem: Posed, allowance: Allowance): Promise<AccuracyStudy> {
  const [known] = (await firstTrajectory(problem, 0, allowance)).trajectories;
  if (!known) throw new Error(`No trajectory was found for "${problem.name}".`);
  return studyAccuracy(problem, allowance, known);
}
