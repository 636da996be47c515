import { AIMED_SHOT } from "../guesses/aimed-shots.ts";
import { guessFrom, Polyline } from "../path/polyline.ts";
import type { Checkpoint } from "../problem/problem.ts";
import type { Evidence } from "../problem/result.ts";
import type { Monitor } from "./monitor.ts";
import { type Context, Search } from "./search.ts";
import type { Solution, SolutionSet } from "./solution-set.ts";
import { curveOf, type RunState, type StoredPath } from "./state.ts";
import type { SearchSurface } from "./surface.ts";

// These types are the state in a checkpoint of format 2, so a later release must still read them.

interface Origin {
  readonly source: string;
  readonly foundAt: number;
}

/** A solution that cost force calls is saved whole. */
type Confirmed = Origin & { readonly path: StoredPath; readonly evidence: Evidence };
/** Any other is saved as a guess, and validated afresh. */
type Sampled = Origin & { readonly times: number[]; readonly points: number[] };

export type SavedRun = {
  readonly evaluations: number;
  /** Every answer of an engine, up to the moment of saving. */
  readonly forceCalls?: unknown;
  /** The run as it was before the step in hand. */
  readonly step?: {
    readonly work: number;
    readonly state: RunState;
    readonly solutions: readonly (Confirmed | Sampled)[];
    readonly surface?: unknown;
  };
};

export function confirmedSolution(confirmed: Confirmed): Solution {
  const { action, energy, morseIndex, isolated } = confirmed.path;
  const curve = curveOf(confirmed.path);
  return { ...confirmed, action, energy, morseIndex, morseIndexEstimated: true, isolated, curve };
}

/** Keeps a run in its checkpoint, and gives back what an earlier run left there. */
export class RunRecord {
  readonly restored: SavedRun | undefined;
  private latest: Omit<SavedRun, "evaluations">;
  private readonly sampled = new WeakMap<Solution, Pick<Sampled, "times" | "points">>();

  constructor(
    private readonly monitor: Monitor,
    private readonly checkpoint?: Checkpoint,
  ) {
    this.restored = checkpoint?.restored as SavedRun | undefined;
    this.latest = this.restored ?? {};
  }

  restoredState(): RunState | undefined {
    return this.restored?.step && copyOf(this.restored.step.state);
  }

  async restoreSolutions(solutions: SolutionSet, context: Context): Promise<void> {
    const { monitor, restored } = this;
    if (!restored?.step) return;
    monitor.enter("resuming");
    for (const saved of restored.step.solutions) {
      if ("evidence" in saved) {
        solutions.add(confirmedSolution(saved));
        continue;
      }
      const { task, effort } = await context.surface.current(restored.step.state.constraint);
      const findings = { solutions, record: { tally: {} }, depth: Infinity, wanted: Infinity };
      const known = new Set(solutions.found);
      const guess = new Polyline(Float64Array.from(saved.times), Float64Array.from(saved.points));
      const n = task.field.dimension;
      const own = context.plan.within > 0 &&
        saved.source === AIMED_SHOT && {
          start: guess.points.slice(0, n),
          end: guess.points.slice(-n),
        };
      await new Search(context, { ...task, ...own }, effort(0, true), findings).consider(saved.source, guess);
      for (const one of solutions.found) if (!known.has(one)) one.foundAt = saved.foundAt;
    }
    // These are added last, so that a budget that is spent already does not lose the solutions.
    if (!restored.forceCalls) monitor.evaluations += restored.evaluations;
    monitor.work = restored.step.work;
  }

  saveRun(state: RunState, { found }: SolutionSet, surface: SearchSurface): void {
    if (!this.checkpoint) return;
    const solutions = found.map((one) => this.saved(one));
    this.update({
      step: { work: this.monitor.work, state: copyOf(state), solutions, surface: surface.save() },
    });
  }

  /** `forceCalls` is asked only if there is a checkpoint. */
  saveForceCalls(forceCalls: () => unknown): void {
    if (this.checkpoint) this.update({ forceCalls: forceCalls() });
  }

  private update(part: Omit<SavedRun, "evaluations">): void {
    this.latest = { ...this.latest, ...part };
    this.checkpoint?.save({ ...this.latest, evaluations: this.monitor.evaluations } satisfies SavedRun);
  }

  private saved(solution: Solution): Confirmed | Sampled {
    const { source, foundAt, path, evidence, curve } = solution;
    if (path) return { source, foundAt, path, evidence };
    let samples = this.sampled.get(solution);
    if (!samples) {
      const { times, points } = guessFrom(curve);
      samples = { times: [...times], points: [...points] };
      this.sampled.set(solution, samples);
    }
    return { source, foundAt, ...samples };
  }
}

/** Paths are never changed, so they are shared. JSON writes an infinite miss as null. */
function copyOf(state: RunState): RunState {
  const { setbacks, cursor, refused, refusal, tally } = state;
  return {
    ...state,
    setbacks: { ...setbacks },
    cursor: { ...cursor },
    refused: [...refused],
    refusal: refusal && { failed: refusal.failed, best: refusal.best ?? Infinity },
    tally: Object.fromEntries(Object.entries(tally).map(([source, counts]) => [source, { ...counts }])),
  };
}
