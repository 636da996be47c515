import { expect, it } from "vitest";
import { aimedShots } from "../../src/guesses/aimed-shots.ts";
import { slowMinimumEnergyPath } from "../../src/guesses/minimum-energy-path.ts";
import { solved } from "../solver/surfaces.ts";

const FREQUENCIES = [1.1, 1.7, 2.3, 2.9, 3.7, 4.3];
const [FROM, TO] = [0.02, -0.01];
/** A sine hill along the first coordinate, and six springs that do not feel it. */
const potential = {
  name: "hill and springs",
  dimension: 7,
  value: ([x, ...rest]) => rest.reduce((sum, y, i) => sum + (FREQUENCIES[i] * y) ** 2 / 2, Math.cos(x)),
  gradient: ([x, ...rest], out) => out.set([-Math.sin(x), ...rest.map((y, i) => FREQUENCIES[i] ** 2 * y)]),
};
const ends = {
  from: [-Math.PI, ...FREQUENCIES.map(() => FROM)],
  to: [Math.PI, ...FREQUENCIES.map(() => TO)],
};

/** The energy of a spring that goes from one end to the other in `time`. */
const springEnergy = (frequency, time) =>
  (frequency ** 2 * (FROM ** 2 + TO ** 2 - 2 * FROM * TO * Math.cos(frequency * time))) /
  (2 * Math.sin(frequency * time) ** 2);

/** The time over the hill, by the midpoint rule, which converges fast on a whole period. */
function timeOverHill(energy, steps = 400) {
  const width = (2 * Math.PI) / steps;
  const slowness = (i) => 1 / Math.sqrt(2 * (energy - Math.cos((i + 0.5) * width)));
  return Array.from({ length: steps }, (_, i) => width * slowness(i)).reduce((sum, part) => sum + part);
}

it.each([aimedShots, slowMinimumEnergyPath])(
  "the source $name alone joins exact ends in seven dimensions",
  async (source) => {
    const [found] = await solved(
      { potential, ...ends, energy: 1.6 },
      { sources: { opening: [], rounds: [source] }, continuation: false },
    );
    const left = FREQUENCIES.reduce((energy, frequency) => energy - springEnergy(frequency, found.time), 1.6);
    expect(found.source).toBe(source.name);
    expect(timeOverHill(left)).toBeCloseTo(found.time, 3);
  },
);
