import { continueBranches, type OtherEnergy, solveAtOtherEnergy } from "../continuation/continuation.ts";
import { samplePath } from "../path/path.ts";
import { guessFrom } from "../path/polyline.ts";
import type { Constraint, Task } from "../problem/field.ts";
import { OPTIONS } from "./options.ts";
import { type Context, type Findings, Search } from "./search.ts";
import { coincide, type Solution, SolutionSet } from "./solution-set.ts";
import { curveOf, firstCursor, type RunState, storePath } from "./state.ts";
import { seemsBlocked } from "./stopping.ts";

/** The name under which a model is shown the trajectories that are known already. */
const KNOWN = "known";

/**
 * The driver's step of searching: which parts of a search to run, and what to keep of it. On a potential it adds to
 * the solutions, and on a model it leaves a candidate in the state.
 */
export class SearchStep {
  private readonly onModel: boolean;

  constructor(
    private readonly context: Context,
    private readonly state: RunState,
    private readonly solutions: SolutionSet,
    private readonly sought: Pick<Findings, "depth" | "wanted">,
  ) {
    this.onModel = context.validator.onTrueForces !== undefined;
  }

  /** It searches harder after each setback. Returns the task that was searched, and whether the opening was enough. */
  async run(save: () => void): Promise<{ task: Task<Constraint>; enough: boolean }> {
    const { state, solutions, context, onModel } = this;
    const { surface, plan } = context;
    const { searches, candidates } = OPTIONS.model.namingAfter;
    const full = solutions.found.length >= this.sought.wanted;
    const setbacks = full ? 0 : state.setbacks.searches + state.setbacks.candidates;
    const search = await this.newSearch(setbacks);
    const { task, effort, startedAt } = search;
    const hasty = !plan.wide && !(onModel && solutions.found.length + state.refused.length > 0);
    const enough = state.cursor.startedAt === undefined && (await search.open(hasty));
    if (setbacks > 0 && solutions.found.length === 0) await search.afterSetbacks(setbacks);
    const inHand = (): boolean => (this.bestOf(search) ?? search.closeMiss) !== undefined;
    // After setbacks branches are followed anyway now and then, since they are what names another energy.
    const overdue = effort.overdue && state.nearestEnergy === undefined;
    const naming = setbacks % 2 === 0 && (!onModel || state.setbacks.candidates >= candidates);
    const stuck = effort.continuation > 0 && (!inHand() || naming || overdue);
    const others = stuck && plan.continuation ? await continueBranches(search, state) : [];
    const blocked = state.blocked || seemsBlocked(state, surface);
    if (!enough && !blocked && !(onModel && setbacks > 0 && inHand())) {
      // A model that has led to no setback is searched from the first round, since it is a new surface.
      const cursor = onModel && setbacks + state.setbacks.searches === 0 ? firstCursor() : state.cursor;
      await search.runRounds(cursor, onModel ? undefined : save);
    }
    state.setbacks.effort += (task.monitor.work - startedAt) / effort.total;
    if (onModel) this.noteGuesses(search);
    const best = onModel ? this.bestOf(search) : undefined;
    // Naming another energy costs force calls, so on a model it waits for as long as there is hope of this one.
    const hopeless = !onModel || blocked || plan.choosesEnergy || setbacks >= searches;
    const due =
      solutions.found.length === 0 &&
      (overdue || (best ? state.setbacks.candidates >= candidates : hopeless));
    const other = due && stuck ? await solveAtOtherEnergy(search, others) : undefined;
    await this.takeUp(other ?? (best && { solution: best, task }));
    if (search.closeMiss && !blocked) {
      const { source, path } = search.closeMiss;
      state.candidate ??= { source, path, constraint: state.constraint };
    }
    return { task, enough };
  }

  /** The trajectories of a model are kept apart from the true ones, and only until it is refitted. */
  private async newSearch(setbacks: number): Promise<Search> {
    const { state, solutions, context, sought } = this;
    const view = await context.surface.current(state.constraint, state.focus);
    const task = { ...view.task, createSolver: context.plan.createSolver };
    const effort = view.effort(setbacks, solutions.found.length > 0);
    if (!this.onModel) return new Search(context, task, effort, { solutions, record: state, ...sought });
    const room = sought.depth + state.refused.length;
    const known = this.knownCurves();
    const search = new Search(context, task, effort, {
      solutions: new SolutionSet(state.constraint),
      record: { tally: {} },
      depth: room,
      wanted: room,
      keepsCloseMiss: known.length === 0 && state.setbacks.candidates < OPTIONS.model.closeMisses,
    });
    state.cursor.startedAt = undefined;
    for (const curve of known) await search.consider(KNOWN, guessFrom(curve));
    return search;
  }

  private knownCurves(): Solution["curve"][] {
    return [...this.solutions.found.map(({ curve }) => curve), ...this.state.refused.map(curveOf)];
  }

  /** The best trajectory of a search that is new and wanted. */
  private bestOf({ findings }: Search): Solution | undefined {
    const { coarse, onModel } = OPTIONS.duplicates;
    const known = this.knownCurves();
    return findings.solutions.found.find(
      (one) =>
        one.source !== KNOWN &&
        this.solutions.improves(one, this.sought.depth, coarse) &&
        !known.some((other) => coincide(one.curve, other, onModel)),
    );
  }

  /** On a model, a guess counts as converged only once true forces have borne out what came of it. */
  private noteGuesses({ findings }: Search): void {
    for (const [source, { guesses }] of Object.entries(findings.record.tally)) {
      if (source === KNOWN) continue;
      this.state.tally[source] ??= { guesses: 0, converged: 0 };
      this.state.tally[source].guesses += guesses;
    }
  }

  private async takeUp(chosen: OtherEnergy | undefined): Promise<void> {
    if (!chosen) return;
    const { solution, task } = chosen;
    const { source, curve, energy } = solution;
    if (this.onModel) {
      const path = storePath(await samplePath(task, curve, curve.mesh), solution);
      this.state.candidate = {
        source,
        path,
        constraint: task.time === undefined ? { energy } : { time: task.time },
      };
    } else if (this.context.plan.choosesEnergy) {
      this.state.constraint = { energy };
      this.solutions.add(solution);
    } else {
      this.state.nearestEnergy = energy;
    }
  }
}
