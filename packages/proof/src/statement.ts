import type { BoundaryProblem } from "@birkhoff/core";
import type { ExactForm } from "@birkhoff/potentials";
import type { Boundary } from "./boundary.ts";

interface Findings {
  readonly boundary: Boundary;
  /** For each unknown. */
  readonly isolation: readonly number[];
  /** The greatest difference of a coordinate of the last position from `to`. */
  readonly miss: number;
}

/** Says which problem is proved, where its solution is unique, and what is left out. */
export function statementOf(problem: BoundaryProblem, form: ExactForm, findings: Findings): string {
  const { boundary } = findings;
  const start = `${boundary.rest.from ? "rest at " : ""}(${boundary.from.join(", ")})`;
  const near = boundary.rest.from ? `within ${roundedUp(findings.miss)} of` : "at";
  const end = `${boundary.rest.to ? `rest ${near} ` : ""}(${boundary.to.join(", ")})`;
  return [
    `M q'' = -grad V, with ${potentialInWords(form)} and ${massInWords(problem, form)},`,
    `has an exact solution from ${start} to ${end}${constraintInWords(problem, boundary)}`,
    ...ownChoices(problem),
    uniqueness(findings),
    "Every number of the problem is read as the decimal that is printed for it.",
    "The action and the Morse index lie outside the proof.",
  ].join(" ");
}

function potentialInWords({ text }: ExactForm): string {
  const { formula, variables, definitions, parameters, name } = text;
  const parts = Object.entries({ ...definitions, ...parameters }).map(
    ([key, meaning]) => `${key} = ${meaning}`,
  );
  const notes = [name, parts.join(", ")].filter(Boolean).join(": ");
  return `V(${variables.join(", ")}) = ${formula}${notes && ` (${notes})`}`.replace(/\s+/g, " ");
}

function massInWords({ potential, mass }: BoundaryProblem, { text }: ExactForm): string {
  const chosen = mass ?? text.massFormulas ?? potential.mass ?? 1;
  const scale = potential.units?.massScale ?? 1;
  const listed = (entry: unknown): string =>
    Array.isArray(entry) ? `[${entry.map(listed).join(", ")}]` : `${entry}`;
  const diagonal = typeof chosen !== "number" && typeof chosen[0] === "number";
  return `M = ${diagonal ? "diag" : ""}${listed(chosen)}${scale === 1 ? "" : ` times ${scale}`}`;
}

function constraintInWords({ time, kineticEnergy }: BoundaryProblem, { energy, rest }: Boundary): string {
  if (time !== undefined) return ` in time exactly ${time}.`;
  const spare = rest.from ?? rest.to;
  if (spare?.magnitude === 0) return ".";
  if (spare) {
    const end = rest.from ? "start" : "end";
    return `. Its energy is exactly V at its ${end}, which is within ${roundedUp(spare.magnitude)} of the energy given.`;
  }
  return energy === undefined
    ? ` with kinetic energy exactly ${kineticEnergy} at the start.`
    : ` at energy exactly ${energy}.`;
}

function ownChoices({ within, energy, kineticEnergy, time }: BoundaryProblem): string[] {
  const chosen = (energy ?? kineticEnergy ?? time) === undefined;
  const own = time === undefined ? "own two ends and its own energy" : "own two ends";
  return [
    within ? `These are the trajectory's ${own}, found within ${within} of from and to.` : "",
    chosen ? "The energy was found by the solver, and its height above the barrier is not proved." : "",
  ].filter(Boolean);
}

function uniqueness({ boundary, isolation }: Findings): string {
  // The unknowns are n coordinates and n velocities, again and again, then the flight time.
  const least = [Infinity, Infinity];
  for (const [i, radius] of isolation.slice(0, -1).entries()) {
    const part = Math.floor(i / boundary.from.length) % 2;
    least[part] = Math.min(least[part], radius);
  }
  const [coordinate, velocity] = least.map(roundedDown);
  const time = roundedDown(isolation[isolation.length - 1]);
  const stays = boundary.time ? "stays" : `has a flight time within ${time} of its own while staying`;
  return `No other such solution ${stays} within ${coordinate} of it in each coordinate and ${velocity} in each velocity.`;
}

/** To two digits, and never above the number: rounding to two digits changes it by at most 5%. */
function roundedDown(value: number): string {
  return (0.94 * value).toExponential(1);
}

function roundedUp(value: number): string {
  return (1.06 * value).toExponential(1);
}
