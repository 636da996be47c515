import type { Obstacles } from "@birkhoff/core/driver/explore";
import { Monitor } from "@birkhoff/core/driver/monitor";
import { type Plan, planOf } from "@birkhoff/core/driver/plan";
import { coincide, type Found, type SolutionSet } from "@birkhoff/core/driver/solution-set";
import type { Engine } from "@birkhoff/core/problem/potential";
import type { BoundaryProblem, RunOptions } from "@birkhoff/core/problem/problem";
import type { Scaling } from "@birkhoff/core/problem/scaling";
import { scaleProblem } from "@birkhoff/core/problem/setting";
import type { Refusal } from "@birkhoff/core/validation/validate";
import { correct, USUAL_TOLERANCE } from "./correction.ts";
import { ForceCalls, type SavedCalls } from "./force-calls.ts";
import { Laboratory } from "./laboratory.ts";
import { learn, learnAlong } from "./learning.ts";
import { ModelMonitor } from "./model-monitor.ts";
import { scout } from "./scouting.ts";
import {
  type Candidate,
  type Checked,
  type Correction,
  curveOf,
  firstState,
  type State,
  type StoredPath,
} from "./state.ts";
import { survey } from "./survey.ts";

const SURVEYS = 2;
/** How many times as much a wide search may spend. */
const WIDE = 3;
/** In usual guesses. Twice as much is spent while there is not even an energy to name. */
const MOST_EFFORT = 250;
const MOST_SETBACKS = 24;
/** After this many searches the model knows its pass well enough to be believed. */
const BLOCKED_SEARCHES = 4;
const MOST_REFUSED = 6;
/** The amplification below which a flight counts as stable. */
const STABLE = 30;
/** Trajectories whose actions differ by less than this share may be one. */
const TWIN = 1e-3;
/** Once there are trajectories enough, this many candidates of lower action may come to nothing. */
const MOST_LOST_AFTER = 2;

/** Stored in checkpoints under `engine`. */
type Saved = SavedCalls & { readonly state: State };

/**
 * The search with a costly engine. It goes in steps, and each step depends only on the state and on the
 * force calls before it. So a resumed run takes the same steps, and finds the answers that it needs saved.
 */
export class Campaign {
  private readonly plan: Plan;
  private readonly wanted: number;

  private constructor(
    private readonly problem: BoundaryProblem<Engine>,
    private readonly laboratory: Laboratory,
    private readonly saved: { state: State },
    private readonly save: () => void,
  ) {
    this.plan = planOf(problem, laboratory.scaling);
    this.wanted = problem.count ?? 1;
  }

  static async open(
    problem: BoundaryProblem<Engine>,
    monitor: Monitor,
    options: RunOptions,
  ): Promise<Campaign> {
    const { checkpoint, signal, onProgress } = options;
    const restored = checkpoint?.restored?.engine as Saved | undefined;
    const saved = { state: restored?.state ?? firstState() };
    const save = (): void =>
      checkpoint?.save({ engine: { ...calls.save(), state: saved.state } satisfies Saved });
    const calls = new ForceCalls(problem.potential, monitor, save, restored, saved.state.calls);
    const report = (): void => {
      const { evaluations, found, residual } = monitor;
      onProgress?.({ stage: stageOf(saved.state), evaluations, found, residual });
    };
    const modelMonitor = new ModelMonitor(
      { seconds: monitor.budget.seconds },
      { signal, onProgress: report },
    );
    const scaling = await scaleProblem({ ...problem, potential: calls.asEngine() }, new Monitor({}, {}));
    return new Campaign(problem, new Laboratory(problem, scaling, calls, monitor, modelMonitor), saved, save);
  }

  get scaling(): Scaling {
    return this.laboratory.scaling;
  }

  get solutions(): Pick<SolutionSet, "found" | "tally" | "tolerance" | "refusal"> {
    const { found, tally, refusal } = this.saved.state;
    return {
      found: found.map(
        ({ path, source, evidence }): Found => ({
          ...path,
          energy: 0,
          source,
          evidence,
          curve: curveOf(path),
        }),
      ),
      tally: new Map(Object.entries(tally)),
      tolerance: this.problem.tolerance ?? USUAL_TOLERANCE,
      refusal,
    };
  }

  get obstacles(): Obstacles {
    const { passEnergy, nearestEnergy } = this.saved.state;
    return { pass: passEnergy, lowest: nearestEnergy };
  }

  async run(): Promise<void> {
    const { laboratory, saved } = this;
    while (!saved.state.finished) {
      const state = structuredClone(saved.state);
      laboratory.monitor.enter(stageOf(state));
      await this.step(state);
      state.finished ||= this.isSpent(state);
      saved.state = { ...state, calls: laboratory.calls.used };
      laboratory.monitor.noteFound(state.found.length);
      this.save();
    }
  }

  private async step(state: State): Promise<void> {
    const { laboratory, plan, wanted } = this;
    const { candidate } = state;
    if (candidate?.correction) return this.correct(state, candidate, candidate.correction);
    if (candidate) return this.learn(state, candidate);
    if (state.surveys < SURVEYS) return survey(laboratory, state, plan);
    state.candidate = await scout(laboratory, state, plan, wanted);
    if (state.candidate) await learnAlong(laboratory, state, state.candidate);
    else state.barren++;
  }

  private async learn(state: State, candidate: Candidate): Promise<void> {
    const outcome = await learn(this.laboratory, state, candidate);
    if (outcome === "moving") return;
    if (outcome === "lost" || !this.isWanted(state, candidate)) return lose(state, candidate);
    candidate.errors = [];
    candidate.correction = { density: 1 };
  }

  private async correct(state: State, candidate: Candidate, correction: Correction): Promise<void> {
    const outcome = await correct(this.laboratory, state, candidate, correction, this.problem.tolerance);
    if (!outcome) return;
    if ("failed" in outcome) return lose(state, candidate, outcome);
    if (!this.isWanted(state, candidate)) return lose(state, candidate);
    state.candidate = undefined;
    if (candidate.energy === 0) this.accept(state, outcome);
    else state.nearestEnergy = candidate.energy;
  }

  /** On its way a candidate may have turned into a known trajectory, or into one of too high an action. */
  private isWanted({ found }: State, { path }: Candidate): boolean {
    const curve = curveOf(path);
    const isTwin = (other: StoredPath): boolean =>
      Math.abs(other.action / path.action - 1) < TWIN &&
      ((!other.isolated && !path.isolated) || coincide(curve, curveOf(other), 10 * TWIN));
    return (
      path.action < (found[this.wanted - 1]?.path.action ?? Infinity) &&
      !found.some((one) => isTwin(one.path))
    );
  }

  private accept(state: State, checked: Checked): void {
    const { found, tally } = state;
    const { source, path } = checked;
    tally[source].converged++;
    found.push(checked);
    found.sort((a, b) => a.path.action - b.path.action).splice(this.wanted);
    [state.barren, state.lost, state.effort] = [0, 0, 0];
    const settled = source === "given path" || (this.wanted === 1 && path.morseIndex === 0);
    state.finished = found.length === this.wanted && settled && !this.plan.wide;
  }

  private isSpent(state: State): boolean {
    const { found, barren, lost, effort, refused, candidate, passEnergy = 0 } = state;
    if (candidate) return false;
    const share = this.plan.wide ? 1 / WIDE : 1;
    if (found.length >= this.wanted) return share * barren >= 1 || share * lost >= MOST_LOST_AFTER;
    if (refused.length >= MOST_REFUSED) return true;
    const explained = found.length > 0 || state.nearestEnergy !== undefined;
    if (explained && passEnergy > 0 && barren >= BLOCKED_SEARCHES) return true;
    const tired = share * effort >= (explained ? MOST_EFFORT : 2 * MOST_EFFORT);
    return tired || share * (barren + lost) >= MOST_SETBACKS;
  }
}

function lose(state: State, { path, correction }: Candidate, refusal?: Refusal): void {
  state.candidate = undefined;
  state.lost++;
  state.focus = path.points;
  if (!refusal || refusal.failed === "convergence") return;
  state.refused.push(path);
  if (refusal.best < (state.refusal?.best ?? 1)) state.refusal = refusal;
  // If a stable flight cannot pass the check, the engine is too rough for the tolerance, and no other will.
  state.finished = (correction?.pass?.evidence.amplification ?? Infinity) < STABLE;
}

function stageOf({ candidate, surveys }: State): string {
  if (candidate) return candidate.correction ? "correcting and checking" : "learning along a path";
  return surveys < SURVEYS ? "surveying" : "searching the model";
}
