import { checkProblem } from "@birkhoff/api/problem/check";
import { messageOf } from "@birkhoff/core";
import { effect } from "@preact/signals";
import type { PlaneProblem } from "../worker/plane-problem.ts";
import { box, load, notice, problem, view } from "./problem.ts";
import { START } from "./start.ts";

/** Browsers refuse to change the address many times a second. */
const WRITE_MS = 250;
const LONGEST_LINK = 200_000;

/** Keeps the state after the `#` of the address, as JSON. */
export function keepAddress(): void {
  readAddress();
  addEventListener("hashchange", readAddress);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let writtenAt = -Infinity;
  effect(() => {
    const address = link();
    const write = (): void => {
      writtenAt = performance.now();
      history.replaceState(null, "", address);
    };
    clearTimeout(timer);
    timer = setTimeout(write, writtenAt + WRITE_MS - performance.now());
  });
}

export function link(): string {
  const { guesses: _, ...shared } = problem.value;
  const state = new URLSearchParams({ problem: JSON.stringify(shared), view: view.value });
  if (box.value) state.set("box", [...box.value.lower, ...box.value.upper].join("_"));
  return new URL(`#${state}`, location.href).href;
}

function readAddress(): void {
  if (location.hash.length <= 1) return;
  try {
    if (location.hash.length > LONGEST_LINK) throw new Error("It is too long.");
    const state = new URLSearchParams(location.hash.slice(1));
    const corners = (state.get("box") ?? "").split("_").map(Number);
    const [lower, upper] = [corners.slice(0, 2), corners.slice(2)];
    const isBox =
      corners.length === 4 && corners.every(Number.isFinite) && lower.every((x, k) => x < upper[k]);
    load(linkedProblem(JSON.parse(state.get("problem") ?? "")), isBox ? { lower, upper } : undefined);
    view.value = state.get("view") === "method" ? "method" : "trajectories";
  } catch (error) {
    const why = error instanceof SyntaxError ? "It is cut short or damaged." : messageOf(error);
    notice.value = `The link was not used. ${why}`;
  }
}

/** A link is checked like a file. It may name no code but the plugin that is in this page already. */
function linkedProblem(typed: unknown): PlaneProblem {
  const linked = checkProblem(typed);
  const { potential, from, to } = linked;
  const own = START.problem?.potential;
  const isOwn = own && "module" in own && "module" in potential && own.module === potential.module;
  if ("engine" in potential || ("module" in potential && !isOwn))
    throw new Error("It names a plugin or an engine that this page does not hold.");
  if (![from, to].every((end) => Array.isArray(end) && end.length === 2))
    throw new Error("Its ends must have two coordinates each.");
  return linked as PlaneProblem;
}
