import { BUILT_INS } from "@birkhoff/potentials";
import { Allowance } from "./measure/allowance.ts";
import { describeMachine, type Machine } from "./measure/machine.ts";
import { type PaperStudy, studyPaper } from "./paper.ts";
import type { Entrant } from "./potential/problems.ts";
import { brokeDown, type PotentialStudy, studyPotential } from "./potential/study.ts";
import type { Product } from "./speed/product.ts";
import { LONG_PARTS, PARTS, QUICK_PARTS, type SpeedStudy, studySpeed } from "./speed/study.ts";

/** Shares of the time that is left as each part starts. The potentials have the rest. */
const SHARES = { speed: 0.55, paper: 0.25 };
const MOST_WEIGHT = 4;
const LONG_SECONDS = 7200;

export const PART_NAMES = ["potentials", "paper", ...Object.keys(PARTS)];

export interface BenchOptions {
  readonly product: Product;
  /** Measured after the built-in potentials. */
  readonly plugins: readonly Entrant[];
  /** For all but the parts that `full` adds. */
  readonly seconds: number;
  readonly full?: boolean;
  /** Of `PART_NAMES`. It overrides `full`. */
  readonly only?: readonly string[];
  readonly signal?: AbortSignal;
  onStage(stage: string): void;
}

/** What report.json holds. A number that is infinite or unknown is null there. */
export interface BenchReport {
  readonly format: 1;
  /** `failed` says that a plugin broke down. The rest of the report stands. */
  readonly status: "finished" | "failed" | "interrupted";
  readonly date: string;
  readonly seconds: number;
  readonly machine: Machine;
  readonly versions: Readonly<Record<string, string>>;
  readonly speed: SpeedStudy;
  /** Absent only if `only` leaves it out. */
  readonly paper?: PaperStudy;
  readonly potentials: readonly PotentialStudy[];
}

export async function runBenchmark(options: BenchOptions): Promise<BenchReport> {
  const { product, plugins, full = false, only, signal, onStage } = options;
  const wanted = (name: string): boolean => only?.includes(name) ?? (full || !(name in LONG_PARTS));
  const session = { product, wanted, onStage };
  const start = new Date();
  const allowance = new Allowance(options.seconds, signal);
  // First, while the solver's compiled code is as a user's would be, and has not met every kind of potential.
  const speed = await studySpeed(QUICK_PARTS, session, allowance.share(SHARES.speed));
  if (wanted("paper")) onStage("The paper's experiment");
  const paper = wanted("paper") ? await studyPaper(allowance.share(SHARES.paper)) : undefined;
  const builtIns = BUILT_INS.map((builtIn) => ({ potential: builtIn.create() }));
  const entrants = [...(wanted("potentials") ? builtIns : []), ...plugins];
  const potentials: PotentialStudy[] = [];
  // Constants and guesses cost more in more dimensions.
  const weights = entrants.map(({ potential }) => Math.min(MOST_WEIGHT, Math.sqrt(potential.dimension)));
  for (const [k, entrant] of entrants.entries()) {
    onStage(entrant.potential.name);
    const share = weights[k] / weights.slice(k).reduce((sum, weight) => sum + weight);
    potentials.push(await studyPotential(entrant, allowance.share(share)));
  }
  const long = await studySpeed(LONG_PARTS, session, new Allowance(LONG_SECONDS, signal));
  const { node, v8 } = process.versions;
  return {
    format: 1,
    status: signal?.aborted ? "interrupted" : potentials.some(brokeDown) ? "failed" : "finished",
    date: start.toISOString(),
    seconds: (Date.now() - start.getTime()) / 1000,
    machine: describeMachine(),
    versions: {
      birkhoff: product.version,
      node,
      v8,
      ...(speed.scipy && "versions" in speed.scipy && speed.scipy.versions),
    },
    speed: { ...speed, ...long },
    paper,
    potentials,
  };
}
