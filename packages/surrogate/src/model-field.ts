import type { Monitor } from "@birkhoff/core/driver/monitor";
import type { Batch, Field } from "@birkhoff/core/problem/field";
import { PotentialField } from "@birkhoff/core/problem/potential-field";
import type { Scaling } from "@birkhoff/core/problem/scaling";
import type { Surrogate } from "./fit/surrogate.ts";

/** The model as a field. Its Hessians cost several gradients each, so they wait until they are needed. */
export class ModelField extends PotentialField {
  private readonly whole: Field;

  constructor(surrogate: Surrogate, scaling: Scaling, monitor: Monitor) {
    super({ ...surrogate, hessian: undefined }, scaling, monitor, false);
    this.whole = new PotentialField(surrogate, scaling, monitor, false);
  }

  override async completeHessians(batch: Batch): Promise<void> {
    // A caller may have corrected these.
    const [values, gradients] = [batch.values.slice(), batch.gradients.slice()];
    await this.whole.evaluate(batch);
    batch.values.set(values);
    batch.gradients.set(gradients);
  }
}
