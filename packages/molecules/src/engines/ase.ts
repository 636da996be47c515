import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { InvalidInput } from "@birkhoff/core";
import type { MolecularSystem } from "../system/system.ts";
import { triples } from "../system/vectors.ts";
import { quoted } from "../xyz/line.ts";
import { CLIENT_NOISE, launchedClients, type Protocol } from "./clients.ts";
import { socketPath } from "./listener.ts";
import { Disconnected } from "./protocol.ts";
import { findPython } from "./python.ts";
import type { AseReply, AseSettings, EngineOptions, StatedElectrons } from "./settings.ts";
import { type Answer, NoAnswer, type Source } from "./source.ts";
import type { Workspace } from "./workspace.ts";

/** How ase_client.py ends where it cannot import ASE. */
const NO_ASE = "exited with code 78";

/** A line of JSON each way. Unlike i-PI, it can report a failed calculation, and leaves every bit alone. */
const JSON_LINES: Protocol = {
  open(socket) {
    const reader = createInterface({ input: socket }).on("error", () => {});
    socket.on("close", () => reader.close());
    const lines = reader[Symbol.asyncIterator]();
    return async (positions) => {
      socket.write(`${JSON.stringify([...positions])}\n`);
      const line = await lines.next().catch(() => undefined);
      if (line?.value === undefined) throw new Disconnected();
      return answerIn(JSON.parse(line.value));
    };
  },
};

/** Any ASE calculator, in Python programs that we start, or in the one that started us. */
export function aseSource(
  system: MolecularSystem,
  { calculator, arguments: parameters = {}, connectTimeout }: AseSettings,
  { jobs = 1, directory = ".", shared = jobs > 1, askCaller }: EngineOptions,
  workspace: Workspace,
): Source {
  if (!/^[^\s:]+:[^\s:]+$/.test(calculator)) {
    throw new InvalidInput(
      `calculator is ${quoted(calculator)}. Write it as module:Class, such as ase.calculators.emt:EMT.`,
      ["potential", "calculator"],
    );
  }
  const name = `The ASE calculator ${calculator}`;
  if (askCaller) {
    const calculate = async (positions: Float64Array): Promise<Answer> =>
      answerIn(askCaller(positions, statedElectrons(system)));
    return { name, noise: CLIENT_NOISE, copies: 1, open: async () => ({ calculate, stop: async () => "" }) };
  }
  const client = fileURLToPath(new URL("./ase_client.py", import.meta.url));
  let python: string | undefined;
  return launchedClients(JSON_LINES, workspace, {
    name,
    copies: jobs,
    connectTimeout,
    launch({ address, folder }) {
      python ??= findPython();
      // In a file, since arguments can be long and a command line is public.
      const order = join(folder, "order.json");
      const where = {
        directory,
        folder,
        shared,
        address: "socket" in address ? { path: socketPath(address.socket) } : address,
      };
      writeFileSync(order, JSON.stringify({ calculator, parameters, ...where, ...structureOf(system) }));
      // It changes folder itself, after Python has resolved a relative PYTHONPATH.
      return { command: [python, "-B", client, order] };
    },
    advise({ unstarted, how }) {
      if (!unstarted && how !== NO_ASE) return undefined;
      const cause = unstarted ? `Python (${python}) ${how}` : `${python} cannot import ASE`;
      return `${cause}. Install ASE (pip install ase, or apt install python3-ase), or set BIRKHOFF_PYTHON to a Python that has it.`;
    },
  });
}

function answerIn(reply: AseReply): Answer {
  if ("failure" in reply) throw new NoAnswer(`gave no answer: ${reply.failure}`);
  return { energy: reply.energy, gradient: Float64Array.from(reply.gradient) };
}

/** `atoms` holds the arguments of ASE's `Atoms`, which is much quicker to load than its file readers. */
function structureOf(system: MolecularSystem): object {
  const { numbers, from, masses, lattice, pbc, info } = system;
  const columns = Object.entries(system.columns).map(([name, rows]) => [
    name,
    rows[0].length === 1 ? rows.flat() : rows,
  ]);
  return {
    atoms: { numbers, positions: triples(from), masses, cell: lattice, pbc, info },
    columns: Object.fromEntries(columns),
    ...statedElectrons(system),
  };
}

function statedElectrons({ charge, spin, given }: MolecularSystem): StatedElectrons {
  return { ...(given.charge && { charge }), ...(given.spin && { spin }) };
}
