import { type ChildProcess, spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import type { Guard } from "./guard.ts";

const KEPT_CHARACTERS = 4000;
const KEPT_LINES = 12;
/** Milliseconds for a program to end when asked, so that a launcher such as mpirun can end its ranks. */
const GRACE = 500;
/** Addresses from Fortran's runtime, which would push the cause out of the lines that are kept. */
const BACKTRACE = /^(#\d+ +0x|\tat )/;
const THREAD_VARIABLES = ["OMP_NUM_THREADS", "MKL_NUM_THREADS", "OPENBLAS_NUM_THREADS"];

export interface Launch {
  readonly command: readonly string[];
  readonly directory?: string;
  /** Variables that replace our own. */
  readonly environment?: Readonly<Record<string, string>>;
  /** An open file for its standard output, which is then not kept here. */
  readonly output?: number;
}

export interface Ending {
  /** The error code, where the program could not be started. */
  readonly unstarted?: string;
  /** Its exit code, unless a signal ended it. */
  readonly code?: number;
  /** For a sentence: "exited with code 1". */
  readonly how: string;
}

/** A program that we started, with all that it starts in turn. */
export class Child {
  readonly ended: Promise<Ending>;
  private readonly process: ChildProcess;
  private readonly printed = { stdout: "", stderr: "" };
  private running = true;

  constructor({ command: [program, ...rest], directory, environment, output }: Launch, guard: Guard) {
    const oneThread = Object.fromEntries(THREAD_VARIABLES.map((name) => [name, "1"]));
    this.process = spawn(program, rest, {
      cwd: directory,
      env: { ...oneThread, ...process.env, ...environment },
      // A process group of its own: Ctrl-C reaches us alone, and one signal reaches all its descendants.
      detached: true,
      stdio: ["ignore", output ?? "pipe", "pipe"],
      windowsHide: true,
    });
    for (const stream of ["stdout", "stderr"] as const) {
      this.process[stream]?.setEncoding("utf8").on("data", (text: string) => {
        this.printed[stream] = (this.printed[stream] + text).slice(-KEPT_CHARACTERS);
      });
    }
    const release = this.target === undefined ? undefined : guard.hold(this.target);
    this.ended = new Promise((resolve) => {
      this.process.on("error", ({ code }: NodeJS.ErrnoException) => {
        resolve({ unstarted: code, how: `could not be started (${code})` });
      });
      this.process.on("exit", () => {
        this.signal("SIGKILL");
        this.running = false;
        release?.();
        // A descendant that left the group may hold the pipes open for ever.
        setTimeout(() => {
          this.process.stdout?.destroy();
          this.process.stderr?.destroy();
        }, GRACE).unref();
      });
      this.process.on("close", (code, signal) => {
        resolve({
          code: code ?? undefined,
          how: signal ? `was killed by ${signal}` : `exited with code ${code}`,
        });
      });
    });
  }

  /** The end of what it printed, on standard error if it printed anything there. */
  lastWords(): string {
    const lines = stripVTControlCharacters(this.printed.stderr.trim() || this.printed.stdout).split("\n");
    return lines
      .filter((line) => line.trim() && !BACKTRACE.test(line))
      .slice(-KEPT_LINES)
      .join("\n");
  }

  /** Waits a moment for it to end by itself. */
  async settle(): Promise<Ending | undefined> {
    return Promise.race([this.ended, sleep(GRACE, undefined, { ref: false })]);
  }

  async stop(): Promise<void> {
    this.signal("SIGTERM");
    if (!(await this.settle())) this.signal("SIGKILL");
    await this.ended;
  }

  private get target(): number | undefined {
    const { pid } = this.process;
    return pid === undefined || process.platform === "win32" ? pid : -pid;
  }

  private signal(name: NodeJS.Signals): void {
    try {
      if (this.running && this.target !== undefined) process.kill(this.target, name);
    } catch {
      // The group is empty already.
    }
  }
}
