import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Engine, isEngine } from "@birkhoff/core";
import { type Allowance, attempt, type Missing } from "../measure/allowance.ts";
import { forcesAt, type NebOutcome, relaxBand } from "../peer/neb.ts";
import { NEB, startPeer } from "../peer/python.ts";
import { type Footprint, footprintOf } from "./processes.ts";
import type { OpenExample, Product } from "./product.ts";

const FOLDERS = ["reactions", "molecules"];
/** In eV/Å. The first is usual. Ends that must be met exactly are also compared with the second. */
const FORCE_LIMITS = [0.05, 0.001];
/** The second energy lies this many times as far above the barrier as the first. */
export const SECOND_ENERGY = 1.2;

export interface ReactionRow {
  /** The problem file, from the folder of examples. */
  readonly name: string;
  readonly atoms: number;
  readonly within: number;
  /** `processorSeconds` leaves out the engine, which has processes of its own. */
  readonly ours: Footprint | Missing;
  /** With regions: a second energy, which starts from the calls of the first. */
  readonly second?: Footprint | Missing;
  readonly neb: NebOutcome | Missing;
}

/** Every example that uses an engine, beside ASE's climbing-image NEB on the same engine. */
export async function measureReactions(product: Product, allowance: Allowance): Promise<ReactionRow[]> {
  const names = readdirSync(product.examples, { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => FOLDERS.includes(name.split("/")[0]) && /\.(json|ya?ml)$/.test(name))
    .sort();
  const rows: ReactionRow[] = [];
  for (const name of names) {
    const measure = (example: OpenExample): Promise<Omit<ReactionRow, "name">> =>
      measureReaction(product, example, allowance);
    const row = await attempt(allowance, () => product.withExample(join(product.examples, name), measure));
    rows.push({ name, ...("missing" in row ? { atoms: NaN, within: NaN, ours: row, neb: row } : row) });
  }
  return rows;
}

async function measureReaction(
  product: Product,
  example: OpenExample,
  allowance: Allowance,
): Promise<Omit<ReactionRow, "name">> {
  const { potential: engine, from, to, within = 0 } = example.boundary;
  if (!isEngine(engine) || !engine.atoms) throw new Error("It has no force engine.");
  // An engine that is not installed says so here, and is no failure of either method.
  await forcesAt(engine, from);
  const limits = FORCE_LIMITS.slice(0, within > 0 ? 1 : 2);
  return {
    atoms: engine.atoms.numbers.length,
    within,
    ...(await runOurs(product, example, allowance)),
    neb: await attempt(allowance, (time) => runNeb(engine, to, limits, time)),
  };
}

async function runOurs(
  product: Product,
  { problem, directory, boundary }: OpenExample,
  allowance: Allowance,
): Promise<Pick<ReactionRow, "ours" | "second">> {
  const folder = mkdtempSync(join(tmpdir(), "birkhoff-bench-"));
  const run = (changes: object): Promise<Footprint | Missing> => {
    const work = {
      problem: { ...problem, ...changes },
      directory,
      calls: join(folder, "calls.xyz"),
      whole: true,
    };
    return attempt(allowance, (time) => footprintOf(product, work, time));
  };
  try {
    const ours = await run({});
    if (!boundary.within || "missing" in ours || !ours.aboveBarrier) return { ours };
    const aboveBarrier = SECOND_ENERGY * ours.aboveBarrier;
    return { ours, second: await run({ energy: undefined, kineticEnergy: undefined, aboveBarrier }) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function runNeb(
  engine: Engine,
  to: readonly number[],
  limits: readonly number[],
  allowance: Allowance,
): Promise<NebOutcome> {
  const peer = await startPeer(NEB, allowance);
  return relaxBand(peer, engine, to, limits).finally(peer.close);
}
