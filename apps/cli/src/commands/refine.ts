import { refinementFailure } from "@birkhoff/api/problem/lattice";
import { cheapProblem } from "@birkhoff/api/problem/open";
import {
  type Admissibility,
  type Constant,
  type Level,
  type Refinement,
  refine,
} from "@birkhoff/core/lattice";
import { withProblemFile } from "../files/problem-file.ts";
import { EXIT_CODES } from "../program/outcome.ts";
import { interruption } from "../terminal/interruption.ts";
import { statusLine } from "../terminal/progress.ts";
import { print, printJson, warn } from "../terminal/streams.ts";
import { digits, table } from "../terminal/table.ts";

export interface RefineFlags {
  readonly json?: boolean;
  readonly m0?: number;
  readonly levels?: number;
  readonly evaluations?: number;
  readonly seconds?: number;
}

const IDLE_ADVICE =
  "No node moved on the last level. Unless the path is straight, zeta is still too long: raise --m0 or --levels.";

export async function run(file: string, flags: RefineFlags): Promise<number> {
  const refinement = await refineFile(file, flags).catch(refinementFailure);
  const { admissibility, levels, message, status } = refinement;
  if (flags.json) {
    printJson(refinement);
  } else {
    if (levels.length > 0) print(`${levelTable(levels)}\n`);
    if (admissibility) print(admissibilityText(admissibility));
    if (message) warn(`birkhoff: ${message}`);
  }
  return EXIT_CODES[status];
}

function refineFile(file: string, { m0, levels, evaluations, seconds }: RefineFlags): Promise<Refinement> {
  return withProblemFile(file, async ({ boundary }, source) => {
    const progress = statusLine();
    const refinement = await refine(cheapProblem(boundary, "refine"), {
      m0,
      levels,
      signal: interruption(),
      budget: { evaluations, seconds },
      observer: { onSweep: ({ segments }) => progress.show(`shortening a polygon of ${segments} segments`) },
    });
    progress.clear();
    const { message, field = [] } = refinement;
    const inFile = message !== undefined && field[0] !== "m0" && field[0] !== "levels";
    return inFile ? { ...refinement, message: source.locate(message, field) } : refinement;
  });
}

function levelTable(levels: readonly Level[]): string {
  const last = levels[levels.length - 1];
  const idle = last.moves === 0 && last.positions[0].length > 1;
  const rows = table([
    ["level", "epsilon", "zeta", "moves", "sweeps", "evaluations", "length", "time"],
    ...levels.map((level) => [
      String(level.level),
      digits(level.epsilon, 4),
      digits(level.zeta, 4),
      ...[level.moves, level.sweeps, level.evaluations].map(String),
      digits(level.length, 10),
      digits(level.time),
    ]),
  ]);
  return idle ? `${rows}\n\n${IDLE_ADVICE}` : rows;
}

function admissibilityText({ admissible, rigorous, region, constants, conditions }: Admissibility): string {
  const row = (symbol: string, meaning: string, { value, rigorous: sure }: Constant): string[] => [
    symbol,
    meaning,
    digits(value, 4),
    sure ? "rigorous" : "estimate",
  ];
  const reachesBoundary = constants.curvatureBound.value === Infinity;
  const verdict = admissible
    ? `Admissible: the theorem says that the levels converge${rigorous ? "" : ", if the estimates hold"}.`
    : "Not admissible: the theorem says nothing of this run.";
  return [
    `Constants, mass-weighted, within ${digits(region.halfWidth, 4)} of the chord${reachesBoundary ? " (which comes too near V = E for any to be finite)" : ""}:`,
    table(
      [
        row(
          "H",
          `Hölder constant of grad h, for exponent ${digits(constants.exponent, 3)}`,
          constants.holderConstant,
        ),
        row("N", "bound on second difference quotients", constants.curvatureBound),
        row("ℓ0", "bound on half the chord", constants.halfChordLimit),
        row("2ℓ0", "longest chord that the theorem covers", constants.longestChord),
      ],
      "  ",
    ),
    "",
    table([
      ["condition", "value", "bound", "holds"],
      ...conditions.map(({ statement, value, bound, holds }) => [
        statement,
        digits(value, 4),
        digits(bound, 4),
        holds ? "yes" : "no",
      ]),
    ]),
    "",
    verdict,
  ].join("\n");
}
