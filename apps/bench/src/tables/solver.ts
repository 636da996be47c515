import { digits } from "@birkhoff/report";
import type { FlownReport } from "../flown/benchmark.ts";
import { type Missing, measuredOnly, reasonsOf } from "../measure/allowance.ts";
import { median } from "../measure/statistics.ts";
import type { Comparison, PeerOutcome } from "../peer/comparison.ts";
import type { FactorisationRates } from "../peer/lapack.ts";
import type { Ablation } from "../speed/ablation.ts";
import type { CommandRow, EasyCommand } from "../speed/command.ts";
import type { LiveStudy } from "../speed/live.ts";
import { count, type Summary, short, type Table } from "./table.ts";

export function scipySummary({ shortest, transitions, openblas }: Comparison): Summary {
  const rows = shortest.map(({ name, ours, scipy }) => {
    const theirs = scipy.outcome === "solved" ? scipy : undefined;
    const ratio = (key: "seconds" | "evaluations"): string => short(theirs && theirs[key] / ours[key]);
    const times = [short(1000 * ours.seconds), short(theirs && 1000 * theirs.seconds), ratio("seconds")];
    const counts = [count(ours.evaluations), count(theirs?.evaluations), ratio("evaluations")];
    return [name, ...times, ...counts, short(theirs?.tolerance)];
  });
  const others = [...shortest.filter(({ scipy }) => scipy.outcome !== "solved"), ...transitions];
  return {
    method: `Both are warm, and each time is a median. Ours is the public solve with default options, its check included.
SciPy has vectorised functions, analytic Jacobians, the straight line as its guess, the loosest tolerance whose flight time is right to 1e-8,
and the best of four starting meshes, for time and for evaluations apart. Its evaluations leave out the points at which it asks for the Jacobian.${
      openblas.length > 0 ? ` It ran with ${openblas.join(" and ")}.` : ""
    }`,
    tables: [
      [
        [
          "problem",
          "ours (ms)",
          "SciPy (ms)",
          "ratio",
          "our evaluations",
          "SciPy's",
          "ratio",
          "SciPy's tolerance",
        ],
        ...rows,
      ],
      [
        ["harder problem", "SciPy, from the best of its meshes"],
        ...others.map(({ name, scipy }) => [name, outcomeText(scipy)]),
      ],
    ],
  };
}

function outcomeText(scipy: PeerOutcome): string {
  switch (scipy.outcome) {
    case "solved":
      return `Solved in ${short(1000 * scipy.seconds)} ms.`;
    case "other":
      return `Found another trajectory, with action ${digits(scipy.action, 5)}.`;
    case "failed":
      return `Failed. ${scipy.reason}`;
    case "unfinished":
      return "Not solved in the time allowed.";
  }
}

export function commandSummary(command: EasyCommand): Summary {
  return {
    method: `birkhoff solve on an easy problem, from the start of the process to its end, as a median. Node alone takes ${short(command.nodeSeconds)} s.`,
    tables: [commandTable([command])],
  };
}

export function transitionsSummary(rows: readonly (CommandRow | Missing)[]): Summary {
  return {
    method: "Each is one run of birkhoff solve, from the start of the process to its end.",
    tables: [commandTable(measuredOnly(rows))],
    gaps: reasonsOf(rows),
  };
}

function commandTable(rows: readonly CommandRow[]): Table {
  return [
    ["problem", "time (s)", "evaluations", "Morse index", "action", "action on record"],
    ...rows.map((row) => [
      row.name,
      short(row.seconds),
      count(row.evaluations),
      short(row.morseIndex),
      row.action === undefined ? row.status : digits(row.action, 8),
      digits(row.recordedAction, 8),
    ]),
  ];
}

export function flownSummary({
  count: total,
  solved,
  falselySolved,
  noMoreAction,
  rows,
}: FlownReport): Summary {
  const seconds = rows.map((row) => row.seconds);
  return {
    method:
      "Each is the two ends of a flight from a random state, so it has an answer. A third integrator replays what is found.",
    tables: [
      [
        [
          "problems",
          "solved",
          "falsely solved",
          "no more action than the flight",
          "median time (s)",
          "longest (s)",
        ],
        [
          ...[total, solved, falselySolved, noMoreAction].map(count),
          short(median(seconds)),
          short(Math.max(...seconds)),
        ],
      ],
    ],
  };
}

export function ablationSummary({ sets, rows }: Ablation): Summary {
  const cells = rows.map(({ without = "nothing", cells }) => [
    without,
    ...cells.map(({ solved, lowest, evaluations }, k) => {
      return `${solved}, ${lowest}, ${digits(evaluations / rows[0].cells[k].evaluations, 2)}×`;
    }),
  ]);
  return {
    method: `The search, with one part left out at a time. A cell gives the problems solved, those with the lowest action that any row found,
and the evaluations over those of the whole search, failures included.`,
    tables: [[["left out", ...sets.map(({ name, problems }) => `${name} (${problems})`)], ...cells]],
  };
}

export function liveSummary({ opening, drag }: LiveStudy): Summary {
  const [cold, usual, longest] = [opening, drag.median, drag.longest].map((seconds) =>
    seconds < Infinity ? short(1000 * seconds) : "none found",
  );
  return {
    method: `The time to the first checked trajectory on Müller–Brown at energy -20, by the function that the page's worker calls. It runs here in Node, and leaves out the drawing.`,
    tables: [
      [
        ["on opening (ms)", "steps of a drag", "followed", "median (ms)", "longest (ms)"],
        [cold, count(drag.steps), count(drag.found), usual, longest],
      ],
    ],
  };
}

export function kernelsSummary(rows: readonly FactorisationRates[]): Summary {
  const cells = rows.map(({ size, width, damped, ours, lapack }) => [
    damped ? "complex" : "real",
    ...[size, width].map(count),
    ...[ours, lapack, ours / lapack].map(short),
  ]);
  return {
    method:
      "Our banded factorisation beside LAPACK's banded Cholesky, through SciPy. They take turns on one thread, and each has its best time.",
    tables: [[["matrix", "rows", "band", "ours (GFLOP/s)", "LAPACK (GFLOP/s)", "ratio"], ...cells]],
  };
}
