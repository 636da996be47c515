import { type BoundaryProblem, findTrajectories } from "@birkhoff/core";
import { GUESS_SOURCES } from "@birkhoff/core/guesses/sources";
import { type Allowance, OUT_OF_TIME } from "../measure/allowance.ts";
import { ablationSets } from "./ablation-sets.ts";

type Options = NonNullable<Parameters<typeof findTrajectories>[1]>;

/** Two actions nearer than this are those of one trajectory. */
const SAME_ACTION = 1e-6;
/** It gives guesses only for a fixed time, and these problems fix the energy. */
const IDLE = "straight line";

export interface AblationCell {
  readonly solved: number;
  /** Problems on which it has the lowest action that any row found. */
  readonly lowest: number;
  /** Over the whole set, failures included. */
  readonly evaluations: number;
}

export interface Ablation {
  readonly sets: readonly { readonly name: string; readonly problems: number }[];
  /** The whole search first. Each row has a cell for each set. */
  readonly rows: readonly { readonly without?: string; readonly cells: readonly AblationCell[] }[];
}

/** What each source of guesses is worth: the same problems, with one left out at a time. It counts, and times nothing. */
export async function measureAblation(allowance: Allowance, sets = ablationSets()): Promise<Ablation> {
  const variants = variantsOf();
  const rows = variants.map(({ without }) => ({ without, cells: [] as AblationCell[] }));
  for (const { problems } of sets) {
    const runs: Run[][] = [];
    for (const { options } of variants) runs.push(await solveAll(problems, options, allowance));
    const least = problems.map((_, k) => Math.min(...runs.map((run) => run[k].action)));
    for (const [v, run] of runs.entries()) {
      rows[v].cells.push({
        solved: run.filter(({ action }) => action < Infinity).length,
        lowest: run.filter(({ action }, k) => action / least[k] <= 1 + SAME_ACTION).length,
        evaluations: run.reduce((sum, { evaluations }) => sum + evaluations, 0),
      });
    }
  }
  return { sets: sets.map(({ name, problems }) => ({ name, problems: problems.length })), rows };
}

function variantsOf(): { without?: string; options: Options }[] {
  const { opening, rounds, afterSetback = [] } = GUESS_SOURCES;
  const names = new Set([...opening, ...rounds, ...afterSetback].map(({ name }) => name));
  names.delete(IDLE);
  const withoutOne = [...names].map((without) => {
    const kept = ({ name }: { name: string }): boolean => name !== without;
    const sources = {
      opening: opening.filter(kept),
      rounds: rounds.filter(kept),
      afterSetback: afterSetback.filter(kept),
    };
    return { without, options: { sources } };
  });
  return [{ options: {} }, ...withoutOne, { without: "continuation", options: { continuation: false } }];
}

interface Run {
  /** Infinite if nothing was found. */
  readonly action: number;
  readonly evaluations: number;
}

async function solveAll(
  problems: readonly BoundaryProblem[],
  options: Options,
  allowance: Allowance,
): Promise<Run[]> {
  const runs: Run[] = [];
  for (const problem of problems) {
    const limits = allowance.options(problem.budget?.evaluations);
    const { trajectories, evaluations } = await findTrajectories(problem, { ...options, ...limits });
    // A run that the clock cut short would count against its row.
    if (allowance.spent) throw new Error(OUT_OF_TIME);
    runs.push({ action: trajectories.at(0)?.action ?? Infinity, evaluations });
  }
  return runs;
}
