import { type Content, digits, facts, markup, page } from "@birkhoff/report";
import type { BenchReport } from "../benchmark.ts";
import { ROUNDING } from "../potential/accuracy.ts";
import { ratesSummary } from "../tables/rates.ts";
import { paperSection } from "./paper.ts";
import { summaryPart } from "./parts.ts";
import { potentialSection } from "./potential.ts";
import { speedSection } from "./speed.ts";

/** The report as one page that needs nothing else. */
export function benchHtml(report: BenchReport): string {
  const { speed, paper, potentials } = report;
  const links = potentials.map(({ name }, k) => markup`<a href="#potential-${k}">${name}</a> · `);
  return page("birkhoff: rates, effort and speed", [
    markup`<p>How fast does the error fall, and at what cost? This page measures that on each potential, for the paper's lattice method and for the working solver.</p>`,
    potentials.length > 0 && [
      markup`<h2 id="rates">Rate and effort</h2>`,
      summaryPart(ratesSummary(potentials)),
    ],
    markup`<p>${links}${paper && markup`<a href="#paper">The paper's experiment</a> · `}<a href="#method">Method</a> · <a href="#speed">Speed</a></p>`,
    potentials.map(potentialSection),
    paper && paperSection(paper),
    METHOD,
    setting(report),
    speedSection(speed),
  ]);
}

function setting({ status, date, seconds, machine, versions }: BenchReport): Content {
  const { processor, cores, memoryBytes, system, load } = machine;
  const busy = load > cores ? ". The machine was busy, so the times are too long" : "";
  return facts([
    ["machine", `${processor}, ${cores} cores, ${digits(memoryBytes / 2 ** 30, 3)} GiB, ${system}`],
    [
      "versions",
      Object.entries(versions)
        .map((entry) => entry.join(" "))
        .join(", "),
    ],
    [
      "run",
      `${date.slice(0, 10)}, ${status} in ${Math.round(seconds)} s, at a load average of ${load.toFixed(1)}${busy}`,
    ],
  ]);
}

const METHOD = markup`<h2 id="method">Method</h2>
<ul>
<li><b>Problems.</b> They are a potential's own examples. One that has none gets a chord across its domain, and one between its two lowest wells.
The problem of real size is the first that shortening solves, with its energy raised if need be.
The admissible one is a chord short enough for the theorem.</li>
<li><b>The lattice.</b> Level 0 has two segments and ζ = ε³. Each level halves ε and divides ζ by 6.
The error is the square root of ε times the sum of the squared distances from the nodes to the points of the true curve beside them.
All lengths are mass-weighted. The true curve is the closed form, or else a solve at the tightest tolerance that can be met.</li>
<li><b>Constants.</b> They hold over a band about the chord. They are rigorous where the potential gives bounds over a box, and else estimates from samples.</li>
<li><b>Fits.</b> Each is a straight line through the logarithms, by least squares, over level 1 and up. After ± stands the standard error of its slope.
The levels are not independent samples, so that measures only the scatter about the line.</li>
<li><b>The solver.</b> It runs at tolerances from 1e-2 down. Its error is the larger of the relative errors in the path and in the flight time.
Errors under ${ROUNDING} are rounding, and are left out of the fit, as are those that repeat the one before. The order is minus the fitted exponent.
Evaluations and times include the guess and the check.</li>
<li><b>The search.</b> Each seed stops at its first checked trajectory. One that runs out of evaluations or of time counts as a failure.</li>
<li><b>Evaluations</b> are points at which the potential was asked for anything. <b>Times</b> are by the clock on the wall.
Every part has a share of the time, and says so where it was cut short. report.json holds every number here.</li>
</ul>`;
