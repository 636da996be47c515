import { type Proof, type TrajectoryData, trustedDigits, type Units } from "@birkhoff/core";
import { type Content, type Markup, markup } from "../page/markup.ts";
import { actionUnit, digits, headed, measured, morseText } from "../page/numbers.ts";
import { facts, table, verdict } from "../page/page.ts";

export function inBrief(trajectory: TrajectoryData, units: Units): string {
  const { time, action } = trajectory;
  const significant = Math.min(6, trustedDigits(trajectory));
  return `flight time ${measured(time, units.time, significant)}, action ${measured(action, actionUnit(units), significant)}, Morse index ${morseText(trajectory)}`;
}

export function overview(trajectories: readonly TrajectoryData[], units: Units): Markup {
  const proofs = trajectories.some(({ proof }) => proof);
  const energies = new Set(trajectories.map(({ energy }) => energy)).size > 1;
  const header = ["", headed("flight time", units.time), headed("action", actionUnit(units)), "Morse index"];
  const rows = trajectories.map((one, rank) => [
    rank + 1,
    digits(one.time, trustedDigits(one)),
    digits(one.action, trustedDigits(one)),
    morseText(one),
    ...(energies ? [digits(one.energy ?? Number.NaN, trustedDigits(one))] : []),
    ...(proofs ? [one.proof?.proved ? "yes" : "no"] : []),
  ]);
  return table(
    [...header, ...(energies ? [headed("energy", units.energy)] : []), ...(proofs ? ["proved"] : [])],
    rows,
  );
}

export function particulars(trajectory: TrajectoryData, units: Units): Markup {
  const { time, action, energy, gap, isolated, morseIndexEstimated, source } = trajectory;
  return markup`<div><h3>The trajectory</h3>${facts([
    ["flight time", measured(time, units.time, trustedDigits(trajectory))],
    ["action", measured(action, actionUnit(units), trustedDigits(trajectory))],
    ["total energy", energy !== undefined && measured(energy, units.energy, 9)],
    [
      "gap",
      gap?.some((size) => size > 0) &&
        `${measured(gap[0], units.length, 2)} at from, ${measured(gap[1], units.length, 2)} at to`,
    ],
    ["Morse index", morseText(trajectory)],
    [
      "isolated",
      isolated
        ? !morseIndexEstimated && "yes"
        : "no: it is one of a continuous family, or two trajectories merge in it",
    ],
    ["found from", source],
  ])}</div>`;
}

export function evidenceOf({ evidence }: TrajectoryData): Markup {
  const { tolerance, errorEstimate, energyDrift, checkMiss, checkLegs, amplification, nodes } = evidence;
  const row = (name: string, value: number): Content[] => [
    name,
    digits(value, 2),
    digits(tolerance),
    verdict(value <= tolerance, value <= tolerance ? "✓" : "✗"),
  ];
  const rows = [
    row("error estimate", errorEstimate),
    row("energy drift", energyDrift),
    row("miss of the independent check", checkMiss),
  ];
  const legs = checkLegs > 1 ? `in ${checkLegs} legs` : "in one flight";
  return markup`<div><h3>Evidence</h3>${table(["relative error", "measured", "tolerance", ""], rows)}
<p class="aside">Solved on ${nodes} nodes, then replayed ${legs} by a different integrator.
The amplification of an error at the launch is ${digits(amplification, 2)}.</p></div>`;
}

export function proofOf(proof: Proof, units: Units): Markup {
  if (!proof.proved) return markup`<h3>Proof</h3><p>${verdict(false, "Not proved.")} ${proof.reason}</p>`;
  return markup`<h3>Proof</h3><p>${verdict(true, "Proved.")} ${proof.statement}</p>${facts([
    ["exact flight time", `in [${proof.time.join(", ")}] ${units.time ?? ""}`],
    [
      "distance",
      `at most ${measured(roundedUp(proof.distance), units.length, 2)} from every reported position`,
    ],
  ])}`;
}

/** A bound must not shrink when it is cut to two digits. */
function roundedUp(bound: number): number {
  return Number(bound.toPrecision(2)) >= bound ? bound : bound * 1.05;
}
