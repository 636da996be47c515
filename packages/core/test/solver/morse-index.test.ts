import fc from "fast-check";
import { expect, it } from "vitest";
import { Random } from "../../src/index.ts";
import { oscillator, solved } from "./surfaces.ts";

const dot = (a, b) => a.reduce((sum, part, i) => sum + part * b[i], 0);

/** An oscillator whose normal modes are the rows of a random reflection. */
function tilted(frequencies, random) {
  const n = frequencies.length;
  const mirror = random.direction(n);
  const modes = frequencies.map((_, i) =>
    [...mirror].map((part, j) => (i === j ? 1 : 0) - 2 * part * mirror[i]),
  );
  const forces = (q) => modes.map((mode, i) => frequencies[i] ** 2 * dot(mode, q));
  const gradient = (q) => modes.map((mode) => dot(mode, forces(q)));
  const hessian = modes.flatMap((row) =>
    modes.map((column) =>
      dot(
        row,
        column.map((c, i) => c * frequencies[i] ** 2),
      ),
    ),
  );
  const potential = {
    name: "tilted",
    dimension: n,
    value: (q) =>
      dot(
        forces(q),
        modes.map((mode) => dot(mode, q)),
      ) / 2,
    gradient: (q, out) => out.set(gradient(q)),
    hessian: (_, out) => out.set(hessian),
  };
  return { potential, slowest: modes[0] };
}

/** The motion `sin(t + phase)` of the slowest mode alone, with itself as the guess. */
function swing(direction, phase, time) {
  const times = Array.from({ length: 33 }, (_, k) => (time * k) / 32);
  const positions = times.map((t) => direction.map((part) => part * Math.sin(t + phase)));
  return { from: positions[0], to: positions[32], guesses: [{ positions, times }] };
}

it("counts the conjugate points of random oscillators, at frequency ratios up to 10,000", async () => {
  const property = fc.asyncProperty(
    fc.nat(),
    fc.integer({ min: 1, max: 4 }),
    fc.boolean(),
    async (seed, decades, timed) => {
      const random = new Random(seed);
      const [phase, time] = [2 * Math.PI * random.uniform(), 0.3 + 4 * random.uniform()];
      const frequencies = [1, 10 ** (decades - 0.2 * random.uniform())];
      if (decades < 4) frequencies.push(10 ** (decades * random.uniform()));
      // The energy that joins the same ends in a longer time is higher where this is positive.
      const slope = (-Math.cos(phase) * Math.cos(time + phase)) / Math.sin(time);
      fc.pre(Math.abs(slope) > 0.05 && Math.abs(Math.sin(time)) > 0.1);
      const { potential, slowest } = tilted(frequencies, random);
      const [found] = await solved({
        potential,
        ...swing(slowest, phase, time),
        ...(timed ? { time } : { energy: 0.5 }),
      });
      const conjugate = frequencies.reduce(
        (sum, frequency) => sum + Math.floor((frequency * time) / Math.PI),
        0,
      );
      expect(found.time).toBeCloseTo(time, 7);
      expect(found).toMatchObject({ morseIndex: conjugate + (!timed && slope > 0 ? 1 : 0), isolated: true });
      expect(found.morseIndexEstimated).toBeUndefined();
    },
  );
  await fc.assert(property, { seed: 13, numRuns: 12 });
});

it.each([
  [1 - 1e-7, 99, true],
  [1, 99, false],
  [1 + 1e-7, 100, true],
])("at %f of a stiff mode's hundredth half period, the index is %i", async (share, morseIndex, isolated) => {
  const potential = oscillator(1, (100 * Math.PI * share) ** 2);
  expect(await solved({ potential, ...swing([1, 0], 0, 1), time: 1 })).toMatchObject([
    { morseIndex, isolated },
  ]);
});

it("says that it is an estimate where the vibrations are too many to resolve", async () => {
  const [found] = await solved({ potential: oscillator(1, 1e14), ...swing([1, 0], 0, 1), energy: 0.5 });
  expect(found).toMatchObject({ morseIndex: Math.floor(1e7 / Math.PI), morseIndexEstimated: true });
  expect(found.evidence.amplification).toBeLessThan(1e8);
});

it.each([
  [1, 1],
  [6, 0],
])(
  "finds a thin lens of focal length %i in a plugin with no bounds and no Hessian",
  async (focus, morseIndex) => {
    // The source at -10 has its image at 1 / (1 / focus - 1 / 10): before the end at 13, or beyond it.
    const power = (x) => Math.exp(-((x / 0.05) ** 2)) / (0.05 * Math.sqrt(Math.PI) * focus);
    const potential = {
      name: "lens",
      dimension: 2,
      value: ([x, y]) => (power(x) * y * y) / 2,
      gradient: ([x, y], out) => out.set([(-x / 0.05 ** 2) * power(x) * y * y, power(x) * y]),
    };
    const [from, to] = [
      [-10, 0],
      [13, 0],
    ];
    const guesses = [{ positions: [from, to], times: [0, 23] }];
    expect(await solved({ potential, from, to, energy: 0.5, guesses })).toMatchObject([{ morseIndex }]);
  },
);
