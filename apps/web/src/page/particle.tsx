import type { Box } from "@birkhoff/core";
import { stateAt } from "@birkhoff/report/result/samples";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { shown } from "../state/answer.ts";
import { playing } from "../state/method.ts";
import { pixelOf, size } from "../state/surface.ts";

const FLIGHT_MS = 3200;
const KEYFRAMES = 240;

/** Flies the trajectory at its true changes of speed. The browser animates it, with no script for each frame. */
export function Particle({ box }: { box: Box }): VNode {
  const dot = useRef<HTMLDivElement>(null);
  const elapsed = useRef<CSSNumberish | null>(0);
  const trajectory = shown.value;
  useLayoutEffect(() => {
    if (!trajectory || !dot.current) return undefined;
    const transform = Array.from({ length: KEYFRAMES + 1 }, (_, k) => {
      const [left, top] = pixelOf(stateAt(trajectory, (trajectory.time * k) / KEYFRAMES), box);
      return `translate(${left}px,${top}px)`;
    });
    const flight = dot.current.animate({ transform }, { duration: FLIGHT_MS, iterations: Infinity });
    flight.currentTime = elapsed.current;
    if (!playing.value) flight.pause();
    return () => {
      elapsed.current = flight.currentTime;
      flight.cancel();
    };
  }, [trajectory, box, size.value, playing.value]);
  return <div class="particle" ref={dot} hidden={!trajectory} />;
}
