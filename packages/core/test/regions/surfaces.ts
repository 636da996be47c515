import { expect } from "vitest";
import { oscillator } from "../solver/surfaces.ts";

export const FREQUENCY = 3;

/** A parabolic barrier along x, with its saddle at the origin and at energy 0, and a vibration along y. */
export const overPass = {
  potential: oscillator(-1, FREQUENCY ** 2),
  from: [-1, 0.1],
  to: [1, -0.15],
  within: 0.05,
};

/** The one motion on that surface that joins a trajectory's two ends in its time. */
export function betweenEnds({ positions, time }) {
  const [from, to] = [positions[0], positions.at(-1)];
  const axes = [
    [1, Math.cosh(time), Math.sinh(time)],
    [FREQUENCY, Math.cos(FREQUENCY * time), Math.sin(FREQUENCY * time)],
  ];
  const launch = axes.map(([rate, cos, sin], a) => (rate * (to[a] - from[a] * cos)) / sin);
  const energy = Math.hypot(...launch) ** 2 / 2 + overPass.potential.value(from);
  const hamilton = axes.map(
    ([rate, cos, sin], a) => (rate * ((from[a] ** 2 + to[a] ** 2) * cos - 2 * from[a] * to[a])) / (2 * sin),
  );
  return { launch, energy, action: hamilton[0] + hamilton[1] + energy * time };
}

/** Both ends lie in their regions, and `gap` says where. */
export function expectInRegions({ positions, gap }, { from, to, within }) {
  const farthest = (one, other) => Math.max(...one.map((x, a) => Math.abs(x - other[a])));
  const gaps = [farthest(positions[0], from), farthest(positions.at(-1), to)];
  expect(Math.max(...gaps)).toBeLessThanOrEqual(within + 1e-12);
  expect(gap).toEqual(gaps.map((one) => expect.closeTo(one, 10)));
}

const TERMS = [
  [-200, -1, 0, -10, 1, 0],
  [-100, -1, 0, -10, 0, 0.5],
  [-170, -6.5, 11, -6.5, -0.5, 1.5],
  [15, 0.7, 0.6, 0.7, -1, 1],
];

function termsAt([x, y]) {
  return TERMS.map(([height, a, b, c, x0, y0]) => {
    const [u, v] = [x - x0, y - y0];
    const value = height * Math.exp(a * u * u + b * u * v + c * v * v);
    return [value, value * (2 * a * u + b * v), value * (b * u + 2 * c * v)];
  }).reduce((sum, term) => sum.map((part, i) => part + term[i]));
}

/** Müller and Brown, Theor. Chim. Acta 53, 75 (1979), between its two deepest wells. */
export const mullerBrown = {
  potential: {
    name: "muller-brown",
    dimension: 2,
    value: (q) => termsAt(q)[0],
    gradient: (q, out) => out.set(termsAt(q).slice(1)),
  },
  from: [-0.55822363, 1.44172584],
  to: [0.6234994, 0.02803776],
  within: 0.05,
};

/** Its stationary points on the way, as roots of the gradient. */
export const MULLER_BROWN = {
  start: -146.69951721,
  saddle: { positions: [-0.82200156, 0.6243128], value: -40.66484351 },
  intermediate: { positions: [-0.05001082, 0.4666941], value: -80.76781813 },
};
