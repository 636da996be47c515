import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import type { OpenProblem } from "@birkhoff/api/problem/open";
import { messageOf, type SavedState } from "@birkhoff/core";
import { Piscina } from "piscina";
import type { Ledger } from "./ledger.ts";
import {
  type Answer,
  failedAnswer,
  holdsAddress,
  type Runner,
  type Scan,
  solveTask,
  type Task,
} from "./task.ts";

export interface ThreadOrder {
  readonly scan: Scan;
  readonly task: Task;
  readonly restored?: SavedState;
  /** Carries the solver's states from the thread, and to it any message as a request to stop. */
  readonly port: MessagePort;
}

interface Machine {
  readonly open: OpenProblem;
  readonly jobs: number;
  readonly signal: AbortSignal;
}

/** Runs tasks on this machine. */
export function localRunner(scan: Scan, ledger: Ledger, { open, jobs, signal }: Machine): Runner {
  return holdsAddress(scan)
    ? serialRunner(scan, ledger, open, signal)
    : threadRunner(scan, ledger, jobs, signal);
}

function threadRunner(scan: Scan, ledger: Ledger, jobs: number, signal: AbortSignal): Runner {
  const threads = Math.min(jobs, scan.energies.values.length);
  const pool = new Piscina<ThreadOrder, Answer>({
    filename: new URL("./worker.js", import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
  });
  // What an idle thread throws belongs to no task, and the pool replaces that thread.
  pool.on("error", () => {});
  const ports = new Set<MessagePort>();
  // A thread is asked to stop, not ended, so that it saves its state and closes its engine.
  signal.addEventListener("abort", () => {
    for (const port of ports) port.postMessage("stop");
  });
  return {
    async run(task) {
      const { restored, save } = ledger.checkpointOf(task);
      const { port1: ours, port2: port } = new MessageChannel();
      ports.add(ours.on("message", save));
      try {
        return await pool.run({ scan, task, restored, port }, { transferList: [port] });
      } catch (error) {
        return failedAnswer(`Its worker broke down: ${messageOf(error)}`);
      } finally {
        for (let last = receiveMessageOnPort(ours); last; last = receiveMessageOnPort(ours))
          save(last.message);
        ports.delete(ours);
        ours.close();
      }
    },
    close: () => pool.destroy(),
  };
}

/** Runs tasks one after another on one open problem, whose engine cannot be had twice. */
function serialRunner(scan: Scan, ledger: Ledger, open: OpenProblem, signal: AbortSignal): Runner {
  let turn: Promise<unknown> = Promise.resolve();
  return {
    run(task) {
      const checkpoint = ledger.checkpointOf(task);
      const answer = turn.then(() => solveTask(open, scan.energies, task, { signal, checkpoint }));
      turn = answer;
      return answer;
    },
    close: async () => {},
  };
}
