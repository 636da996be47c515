import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Potential } from "@birkhoff/core";
import type { Allowance } from "../measure/allowance.ts";
import { type Footprint, footprintOf } from "./processes.ts";
import type { Product } from "./product.ts";
import { relaxed } from "./relax.ts";

/** Cubic cells along each axis. Each holds four atoms, so these give 321, 957 and 2,997 coordinates. */
const SIZES = [
  [3, 3, 3],
  [4, 4, 5],
  [5, 5, 10],
];
/** In eV and Å: a solid about as stiff and as dense as copper. */
const PARAMETERS = { epsilon: 0.167, sigma: 2.315 };
const CELL_EDGE = 1.555 * PARAMETERS.sigma;
const BASIS = [
  [0, 0, 0],
  [0.5, 0.5, 0],
  [0.5, 0, 0.5],
  [0, 0.5, 0.5],
];
const HOP = {
  potential: { name: "lennard-jones", parameters: PARAMETERS },
  from: "hop.xyz",
  within: 0.1,
  aboveBarrier: 0.3,
};
const RELAXING = { steps: 100, stride: 0.04 };
const SECONDS_A_CRYSTAL = 300;

export interface CrystalRow extends Footprint {
  readonly coordinates: number;
}

/** One hop of a vacancy in ever larger periodic crystals, with every atom free. */
export async function measureCrystal(
  product: Product,
  allowance: Allowance,
  sizes = SIZES,
): Promise<CrystalRow[]> {
  const directory = mkdtempSync(join(tmpdir(), "birkhoff-bench-"));
  const [file, structures] = ["hop.json", HOP.from].map((name) => join(directory, name));
  const problem = { ...HOP, budget: { seconds: SECONDS_A_CRYSTAL } };
  try {
    writeFileSync(file, JSON.stringify(problem));
    const rows: CrystalRow[] = [];
    for (const cells of sizes) {
      writeFileSync(structures, xyzOf(cells, idealEnds(cells)));
      const ends = await product.withExample(file, async ({ boundary: { potential, from, to } }) =>
        [from, to].map((end) => relaxed(potential as Potential, end, RELAXING)),
      );
      writeFileSync(structures, xyzOf(cells, ends));
      const footprint = await footprintOf(product, { problem, directory, whole: true }, allowance);
      rows.push({ coordinates: ends[0].length, ...footprint });
    }
    return rows;
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

/** A face-centred cubic crystal without its first atom, before and after the second has taken that place. */
function idealEnds([nx, ny, nz]: readonly number[]): number[][] {
  const [vacancy, mover, ...others] = Array.from({ length: nx * ny * nz }).flatMap((_, k) => {
    const corner = [k % nx, Math.floor(k / nx) % ny, Math.floor(k / (nx * ny))];
    return BASIS.map((site) => site.map((fraction, axis) => (corner[axis] + fraction) * CELL_EDGE));
  });
  return [mover, vacancy].map((first) => [first, ...others].flat());
}

function xyzOf(cells: readonly number[], frames: readonly (readonly number[])[]): string {
  const [a, b, c] = cells.map((count) => count * CELL_EDGE);
  const lines = frames.flatMap((frame) => [
    frame.length / 3,
    `Lattice="${a} 0 0 0 ${b} 0 0 0 ${c}" pbc="T T T"`,
    ...Array.from(
      { length: frame.length / 3 },
      (_, atom) => `Cu ${frame.slice(3 * atom, 3 * atom + 3).join(" ")}`,
    ),
  ]);
  return `${lines.join("\n")}\n`;
}
