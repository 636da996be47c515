import { flownBenchmark } from "../flown/benchmark.ts";
import { type Allowance, attempt, type Missing } from "../measure/allowance.ts";
import { compareWithScipy } from "../peer/comparison.ts";
import { compareWithLapack } from "../peer/lapack.ts";
import { measureAblation } from "./ablation.ts";
import { measureClusters } from "./clusters.ts";
import { timeEasyCommand, timeTransitions } from "./command.ts";
import { measureCrystal } from "./crystal.ts";
import { measureLivePage } from "./live.ts";
import { measureNodes } from "./nodes.ts";
import type { Product } from "./product.ts";
import { measureReactions } from "./reactions.ts";

const FLOWN = { count: 200, seed: 0 };

interface Part {
  readonly title: string;
  /** Of the time that is left when it starts. */
  readonly share: number;
  measure(product: Product, allowance: Allowance): Promise<object>;
}

/** In the order in which they run. Their names are the keys of `speed` in the report, and what `--only` takes. */
export const QUICK_PARTS = {
  // It must come before any other solve in this process.
  live: { title: "The live page", share: 0.1, measure: measureLivePage },
  kernels: {
    title: "Factorisations, beside LAPACK",
    share: 0.2,
    measure: (_, time) => compareWithLapack(time),
  },
  command: { title: "The whole command", share: 0.1, measure: timeEasyCommand },
  nodes: { title: "Ten times the nodes", share: 0.25, measure: measureNodes },
  scipy: { title: "Beside SciPy's solve_bvp", share: 0.55, measure: compareWithScipy },
  transitions: { title: "Transitions", share: 1, measure: timeTransitions },
} satisfies Record<string, Part>;

/** These take minutes. */
export const LONG_PARTS = {
  reactions: { title: "Reactions, beside a nudged elastic band", share: 0.4, measure: measureReactions },
  crystal: {
    title: "From 300 to 3,000 coordinates",
    share: 0.3,
    measure: (product, time) => measureCrystal(product, time),
  },
  clusters: { title: "Lennard-Jones from 13 to 38 atoms", share: 0.3, measure: measureClusters },
  flown: {
    title: "Problems made by flying",
    share: 0.4,
    measure: (_, time) => flownBenchmark({ ...FLOWN, signal: time.ending() }),
  },
  sources: { title: "Sources of guesses", share: 1, measure: (_, time) => measureAblation(time) },
} satisfies Record<string, Part>;

export const PARTS = { ...QUICK_PARTS, ...LONG_PARTS };
export type PartName = keyof typeof PARTS;
export type Measured<Name extends PartName> = Awaited<ReturnType<(typeof PARTS)[Name]["measure"]>>;

/** A part that was not asked for is absent. */
export type SpeedStudy = { readonly [Name in PartName]?: Measured<Name> | Missing };

export interface Session {
  readonly product: Product;
  wanted(name: string): boolean;
  onStage(stage: string): void;
}

export async function studySpeed(
  parts: Readonly<Record<string, Part>>,
  { product, wanted, onStage }: Session,
  allowance: Allowance,
): Promise<SpeedStudy> {
  const study: Record<string, object> = {};
  for (const [name, { title, share, measure }] of Object.entries(parts).filter(([name]) => wanted(name))) {
    onStage(title);
    study[name] = await attempt(allowance.share(share), (time) => measure(product, time));
  }
  return study;
}
