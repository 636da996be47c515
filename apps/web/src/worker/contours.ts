import type { Box } from "@birkhoff/core";
import { contours } from "d3-contour";

/** The potential at the centres of the cells of a box, row by row from the top. */
export interface Grid {
  readonly box: Box;
  readonly columns: number;
  readonly rows: number;
  /** Finite throughout: where the potential is undefined, far above all the rest. */
  readonly heights: Float64Array;
}

/** The region below or above a height, as an SVG path whose unit is one cell. */
export function regionPath(
  { columns, rows, heights }: Grid,
  side: "below" | "above",
  height: number,
): string {
  const sign = side === "above" ? 1 : -1;
  const { coordinates } = contours()
    .size([columns, rows])
    .contour(
      Array.from(heights, (value) => sign * value),
      sign * height,
    );
  const rounded = (point: number[]): string => point.map((x) => Math.round(100 * x) / 100).join();
  return coordinates
    .flat()
    .map((ring) => `M${ring.map(rounded).join(" ")}Z`)
    .join("");
}
