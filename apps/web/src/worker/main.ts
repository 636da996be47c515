import { messageOf } from "@birkhoff/core";
import { JOBS, type Order } from "./jobs.ts";

let running = new AbortController();

// The page sends a job only when the last has been answered.
self.onmessage = async ({ data }: MessageEvent<Order>): Promise<void> => {
  if (data === "abort") return running.abort();
  running = new AbortController();
  try {
    self.postMessage({ value: await JOBS[data.name](data.request as never, running.signal) });
  } catch (error) {
    self.postMessage({ fault: messageOf(error) });
  }
};
