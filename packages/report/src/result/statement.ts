import { STATUS_WORDS } from "@birkhoff/core";
import { type Content, type Markup, markup, oneLine } from "../page/markup.ts";
import { measured } from "../page/numbers.ts";
import { facts, table, verdict } from "../page/page.ts";
import type { StoredResult, Subject } from "./subject.ts";

// What a page says in words: the outcome at its head, and the problem at its foot.

const LONGEST_ENTRY = 4000;

export function headline({ status }: StoredResult, subject: Subject): string {
  return STATUS_WORDS[status] + atEnergy(subject);
}

function atEnergy({ energy, units }: Subject): string {
  return energy === undefined ? "" : ` at energy ${measured(energy, units.energy, 9)}`;
}

export function outcome(result: StoredResult, subject: Subject): Content {
  const { status, evaluations, problem, barrier, system, notes = [] } = result;
  const { units } = subject;
  const remarks = [
    problem?.time !== undefined && `The flight time was fixed at ${measured(problem.time, units.time, 9)}.`,
    barrier && `The barrier is ${measured(barrier.height, units.energy, 4)} above the start.`,
    system && (system.charge || system.spin) && `Charge ${system.charge}, unpaired electrons ${system.spin}.`,
  ].filter(Boolean);
  return [
    problem?.description && markup`<p>${problem.description}</p>\n`,
    markup`<p>${verdict(status === "solved", STATUS_WORDS[status])}${atEnergy(subject)}, after ${evaluations} evaluations of the potential. ${remarks.join(" ")}</p>\n`,
    result.status !== "solved" && markup`<p class="message">${result.message}</p>\n`,
    notes.map((note) => markup`<p class="aside">${note}</p>\n`),
  ];
}

export function problemSection({ problem, tried = [] }: StoredResult): Content {
  const { potential = {}, description: _, ...settings } = problem ?? {};
  const entries = [...Object.entries(potential), ...Object.entries(settings)]
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [key, entryText(value)] as const);
  const attempts = tried.map(({ source, guesses, converged }) => [source, guesses, converged]);
  return [
    entries.length > 0 && markup`<h2>The problem</h2>${facts(entries)}`,
    attempts.length > 0 && markup`<h2>The search</h2>${table(["source", "guesses", "converged"], attempts)}`,
  ];
}

function entryText(value: unknown): Markup {
  const text = typeof value === "string" ? value : JSON.stringify(value, undefined, 1);
  return markup`<code>${oneLine(text.replace(/(?<=\[)\n *|\n *(?=\])/g, ""), LONGEST_ENTRY)}</code>`;
}
