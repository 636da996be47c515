import type { Box, TrajectoryData } from "@birkhoff/core";
import { COLOURS, SERIES_COLOURS } from "@birkhoff/report/page/colours";
import { drawnSamples, markInterval, statesEvery } from "@birkhoff/report/result/samples";
import type { VNode } from "preact";
import { answer, choose, lastSolution, shown, trajectories } from "../state/answer.ts";
import { stage } from "../state/method.ts";
import { problem, view } from "../state/problem.ts";
import { pixelOf } from "../state/surface.ts";
import type { Point } from "../worker/plane-problem.ts";

/** Blue comes last, since the surface is blue. */
const PALETTE = [0, 3, 2, 4, 5, 1].map((k) => SERIES_COLOURS[k]);

export function colourOf(trajectory: TrajectoryData): string {
  return PALETTE[trajectories.value.indexOf(trajectory)] ?? COLOURS.faint;
}

/** The trajectories or the polygon, and the ends. */
export function Curves({ box }: { box: Box }): VNode {
  const { from, to, waypoints = [] } = problem.value;
  return (
    <svg class="layer" role="img" aria-label="the paths between the ends">
      <g fill="none" stroke-linejoin="round" stroke-linecap="round">
        {view.value === "method" ? <Polygon box={box} /> : <Trajectories box={box} />}
        <path d={dotsOf(waypoints, box)} stroke={COLOURS.faint} stroke-width="7" />
      </g>
      <End name="from" at={pixelOf(from, box)} fill={COLOURS.paper} />
      <End name="to" at={pixelOf(to, box)} fill={COLOURS.ink} />
    </svg>
  );
}

function Trajectories({ box }: { box: Box }): VNode | null {
  const [first, last] = [shown.value, lastSolution.value];
  if (!first) {
    if (!last || answer.value) return null;
    return (
      <path class="previous" d={curveOf(last, box)} stroke={COLOURS.faint} stroke-width="2.5" opacity="0.6" />
    );
  }
  const [curve, colour] = [curveOf(first, box), colourOf(first)];
  const marks = dotsOf(statesEvery(first, markInterval([first])), box);
  return (
    <>
      {trajectories.value
        .filter((one) => one !== first)
        .map((one, k) => (
          <g key={k} class="other" onPointerDown={() => choose(one)}>
            <path d={curveOf(one, box)} stroke="transparent" stroke-width="16" />
            <path d={curveOf(one, box)} stroke={colourOf(one)} stroke-width="1.6" />
          </g>
        ))}
      <path d={curve} stroke={COLOURS.paper} stroke-width="6" opacity="0.7" />
      <path class="trajectory" d={curve} stroke={colour} stroke-width="3" />
      <path d={marks} stroke={colour} stroke-width="7" />
    </>
  );
}

function Polygon({ box }: { box: Box }): VNode {
  const { positions = [problem.value.from, problem.value.to], node } = stage.value ?? {};
  const [target] = trajectories.value;
  return (
    <>
      {target && (
        <path d={curveOf(target, box)} stroke={COLOURS.ink} stroke-width="1.2" stroke-dasharray="2,5" />
      )}
      <path class="polygon" d={lineOf(positions, box)} stroke={PALETTE[0]} stroke-width="2" />
      <path
        d={dotsOf(positions, box)}
        stroke={PALETTE[0]}
        stroke-width={2.5 + 24 / Math.sqrt(4 + positions.length)}
      />
      {node && (
        <path d={dotsOf([positions[node]], box)} stroke={PALETTE[0]} stroke-width="24" opacity="0.35" />
      )}
    </>
  );
}

function End({ name, at, fill }: { name: string; at: Point; fill: string }): VNode {
  return (
    <g transform={`translate(${at})`}>
      <circle r="8" fill={fill} stroke={COLOURS.ink} stroke-width="2.5" />
      <text
        y="-17"
        text-anchor="middle"
        font-size="14"
        font-weight="bold"
        fill={COLOURS.ink}
        stroke={COLOURS.paper}
        stroke-width="3"
        stroke-linejoin="round"
        paint-order="stroke"
      >
        {name}
      </text>
    </g>
  );
}

function curveOf(trajectory: TrajectoryData, box: Box): string {
  const points = drawnSamples(trajectory).map((i) => trajectory.positions[i]);
  return lineOf(points, box);
}

function lineOf(points: readonly Point[], box: Box): string {
  return `M${points.map((point) => pixelText(point, box)).join(" ")}`;
}

/** Strokes of no length, which round caps turn into dots. */
function dotsOf(points: readonly Point[], box: Box): string {
  return points.map((point) => `M${pixelText(point, box)}h0`).join("");
}

function pixelText(point: Point, box: Box): string {
  return pixelOf(point, box)
    .map((pixels) => pixels.toFixed(1))
    .join();
}
