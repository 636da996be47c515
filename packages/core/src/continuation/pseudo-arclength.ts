import { longest } from "../linear/vector.ts";
import { Equations } from "../newton/equations.ts";
import { Curve } from "../path/curve.ts";
import { Path } from "../path/path.ts";
import type { Task } from "../problem/field.ts";

/** Steps along a branch, in which the chord, a factor e in the time, and `1 / ENERGY_WEIGHT` in the energy count 1. */
const STEPS = { first: 0.025, least: 1e-3, most: 0.05 };
const ENERGY_WEIGHT = 0.1;
const MOST_STEPS = 24;
const MOST_CORRECTIONS = 8;
const ROUGH_TOLERANCE = 1e-3;
const ROUGH_START = 0.01;
/** The mesh serves while the time is within this factor of the first. */
const MOST_STRETCH = 1.5;

/** A trajectory, and the energy that it turned out to have. */
export interface Rung {
  readonly energy: number;
  readonly curve: Curve;
}

/**
 * Follows the family of trajectories through a solved `start`, by Keller's pseudo-arclength method, which goes on
 * where the energy or the time turns back. It sets out up (`sense` 1) or down (-1) in energy, and ends where the
 * branch crosses the task's energy, runs far from it, or is lost.
 */
export async function followBranch(task: Task, start: Path, energy: number, sense: number): Promise<Rung[]> {
  const walker = new Walker(task, start, energy, sense);
  const side = energy - task.energy;
  const rungs: Rung[] = [];
  let step = STEPS.first;
  while (rungs.length < MOST_STEPS) {
    await walker.face();
    const first = step;
    while (step >= STEPS.least && !(await walker.tryStep(step))) step /= 2;
    if (step < STEPS.least) break;
    if (step === first) step = Math.min(1.5 * step, STEPS.most);
    rungs.push({ energy: walker.energy, curve: new Curve(walker.path) });
    const height = walker.energy - task.energy;
    const stretch = Math.abs(Math.log(walker.path.time / start.time));
    if (height * side <= 0 || height > Math.max(side, 0) + 1 || stretch > Math.log(MOST_STRETCH)) break;
  }
  return rungs;
}

class Walker {
  readonly path: Path;
  private readonly trial: Path;
  /** The task at the energy that is being tried. */
  private readonly task: Task & { energy: number };
  private readonly equations: Equations;
  /** Minus the change of the unknowns for a unit of energy, and the same at the step before. */
  private slope: Float64Array;

  /** `sense` says whether the energy rises along the way. */
  constructor(
    task: Task,
    start: Path,
    public energy: number,
    private sense: number,
  ) {
    this.path = new Path(start.dimension, start.mesh);
    this.trial = new Path(start.dimension, start.mesh);
    this.path.assign(start, false);
    this.task = { ...task };
    this.equations = new Equations(this.task, start, 1);
    this.slope = new Float64Array(this.equations.step.length);
  }

  /** Factors the equations here, and finds the way on. */
  async face(): Promise<void> {
    const { equations, path, task, slope: before } = this;
    task.energy = this.energy;
    await task.field.completeHessians(path);
    equations.measure(path);
    await equations.factor(path, 0);
    // The energy shows in the last equation alone.
    equations.residual.fill(0).fill(path.time, -1);
    equations.solve(path);
    this.slope = equations.step.slice();
    if (this.along(before) + ENERGY_WEIGHT ** 2 < 0) this.sense *= -1;
  }

  /** Goes `length` along the tangent, and then across it back to the branch. */
  async tryStep(length: number): Promise<boolean> {
    const { equations, trial, task, slope } = this;
    const { step } = equations;
    const squared = this.along(slope) + ENERGY_WEIGHT ** 2;
    trial.assign(this.path, false);
    task.energy = this.energy;
    step.fill(0);
    let [rise, previous] = [(this.sense * length) / Math.sqrt(squared), Infinity];
    for (let corrections = 0; corrections < MOST_CORRECTIONS; corrections++) {
      for (let i = 0; i < step.length; i++) step[i] += rise * slope[i];
      const size = longest(step, trial.dimension);
      if (!(size < previous)) return false;
      // The first correction also makes up for what the step before left undone.
      previous = corrections === 0 ? 2 * size + ROUGH_START : size;
      task.energy += rise;
      equations.advance(trial);
      await task.field.evaluate(trial);
      if (corrections > 0 && size < Math.min(ROUGH_TOLERANCE, length / 5)) {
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
