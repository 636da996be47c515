import { readSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
import { codeOf } from "@birkhoff/api/files/failure";
import type { Potential } from "@birkhoff/core";
import { printJson } from "../terminal/streams.ts";

const STANDARD_INPUT = 0;

/** A function of the caller's. */
export interface CallerFunction {
  readonly name: string;
  readonly dimension: number;
  readonly hasHessian: boolean;
}

/** The Python program that started us. Each message is a line of JSON, and waiting for one blocks. */
export class Caller {
  private readonly left = new AbortController();
  /** Aborts once the caller has hung up. */
  readonly gone: AbortSignal = this.left.signal;
  private readonly chunk = Buffer.alloc(2 ** 16);
  private readonly decoder = new StringDecoder();

  send(message: object): void {
    try {
      printJson(message);
    } catch {
      this.left.abort();
    }
  }

  /** The caller sends one line and then waits, so a chunk never holds the start of the next. */
  receive<T>(): T {
    let line = "";
    while (!line.endsWith("\n")) {
      const length = this.read();
      if (length === 0) {
        this.left.abort();
        throw new Error("Python has hung up.");
      }
      line += this.decoder.write(this.chunk.subarray(0, length));
    }
    return JSON.parse(line);
  }

  ask<T>(question: object): T {
    this.send(question);
    return this.receive();
  }

  /** JSON has only null for numbers that are not finite. */
  potential({ name, dimension, hasHessian }: CallerFunction): Potential {
    const ask = (quantity: string, q: Float64Array): number[] =>
      this.ask<(number | null)[]>({ ask: quantity, at: [...q] }).map((entry) => entry ?? Number.NaN);
    const hessian: Potential["hessian"] = (q, out) => out.set(ask("hessian", q));
    return {
      name,
      dimension,
      value: (q) => ask("value", q)[0],
      gradient: (q, out) => out.set(ask("gradient", q)),
      ...(hasHessian && { hessian }),
    };
  }

  private read(): number {
    for (;;) {
      try {
        return readSync(STANDARD_INPUT, this.chunk);
      } catch (error) {
        // A signal that we handle breaks off the wait.
        if (codeOf(error) !== "EINTR") return 0;
      }
    }
  }
}
