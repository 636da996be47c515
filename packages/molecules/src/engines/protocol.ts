import type { Socket } from "node:net";
import { dualOf, transposed, type Vector } from "../system/vectors.ts";
import { quoted } from "../xyz/line.ts";
import { type Answer, BOHR, HARTREE } from "./source.ts";

const HEADER_BYTES = 12;
/** Tells a client to end. */
export const EXIT: Buffer = header("EXIT");
const MOST_EXTRA_BYTES = 2 ** 26;

function header(word: string): Buffer {
  return Buffer.from(word.padEnd(HEADER_BYTES), "ascii");
}

function integer(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32LE(value);
  return bytes;
}

function reals(values: ArrayLike<number>, unit: number): Buffer {
  const bytes = Buffer.alloc(8 * values.length);
  for (let i = 0; i < values.length; i++) bytes.writeDoubleLE(values[i] / unit, 8 * i);
  return bytes;
}

/** The matrix whose columns are the lattice vectors, then its inverse, both row by row. */
function cellBytes(cell: readonly Vector[]): Buffer {
  return Buffer.concat([reals(transposed(cell).flat(), BOHR), reals(dualOf(cell).flat(), 1 / BOHR)]);
}

/** The client's side of the socket went away. */
export class Disconnected extends Error {
  constructor() {
    super("closed its connection before it answered.");
  }
}

/** The server's side of the i-PI protocol: 12-byte headers, little-endian numbers, bohr and hartree. */
export class Connection {
  private closed = false;
  private wake?: () => void;
  private readonly cell: Buffer;

  constructor(
    private readonly socket: Socket,
    cell: readonly Vector[],
  ) {
    this.cell = cellBytes(cell);
    const ended = (): void => {
      this.closed = true;
      this.wake?.();
    };
    this.closed = socket.destroyed;
    socket.on("readable", () => this.wake?.());
    socket.on("end", ended).on("close", ended);
  }

  async calculate(positions: Float64Array): Promise<Answer> {
    const atoms = positions.length / 3;
    let status = await this.ask("STATUS");
    if (status === "NEEDINIT") {
      // Bead 0, and one byte of text: some clients block on reading none.
      status = await this.ask("STATUS", header("INIT"), integer(0), integer(1), Buffer.alloc(1));
    }
    expect(status, "READY");
    const structure = [header("POSDATA"), this.cell, integer(atoms), reals(positions, BOHR)];
    expect(await this.ask("STATUS", ...structure), "HAVEDATA");
    expect(await this.ask("GETFORCE"), "FORCEREADY");
    const start = await this.read(8 + 4);
    if (start.readInt32LE(8) !== atoms) {
      throw new Error(
        `returned forces on ${start.readInt32LE(8)} atoms, not ${atoms}. Give the client the atoms of the XYZ file, in the same order.`,
      );
    }
    const forcesAndVirial = await this.read(8 * (positions.length + 9));
    const extra = (await this.read(4)).readInt32LE();
    if (extra < 0 || extra > MOST_EXTRA_BYTES)
      throw new Error(`broke the i-PI protocol: ${extra} extra bytes.`);
    if (extra > 0) await this.read(extra);
    return {
      energy: start.readDoubleLE() * HARTREE,
      gradient: positions.map((_, k) => (-forcesAndVirial.readDoubleLE(8 * k) * HARTREE) / BOHR),
    };
  }

  private async ask(question: string, ...before: Buffer[]): Promise<string> {
    this.socket.write(Buffer.concat([...before, header(question)]));
    return (await this.read(HEADER_BYTES)).toString("latin1").trim();
  }

  private async read(length: number): Promise<Buffer> {
    for (;;) {
      const bytes: Buffer | null = this.socket.read(length);
      if (bytes?.length === length) return bytes;
      if (bytes || this.closed) throw new Disconnected();
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
  }
}

function expect(answer: string, expected: string): void {
  if (answer !== expected)
    throw new Error(`broke the i-PI protocol: it said ${quoted(answer)}, not ${expected}.`);
}
