import { STATUS_WORDS, trustedDigits } from "@birkhoff/core";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { answer, shown, trajectories } from "../state/answer.ts";
import { count, notice, setEnergy } from "../state/problem.ts";
import { higherEnergy, mistake, surface } from "../state/surface.ts";

/** What the solver says of the present problem, and of no other. */
export function Outcome(): VNode {
  const { result, final } = answer.value ?? {};
  const trajectory = shown.value;
  const tone = !result ? "" : trajectory ? "good" : "bad";
  return (
    <section>
      <div role="status" class="outcome" aria-busy={!result}>
        <b class={`verdict ${tone}`}>{result ? STATUS_WORDS[result.status] : "Solving…"}</b>{" "}
        {trajectory && (
          <>
            <p class="time">
              <span>flight time</span>{" "}
              {trajectory.time.toPrecision(Math.min(7, Math.max(4, trustedDigits(trajectory))))}{" "}
              <span>{surface.value?.units.time}</span>
            </p>{" "}
            <p class="aside">{standing(trajectories.value.indexOf(trajectory), final)}</p>
          </>
        )}
        {result && result.status !== "solved" && (
          <p>{mistake.value ? "The potential has a mistake." : result.message}</p>
        )}
      </div>
      <Remedy />
      {notice.value && <p class="notice">{notice.value}</p>}
    </section>
  );
}

function standing(rank: number, final?: boolean): string {
  if (!final) return "Checked. The search goes on behind it…";
  if (rank > 0) return "Not the first in the list.";
  return count.value > 1 && trajectories.value.length === 1
    ? "The only one found."
    : "The best found. There may be others.";
}

/** An energy at which there is hope, where the present one has failed. */
function Remedy(): VNode | null {
  const result = answer.value?.result;
  const [aboveEnds, setAboveEnds] = useState<number>();
  useEffect(() => {
    setAboveEnds(undefined);
    if (result?.status === "invalid" && !mistake.value) higherEnergy("energyAboveEnds").then(setAboveEnds);
  }, [result]);
  const better = result?.status === "not-found" ? result.nearestEnergy : result && aboveEnds;
  if (better === undefined) return null;
  return (
    <button type="button" onClick={() => setEnergy(better)}>
      Try E = {better}
    </button>
  );
}
