import { extent, padded, span } from "@birkhoff/report/chart/axis";
import { COLOURS, SERIES_COLOURS } from "@birkhoff/report/page/colours";
import { digits } from "@birkhoff/report/page/numbers";
import type { VNode } from "preact";
import { trajectories } from "../state/answer.ts";
import { playing, position, recording, showView, stage } from "../state/method.ts";
import type { Stage } from "../worker/shortening.ts";

const CHART = { width: 280, height: 76 };
/** Of the chart of curvature, below its highest value. */
const DECADES = 4;

/** Plays back the paper's method. */
export function MethodPanel(): VNode {
  const { stages = [], bound = Infinity, admissible, rescaled, message } = recording.value ?? {};
  const now = stage.value;
  const go = (to: number, play: boolean): void => {
    [position.value, playing.value] = [Math.min(to, stages.length - 1), play];
  };
  const least = Math.max(...stages.map(({ curvature }) => curvature)) / 10 ** DECADES;
  return (
    <section>
      <h2>Shortening the polygon</h2>
      {message && (
        <div class="notice">
          <p>{message}</p>
          <button type="button" onClick={() => showView("method")}>
            Look for an energy that works
          </button>
        </div>
      )}
      {now && (
        <>
          <p class="progress">
            <b>level {now.level}</b>, move {now.moves}, {now.positions.length - 1} segments
          </p>
          <input
            type="range"
            aria-label="progress of the method"
            max={stages.length - 1}
            value={position.value}
            onInput={({ currentTarget }) => go(currentTarget.valueAsNumber, false)}
          />
          <div class="buttons">
            <button type="button" onClick={() => go(0, true)}>
              Restart
            </button>
            <button type="button" onClick={() => go(position.value + 1, false)}>
              Step
            </button>
            <button type="button" onClick={() => go(endOfLevel(stages, position.value + 1), false)}>
              Next level
            </button>
          </div>
          <History
            title={`length ${now.length.toPrecision(7)}`}
            values={stages.map(({ length }) => length)}
            line={trajectories.value.at(0)?.action}
            lineName={`action ${digits(trajectories.value.at(0)?.action ?? Number.NaN, 7)}`}
          />
          <History
            title={`curvature ${digits(now.curvature, 3)}`}
            values={stages.map(({ curvature }) => Math.log(Math.max(curvature, least)))}
            line={Math.log(bound)}
            lineName={`bound 2N = ${digits(bound, 3)}`}
          />
          <p class="aside">
            A move shifts one node sideways, if that shortens the polygon in the Jacobi metric. When none
            does, the next level doubles the nodes. The dotted curve is the solver's.{" "}
            {admissible
              ? "The theorem covers this chord: the levels converge, and the curvature stays below 2N."
              : "The theorem covers only far shorter chords, so here neither the bound nor convergence is promised."}
            {rescaled && " For the curvature, half the chord is the unit of length."}
          </p>
        </>
      )}
    </section>
  );
}

function endOfLevel(stages: readonly Stage[], at: number): number {
  return stages.findLastIndex(({ level }) => level === (stages[at] ?? stages[at - 1]).level);
}

interface HistoryProps {
  readonly title: string;
  readonly values: readonly number[];
  /** What the values are compared with. */
  readonly line?: number;
  readonly lineName: string;
}

/** One number through all the stages so far. Upright rules part the levels. */
function History({ title, values, line = Number.NaN, lineName }: HistoryProps): VNode {
  const { width, height } = CHART;
  const range = padded(extent([...values, line]), 0.1);
  const x = (k: number): number => 4 + ((width - 8) * k) / Math.max(1, values.length - 1);
  const y = (value: number): number =>
    Number.isFinite(value) ? (height * (range[1] - value)) / span(range) : height;
  const points = values.slice(0, position.value + 1).map((value, k) => `${x(k)},${y(value)}`);
  const starts = recording.value?.stages.flatMap(({ moves }, k) => (moves === 0 ? [k] : [])) ?? [];
  return (
    <figure>
      <figcaption>
        <b>{title}</b> <span>{lineName}</span>
      </figcaption>
      <svg
        viewBox={`0 0 ${width} ${height}`}
        role="img"
        aria-label={title}
        fill="none"
        stroke-linecap="round"
      >
        <path d={starts.map((k) => `M${x(k)},0V${height}`).join("")} stroke={COLOURS.rule} />
        {Number.isFinite(line) && (
          <path d={`M0,${y(line)}H${width}`} stroke={COLOURS.ink} stroke-dasharray="2,4" />
        )}
        <path d={`M${points.join(" ")}`} stroke={SERIES_COLOURS[0]} stroke-width="1.8" />
        <path d={`M${points.at(-1)}h0`} stroke={SERIES_COLOURS[0]} stroke-width="7" />
      </svg>
    </figure>
  );
}
