import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { shown } from "../state/answer.ts";
import { playing } from "../state/method.ts";
import { problem, view } from "../state/problem.ts";
import { fit, size, surface, zoom } from "../state/surface.ts";
import { Contours, Forbidden } from "./contours.tsx";
import { Curves } from "./curves.tsx";
import { Handle } from "./handle.tsx";
import { Particle } from "./particle.tsx";

const ZOOM = 1.5;

/** Layers that change at different rates are separate, so that a drag does not repaint the contours. */
export function Picture(): VNode {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      size.value = { width: Math.round(contentRect.width), height: Math.round(contentRect.height) };
    });
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);
  const drawn = surface.value;
  return (
    <div class="picture" ref={frame}>
      {drawn && (
        <>
          <Contours surface={drawn} />
          <Forbidden surface={drawn} />
          <Curves box={drawn.box} />
          {view.value === "trajectories" && <Particle box={drawn.box} />}
          <Handle end="from" box={drawn.box} />
          <Handle end="to" box={drawn.box} />
        </>
      )}
      <div class="tools">
        <Tool name="Zoom in" icon="M3 8h10M8 3v10" act={() => zoom(ZOOM)} />
        <Tool name="Zoom out" icon="M3 8h10" act={() => zoom(1 / ZOOM)} />
        <Tool
          name="Fit the path"
          icon="M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4"
          act={() => fit([problem.value.from, problem.value.to, ...(shown.value?.positions ?? [])])}
        />
        <Tool
          name={playing.value ? "Pause" : "Play"}
          icon={playing.value ? "M5 3v10M11 3v10" : "M5 3v10l8-5z"}
          act={() => {
            playing.value = !playing.value;
          }}
        />
      </div>
    </div>
  );
}

function Tool({ name, icon, act }: { name: string; icon: string; act(): void }): VNode {
  return (
    <button type="button" aria-label={name} title={name} onClick={act}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={icon} />
      </svg>
    </button>
  );
}
