import { measuredOnly } from "../measure/allowance.ts";
import type { PaperStudy } from "../paper.ts";
import type { PotentialStudy } from "../potential/study.ts";
import { count, exponentText, type Summary, type Table } from "./table.ts";

/** Rate and effort across the potentials. Each has a row for either problem of the lattice method. */
export function ratesSummary(potentials: readonly PotentialStudy[]): Summary {
  const rows = potentials.flatMap(({ name, dimension, admissible, realSize, accuracy }) => {
    const [easy] = accuracy;
    const fit = "missing" in easy ? undefined : easy.fits.evaluations;
    const usual = "missing" in easy ? undefined : easy.rows.find(({ tolerance }) => tolerance === 1e-8);
    const solver = [exponentText(fit && { ...fit, exponent: -fit.exponent }), count(usual?.evaluations)];
    return [
      [name, count(dimension), "real size", ...latticeCells(realSize), ...solver],
      [name, count(dimension), "admissible", ...latticeCells(admissible), "", ""],
    ];
  });
  const lattice = ["power of error", "power of moves", "last level", "its evaluations"];
  return {
    method: `The lattice method's error and moves, as powers of its spacing ε, on a problem of real size and on one that the theorem covers.
In the limit the powers are 0.585 and -3. The last two columns are the working solver on the same problem:
the order at which its error falls with its evaluations, and how many it takes at a tolerance of 1e-8. A dash means too few points to fit.`,
    tables: [
      [["potential", "dimension", "problem", ...lattice, "solver's order", "solver's evaluations"], ...rows],
    ],
  };
}

function latticeCells(study: PotentialStudy["realSize"]): string[] {
  const { fits = {}, levels = [] } = "missing" in study ? {} : study;
  const last = levels.at(-1);
  return [...[fits.error, fits.moves].map(exponentText), count(last?.level), count(last?.evaluations)];
}

export function paperTable({ printed, slopes }: PaperStudy): Table {
  const studies = measuredOnly(slopes);
  const effort = [-printed.effort[1], -printed.effort[0]];
  const ranges = { error: printed.error, moves: effort, sweeps: effort };
  const rows = (["error", "moves", "sweeps"] as const).map((key) => {
    const fits = studies.map((study) => study.fits[key]);
    const inside = fits.filter(
      (fit) => fit && fit.exponent >= ranges[key][0] && fit.exponent <= ranges[key][1],
    );
    return [
      key,
      ...fits.map(exponentText),
      ranges[key].join(" to "),
      `${inside.length} of ${studies.length}`,
    ];
  });
  return [
    ["exponent of ε", ...studies.map(({ slope }) => `slope ${slope}`), "the paper", "ours in its range"],
    ...rows,
  ];
}
