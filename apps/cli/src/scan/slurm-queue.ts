import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf } from "@birkhoff/core";
import { digest } from "../checkpoint/fingerprint.ts";
import { cancel, isBusy, type Job, listJobs, submit } from "./slurm-commands.ts";
import type { SbatchOptions } from "./slurm-options.ts";

/** Seconds between tries at a controller that is busy. */
const RETRY_PAUSES = [1, 2, 4, 8, 16, 32];
/** Reasons for waiting that are no news. */
const UNREMARKABLE = /^(None|JobArrayTaskLimit|Prolog|)$/;

export interface QueueOptions {
  /** An absolute path, which the nodes can reach too. It holds orders, answers and logs. */
  readonly folder: string;
  readonly options: SbatchOptions;
  readonly signal: AbortSignal;
  readonly log: (line: string) => void;
}

/** The jobs of one scan, on whichever clusters they went to. They share a name, by which a later run finds them. */
export class Queue {
  readonly name: string;
  private readonly clusters: Set<string>;
  private readonly clustersFile: string;
  private readonly submitted = new Set<string>();
  private readonly reasons = new Set<string>();

  constructor(private readonly given: QueueOptions) {
    this.name = `birkhoff-${digest(given.folder).slice(0, 8)}`;
    this.clustersFile = join(given.folder, "clusters");
    const earlier = existsSync(this.clustersFile) ? readFileSync(this.clustersFile, "utf8").split("\n") : [];
    const { clusters } = given.options;
    this.clusters = new Set([...(clusters.length > 0 ? clusters : [""]), ...earlier.slice(0, -1)]);
  }

  /** Those that wait or run. It tells the user each new reason for waiting. */
  async jobs(): Promise<Job[]> {
    const jobs = (
      await Promise.all([...this.clusters].map((cluster) => listJobs(this.name, cluster)))
    ).flat();
    for (const { id, reason } of jobs) {
      if (UNREMARKABLE.test(reason) || this.reasons.has(reason)) continue;
      this.reasons.add(reason);
      const advice = /held/i.test(reason)
        ? ` It will not start until it is released: scontrol release ${id}`
        : "";
      this.given.log(`Slurm job ${id} is waiting. Slurm's reason: ${reason}.${advice}`);
    }
    return jobs;
  }

  /** Gives the job's id. */
  submit(size: number, command: readonly string[]): Promise<string> {
    const { folder, options } = this.given;
    return this.patiently(async (again) => {
      // A controller that did not answer in time may have taken the job all the same.
      const taken = again ? (await this.jobs()).find(({ id }) => !this.submitted.has(id)) : undefined;
      const { id, cluster } = taken ?? (await submit({ name: this.name, size, folder, command, options }));
      this.submitted.add(id);
      this.clusters.add(cluster);
      appendFileSync(this.clustersFile, `${cluster}\n`);
      return id;
    });
  }

  async cancel(): Promise<void> {
    for (const cluster of this.clusters) {
      const attempt = (): Promise<void> => cancel(this.name, cluster);
      const by = `scancel --name=${this.name}${cluster && ` --clusters=${cluster}`}`;
      await attempt()
        .catch(attempt)
        .catch((error) => this.given.log(`${messageOf(error)} Run: ${by}`));
    }
  }

  /** Tries again while the controller is busy. */
  async patiently<T>(attempt: (again: boolean) => Promise<T>): Promise<T> {
    const { signal, log } = this.given;
    for (let tries = 0; ; tries++) {
      try {
        return await attempt(tries > 0);
      } catch (error) {
        if (!isBusy(error) || tries === RETRY_PAUSES.length) throw error;
        log(`${messageOf(error)}\nTrying again in ${RETRY_PAUSES[tries]} s.`);
        await sleep(1000 * RETRY_PAUSES[tries], undefined, { signal });
      }
    }
  }
}
