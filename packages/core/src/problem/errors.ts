/** The problem as posed cannot be run: status `invalid`. The message gives the cause and the fix. */
export class InvalidInput extends Error {
  override readonly name = "InvalidInput";

  /** `field` is the path to the offending key of the problem, so that a reader can add the line. */
  constructor(
    message: string,
    readonly field: readonly (string | number)[] = [],
  ) {
    super(message);
  }
}

/** A plugin or an engine broke down: status `failed`. */
export class PotentialFailure extends Error {
  override readonly name = "PotentialFailure";
}

/** An engine that still works gave no answer at some points of a batch, as when an SCF does not converge. */
export class CalculationFailed extends PotentialFailure {
  /** The reason for each row that failed. The other rows of the batch hold their answers. */
  constructor(readonly reasons: ReadonlyMap<number, string>) {
    super([...reasons.values()][0]);
  }
}

/** The text of anything thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
