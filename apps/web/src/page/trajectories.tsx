import type { Proof, TrajectoryData } from "@birkhoff/core";
import { digits, morseText } from "@birkhoff/report/page/numbers";
import type { VNode } from "preact";
import { askForProof, choose, isProving, shown, trajectories } from "../state/answer.ts";
import { problem } from "../state/problem.ts";
import { colourOf } from "./curves.tsx";

/** The trajectories found, and why the one on show is believed. */
export function TrajectoriesPanel(): VNode | null {
  const trajectory = shown.value;
  if (!trajectory) return null;
  return (
    <>
      <section class="arrives">
        <h2>{problem.value.time === undefined ? "By rising action" : "By Hamilton's action"}</h2>
        <div class="row heads" aria-hidden="true">
          <span />
          <span>action</span>
          <span>time</span>
          <span title="The number of independent ways to bend the path and lower its action">
            Morse index
          </span>
        </div>
        {trajectories.value.map((one, rank) => (
          <Row key={rank} trajectory={one} rank={rank} />
        ))}
      </section>
      <section class="arrives">
        <h2>Evidence</h2>
        <Evidence trajectory={trajectory} />
        <button type="button" class="primary" onClick={askForProof} aria-disabled={isProving.value}>
          {isProving.value ? "Proving…" : "Prove it"}
        </button>
        <div aria-live="polite">{trajectory.proof && <ProofText proof={trajectory.proof} />}</div>
      </section>
    </>
  );
}

function Row({ trajectory, rank }: { trajectory: TrajectoryData; rank: number }): VNode {
  const [action, time] = [trajectory.action, trajectory.time].map((value) => value.toPrecision(6));
  return (
    <button
      type="button"
      class="row"
      aria-label={`trajectory ${rank + 1}: action ${action}, time ${time}, Morse index ${morseText(trajectory)}`}
      aria-pressed={trajectory === shown.value}
      onClick={() => choose(trajectory)}
    >
      <svg viewBox="0 0 14 14" aria-hidden="true">
        <circle cx="7" cy="7" r="6" fill={colourOf(trajectory)} />
      </svg>
      <span>{action}</span> <span>{time}</span> <span>{morseText(trajectory)}</span>
    </button>
  );
}

function Evidence({ trajectory: { evidence, isolated } }: { trajectory: TrajectoryData }): VNode {
  const errors = [
    ["error estimate", evidence.errorEstimate],
    ["energy drift", evidence.energyDrift],
    ["miss of the replay", evidence.checkMiss],
  ] as const;
  return (
    <>
      <dl>
        {errors.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              {value.toExponential(1)}{" "}
              {value <= evidence.tolerance ? <b class="good">✓</b> : <b class="bad">✗</b>}
            </dd>
          </div>
        ))}
      </dl>
      <p class="aside">
        The tolerance is {digits(evidence.tolerance)}. The amplification of an error at the launch is{" "}
        {digits(evidence.amplification, 2)}.
        {!isolated && " This is one of a continuous family, or two trajectories merge in it."}
      </p>
    </>
  );
}

function ProofText({ proof }: { proof: Proof }): VNode {
  if (!proof.proved) {
    return (
      <p>
        <b class="bad">Not proved.</b> {proof.reason}
      </p>
    );
  }
  return (
    <>
      <p>
        <b class="good">Proved.</b> An exact solution lies beside this one, with its flight time in [
        {proof.time.join(", ")}].
      </p>
      <details class="aside">
        <summary>What exactly is proved</summary>
        {proof.statement}
      </details>
    </>
  );
}
