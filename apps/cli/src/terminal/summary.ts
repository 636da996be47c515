import type { DescribedResult } from "@birkhoff/api/problem/problem";
import { type Proof, STATUS_WORDS, type TrajectoryData, trustedDigits, type Units } from "@birkhoff/core";
import { ENERGY_CHOSEN } from "@birkhoff/core/driver/explanation";
import { mechanismRows } from "@birkhoff/molecules/bonds/words";
import { samples } from "./samples.ts";
import { noteText, systemLine, systemText } from "./system.ts";
import { digits, headed, INDENT, table } from "./table.ts";

type Summarised = DescribedResult<TrajectoryData>;

const KCAL_PER_EV = 23.0605478;
const SHOWN_TRAJECTORIES = 20;
const NOT_ISOLATED = "no: it is not isolated, but one of a continuous family, or two that merge";

/**
 * A result for people: the outcome, then the trajectory of least action with its evidence.
 * `seen` holds the lines that the reader has had already, which are not repeated.
 */
export function summary(result: Summarised, name: string, seen: ReadonlySet<string> = new Set()): string {
  const { status, evaluations, system, units = {}, trajectories } = result;
  const parts = [`${STATUS_WORDS[status]}: ${name}${totalText(result)}, after ${evaluations} evaluations.`];
  if (result.status === "not-found" || result.status === "interrupted") parts.push(result.message);
  const rows = energyRows(result);
  if (system && !seen.has(systemLine(system))) rows.unshift(["system", systemText(system)]);
  if (rows.length > 0) parts.push(table(rows, INDENT));
  if (trajectories.length > 1) {
    const least = result.problem?.time === undefined ? "action" : "∫ (K − V) dt";
    parts.push(overview(result), `The first, which has the least ${least}:`);
  }
  if (trajectories.length > 0) {
    const [first] = trajectories;
    const events = first.mechanism ? mechanismRows(first.mechanism) : [];
    parts.push(facts(first, units), ...(events.length > 0 ? [table(events, INDENT)] : []));
    parts.push(evidence(first), samples(first, result));
    if (first.proof) parts.push(proofLines(first.proof).join("\n"));
  }
  const notes = (result.notes ?? [])
    .filter((note) => !(note.startsWith(ENERGY_CHOSEN) && system?.kineticEnergy !== undefined))
    .map(noteText)
    .filter((line) => !seen.has(line));
  if (notes.length > 0) parts.push(notes.join("\n"));
  return parts.join("\n\n");
}

/** The total energy, if the user gave it, or if it is that of a trajectory and no row gives the kinetic energy. */
function totalText({ energy, problem, system, trajectories, units = {} }: Summarised): string {
  const wanted =
    problem?.energy !== undefined || (trajectories.length > 0 && system?.kineticEnergy === undefined);
  return wanted && energy !== undefined ? ` at energy ${measured(energy, units.energy, 9)}` : "";
}

function energyRows({ system, barrier, notes = [], units = {} }: Summarised): string[][] {
  const inUnits = (value: number): string =>
    measured(value, units.energy, 4) + (system ? ` (${digits(value * KCAL_PER_EV, 3)} kcal/mol)` : "");
  const chosen = notes.some((note) => note.startsWith(ENERGY_CHOSEN)) ? " (chosen)" : "";
  const kinetic = system?.kineticEnergy;
  const margin =
    barrier && kinetic !== undefined && kinetic > barrier.height ? kinetic - barrier.height : undefined;
  const above = margin === undefined ? "" : `, ${measured(margin, units.energy, 3)} above the barrier`;
  const rows = [
    barrier && ["barrier", `${inUnits(barrier.height)} above the start`],
    ...(barrier?.intermediates ?? []).map(({ height }) => [
      "intermediate",
      `a minimum at ${inUnits(height)}`,
    ]),
    kinetic !== undefined && ["kinetic energy", `${inUnits(kinetic)} at the start${above}${chosen}`],
  ];
  return rows.filter((row) => Array.isArray(row));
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

function actionUnit({ energy, time }: Units): string | undefined {
  return energy && time && `${energy} ${time}`;
}

function overview({ trajectories, units = {} }: Summarised): string {
  const gaps = trajectories.some(({ gap }) => gap?.some(Boolean));
  const rows = trajectories.slice(0, SHOWN_TRAJECTORIES).map((trajectory, index) => {
    const gap = (trajectory.gap ?? [0, 0]).map((distance) => digits(distance, 3));
    return [...overviewRow(trajectory, index), ...(gaps ? gap : [])];
  });
  const header = [
    "",
    headed("flight time", units.time),
    headed("action", actionUnit(units)),
    "Morse index",
    "isolated",
  ];
  if (trajectories[0].proof) header.push("proved");
  if (gaps) header.push(headed("gap at start", units.length), "at end");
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
  const { time, action, proof } = trajectory;
  return [
    String(index + 1),
    ...[time, action].map((value) => value.toPrecision(trustedDigits(trajectory))),
    indexText(trajectory),
    isolation(trajectory) ?? "unknown",
    ...(proof ? [proof.proved ? "yes" : "no"] : []),
  ];
}

function indexText({ morseIndex, morseIndexEstimated }: TrajectoryData): string {
  return `${morseIndex}${morseIndexEstimated ? " (estimate)" : ""}`;
}

/** The count of the Morse index is what shows a trajectory to be isolated, so an estimate cannot. */
function isolation({ isolated, morseIndexEstimated }: TrajectoryData): "yes" | "no" | undefined {
  if (!isolated) return "no";
  return morseIndexEstimated ? undefined : "yes";
}

function facts(trajectory: TrajectoryData, units: Units): string {
  const { time, action, gap = [0, 0], evidence } = trajectory;
  const isolated = isolation(trajectory);
  const [atFrom, atTo] = gap.map((distance) => measured(distance, units.length, 3));
  return table(
    [
      ["flight time", measured(time, units.time, trustedDigits(trajectory))],
      ["action", measured(action, actionUnit(units), trustedDigits(trajectory))],
      ...(gap.some(Boolean) ? [["gap", `${atFrom} at the start, ${atTo} at the end`]] : []),
      ["Morse index", indexText(trajectory)],
      ...(isolated ? [["isolated", isolated === "no" ? NOT_ISOLATED : isolated]] : []),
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
    Number(evidence.tolerance.toPrecision(6)).toExponential(),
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
