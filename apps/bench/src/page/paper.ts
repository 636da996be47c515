import {
  COLOURS,
  type Content,
  columns,
  figure,
  markup,
  SERIES_COLOURS,
  type Series,
  seriesChart,
} from "@birkhoff/report";
import { measuredOnly } from "../measure/allowance.ts";
import type { PaperStudy, SlopeStudy } from "../paper.ts";
import { paperTable } from "../tables/rates.ts";
import { againstSpacing, levelsTable, SPACING } from "./lattice.ts";
import { ifMeasured, logLog, tablePart } from "./parts.ts";

type Measure = "error" | "moves" | "sweeps";

export function paperSection(paper: PaperStudy): Content {
  const { slopes } = paper;
  const studies = measuredOnly(slopes);
  const chart = (title: string, key: Measure, name: string): Content =>
    logLog(
      title,
      SPACING,
      { name },
      studies.map((study) => againstSpacing(study, key, `slope ${study.slope}`)),
    );
  return [
    markup`<h2 id="paper">The paper's experiment</h2>
<p>The lattice method on linear-h, from (-1, 0) to (1, 0), as in Schwetlick and Zimmer, <i>A convergent string method</i>.
This chord is far longer than the theorem covers.</p>`,
    columns(
      polygonsFigure(studies),
      chart("Error", "error", "L² error"),
      chart("Effort in moves", "moves", "moves on the level"),
      chart("Effort in sweeps", "sweeps", "sweeps on the level"),
    ),
    tablePart(paperTable(paper)),
    markup`<p><b>The exponents agree only in part, and nothing was tuned to match.</b>
The paper measures effort in affirmative steps, which reads as moves, but its figure is nearer to our sweeps.
It states neither its first lattice nor its order of moves, and the fits depend on both.
In the limit the error goes as ζ/ε², which is ε to the power 0.585, and the moves as ε to the power -3.</p>`,
    slopes.map((slope) =>
      ifMeasured(
        slope,
        (study) =>
          markup`<details><summary>Slope ${study.slope}, level by level. ${study.stopped}</summary>${levelsTable(study)}</details>\n`,
      ),
    ),
  ];
}

function polygonsFigure(studies: readonly SlopeStudy[]): Content {
  const pairs = (points: SlopeStudy["exact"]): [number, number][] => points.map(([x, y]) => [x, y]);
  const series = studies.flatMap(({ slope, exact, polygons }, k): Series[] => [
    { label: k === 0 ? "exact" : undefined, colour: COLOURS.faint, look: "line", points: pairs(exact) },
    ...polygons.map(
      ({ positions }, fine): Series => ({
        label: fine ? undefined : `slope ${slope}`,
        colour: SERIES_COLOURS[k],
        look: fine ? "dashed" : "dotted-line",
        points: pairs(positions),
      }),
    ),
  ]);
  return figure({
    title: "The polygons close on the exact curve",
    drawing: seriesChart({ x: { name: "x" }, y: { name: "y" }, series }),
    caption: "Level 3 (ε = 1/8) has its nodes marked. Level 7 (ε = 1/128) is dashed.",
  });
}
