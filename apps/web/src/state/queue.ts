import type { JobName, Order, Reply, Request } from "../worker/jobs.ts";
import { START } from "./start.ts";

/** A worker that goes on this long after it was told to stop is replaced. A plugin may loop for ever. */
const GRACE_MS = 2000;
const SCRIPT = URL.createObjectURL(new Blob([START.worker], { type: "text/javascript" }));

interface Job {
  readonly order: Order;
  settle(reply?: Reply<never>): void;
}

/** One worker, for which only the latest job matters: a new one stops the running one and replaces the waiting one. */
export class Queue {
  private worker?: Worker;
  private running?: Job;
  private waiting?: Job;
  private watchdog?: ReturnType<typeof setTimeout>;

  /** Gives nothing if the job was dropped. One that was merely overtaken still gives what it had. */
  run<Name extends JobName>(name: Name, request: Request<Name>): Promise<Reply<Name> | undefined> {
    this.cancel();
    return new Promise((settle) => {
      this.waiting = { order: { name, request }, settle };
      if (!this.running) this.advance();
    });
  }

  cancel(): void {
    this.waiting?.settle();
    this.waiting = undefined;
    if (!this.running) return;
    this.worker?.postMessage("abort" satisfies Order);
    this.watchdog ??= setTimeout(() => this.replaceWorker(), GRACE_MS);
  }

  private advance(reply?: Reply<never>): void {
    clearTimeout(this.watchdog);
    this.running?.settle(reply);
    [this.running, this.waiting, this.watchdog] = [this.waiting, undefined, undefined];
    if (!this.running) return;
    this.worker ??= Object.assign(new Worker(SCRIPT), {
      onmessage: ({ data }: MessageEvent) => this.advance(data),
      onerror: ({ message }: ErrorEvent) =>
        this.replaceWorker({ fault: message ?? "The solver did not start." }),
    });
    this.worker.postMessage(this.running.order);
  }

  private replaceWorker(reply?: Reply<never>): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.advance(reply);
  }
}
