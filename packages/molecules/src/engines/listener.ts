import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { lstatSync, rmSync } from "node:fs";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { messageOf, PotentialFailure } from "@birkhoff/core";
import type { Workspace } from "./workspace.ts";

export const LOOPBACK = "127.0.0.1";

/** A Unix socket by its i-PI name, or a port. Port 0 is any that is free. */
export type Address = { readonly socket: string } | { readonly host: string; readonly port: number };

export function privateAddress(): Address {
  if (process.platform === "win32") return { host: LOOPBACK, port: 0 };
  return { socket: `birkhoff-${randomBytes(8).toString("hex")}` };
}

/** Clients derive the path from the name, whatever TMPDIR says. */
export function socketPath(name: string): string {
  return `/tmp/ipi_${name}`;
}

export function describeAddress(address: Address): string {
  return "socket" in address
    ? `the Unix socket "${address.socket}" (${socketPath(address.socket)})`
    : `port ${address.port} of ${address.host}`;
}

/** A server that hands out its clients one by one. */
export class Listener {
  private readonly server = createServer({ noDelay: true }, (socket) => this.arrive(socket));
  private readonly sockets = new Set<Socket>();
  private readonly arrived: Socket[] = [];
  private readonly waiting = new Set<(socket: Socket) => void>();

  /** `farewell` tells a client to end, where a closed socket does not. */
  constructor(private readonly farewell?: Buffer) {}

  /** Closes the socket, whether or not the client listens. */
  dismiss(socket: Socket): void {
    if (this.farewell && socket.writable) socket.write(this.farewell);
    socket.destroy();
  }

  /** Starts to listen, until the workspace closes. Gives the address with its port filled in. */
  async listen(address: Address, workspace: Workspace): Promise<Address> {
    const path = "socket" in address ? socketPath(address.socket) : undefined;
    if (path) await removeIfAbandoned(path);
    const { guard } = workspace;
    let release: (() => void) | undefined;
    const listening = once(this.server.listen(path ? { path } : address), "listening");
    workspace.onClose(async () => {
      await listening.catch(() => {});
      for (const socket of this.sockets) this.dismiss(socket);
      await new Promise((resolve) => this.server.close(resolve));
      release?.();
    });
    try {
      await listening;
    } catch (error) {
      throw new PotentialFailure(
        `Cannot listen on ${describeAddress(address)}: ${messageOf(error)}. Choose another socket or port, or end the run that holds this one.`,
      );
    }
    if (path) release = guard.hold(path);
    return "socket" in address ? address : { ...address, port: (this.server.address() as AddressInfo).port };
  }

  /** The next client, or nothing if `until` comes first. */
  accept(until?: Promise<unknown>): Promise<Socket | undefined> {
    return new Promise((resolve) => {
      if (this.arrived.length > 0) return resolve(this.arrived.shift());
      this.waiting.add(resolve);
      void until?.then(() => {
        this.waiting.delete(resolve);
        resolve(undefined);
      });
    });
  }

  private arrive(socket: Socket): void {
    this.sockets.add(socket);
    // An error is followed by "close", which the connection reports.
    socket.on("error", () => {}).on("close", () => this.sockets.delete(socket));
    const [first] = this.waiting;
    if (this.waiting.delete(first)) first(socket);
    else this.arrived.push(socket);
  }
}

/** A socket file on which nothing listens, as after a power cut, would block the run that resumes. */
async function removeIfAbandoned(path: string): Promise<void> {
  // Without `bigint`, the status of a socket keeps Node's next `import` from following symbolic links.
  if (!lstatSync(path, { bigint: true, throwIfNoEntry: false })?.isSocket()) return;
  const probe = connect(path);
  try {
    await once(probe, "connect");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ECONNREFUSED") rmSync(path, { force: true });
  }
  probe.destroy();
}
