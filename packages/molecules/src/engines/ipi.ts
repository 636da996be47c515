import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { InvalidInput } from "@birkhoff/core";
import type { MolecularSystem } from "../system/system.ts";
import { triples } from "../system/vectors.ts";
import { frameXyz } from "../xyz/write.ts";
import { type ClientFrame, clientFrame } from "./cell.ts";
import { awaitedClients, launchedClients, type Protocol } from "./clients.ts";
import { type Address, LOOPBACK } from "./listener.ts";
import { Connection, EXIT } from "./protocol.ts";
import type { EngineOptions, IpiSettings } from "./settings.ts";
import type { Source } from "./source.ts";
import type { Workspace } from "./workspace.ts";

/** The port that ASE's client tries when given none. */
const USUAL_PORT = 31415;
const PLACEHOLDER = /\{(socket|host|port|folder|structure|charge|spin|multiplicity)\}/g;
const LAMMPS = /(^|[\s,/_-])(lmp|lammps)/i;
const SHELL_NOT_FOUND = "exited with code 127";

/** Any program that speaks the i-PI socket protocol, with us as its server. */
export function ipiSource(
  system: MolecularSystem,
  settings: IpiSettings,
  { jobs = 1, directory, log }: EngineOptions,
  workspace: Workspace,
): Source {
  const { command, connectTimeout, centre } = settings;
  requireElectronsKnown(system, settings);
  const frame = clientFrame(system, centre ?? LAMMPS.test(String(command)));
  const protocol = ipiProtocol(system, frame, centre === undefined);
  const address = addressOf(settings);
  if (address && "host" in address && !/^(localhost|127\.[\d.]+|::1)$/.test(address.host)) {
    log?.(`Listening on ${address.host}, as asked: whoever can reach that address can send forces.`);
  }
  if (command === undefined)
    return awaitedClients(protocol, workspace, address as Address, connectTimeout, log);
  const words = typeof command === "string" ? ["/bin/sh", "-c", command] : command;
  if (!words.at(-1) || !words[0]) throw invalid("command", "is empty. Give the line that starts one client.");
  return launchedClients(protocol, workspace, {
    name: "The i-PI client",
    copies: jobs,
    connectTimeout,
    address,
    launch({ address, folder }) {
      // The protocol never sends the elements.
      const structure = join(folder, "structure.xyz");
      const { charge, spin, given, lattice } = system;
      const stated = { ...(given.charge && { charge }), ...(given.spin && { spin, multiplicity: spin + 1 }) };
      const turned = { ...system, lattice: lattice && frame.cell, info: { ...stated, ...system.info } };
      writeFileSync(structure, frameXyz(turned, frame.place(system.from)));
      const values = { ...address, folder, structure, charge, spin, multiplicity: spin + 1 };
      return { command: filledIn(words, values, typeof command === "string"), directory };
    },
    advise: ({ unstarted, how }) =>
      unstarted || how === SHELL_NOT_FOUND
        ? `The i-PI client ${JSON.stringify(command)} ${how}. Install its program and put it on PATH, or give its full path.`
        : undefined,
  });
}

function ipiProtocol({ free }: MolecularSystem, frame: ClientFrame, wary: boolean): Protocol {
  const moving = new Set(free.map((index) => Math.floor(index / 3)));
  return {
    farewell: EXIT,
    open(socket) {
      const connection = new Connection(socket, frame.cell);
      return async (positions) => {
        const placed = frame.place(positions);
        const { energy, gradient } = await connection.calculate(placed);
        const isLost = (force: readonly number[], atom: number): boolean =>
          moving.has(atom) &&
          force.every((entry) => entry === 0) &&
          frame.isOutsideCentredBox([...placed.subarray(3 * atom, 3 * atom + 3)]);
        const lost = wary ? triples(gradient).findIndex(isLost) : -1;
        if (lost < 0) return { energy, gradient: frame.turnBack(gradient) };
        throw new Error(
          `gave no force at all on atom ${lost + 1}. LAMMPS centres its box on the origin, and loses the atoms outside it. If the client is LAMMPS, give the potential "centre": true, and a cell that holds the atoms. If that force is right, give "centre": false.`,
        );
      };
    },
  };
}

/** The protocol has no place for a charge or a spin, so the command must pass them on, or the user vouch. */
function requireElectronsKnown(system: MolecularSystem, settings: IpiSettings): void {
  const command = String(settings.command);
  const lowest = (system.numbers.reduce((sum, number) => sum + number, 0) - system.charge) % 2;
  const untold = {
    charge: system.charge !== 0 && !/\{(charge|structure)\}/.test(command),
    spin: system.spin > Math.abs(lowest) && !/\{(spin|multiplicity|structure)\}/.test(command),
  };
  for (const key of ["charge", "spin"] as const) {
    if (!untold[key] || settings[key] !== undefined) continue;
    throw new InvalidInput(
      `The structures have a ${key} of ${system[key]}, which the i-PI protocol cannot send. Pass it on with {${key}} in the command. If the client's own input has it already, say so by giving the potential "${key}": ${system[key]}.`,
      ["potential"],
    );
  }
}

function invalid(key: string, cause: string): InvalidInput {
  return new InvalidInput(`The ipi engine's ${key} ${cause}`, ["potential", key]);
}

/** Nothing where the command learns the name of a private socket from its placeholder. */
function addressOf({ command, socket, host, port }: IpiSettings): Address | undefined {
  const uses = (name: string): boolean => String(command ?? "").includes(`{${name}}`);
  const byPort = host !== undefined || port !== undefined || uses("port") || uses("host");
  if (byPort && (socket !== undefined || uses("socket"))) {
    throw invalid("socket", "is given together with a host or a port. Keep one or the other.");
  }
  if (socket !== undefined) {
    if (/^[\w.-]{1,80}$/.test(socket)) return { socket };
    throw invalid(
      "socket",
      "is a name, not a path: up to 80 letters, digits, dots and dashes. It is made as /tmp/ipi_NAME.",
    );
  }
  if (uses("socket")) return undefined;
  if (host === "") throw invalid("host", "is empty. Leave it out for loopback.");
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port < 2 ** 16)) {
    throw invalid("port", `is ${port}. Give a whole number up to 65535.`);
  }
  return { host: host ?? LOOPBACK, port: port ?? (uses("port") ? 0 : USUAL_PORT) };
}

function filledIn(
  words: readonly string[],
  values: Record<string, string | number>,
  forShell: boolean,
): string[] {
  const text = (name: string): string => {
    const value = String(values[name]);
    return forShell && /[^\w./:-]/.test(value) ? `'${value.replaceAll("'", "'\\''")}'` : value;
  };
  return words.map((word) => word.replace(PLACEHOLDER, (_, name: string) => text(name)));
}
