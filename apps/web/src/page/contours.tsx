import { axisOf } from "@birkhoff/report/chart/axis";
import { COLOURS } from "@birkhoff/report/page/colours";
import type { VNode } from "preact";
import { energy } from "../state/answer.ts";
import { pixelOf, size, surfaceIsCurrent } from "../state/surface.ts";
import { regionPath } from "../worker/contours.ts";
import type { Surface } from "../worker/surface.ts";

const TICK_PIXELS = 110;

/** The potential: bluer where it is lower. */
export function Contours({ surface }: { surface: Surface }): VNode {
  return (
    <svg
      class={surfaceIsCurrent.value ? "layer" : "layer stale"}
      role="img"
      aria-label="contours of the potential"
    >
      <g transform={`scale(${cellOf(surface)})`} fill={COLOURS.well} stroke={COLOURS.well}>
        <rect width={surface.columns} height={surface.rows} fill-opacity="0.14" stroke="none" />
        {surface.levels.map((path, k) => (
          <path
            key={k}
            d={path}
            fill-opacity={0.015 + 0.008 * k}
            stroke-opacity="0.45"
            stroke-width="0.7"
            vector-effect="non-scaling-stroke"
          />
        ))}
      </g>
    </svg>
  );
}

/** Hatching where V > E, and the axes over it. */
export function Forbidden({ surface }: { surface: Surface }): VNode {
  const cell = cellOf(surface);
  const known = surfaceIsCurrent.value ? energy.value : undefined;
  return (
    <svg class="layer" role="img" aria-label="the forbidden region">
      <pattern
        id="hatching"
        width="7"
        height="7"
        patternUnits="userSpaceOnUse"
        patternTransform={`scale(${cell.map((pixels) => 1 / pixels)}) rotate(45)`}
      >
        <rect width="7" height="7" fill={COLOURS.shade} fill-opacity="0.86" />
        <path d="M3.5,0V7" stroke={COLOURS.hatch} stroke-width="0.6" />
      </pattern>
      <path
        class="forbidden"
        transform={`scale(${cell})`}
        d={known === undefined ? "" : regionPath(surface, "above", known)}
        fill="url(#hatching)"
        stroke={COLOURS.faint}
        stroke-width="1.2"
        vector-effect="non-scaling-stroke"
      />
      <Axes surface={surface} />
    </svg>
  );
}

function cellOf({ columns, rows }: Surface): number[] {
  return [size.value.width / columns, size.value.height / rows];
}

function Axes({ surface: { box, variables, units } }: { surface: Surface }): VNode {
  const { width, height } = size.value;
  const [x, y] = [width, height].map((pixels, k) =>
    axisOf(
      { name: variables[k], unit: units.length },
      [box.lower[k], box.upper[k]],
      pixels / TICK_PIXELS + 1,
    ),
  );
  const across = x.ticks.map((tick) => [pixelOf([tick, 0], box)[0], x.format(tick)] as const);
  const up = y.ticks.map((tick) => [pixelOf([0, tick], box)[1], y.format(tick)] as const);
  return (
    <g fill={COLOURS.ink} font-size="12" opacity="0.75">
      {across
        .filter(([at]) => at > 30 && at < width - 30 - 7 * x.label.length)
        .map(([at, text]) => (
          <text key={text} x={at} y={height - 9} text-anchor="middle">
            {text}
          </text>
        ))}
      {up
        .filter(([at]) => at > 36 && at < height - 30)
        .map(([at, text]) => (
          <text key={text} x="9" y={at + 4}>
            {text}
          </text>
        ))}
      <path
        d={[...across.map(([at]) => `M${at},${height}v-5`), ...up.map(([at]) => `M0,${at}h5`)].join("")}
        stroke={COLOURS.faint}
      />
      <g font-weight="bold" font-style="italic">
        <text x={width - 10} y={height - 9} text-anchor="end">
          {x.label}
        </text>
        <text x="9" y="20">
          {y.label}
        </text>
      </g>
    </g>
  );
}
