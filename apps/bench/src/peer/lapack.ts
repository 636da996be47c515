import { Random } from "@birkhoff/core";
import { createSolver } from "@birkhoff/core/linear/solver";
import type { Allowance } from "../measure/allowance.ts";
import { LAPACK, startPeer } from "./python.ts";

const SIZE = 3000;
const SECONDS = 3;
/** The bands of clusters of 6, 13 and 38 atoms. */
const WIDTHS = [18, 39, 114];

interface Band {
  readonly size: number;
  /** Diagonals below the main one. */
  readonly width: number;
  /** Complex, which takes four times the operations. */
  readonly damped: boolean;
}

/** In GFLOP/s. LAPACK has no banded L D Lᵀ, so its rate is for Cholesky's factors, which cost the same. */
export interface FactorisationRates extends Band {
  readonly ours: number;
  readonly lapack: number;
}

/** Each side's best time, turn and turn about, so that both meet the same load on the machine. */
export async function compareWithLapack(allowance: Allowance): Promise<FactorisationRates[]> {
  const bands = WIDTHS.flatMap((width) => [false, true].map((damped) => ({ size: SIZE, width, damped })));
  const peer = await startPeer(LAPACK, allowance);
  const each = Math.min(SECONDS, allowance.seconds / 2) / (2 * bands.length);
  const rows: FactorisationRates[] = [];
  try {
    for (const band of bands) {
      const work = ((band.damped ? 4 : 1) * band.size * band.width ** 2) / 1e9;
      const theirs = await peer.ask<number>({ ...band, seconds: each });
      rows.push({ ...band, ours: work / bestSeconds(band, each), lapack: work / theirs });
    }
  } finally {
    peer.close();
  }
  return rows;
}

function bestSeconds({ size, width, damped }: Band, seconds: number): number {
  const matrix = createSolver(Int32Array.from({ length: size }, (_, row) => Math.max(0, row - width)));
  const random = new Random(0);
  for (let row = 0; row < size; row++)
    for (let column = Math.max(0, row - width); column <= row; column++)
      matrix.entries[matrix.rowOffset[row] + column] = column === row ? 2 * width : random.uniform() - 0.5;
  const entries = matrix.entries.slice();
  const weights = new Float64Array(size).fill(1);
  let best = Infinity;
  for (
    let round = 0, end = performance.now() + 1000 * seconds;
    round < 3 || performance.now() < end;
    round++
  ) {
    matrix.entries.set(entries);
    const start = performance.now();
    if (damped) matrix.factorDamped(weights, 1);
    else matrix.factor(weights);
    best = Math.min(best, performance.now() - start);
  }
  return best / 1000;
}
