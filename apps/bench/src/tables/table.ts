import { digits } from "@birkhoff/report";
import type { PowerLaw } from "../measure/statistics.ts";

/** A row of headings, then the rows. The page and the terminal show the same ones. */
export type Table = readonly (readonly string[])[];

export interface Summary {
  /** How it was measured. */
  readonly method: string;
  readonly tables: readonly Table[];
  /** What could not be measured, and why. */
  readonly gaps?: readonly string[];
}

export function exponentText(fit: PowerLaw | undefined): string {
  return fit ? `${fit.exponent.toFixed(2)} ± ${fit.uncertainty.toFixed(2)}` : "–";
}

export function count(value: number | undefined): string {
  return value === undefined || Number.isNaN(value) ? "–" : Math.round(value).toLocaleString("en");
}

export function short(value: number | undefined): string {
  return digits(value ?? Number.NaN, 3);
}

export function megabytes(bytes: number): string {
  return count(bytes / 1e6);
}
