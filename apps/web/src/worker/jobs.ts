import { energyAboveEnds, energyForMethod } from "./energies.ts";
import { shorten } from "./shortening.ts";
import { surface } from "./surface.ts";
import { firstTrajectory, prove, search } from "./trajectories.ts";

/** What the page may ask of a worker. */
export const JOBS = { surface, energyAboveEnds, energyForMethod, firstTrajectory, search, prove, shorten };

export type JobName = keyof typeof JOBS;
export type Request<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type Order = { readonly name: JobName; readonly request: unknown } | "abort";

/** What a job gave, or why it gave nothing. */
export type Reply<Name extends JobName> =
  | { readonly value: Awaited<ReturnType<(typeof JOBS)[Name]>>; readonly fault?: undefined }
  | { readonly value?: undefined; readonly fault: string };
