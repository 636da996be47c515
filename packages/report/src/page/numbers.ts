import type { Units } from "@birkhoff/core";
import { oneLine } from "./markup.ts";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const LONGEST_NAME = 28;
const LONGEST_UNIT = 20;

export function powerOfTen(exponent: number): string {
  const raised = [...String(Math.abs(exponent))].map((digit) => SUPERSCRIPTS[Number(digit)]).join("");
  return `10${exponent < 0 ? "⁻" : ""}${raised}`;
}

/** A number to so many significant digits, written so that it can be pasted into a problem file. */
export function digits(value: number, significant: number = 6): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "–" : `${value < 0 ? "-" : ""}∞`;
  const rounded = Number(value.toPrecision(significant));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-3 || size >= 1e7)
    ? rounded.toExponential().replace("+", "")
    : String(rounded);
}

export function measured(value: number, unit: string | undefined, significant?: number): string {
  return `${digits(value, significant)}${unit ? ` ${oneLine(unit, LONGEST_UNIT)}` : ""}`;
}

/** The name of an axis or a column, with its unit. */
export function headed(name: string, unit: string | undefined): string {
  return `${oneLine(name, LONGEST_NAME)}${unit ? ` (${oneLine(unit, LONGEST_UNIT)})` : ""}`;
}

export function morseText(one: {
  readonly morseIndex: number;
  readonly morseIndexEstimated?: boolean;
}): string {
  return `${one.morseIndex}${one.morseIndexEstimated ? " (estimate)" : ""}`;
}

export function actionUnit({ energy, time }: Units): string | undefined {
  return energy && time && `${energy}·${time}`;
}
