import type { Proof, TrajectoryData } from "@birkhoff/core";
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Reply } from "../worker/jobs.ts";
import type { PlaneProblem, PlaneResult } from "../worker/plane-problem.ts";
import { count, loads, problem } from "./problem.ts";
import { Queue } from "./queue.ts";

/** The full search waits for the hand to rest, so as to leave the processor to the drag. */
const REST_MS = 120;

interface Answer {
  readonly problem: PlaneProblem;
  readonly result: PlaneResult;
  /** Whether the search has ended. */
  readonly final: boolean;
}

const [following, searching, proving] = [new Queue(), new Queue(), new Queue()];
const latest = signal<Answer | undefined>(undefined);
/** The trajectory that the reader chose, followed from problem to problem. Without one, the first is shown. */
const chosen = signal<TrajectoryData | undefined>(undefined);
const proofWantedFor = signal<PlaneProblem | undefined>(undefined);

/** The answer to the present problem, once there is one. Nothing else may be shown as an answer. */
export const answer = computed(() => (latest.value?.problem === problem.value ? latest.value : undefined));
export const trajectories = computed(() => answer.value?.result.trajectories ?? []);
export const shown = computed(() => trajectories.value.find(isChosen) ?? trajectories.value.at(0));
/** The last solution of any problem: the next guess, and a faint line until that has converged. */
export const lastSolution = signal<TrajectoryData | undefined>(undefined);
/** Where the problem gives it in another way, the energy is known only from the answer. */
export const energy = computed(() => {
  const found = shown.value?.energy ?? answer.value?.result.energy;
  return problem.value.energy ?? (found && Number(found.toPrecision(9)));
});
export const isProving = computed(() => proofWantedFor.value === problem.value && !shown.value?.proof);

export function choose(trajectory: TrajectoryData): void {
  chosen.value = trajectory === trajectories.peek()[0] ? undefined : trajectory;
  lastSolution.value = trajectory;
}

/** Also proves whichever trajectory of this problem is shown later. */
export function askForProof(): void {
  proofWantedFor.value = problem.peek();
}

export function keepSolving(): void {
  effect(() => {
    loads.value;
    chosen.value = lastSolution.value = undefined;
  });
  effect(() => {
    const asked = problem.value;
    untracked(() => solve(asked));
  });
  effect(() => {
    const trajectory = shown.value;
    if (trajectory && isProving.value) prove(problem.peek(), trajectory);
  });
}

async function solve(asked: PlaneProblem): Promise<void> {
  const [load, wanted] = [loads.value, count.value];
  const overtaken = (): boolean => problem.value !== asked;
  searching.cancel();
  proving.cancel();
  const first = await following.run("firstTrajectory", { problem: asked, last: lastSolution.value });
  const [found] = first?.value?.trajectories ?? [];
  if (found && loads.value === load) {
    lastSolution.value = found;
    chosen.value &&= found;
  }
  if (!first || overtaken()) return;
  if (found || first.fault || first.value?.status === "invalid") record(asked, resultOf(first), !found);
  await new Promise((resume) => setTimeout(resume, REST_MS));
  // A few come much sooner than all, especially where no more exist. But they might hide the reader's choice.
  for (const size of [...(chosen.value ? [] : [1, 2].filter((few) => few < wanted)), wanted]) {
    if (overtaken() || answer.value?.final) return;
    const reply = await searching.run("search", { problem: asked, count: size, known: trajectories.value });
    if (!reply || overtaken()) return;
    const result = resultOf(reply);
    const { length } = result.trajectories;
    record(asked, length > 0 ? result : (answer.value?.result ?? result), size === wanted || length < size);
  }
}

function resultOf(reply: Reply<"search">): PlaneResult {
  return (
    reply.value ?? { format: 1, status: "failed", message: reply.fault, evaluations: 0, trajectories: [] }
  );
}

function record(asked: PlaneProblem, result: PlaneResult, final: boolean): void {
  batch(() => {
    latest.value = { problem: asked, result, final };
    chosen.value = result.trajectories.find(isChosen);
    lastSolution.value = shown.value ?? lastSolution.value;
  });
}

/** Two searches give one trajectory only to within the tolerance. Mirror images differ in their launch. */
function isChosen({ time, velocities: [launch], evidence }: TrajectoryData): boolean {
  if (!chosen.value) return false;
  const [other] = chosen.value.velocities;
  const turn = Math.hypot(launch[0] - other[0], launch[1] - other[1]) / Math.hypot(...launch);
  return Math.max(turn, Math.abs(chosen.value.time / time - 1)) < 100 * evidence.tolerance;
}

async function prove(asked: PlaneProblem, trajectory: TrajectoryData): Promise<void> {
  const reply = await proving.run("prove", { problem: asked, trajectory });
  const current = answer.peek();
  if (!reply || !current?.result.trajectories.includes(trajectory)) return;
  const proof: Proof = reply.value ?? { proved: false, reason: reply.fault };
  const proved = current.result.trajectories.map((one) => (one === trajectory ? { ...one, proof } : one));
  record(asked, { ...current.result, trajectories: proved }, current.final);
}
