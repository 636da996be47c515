import type { Units } from "@birkhoff/core";
import {
  type Content,
  columns,
  digits,
  figure,
  headed,
  markup,
  measured,
  SERIES_COLOURS,
  seriesChart,
  table,
} from "@birkhoff/report";
import { type Missing, measuredOnly } from "../measure/allowance.ts";
import { type AccuracyStudy, ROUNDING } from "../potential/accuracy.ts";
import { SEARCH_EVALUATIONS, type SearchStudy } from "../potential/search.ts";
import type { PotentialStudy } from "../potential/study.ts";
import { count, exponentText, short } from "../tables/table.ts";
import { latticeSection, problemText } from "./lattice.ts";
import { ifMeasured, logLog } from "./parts.ts";

export function potentialSection(study: PotentialStudy, index: number): Content {
  const { name, description, dimension, units = {} } = study;
  return markup`<h2 id="potential-${index}">${name}</h2>
<p>${description && `${description}. `}Dimension ${dimension}.</p>
<h3>The lattice method on an admissible problem</h3>${ifMeasured(study.admissible, latticeSection)}
<h3>The lattice method on a problem of real size</h3>${ifMeasured(study.realSize, latticeSection)}
<h3>The solver's error against its effort</h3>${accuracySection(study.accuracy)}
<h3>The search, as the energy falls</h3>${ifMeasured(study.search, (search) => searchSection(search, units))}`;
}

function accuracySection(parts: readonly (AccuracyStudy | Missing)[]): Content {
  const studies = measuredOnly(parts);
  const chart = (
    title: string,
    key: "evaluations" | "seconds",
    x: { name: string; unit?: string },
  ): Content =>
    logLog(
      title,
      x,
      { name: "relative error" },
      studies.map(({ problem, rows, fits }) => ({
        label: problem.name.split(",")[0],
        points: rows.map((row) => [row[key], row.error]),
        fit: fits[key],
      })),
    );
  return [
    columns(
      chart("Against evaluations", "evaluations", { name: "evaluations" }),
      chart("Against time", "seconds", { name: "run time", unit: "s" }),
    ),
    parts.map((part) => ifMeasured(part, accuracyTable)),
  ];
}

function accuracyTable({ problem, morseIndex, guessed, rows, fits }: AccuracyStudy): Content {
  const cells = rows.map((row) => [
    short(row.tolerance),
    digits(row.error, 2),
    row.nodes,
    count(row.evaluations),
    short(1000 * row.seconds),
  ]);
  const orders = [fits.nodes, fits.evaluations, fits.seconds].map((fit) =>
    exponentText(fit && { ...fit, exponent: -fit.exponent }),
  );
  const order = fits.evaluations
    ? `order ${orders[1]} in evaluations`
    : `too few errors above ${ROUNDING} to fit an order`;
  return markup`<details><summary>${problem.name}: ${order}</summary>
<p class="aside">${problemText(problem)}. Morse index ${morseIndex}, from ${guessed ? "a rough copy of the answer" : "no guess"}.</p>
${table(["tolerance", "error", "nodes", "evaluations", "run time (ms)"], [...cells, ["order", "", ...orders]])}</details>\n`;
}

function searchSection({ problem, barrier, overPass, height, rows }: SearchStudy, units: Units): Content {
  const [floor, size] = [barrier, height].map((energy) => measured(energy, units.energy));
  const setting = overPass
    ? `The lowest saddle found is at ${floor}, which is ${size} above the lower end. The excess is the energy above the saddle, over that height.`
    : `No saddle was found between the ends. The excess is the energy above the higher end, ${floor}, in units of ${size}.`;
  const x = { name: "excess of energy" };
  const rate = seriesChart({
    x: { ...x, scale: "log" },
    y: { name: "solved", unit: "%", domain: [-5, 105] },
    series: [
      {
        colour: SERIES_COLOURS[2],
        look: "dotted-line",
        points: rows.map((row) => [row.excess, (100 * row.solved) / row.runs]),
      },
    ],
  });
  const effort = {
    label: "median of the solved",
    points: rows.map((row) => [row.excess, row.evaluations] as const),
  };
  const cells = rows.map((row) => [
    digits(row.energy),
    row.excess,
    `${row.solved} of ${row.runs}`,
    row.outOfTime,
    count(row.evaluations),
    short(1000 * row.seconds),
    short(row.morseIndex),
  ]);
  return [
    markup`<p class="aside">The ends of “${problem.name}”. ${setting} Each seed has ${count(SEARCH_EVALUATIONS)} evaluations,
fewer than a default run. A trajectory need not exist at every energy.</p>`,
    columns(
      figure({ title: "Success", drawing: rate }),
      logLog("Effort to the first trajectory", x, { name: "evaluations" }, [effort]),
    ),
    table(
      [
        headed("energy", units.energy),
        "excess",
        "solved",
        "out of time",
        "evaluations",
        "run time (ms)",
        "Morse index",
      ],
      cells,
    ),
  ];
}
