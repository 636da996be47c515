import { isMainThread, receiveMessageOnPort } from "node:worker_threads";
import type { SavedState } from "@birkhoff/core";
import type { ThreadOrder } from "./local.ts";
import { type Answer, isFinal, solveAlone } from "./task.ts";

/** Copying a state to the main thread costs time, and the checkpoint is written no more often. */
const SEND_MS = 1000;

/** One task on a thread of the pool. */
export default async function work({ scan, task, restored, port }: ThreadOrder): Promise<Answer> {
  const stopping = new AbortController();
  if (receiveMessageOnPort(port)) stopping.abort();
  port.on("message", () => stopping.abort());
  let unsent: SavedState | undefined;
  const save = (state: SavedState): void => {
    unsent = state;
  };
  const send = (): void => {
    if (unsent) port.postMessage(unsent);
    unsent = undefined;
  };
  const timer = setInterval(send, SEND_MS);
  const answer = await solveAlone(scan, task, { signal: stopping.signal, checkpoint: { restored, save } });
  clearInterval(timer);
  if (!isFinal(answer)) send();
  return answer;
}

// Run as a program, this file is one task of a Slurm array.
if (isMainThread) void import("./slurm-task.ts").then(({ runArrayTask }) => runArrayTask(process.argv[2]));
