import { type Content, markup, table, verdict } from "@birkhoff/report";
import { LONG_PARTS, type SpeedStudy } from "../speed/study.ts";
import { speedSummaries } from "../tables/speed.ts";
import { targetsOf } from "../tables/targets.ts";
import { summaryPart } from "./parts.ts";

export function speedSection(speed: SpeedStudy): Content {
  const left = Object.keys(LONG_PARTS).filter((name) => !(name in speed));
  const targets = targetsOf(speed).map(({ measure, target, measured, met }) => [
    measure,
    target,
    measured,
    met !== undefined && verdict(met, met ? "met" : "missed"),
  ]);
  return [
    markup`<h2 id="speed">The solver's speed</h2>`,
    speedSummaries(speed).map((summary) => markup`<h3>${summary.title}</h3>${summaryPart(summary)}`),
    left.length > 0 &&
      markup`<p class="aside"><code>bench --full</code> adds the parts that take minutes: ${left.join(", ")}.</p>`,
    targets.length > 0 &&
      markup`<h3>Our own targets</h3><p class="aside">Those for time were set on an idle machine with two cores, and a busy one will miss them.</p>
${table(["measure", "target", "measured", ""], targets)}`,
  ];
}
