import type { DescribedResult } from "@birkhoff/api/problem/problem";
import { type Proof, STATUS_WORDS, type TrajectoryData, trustedDigits, type Units } from "@birkhoff/core";
import { digits, table } from "./table.ts";

type Summarised = DescribedResult<TrajectoryData>;

const SHOWN_SAMPLES = 9;
const SHOWN_COORDINATES = 4;
const SHOWN_TRAJECTORIES = 20;
const INDENT = "  ";

/** A result for people: the outcome, then the trajectory of least action with its evidence. */
export function summary(result: Summarised, name: string): string {
  const { status, energy, evaluations, units = {}, trajectories, notes = [] } = result;
  const at = energy === undefined ? "" : ` at energy ${measured(energy, units.energy, 9)}`;
  const parts = [`${STATUS_WORDS[status]}: ${name}${at}, after ${evaluations} evaluations.`];
  if (result.status === "not-found" || result.status === "interrupted") parts.push(result.message);
  if (trajectories.length > 1) parts.push(overview(result), "The first, which has the least action:");
  if (trajectories.length > 0) {
    const [first] = trajectories;
    parts.push(facts(first, units), evidence(first), samples(first, result));
    if (first.proof) parts.push(proofLines(first.proof).join("\n"));
  }
  if (notes.length > 0) parts.push(notes.map((note) => `Note: ${note}`).join("\n"));
  return parts.join("\n\n");
}

export function proofLines(proof: Proof): string[] {
  if (!proof.proved) return [`Not proved: ${proof.reason}`];
  return [
    `Proved: an exact solution has its flight time in [${proof.time.join(", ")}],`,
    `and lies within ${roundedUp(proof.distance)} of every reported position.`,
    proof.statement,
  ];
}

/** A bound must not shrink when it is shortened. */
function roundedUp(bound: number): string {
  const nearest = bound.toExponential(1);
  return Number(nearest) >= bound ? nearest : (bound * 1.05).toExponential(1);
}

function measured(value: number, unit: string | undefined, significant: number): string {
  return `${digits(value, significant)}${unit ? ` ${unit}` : ""}`;
}

function headed(name: string, unit: string | undefined): string {
  return unit ? `${name} (${unit})` : name;
}

function actionUnit({ energy, time }: Units): string | undefined {
  return energy && time && `${energy} ${time}`;
}

function overview({ trajectories, units = {} }: Summarised): string {
  const rows = trajectories.slice(0, SHOWN_TRAJECTORIES).map(overviewRow);
  const header = [
    "",
    headed("flight time", units.time),
    headed("action", actionUnit(units)),
    "Morse index",
    "isolated",
  ];
  if (trajectories[0].proof) header.push("proved");
  const shown = trajectories.length > rows.length ? `; the first ${rows.length} are shown` : "";
  const lines = [
    `${trajectories.length} trajectories were found${shown}. There may be others.`,
    table([header, ...rows], INDENT),
  ];
  if (new Set(rows.map((row) => row.slice(1).join())).size < rows.length) {
    lines.push("Rows that look alike are different paths, such as mirror images.");
  }
  return lines.join("\n");
}

function overviewRow(trajectory: TrajectoryData, index: number): string[] {
  const { time, action, morseIndex, isolated, proof } = trajectory;
  const answers = proof ? [isolated, proof.proved] : [isolated];
  return [
    String(index + 1),
    ...[time, action].map((value) => value.toPrecision(trustedDigits(trajectory))),
    String(morseIndex),
    ...answers.map((answer) => (answer ? "yes" : "no")),
  ];
}

function facts(trajectory: TrajectoryData, units: Units): string {
  const { time, action, morseIndex, isolated, evidence } = trajectory;
  return table(
    [
      ["flight time", measured(time, units.time, trustedDigits(trajectory))],
      ["action", measured(action, actionUnit(units), trustedDigits(trajectory))],
      ["Morse index", String(morseIndex)],
      ["isolated", isolated ? "yes" : "no: it is one of a continuous family, so it is not isolated"],
      ["amplification", `${digits(evidence.amplification, 2)} times, of an error at the launch`],
    ],
    INDENT,
  );
}

function evidence({ evidence }: TrajectoryData): string {
  const legs = evidence.checkLegs > 1 ? `, in ${evidence.checkLegs} legs` : "";
  const row = (name: string, value: number): string[] => [
    name,
    value.toExponential(1),
    digits(evidence.tolerance),
  ];
  return table(
    [
      ["evidence", "measured", "tolerance"],
      row("error estimate", evidence.errorEstimate),
      row("energy drift", evidence.energyDrift),
      row(`miss of the independent check${legs}`, evidence.checkMiss),
    ],
    INDENT,
  );
}

/** A few of the samples, near equal steps in time. */
function samples(trajectory: TrajectoryData, { variables = [], units = {} }: Summarised): string {
  const { time, times, positions, potentialEnergies } = trajectory;
  const steps = Array.from({ length: SHOWN_SAMPLES }, (_, k) => (time * k) / (SHOWN_SAMPLES - 1));
  const picked = [...new Set(steps.map((t) => nearestIndex(times, t)))];
  const axes = busiestAxes(positions);
  const columns = [
    [headed("t", units.time), ...aligned(picked.map((i) => times[i]))],
    ...axes.map((k) => [headed(variables[k], units.length), ...aligned(picked.map((i) => positions[i][k]))]),
    [headed("V", units.energy), ...aligned(picked.map((i) => potentialEnergies[i]))],
  ];
  const rows = columns[0].map((_, i) => columns.map((column) => column[i]));
  const some =
    axes.length < variables.length
      ? `, in the ${axes.length} of ${variables.length} coordinates that move most`
      : "";
  return `${table(rows, INDENT)}\n${INDENT}${picked.length} of ${times.length} samples${some}. --out writes them all.`;
}

function nearestIndex(times: readonly number[], time: number): number {
  return times.reduce((best, t, i) => (Math.abs(t - time) < Math.abs(times[best] - time) ? i : best), 0);
}

function busiestAxes(positions: readonly number[][]): number[] {
  const [start] = positions;
  const reach = start.map((origin, k) =>
    positions.reduce((most, q) => Math.max(most, Math.abs(q[k] - origin)), 0),
  );
  return [...start.keys()]
    .sort((a, b) => reach[b] - reach[a])
    .slice(0, SHOWN_COORDINATES)
    .sort((a, b) => a - b);
}

/** A column with its decimal points in line, and six digits in its largest number. */
function aligned(values: readonly number[]): string[] {
  const order = Math.floor(Math.log10(Math.max(...values.map(Math.abs)) || 1));
  if (order < -3 || order > 5) return values.map((value) => value.toExponential(4));
  return values.map((value) => value.toFixed(5 - order).replace(/^-(?=[0.]+$)/, ""));
}
