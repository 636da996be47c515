import { readFileSync } from "node:fs";

/** V = -exp(-2 slope · q)/2, so that h = -slope · q at energy 0. */
export function linearH(slope) {
  const height = (q) => slope.reduce((sum, entry, i) => sum + entry * q[i], 0);
  return {
    name: "linear-h",
    dimension: slope.length,
    value: (q) => -Math.exp(-2 * height(q)) / 2,
    gradient: (q, out) => out.set(slope.map((entry) => entry * Math.exp(-2 * height(q)))),
  };
}

export const arch = (alpha) => ({ potential: linearH([0, alpha]), from: [-1, 0], to: [1, 0], energy: 0 });

export const archHeight = (alpha, x) => Math.log(Math.cos(alpha * x) / Math.cos(alpha)) / alpha;

/** V = y, with exact bounds. */
export const gravity = {
  name: "gravity",
  dimension: 2,
  value: (q) => q[1],
  gradient: (_, out) => out.set([0, 1]),
  bounds: ({ lower, upper }) => ({
    value: [lower[1], upper[1]],
    gradient: [
      [0, 0],
      [1, 1],
    ],
    hessian: Array(4).fill([0, 0]),
  }),
};

/** From an independent implementation, on which double and extended precision agree. */
export const reference = readFileSync(new URL("reference.csv", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split(",").map(Number));
