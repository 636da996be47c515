import { dot, norm } from "@birkhoff/core/linear/vector";
import type { Level } from "@birkhoff/core/newton/solve-on";
import type { Curve } from "@birkhoff/core/path/curve";
import { equalShares, type Path } from "@birkhoff/core/path/path";
import { Batch, type Field, type Task } from "@birkhoff/core/problem/field";
import type { Evidence } from "@birkhoff/core/problem/result";
import { errorGrowth } from "@birkhoff/core/validation/amplification";
import { replayByEncke } from "@birkhoff/core/validation/encke";
import { scalesOf } from "@birkhoff/core/validation/validate";

export const LEAST_STEPS = 24;
/** The phase, in radians, that the fastest vibration gains in a step. */
const PHASE_PER_STEP = 0.8;
/** A flight that amplifies errors more than this cannot be replayed with an engine's forces. */
const MOST_AMPLIFICATION = 3e4;
/** A replay that misses by this many tolerances is given up. The rest of its forces then make one batch. */
const HOPELESS = 5;

/** True forces along a path, from one end to the other, at rising `fractions` of the flight time. */
export interface TrueReplay {
  readonly fractions: number[];
  readonly points: number[];
  readonly values: number[];
  readonly gradients: number[];
  /** The share of its calls that failed, and are left out. */
  readonly failedShare: number;
  /** What the replay showed. The error estimate comes of solving with its forces. */
  readonly evidence: Omit<Evidence, "errorEstimate">;
}

/**
 * Replays a solution with the task's forces, which are the true ones, and keeps them.
 * If the replay holds it is the check, and in any case its forces correct the model.
 * It is always one flight, so that the user's own integrator lands too.
 */
export async function replayOnTrueForces(
  task: Task,
  { path, curve }: Level,
  density: number,
  toleranceFor: (amplification: number) => number,
): Promise<TrueReplay | undefined> {
  const scales = scalesOf(task, path);
  const growth = errorGrowth(path, scales.size, scales.speed);
  const amplification = growth.reduce((most, factor) => Math.max(most, factor));
  if (!(amplification < MOST_AMPLIFICATION)) return undefined;
  const tolerance = toleranceFor(amplification);
  const steps = stepsAlong(path, density);
  const recorder = new Recorder(task.field, curve, steps);
  const recorded = { ...task, field: recorder.field };
  const { miss, energyDrift } = await replayByEncke(recorded, curve, scales, steps, HOPELESS * tolerance);
  const evidence = {
    tolerance,
    energyDrift,
    checkMiss: miss,
    checkLegs: 1,
    amplification,
    nodes: path.count,
  };
  return { ...(await recorder.complete()), evidence };
}

/** Steps that follow the fastest vibration at each place, `density` times as many as the least that would do. */
function stepsAlong(path: Path, density: number): Float64Array {
  const { mesh, dimension: n, hessians } = path;
  const mode = new Float64Array(n);
  const frequencies = mesh.fractions.map((_, j) => {
    // Power iteration, from a start with no symmetry.
    mode.set(mode.map((_, a) => ((a * a * 0.618034 + 0.3) % 1) - 0.4));
    for (let round = 0; round < 8; round++) {
      const length = norm(mode, 0, n) || 1;
      mode.set(mode.map((_, a) => dot(hessians, (j * n + a) * n, mode, 0, n) / length));
    }
    return Math.sqrt(norm(mode, 0, n));
  });
  const demand = mesh.fractions.subarray(1).map((end, j) => {
    const phase = (path.time * (frequencies[j] + frequencies[j + 1])) / 2;
    return (end - mesh.fractions[j]) * Math.hypot(LEAST_STEPS, phase / PHASE_PER_STEP);
  });
  return equalShares(mesh.fractions, demand, Math.ceil(density * demand.reduce((sum, part) => sum + part)));
}

/** Keeps the true forces that a replay asks for, and asks on the curve itself for those that it never reached. */
class Recorder {
  readonly field: Field;
  private readonly fractions: number[];
  private readonly batch: Batch;
  private recorded = 0;

  constructor(
    private readonly truth: Field,
    curve: Curve,
    steps: Float64Array,
  ) {
    const n = truth.dimension;
    this.fractions = [0, ...steps.subarray(1).map((end, k) => (steps[k] + end) / 2), 1];
    this.batch = new Batch(n, this.fractions.length);
    for (let k = 1; k + 1 < this.fractions.length; k++)
      curve.positionAt(this.fractions[k], this.batch.points, k * n);
    this.batch.points.set(curve.start);
    this.batch.points.set(curve.end, this.batch.points.length - n);
    this.field = {
      ...truth,
      evaluate: (here) => {
        this.batch.points.set(here.points, ++this.recorded * n);
        return truth.evaluate(here);
      },
    };
  }

  async complete(): Promise<Omit<TrueReplay, "evidence">> {
    const { batch, fractions } = this;
    const n = this.truth.dimension;
    await this.truth.evaluate(batch);
    const answered = (width: number) => (_: number, i: number) =>
      Number.isFinite(batch.values[Math.floor(i / width)]);
    return {
      fractions: fractions.filter(answered(1)),
      points: [...batch.points].filter(answered(n)),
      values: [...batch.values].filter(answered(1)),
      gradients: [...batch.gradients].filter(answered(n)),
      failedShare: batch.values.filter(Number.isNaN).length / fractions.length,
    };
  }
}
