import { clamp, intervalOf } from "@birkhoff/core/linear/vector";
import { lagrange } from "@birkhoff/core/path/lobatto";
import { type Mesh, Path } from "@birkhoff/core/path/path";
import { Batch, type Field } from "@birkhoff/core/problem/field";
import type { TrueReplay } from "./true-replay.ts";

/** Samples in each local polynomial. */
const STENCIL = 6;

/**
 * The model plus what it gets wrong along one path. That defect is known where true forces were asked for,
 * and is interpolated in time between. Values and forces on the path are then true, and Hessians the model's.
 */
export class CorrectedField implements Field {
  readonly dimension: number;
  readonly noise: number;
  readonly hessiansIncluded = false;
  private readonly onMesh = new WeakMap<Mesh, Batch>();

  /** `defects` has a point for each of the rising `fractions` of the flight time, with true less model there. */
  private constructor(
    private readonly model: Field,
    private readonly fractions: Float64Array,
    private readonly defects: Batch,
  ) {
    this.dimension = model.dimension;
    this.noise = model.noise;
  }

  /** It adds the defect of `model`, times `share`, to `base`. */
  static async of(
    model: Field,
    { fractions, points, values, gradients }: TrueReplay,
    share = 1,
    base = model,
  ): Promise<CorrectedField> {
    const defects = new Batch(model.dimension, values.length);
    defects.points.set(points);
    await model.evaluate(defects);
    defects.values.set(values.map((value, i) => share * (value - defects.values[i])));
    defects.gradients.set(gradients.map((entry, i) => share * (entry - defects.gradients[i])));
    return new CorrectedField(base, Float64Array.from(fractions), defects);
  }

  async evaluate(batch: Batch): Promise<void> {
    if (!(batch instanceof Path)) throw new RangeError("The defect is known along a path only.");
    await this.model.evaluate(batch);
    const n = this.dimension;
    const defects = this.onMesh.get(batch.mesh) ?? this.interpolate(batch.mesh);
    for (let j = 0; j < batch.count; j++) {
      batch.values[j] += defects.values[j];
      for (let i = j * n; i < (j + 1) * n; i++) {
        batch.values[j] += defects.gradients[i] * (batch.points[i] - defects.points[i]);
        batch.gradients[i] += defects.gradients[i];
      }
    }
  }

  completeHessians(batch: Batch): void | Promise<void> {
    return this.model.completeHessians(batch);
  }

  private interpolate(mesh: Mesh): Batch {
    const { fractions, defects, dimension: n } = this;
    const out = new Batch(n, mesh.nodes);
    for (const [j, fraction] of mesh.fractions.entries()) {
      const first = clamp(intervalOf(fractions, fraction) + 1 - STENCIL / 2, 0, fractions.length - STENCIL);
      const stencil = fractions.subarray(first, first + STENCIL);
      for (let k = first; k < first + STENCIL; k++) {
        const share = lagrange(stencil, k - first, fraction);
        out.values[j] += share * defects.values[k];
        for (let a = 0; a < n; a++) {
          out.points[j * n + a] += share * defects.points[k * n + a];
          out.gradients[j * n + a] += share * defects.gradients[k * n + a];
        }
      }
    }
    this.onMesh.set(mesh, out);
    return out;
  }
}
