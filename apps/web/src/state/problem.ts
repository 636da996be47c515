import type { Box } from "@birkhoff/core";
import { batch, computed, signal } from "@preact/signals";
import type { PlaneProblem } from "../worker/plane-problem.ts";
import { EXAMPLES } from "./examples.ts";

const USUAL_COUNT = 3;

/** What is asked now. It is replaced, never altered, so an answer is current if it holds this very object. */
export const problem = signal<PlaneProblem>(EXAMPLES[0].problem);
export const count = computed(() => problem.value.count ?? USUAL_COUNT);
export const view = signal<"trajectories" | "method">("trajectories");
/** What must be in the picture. Without it, the potential's own domain. */
export const box = signal<Box | undefined>(undefined);
/** Counts the problems loaded afresh, which owe nothing to the one before. */
export const loads = signal(0);
/** Something that the page did or refused, until the next change. */
export const notice = signal("");

export function load(fresh: PlaneProblem, shown?: Box): void {
  batch(() => {
    problem.value = fresh;
    box.value = shown;
    notice.value = "";
    loads.value++;
  });
}

/** From the first change on, the last solution takes the place of the file's guesses. */
export function change(changes: Partial<PlaneProblem>): void {
  const { guesses: _, ...kept } = problem.peek();
  batch(() => {
    problem.value = { ...kept, ...changes };
    notice.value = "";
  });
}

/** The keys that put a total energy in place of whatever fixed it before. */
export function totalEnergy(energy: number | undefined): Partial<PlaneProblem> {
  return { energy, kineticEnergy: undefined, aboveBarrier: undefined, time: undefined };
}

export function setEnergy(energy: number): void {
  change(totalEnergy(energy));
}
