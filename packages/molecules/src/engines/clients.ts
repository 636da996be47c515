import type { Socket } from "node:net";
import { PotentialFailure } from "@birkhoff/core";
import type { Child, Ending, Launch } from "./child.ts";
import { type Address, describeAddress, Listener, privateAddress } from "./listener.ts";
import { Disconnected } from "./protocol.ts";
import type { Calculator, Source } from "./source.ts";
import type { Workspace } from "./workspace.ts";

/** In eV/Å. Right for force fields and fitted potentials in double precision; too low for most DFT. */
export const CLIENT_NOISE = 1e-6;
const CONNECT_SECONDS = 60;
/** How long to wait, when the last of the user's own clients has broken, for them to bring another. */
const REPLACEMENT_SECONDS = 5;
const MOST_CLIENTS = 1000;

/** What one client is told when it is started. */
export interface Berth {
  readonly address: Address;
  /** An empty folder of its own. */
  readonly folder: string;
}

/** How to talk to a client once it has connected. */
export interface Protocol {
  open(socket: Socket): Calculator["calculate"];
  /** The last message, which tells it to end. */
  readonly farewell?: Buffer;
}

interface ClientProgram {
  readonly name: string;
  readonly copies: number;
  readonly connectTimeout?: number;
  /** Without it, each client gets a private socket. */
  readonly address?: Address;
  launch(berth: Berth): Launch;
  /** What to do about a client that ended before it connected, if that is known. */
  advise(ending: Ending): string | undefined;
}

interface Server {
  readonly listener: Listener;
  readonly address: Address;
}

async function serve(address: Address, protocol: Protocol, workspace: Workspace): Promise<Server> {
  const listener = new Listener(protocol.farewell);
  return { listener, address: await listener.listen(address, workspace) };
}

function calculatorOn(socket: Socket, listener: Listener, protocol: Protocol, child?: Child): Calculator {
  const calculate = protocol.open(socket);
  return {
    async calculate(positions) {
      try {
        return await calculate(positions);
      } catch (error) {
        // A client that crashes closes its socket first, and says why afterwards.
        const ending = error instanceof Disconnected ? await child?.settle() : undefined;
        throw ending ? new Error(`${ending.how} before it answered.`) : error;
      }
    },
    async stop() {
      listener.dismiss(socket);
      await child?.stop();
      return child?.lastWords() ?? "";
    },
  };
}

/** Clients that we start and stop. */
export function launchedClients(protocol: Protocol, workspace: Workspace, program: ClientProgram): Source {
  const { name, copies, connectTimeout = CONNECT_SECONDS } = program;
  let shared: Promise<Server> | undefined;
  let turn: Promise<unknown> = Promise.resolve();
  let explain = (): string => `${name} did not connect within ${connectTimeout} s.`;

  async function launch({ listener, address }: Server): Promise<Calculator> {
    const child = workspace.start(program.launch({ address, folder: workspace.folder() }));
    explain = () =>
      `${name} did not connect to ${describeAddress(address)} within ${connectTimeout} s. If it is only slow to start, raise the potential's connectTimeout.\n${child.lastWords()}`.trim();
    const socket = await listener.accept(child.ended);
    if (socket) return calculatorOn(socket, listener, protocol, child);
    const ending = await child.ended;
    const cause =
      program.advise(ending) ?? `${name} could not be set up: it ${ending.how} before it connected.`;
    throw new PotentialFailure(`${cause}\n${child.lastWords()}`.trim());
  }

  async function open(): Promise<Calculator> {
    if (!program.address) return launch(await serve(privateAddress(), protocol, workspace));
    shared ??= serve(program.address, protocol, workspace);
    const server = await shared;
    // On a shared address, only starting them in turn tells which connection is which process.
    const launched = turn.then(() => launch(server));
    turn = launched.catch(() => {});
    return launched;
  }

  const arrival = { seconds: () => connectTimeout, explain: () => explain() };
  return { name, noise: CLIENT_NOISE, copies, open, arrival };
}

/** Clients that the user starts, as many as care to connect. */
export function awaitedClients(
  protocol: Protocol,
  workspace: Workspace,
  address: Address,
  connectTimeout: number = CONNECT_SECONDS,
  log?: (line: string) => void,
): Source {
  let shared: Promise<Server> | undefined;
  let place = describeAddress(address);
  return {
    name: "The i-PI client",
    noise: CLIENT_NOISE,
    copies: MOST_CLIENTS,
    async open() {
      shared ??= serve(address, protocol, workspace).then((server) => {
        place = describeAddress(server.address);
        log?.(`Waiting for i-PI clients on ${place}.`);
        return server;
      });
      const { listener } = await shared;
      return calculatorOn((await listener.accept()) as Socket, listener, protocol);
    },
    arrival: {
      fromUser: true,
      seconds: (replacing) => (replacing ? Math.min(connectTimeout, REPLACEMENT_SECONDS) : connectTimeout),
      explain: () =>
        `No i-PI client connected to ${place} within ${connectTimeout} s. Start one there, give the potential a command that does, or raise its connectTimeout.`,
    },
  };
}
