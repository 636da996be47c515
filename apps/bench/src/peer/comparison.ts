import type { Allowance } from "../measure/allowance.ts";
import { geometricMean } from "../measure/statistics.ts";
import { inTurns } from "../measure/stopwatch.ts";
import { type Case, type Product, SHORTEST, TRANSITIONS } from "../speed/product.ts";
import { type Peer, SCIPY, startPeer } from "./python.ts";

const WARMING_SECONDS = 2;
const TIMING_SECONDS = 0.2;
const ACCURACY = 1e-8;

interface Effort {
  readonly seconds: number;
  readonly evaluations: number;
  /** Of the flight time, relative. */
  readonly error: number;
}

/** What came of `solve_bvp`, from the best of its starting meshes. */
export type PeerOutcome =
  | ({
      readonly outcome: "solved";
      readonly tolerance: number;
      readonly startNodes: number;
    } & Effort)
  /** It converged, but not to the trajectory on record. */
  | { readonly outcome: "other"; readonly action: number }
  | { readonly outcome: "failed"; readonly reason: string }
  | { readonly outcome: "unfinished" };

export interface Comparison {
  readonly versions: Peer["versions"];
  /** The settings of OpenBLAS in the environment, which change SciPy's speed. */
  readonly openblas: readonly string[];
  readonly shortest: readonly { readonly name: string; readonly ours: Effort; readonly scipy: PeerOutcome }[];
  readonly transitions: readonly {
    readonly name: string;
    readonly recordedAction: number;
    readonly scipy: PeerOutcome;
  }[];
  /** SciPy's over ours, as geometric means over the problems that SciPy solves. A miss of ours makes them 0. */
  readonly timeRatio: number;
  readonly evaluationRatio: number;
}

export async function compareWithScipy(product: Product, allowance: Allowance): Promise<Comparison> {
  const peer = await startPeer(SCIPY, allowance);
  try {
    const shortest = await sideBySide(product, peer, allowance);
    const transitions = [];
    for (const [k, one] of TRANSITIONS.entries()) {
      const scipy = await askPeer(peer, one, (2 * allowance.seconds) / (TRANSITIONS.length - k + 2), 0);
      transitions.push({ name: one.name, recordedAction: one.action, scipy });
    }
    // A mean over whichever problems happened to finish would not be the stated measure.
    const whole = shortest.every(({ scipy }) => scipy.outcome !== "unfinished");
    const both = shortest.flatMap(({ ours, scipy }) =>
      scipy.outcome === "solved" && whole ? [{ ours, scipy }] : [],
    );
    const ratio = (key: "seconds" | "evaluations"): number =>
      geometricMean(both.map(({ ours, scipy }) => (ours.error <= ACCURACY ? scipy[key] / ours[key] : 0)));
    return {
      versions: peer.versions,
      openblas: Object.entries(process.env).flatMap(([key, value]) =>
        key.startsWith("OPENBLAS_") ? [`${key}=${value}`] : [],
      ),
      shortest,
      transitions,
      timeRatio: ratio("seconds"),
      evaluationRatio: ratio("evaluations"),
    };
  } finally {
    peer.close();
  }
}

/** Turn and turn about, so that both meet the same load on the machine. */
async function sideBySide(
  product: Product,
  peer: Peer,
  allowance: Allowance,
): Promise<Comparison["shortest"]> {
  const jobs = SHORTEST.map(
    ({ problem }) =>
      () =>
        product.solve(problem),
  );
  await inTurns(jobs, Math.min(WARMING_SECONDS, allowance.seconds / 10));
  const rows = [];
  const timing = Math.min(TIMING_SECONDS, allowance.seconds / 100);
  for (const [k, one] of SHORTEST.entries()) {
    const scipy = await askPeer(peer, one, allowance.seconds / 2, timing);
    const { evaluations, trajectories } = await product.solve(one.problem);
    const error = Math.abs((trajectories.at(0)?.time ?? Number.NaN) / one.time - 1);
    const [seconds] = await inTurns([jobs[k]], timing);
    rows.push({ name: one.name, ours: { seconds, evaluations, error }, scipy });
  }
  return rows;
}

function askPeer(peer: Peer, { problem, time }: Case, seconds: number, timing: number): Promise<PeerOutcome> {
  return peer.ask({ problem, time, seconds, timing });
}
