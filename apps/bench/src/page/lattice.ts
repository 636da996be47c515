import type { Constant } from "@birkhoff/core/lattice";
import { type Content, columns, digits, markup, table, verdict } from "@birkhoff/report";
import type { LatticeStudy } from "../potential/lattice.ts";
import type { Stated } from "../potential/problems.ts";
import { count, exponentText, short } from "../tables/table.ts";
import { type Fitted, logLog } from "./parts.ts";

export const SPACING = { name: "spacing ε" };
const SHOWN_COORDINATES = 4;

export function problemText({ name, from, to, energy }: Stated): string {
  const point = (q: readonly number[]): string =>
    `(${q
      .slice(0, SHOWN_COORDINATES)
      .map((x) => digits(x, 5))
      .join(", ")}${q.length > SHOWN_COORDINATES ? ", …" : ""})`;
  return `“${name}”: from ${point(from)} to ${point(to)} at energy ${digits(energy)}`;
}

export function againstSpacing(study: LatticeStudy, key: keyof LatticeStudy["fits"], label: string): Fitted {
  return { label, points: study.levels.slice(1).map((row) => [row.epsilon, row[key]]), fit: study.fits[key] };
}

export function latticeSection(study: LatticeStudy): Content {
  const { problem, admissibility, reference, stopped } = study;
  const { admissible, conditions } = admissibility;
  const failing = conditions.filter(({ holds }) => !holds).map(({ name }) => name);
  const why = admissible
    ? "The convergence theorem covers it."
    : `The conditions that fail: ${failing.join(", ")}.`;
  const effort = (["evaluations", "moves", "sweeps"] as const).map((key) => againstSpacing(study, key, key));
  return [
    markup`<p>${verdict(admissible, admissible ? "Admissible." : "Not admissible.")} ${why}</p>
<p class="aside">${problemText(problem)}. Errors are from the ${reference}. ${stopped}
${study.levels.every(({ moves }) => moves === 0) && "No node moved: the true curve is too near the chord for these lattices."}</p>`,
    constantsTable(study),
    columns(
      logLog("Error", SPACING, { name: "L² error" }, [againstSpacing(study, "error", "exponent")]),
      logLog("Effort", SPACING, { name: "count on the level" }, effort),
    ),
    levelsTable(study),
  ];
}

function constantsTable({ admissibility: { constants, region, rigorous } }: LatticeStudy): Content {
  const named: [string, Constant][] = [
    ["sup |grad h|", constants.gradientBound],
    ["sup |Hess h|", constants.hessianBound],
    ["Hölder constant H", constants.holderConstant],
    ["N", constants.curvatureBound],
    ["ℓ0", constants.halfChordLimit],
  ];
  const row = (name: string, key: "value" | "sampled"): Content[] => [
    name,
    ...named.map(([, constant]) => short(constant[key])),
    short(region.halfChord),
  ];
  const rows = rigorous
    ? [row("rigorous bound", "value"), row("sampled", "sampled")]
    : [row("estimate", "value")];
  return table(["", ...named.map(([name]) => name), "half chord ℓ"], rows);
}

export function levelsTable({ levels, fits }: LatticeStudy): Content {
  const rows = levels.map((row) => [
    row.level,
    ...[row.epsilon, row.zeta, row.error].map(short),
    digits(row.length, 10),
    ...[row.moves, row.sweeps, row.evaluations].map(count),
    short(1000 * row.seconds),
    digits(row.time, 6),
  ]);
  const [error, ...effort] = [fits.error, fits.moves, fits.sweeps, fits.evaluations, fits.seconds].map(
    exponentText,
  );
  return table(
    ["level", "ε", "ζ", "error", "length", "moves", "sweeps", "evaluations", "run time (ms)", "flight time"],
    [...rows, ["exponent", "", "", error, "", ...effort, ""]],
  );
}
