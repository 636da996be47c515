import type { Box } from "@birkhoff/core";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { change, problem } from "../state/problem.ts";
import { pixelOf, pointAt } from "../state/surface.ts";
import type { Point } from "../worker/plane-problem.ts";

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const KEY_PIXELS = { plain: 4, shift: 24 };

/** Lies over one end, and moves it by mouse, finger or arrow keys. */
export function Handle({ end, box }: { end: "from" | "to"; box: Box }): VNode {
  const point = problem.value[end];
  const [left, top] = pixelOf(point, box);
  /** From the pointer to the end, so that taking hold does not move it. */
  const offset = useRef<Point>([0, 0]);
  return (
    <button
      type="button"
      class="handle"
      aria-label={`${end}: drag, or move with the arrow keys`}
      style={{ transform: `translate(${left}px,${top}px)` }}
      onPointerDown={({ currentTarget, pointerId, clientX, clientY }) => {
        currentTarget.setPointerCapture(pointerId);
        offset.current = [left - clientX, top - clientY];
      }}
      onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
        if (!currentTarget.hasPointerCapture(pointerId)) return;
        change({ [end]: pointAt([clientX + offset.current[0], clientY + offset.current[1]], box) });
      }}
      onKeyDown={(event) => {
        const way = ARROWS[event.key];
        if (!way) return;
        event.preventDefault();
        const pixels = KEY_PIXELS[event.shiftKey ? "shift" : "plain"];
        const moved = pointAt([left + pixels * way[0], top + pixels * way[1]], box);
        change({ [end]: point.map((x, k) => (way[k] === 0 ? x : moved[k])) });
      }}
    />
  );
}
