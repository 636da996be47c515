import type { Description } from "./problem.ts";

const descriptions = new WeakMap<object, Description>();

/** Marks an error with the system that had been read when it came, so that its result can still state that. */
export function described<T>(error: T, { system, notes }: Description = {}): T {
  if (system && error instanceof Error && !descriptions.has(error)) {
    descriptions.set(error, { system, ...(notes?.length && { notes }) });
  }
  return error;
}

export function descriptionOf(error: unknown): Description | undefined {
  return error instanceof Error ? descriptions.get(error) : undefined;
}
