import { OPTIONS } from "../driver/options.ts";
import { longest } from "../linear/vector.ts";
import { Equations } from "../newton/equations.ts";
import { Curve } from "../path/curve.ts";
import { Path } from "../path/path.ts";
import type { Constraint, Task } from "../problem/field.ts";
import { atEnergy } from "../problem/field.ts";

const { steps, energyWeight, mostSteps, mostCorrections, tolerance, startTolerance, mostStretch } =
  OPTIONS.continuation;

/** A trajectory, and the energy that it turned out to have. */
export interface BranchPoint {
  readonly energy: number;
  readonly curve: Curve;
}

/** In order along its length. */
export type Branch = BranchPoint[];

/**
 * Follows the family of trajectories through a solved `start`, by Keller's pseudo-arclength method, which goes on
 * where the energy or the time turns back. It sets out up (`sense` 1) or down (-1) in energy, and ends where the
 * branch crosses the task's energy or time, runs far from it, or is lost.
 */
export async function followBranch(
  task: Task<Constraint>,
  start: Path,
  energy: number,
  sense: number,
): Promise<Branch> {
  const stepper = new PredictorCorrector(task, start, energy, sense);
  const side = offset(task, energy, start.time);
  const ceiling = Math.max(energy, task.energy ?? energy) + 1;
  const branch: Branch = [];
  let step: number = steps.first;
  while (branch.length < mostSteps) {
    await stepper.findTangent();
    const first = step;
    while (step >= steps.least && !(await stepper.tryStep(step))) step /= 2;
    if (step < steps.least) break;
    if (step === first) step = Math.min(1.5 * step, steps.most);
    const { path } = stepper;
    branch.push({ energy: stepper.energy, curve: new Curve(path) });
    const crossed = offset(task, stepper.energy, path.time) * side <= 0;
    if (
      crossed ||
      stepper.energy > ceiling ||
      Math.abs(Math.log(path.time / start.time)) > Math.log(mostStretch)
    )
      break;
  }
  return branch;
}

/** Whether there are points on both sides of the energy or the time of `constraint`. */
export function straddle(constraint: Constraint, branches: Branch[]): boolean {
  const offsets = branches.flat().map(({ energy, curve }) => offset(constraint, energy, curve.time));
  return Math.min(...offsets) <= 0 && Math.max(...offsets) >= 0;
}

/** The points beside each crossing of the constraint. If no branch got so far, the nearest on either side. */
export function nearestPoints(constraint: Constraint, branches: Branch[]): BranchPoint[] {
  const miss = ({ energy, curve }: BranchPoint): number => offset(constraint, energy, curve.time);
  const crosses = (one: BranchPoint, other?: BranchPoint): boolean =>
    other !== undefined && miss(one) * miss(other) <= 0 && Math.abs(miss(one)) <= Math.abs(miss(other));
  const crossings = branches.flatMap((points) =>
    points.filter((point, i) => crosses(point, points[i - 1]) || crosses(point, points[i + 1])),
  );
  if (crossings.length > 0) return crossings;
  const nearest = branches.flat().sort((a, b) => Math.abs(miss(a)) - Math.abs(miss(b)));
  return [-1, 1].flatMap((side) => nearest.find((point) => side * miss(point) >= 0) ?? []);
}

function offset(constraint: Constraint, energy: number, time: number): number {
  return constraint.time === undefined ? energy - constraint.energy : time - constraint.time;
}

class PredictorCorrector {
  readonly path: Path;
  private readonly trial: Path;
  /** The task at the energy that is being tried. */
  private readonly task: Task & { energy: number };
  private readonly equations: Equations;
  /** Minus the change of the unknowns for a unit of energy, and the same at the step before. */
  private slope: Float64Array;

  /** `sense` says whether the energy rises along the way. */
  constructor(
    task: Task<Constraint>,
    start: Path,
    public energy: number,
    private sense: number,
  ) {
    this.path = new Path(start.dimension, start.mesh);
    this.trial = new Path(start.dimension, start.mesh);
    this.path.assign(start, false);
    this.task = atEnergy(task, energy);
    this.equations = new Equations(this.task, start, 1);
    this.slope = new Float64Array(this.equations.step.length);
  }

  /** Factors the equations here, and finds the way on. */
  async findTangent(): Promise<void> {
    const { equations, path, task, slope: before } = this;
    task.energy = this.energy;
    await task.field.completeHessians(path);
    equations.measure(path);
    await equations.factor(path, 0);
    // The energy shows in the last equation alone.
    equations.residual.fill(0).fill(path.time, -1);
    equations.solve(path);
    this.slope = equations.step.slice();
    if (this.along(before) + energyWeight ** 2 < 0) this.sense *= -1;
  }

  /** Goes `length` along the tangent, and then across it back to the branch. */
  async tryStep(length: number): Promise<boolean> {
    const { equations, trial, task, slope } = this;
    const { step } = equations;
    const squared = this.along(slope) + energyWeight ** 2;
    trial.assign(this.path, false);
    task.energy = this.energy;
    step.fill(0);
    let [rise, previous] = [(this.sense * length) / Math.sqrt(squared), Infinity];
    for (let corrections = 0; corrections < mostCorrections; corrections++) {
      for (let i = 0; i < step.length; i++) step[i] += rise * slope[i];
      const size = longest(step, trial.dimension);
      if (!(size < previous)) return false;
      // The first correction also makes up for what the step before left undone.
      previous = corrections === 0 ? 2 * size + startTolerance : size;
      task.energy += rise;
      equations.advance(trial);
      await task.field.evaluate(trial);
      if (corrections > 0 && size < Math.min(tolerance, length / 5)) {
        this.path.assign(trial, false);
        this.energy = task.energy;
        return true;
      }
      equations.measure(trial);
      equations.solve(trial);
      rise = -this.along(step) / squared;
    }
    return false;
  }

  private along(change: Float64Array): number {
    const { weights } = this.equations;
    return this.slope.reduce((sum, entry, i) => sum + weights[i] * entry * change[i], 0);
  }
}
