import { type AtomLayout, type Engine, messageOf } from "@birkhoff/core";
import type { Peer } from "./python.ts";

/** What came of ASE's climbing-image NEB. */
export interface NebOutcome {
  /** One for each limit on the largest force, in eV/Å, that was met. */
  readonly stages: readonly { readonly limit: number; readonly calls: number; readonly barrier: number }[];
  /** Why the next was not. */
  readonly failure?: string;
}

type Reply = NebOutcome | { readonly point: number[] };

/** The band takes its forces from our own engine, so that both methods meet the very same surface. */
export async function relaxBand(
  peer: Peer,
  engine: Engine,
  to: readonly number[],
  limits: readonly number[],
): Promise<NebOutcome> {
  const { numbers, positions, free, periods } = engine.atoms as AtomLayout;
  const end = [...positions];
  for (const [k, index] of free.entries()) end[index] = to[k];
  const isFree = periods.length === 0 && free.length === positions.length;
  let reply = await peer.ask<Reply>({ numbers, from: positions, to: end, free, isFree, limits });
  while ("point" in reply) {
    const answer = await forcesAt(engine, reply.point).catch((thrown) => ({ failure: messageOf(thrown) }));
    reply = await peer.ask<Reply>(answer);
  }
  return reply;
}

export async function forcesAt(engine: Engine, point: readonly number[]): Promise<object> {
  const [values, gradient] = [new Float64Array(1), new Float64Array(point.length)];
  await engine.evaluateBatch(Float64Array.from(point), values, gradient);
  if (![values[0], ...gradient].every(Number.isFinite)) throw new Error("The engine gave no finite forces.");
  return { energy: values[0], gradient: [...gradient] };
}
