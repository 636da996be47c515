import type { Box } from "@birkhoff/core";
import { extent, span } from "@birkhoff/report/chart/axis";
import { computed, effect, signal } from "@preact/signals";
import type { PlaneProblem, Point } from "../worker/plane-problem.ts";
import type { Surface } from "../worker/surface.ts";
import { box, loads, problem } from "./problem.ts";
import { Queue } from "./queue.ts";

const sampling = new Queue();
const advising = { energyAboveEnds: new Queue(), energyForMethod: new Queue() };
const potential = computed(() => problem.value.potential);
const drawnFor = signal<PlaneProblem["potential"] | undefined>(undefined);

/** Of the picture, in pixels. */
export const size = signal({ width: 0, height: 0 });
/** The last that could be drawn. */
export const surface = signal<Surface | undefined>(undefined);
export const surfaceIsCurrent = computed(() => drawnFor.value === potential.value);
/** What is wrong with the potential. */
export const mistake = signal("");

export function keepSampling(): void {
  effect(() => {
    const [asked, { width, height }] = [potential.value, size.value, loads.value];
    if (!(width > 0 && height > 0)) return;
    const request = { problem: problem.peek(), box: box.value, aspect: width / height };
    sampling.run("surface", request).then((reply) => {
      if (reply && asked === potential.value) mistake.value = reply.fault ?? "";
      if (reply?.value) [surface.value, drawnFor.value] = [reply.value, asked];
    });
  });
}

/** The pixel at which a point lies. */
export function pixelOf([x, y]: Point, { lower, upper }: Box): [number, number] {
  const { width, height } = size.value;
  return [
    (width * (x - lower[0])) / (upper[0] - lower[0]),
    (height * (upper[1] - y)) / (upper[1] - lower[1]),
  ];
}

/** The point at a pixel, kept inside the picture, with no more digits than a hand can mean. */
export function pointAt([left, top]: Point, { lower, upper }: Box): Point {
  const { width, height } = size.value;
  return [left / width, 1 - top / height].map((share, k) => {
    const side = upper[k] - lower[k];
    return rounded(lower[k] + Math.min(0.99, Math.max(0.01, share)) * side, side / 2000);
  });
}

/** To a multiple of the power of ten that is next below `step`. */
function rounded(value: number, step: number): number {
  const exponent = Math.floor(Math.log10(step));
  return Number(`${Math.round(value / 10 ** exponent)}e${exponent}`);
}

/** Magnifies about the middle of the two ends. */
export function zoom(factor: number): void {
  const { from, to } = problem.value;
  const scaled = (corner: Point): Point =>
    corner.map((x, k) => (from[k] + to[k]) / 2 + (x - (from[k] + to[k]) / 2) / factor);
  const shown = surface.value?.box;
  box.value = shown && { lower: scaled(shown.lower), upper: scaled(shown.upper) };
}

export function fit(points: readonly Point[]): void {
  const ranges = [0, 1].map((k) => extent(points.map((point) => point[k])));
  const room = 0.2 * Math.max(...ranges.map(span)) || 1;
  box.value = { lower: ranges.map(([low]) => low - room), upper: ranges.map(([, high]) => high + room) };
}

/** Gives nothing if the energy will do as it is, or if the problem has changed meanwhile. */
export async function higherEnergy(
  job: "energyAboveEnds" | "energyForMethod",
  asked: PlaneProblem = problem.peek(),
): Promise<number | undefined> {
  const [before, range] = [problem.peek(), surface.peek()?.range];
  const reply = range && (await advising[job].run(job, { problem: asked, margin: span(range) / 5 }));
  return problem.peek() === before ? reply?.value : undefined;
}
