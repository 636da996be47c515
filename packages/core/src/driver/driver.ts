import { AIMED_SHOT } from "../guesses/aimed-shots.ts";
import type { BoundaryProblem } from "../problem/problem.ts";
import { gapBetween } from "../problem/space.ts";
import type { FlightVerdict } from "../shooting/verdict.ts";
import { confirmedSolution, type RunRecord } from "./checkpoint.ts";
import type { Monitor } from "./monitor.ts";
import { OPTIONS } from "./options.ts";
import type { Context } from "./search.ts";
import { SearchStep } from "./search-step.ts";
import { shotsAcross } from "./shots.ts";
import { SolutionSet } from "./solution-set.ts";
import {
  type Candidate,
  curveOf,
  firstCursor,
  firstState,
  noSetbacks,
  type RunState,
  type StoredPath,
  storePath,
} from "./state.ts";
import { acceptedAtOnce, isExhausted, nothingBetter, seemsBlocked } from "./stopping.ts";
import type { Verdict } from "./surface.ts";
import { Transition } from "./transition.ts";

/**
 * The one loop. It settles the best trajectory first, then the next ones, and `count` decides only where it ends:
 * a run for a higher count repeats the run for a lower one and goes on, so it never gives less.
 *
 * Each step depends only on the state and on the force calls before it. So a resumed run takes the same steps,
 * and finds the answers that it needs saved.
 */
export class Driver {
  readonly state: RunState;
  readonly solutions: SolutionSet;
  /** Whether what a search finds must still be borne out by true forces. */
  private readonly onModel: boolean;

  /** Where the ends are regions, candidates come from here first. */
  private shots?: AsyncGenerator<FlightVerdict | undefined>;

  constructor(
    private readonly problem: BoundaryProblem,
    private readonly context: Context,
    private readonly monitor: Monitor,
    private readonly record: RunRecord,
  ) {
    const { plan, surface } = context;
    const { constraint } = surface.scaling;
    this.state = record.restoredState() ?? {
      ...firstState(constraint ?? { energy: 0 }),
      awaitsBarrier: !constraint,
    };
    const apart =
      plan.within > 0 ? gapBetween(surface.space, surface.ends[0].point, surface.ends[1].point).gap : 1;
    this.solutions = new SolutionSet(
      this.state.constraint,
      () => monitor.noteFound(Math.min(this.solutions.found.length, plan.count)),
      Math.min(OPTIONS.shooting.mostBlur, (OPTIONS.shooting.blur * plan.within) / apart),
    );
    this.onModel = context.validator.onTrueForces !== undefined;
  }

  async run(): Promise<void> {
    const { state, solutions, context } = this;
    await this.record.restoreSolutions(solutions, context);
    if (!this.record.restored?.step && (state.awaitsBarrier || context.plan.within > 0))
      await this.findBarrier();
    while (state.settled < context.plan.count && !state.awaitsBarrier) {
      if (!this.shots && !this.full && !this.searchesOn) break;
      // Shots are not saved: a resumed run repeats them, and finds their force calls in the checkpoint.
      if (!this.shots) this.save();
      const enough = await (this.shots
        ? this.shoot(this.shots)
        : state.candidate
          ? this.validate(state.candidate)
          : this.search());
      if (this.full && !state.candidate && (enough || nothingBetter(state, context.surface))) this.settle();
    }
    if (context.plan.within === 0) this.save();
  }

  /** Exact ends lie in any region, but in many dimensions they are no use where the shots have failed. */
  private get searchesOn(): boolean {
    const { surface, plan } = this.context;
    const { engine, potential } = OPTIONS.shooting.exactAfter;
    const reachable = surface.ends.every(
      ({ value }) => surface.scaling.scaledEnergy(value) <= (this.state.constraint.energy ?? Infinity),
    );
    const exact =
      reachable &&
      !surface.space.superpose &&
      surface.scaling.dimension <= (this.onModel ? engine : potential);
    // Below a barrier, one short search on a potential shows whether there is a way round it.
    const { barrier, hasSaddle, constraint, setbacks } = this.state;
    const top =
      barrier && hasSaddle ? surface.scaling.scaledEnergy(surface.ends[0].value + barrier.height) : -Infinity;
    const blocked = top >= (constraint.energy ?? Infinity) && (this.onModel || setbacks.searches > 0);
    return (plan.within === 0 || (exact && !blocked)) && !isExhausted(this.state, surface, this.solutions);
  }

  /** Looks for a route that the energy can cross, and settles the energy if that was left to the barrier. */
  private async findBarrier(): Promise<void> {
    const { problem, context, monitor, state, solutions } = this;
    const transition = await Transition.open(problem, context.surface, monitor);
    const route = await transition.openRoute();
    if (!route) return;
    transition.adopt(route, state);
    if (context.plan.within > 0 && !transition.blocks(route))
      this.shots = shotsAcross(transition, route, context, state, solutions);
  }

  /** Once a model suggests that the energy is too low, or has led nowhere for long, true forces settle the barrier. */
  private async checkBarrier(): Promise<void> {
    const { problem, context, monitor, state } = this;
    const { space, ends } = context.surface;
    const doubtful =
      seemsBlocked(state, context.surface) || state.setbacks.searches >= OPTIONS.stopping.blockedSearches;
    const known = state.barrier !== undefined || state.blocked !== undefined;
    if (!doubtful || known || state.constraint.energy === undefined) return;
    if (gapBetween(space, ends[0].point, ends[1].point).gap === 0) return;
    const transition = await Transition.open(problem, context.surface, monitor);
    const route = await transition.openRoute();
    state.blocked = route !== undefined && transition.blocks(route);
    if (route) transition.adopt(route, state);
    if (state.blocked) state.setbacks = { ...noSetbacks(), searches: 1 };
  }

  /** Takes one shot to its end. Returns whether that gave a trajectory. */
  private async shoot(shots: NonNullable<Driver["shots"]>): Promise<boolean> {
    const { state, solutions, monitor } = this;
    const { done, value } = await shots.next();
    if (done) {
      this.shots = undefined;
      return false;
    }
    const { trajectory, refusal } = value ?? {};
    state.tally[AIMED_SHOT] ??= { guesses: 0, converged: 0 };
    state.tally[AIMED_SHOT].guesses++;
    if (refusal && !(refusal.best > (state.refusal?.best ?? Infinity))) state.refusal = refusal;
    if (!trajectory) return false;
    state.tally[AIMED_SHOT].converged++;
    const path = "nodes" in trajectory ? storePath(trajectory.nodes, trajectory) : undefined;
    return solutions.add({ ...trajectory, path, source: AIMED_SHOT, foundAt: monitor.work });
  }

  /** How many trajectories are being looked for. Where they are cheap, twice as many as before. */
  private get depth(): number {
    const { settled } = this.state;
    return this.onModel ? settled + 1 : Math.max(1, 2 * settled);
  }

  private get wanted(): number {
    return Math.min(this.depth, this.context.plan.count);
  }

  private get full(): boolean {
    return this.solutions.found.length >= this.wanted;
  }

  private settle(): void {
    const fresh = { settled: this.wanted, setbacks: noSetbacks(), cursor: firstCursor() };
    Object.assign(this.state, fresh);
  }

  /** Searches the surface as it is now, and learns more of it if that was in vain. Returns whether to look no further. */
  private async search(): Promise<boolean> {
    const { state, solutions, context, onModel, depth, wanted } = this;
    const step = new SearchStep(context, state, solutions, { depth, wanted });
    const { task, enough } = await step.run(() => this.save());
    if (state.candidate) return false;
    if (!this.full) await context.surface.explore(task, state.setbacks.searches);
    state.setbacks.searches++;
    if (onModel && solutions.found.length === 0) await this.checkBarrier();
    return enough && !onModel;
  }

  /** Takes the candidate to true forces. Returns whether to look no further. */
  private async validate(candidate: Candidate): Promise<boolean> {
    const { state, solutions, context, depth } = this;
    const { source, constraint } = candidate;
    const isWanted = (path: StoredPath): boolean =>
      solutions.improves(path, depth) &&
      !solutions.has({ ...path, curve: curveOf(path) }, OPTIONS.duplicates.most);
    const verdict = (await context.validator.onTrueForces?.(candidate, isWanted)) ?? candidate;
    const { path, evidence }: Verdict = verdict;
    state.candidate = undefined;
    if (evidence && context.plan.choosesEnergy && solutions.found.length === 0) state.constraint = constraint;
    if (evidence && constraint.energy !== state.constraint.energy) {
      state.nearestEnergy = constraint.energy;
    } else if (
      evidence &&
      isWanted(path) &&
      solutions.add(confirmedSolution({ source, path, evidence, foundAt: 0 }))
    ) {
      state.tally[source].converged++;
      state.setbacks = noSetbacks();
      return !context.plan.wide && acceptedAtOnce(solutions, depth);
    } else {
      this.lose(verdict);
    }
    return false;
  }

  private lose({ path, refusal, amplification = Infinity }: Verdict): void {
    const { state } = this;
    state.setbacks.candidates++;
    state.focus = path.points;
    if (!refusal || refusal.failed === "convergence") return;
    state.refused.push(path);
    if (refusal.best < (state.refusal?.best ?? 1)) state.refusal = refusal;
    state.tooRough = amplification < OPTIONS.stopping.stableAmplification;
  }

  private save(): void {
    this.record.saveRun(this.state, this.solutions, this.context.surface);
  }
}
