import { computed, effect, signal } from "@preact/signals";
import type { PlaneProblem } from "../worker/plane-problem.ts";
import type { Recording } from "../worker/shortening.ts";
import { energy } from "./answer.ts";
import { notice, problem, setEnergy, totalEnergy, view } from "./problem.ts";
import { Queue } from "./queue.ts";
import { higherEnergy } from "./surface.ts";

const STAGE_MS = 55;
/** The start and the end of a level are held for this many turns. */
const PAUSE = 6;
const LIKES_MOTION = !matchMedia("(prefers-reduced-motion: reduce)").matches;

const shortening = new Queue();
const latest = signal<{ problem: PlaneProblem; recording: Recording } | undefined>(undefined);
/** The problem before its energy was raised for the method, and after. */
let raised: { before: PlaneProblem; after: PlaneProblem } | undefined;

/** Whether things move by themselves: the particle, and the polygon. */
export const playing = signal(LIKES_MOTION);
export const recording = computed(() =>
  latest.value?.problem === problem.value ? latest.value.recording : undefined,
);
export const position = signal(0);
export const stage = computed(() => recording.value?.stages.at(position.value));

/** Where the method fails at the present energy, that is raised for as long as its view shows. */
export async function showView(next: typeof view.value): Promise<void> {
  [view.value, playing.value] = [next, LIKES_MOTION];
  if (next === "trajectories") {
    if (raised?.after === problem.value) [problem.value, notice.value] = [raised.before, ""];
    return;
  }
  const [before, needed] = [problem.value, await higherEnergy("energyForMethod", atItsEnergy())];
  if (needed === undefined || view.value !== "method") return;
  setEnergy(needed);
  raised = { before, after: problem.value };
  notice.value = `The energy was raised to ${needed} for this view. Much lower, the polygon runs into the forbidden region.`;
}

function atItsEnergy(): PlaneProblem {
  return { ...problem.value, ...totalEnergy(energy.value) };
}

export function keepShortening(): void {
  effect(() => {
    const asked = problem.value;
    if (view.value !== "method" || energy.value === undefined) return shortening.cancel();
    shortening.run("shorten", atItsEnergy()).then((reply) => {
      if (!reply || asked !== problem.value || view.value !== "method") return;
      position.value = 0;
      latest.value = { problem: asked, recording: reply.value ?? { stages: [], message: reply.fault } };
    });
  });
  effect(() => {
    const [stages, at] = [recording.value?.stages ?? [], position.value];
    if (!playing.value || view.value !== "method" || at >= stages.length - 1) return undefined;
    const turns = stages[at].node === undefined ? PAUSE : Math.max(1, 4 - stages[at].level);
    const timer = setTimeout(() => position.value++, turns * STAGE_MS);
    return () => clearTimeout(timer);
  });
}
