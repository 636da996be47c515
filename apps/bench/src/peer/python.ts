import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { Allowance } from "../measure/allowance.ts";

/** A distribution installs SciPy for its own Python, which need not be the first on PATH. */
const USUAL_PYTHONS = ["python3", "/usr/bin/python3", "python"];
/** The script keeps to the time that each request gives it. One that hangs is ended this long after. */
const GRACE_SECONDS = 2;

/** A script, and the Python package that it needs. */
interface Script {
  readonly file: URL;
  readonly needs: string;
  readonly env?: Readonly<Record<string, string>>;
}

export const SCIPY: Script = { file: new URL("./scipy_peer.py", import.meta.url), needs: "SciPy" };
/** Our kernels have one thread. */
export const LAPACK: Script = {
  file: new URL("./lapack_peer.py", import.meta.url),
  needs: "SciPy",
  env: { OPENBLAS_NUM_THREADS: "1" },
};
export const NEB: Script = { file: new URL("./neb_peer.py", import.meta.url), needs: "ASE" };

export interface Peer {
  readonly versions: Readonly<Record<string, string>>;
  ask<Answer>(request: object): Promise<Answer>;
  close(): void;
}

/** The script, running in the Python that BIRKHOFF_PYTHON names, or else in the first that has what it needs. */
export async function startPeer(script: Script, allowance: Allowance): Promise<Peer> {
  const { needs } = script;
  const chosen = process.env.BIRKHOFF_PYTHON;
  const pythons = chosen ? [chosen] : USUAL_PYTHONS;
  for (const python of pythons) {
    const peer = await startIn(python, script, allowance).catch(() => undefined);
    if (peer) return peer;
  }
  const name = needs.toLowerCase();
  throw new Error(
    `${needs} was not found (tried ${pythons.join(", ")}). Install it (apt install python3-${name}, or pip install ${name}), or set BIRKHOFF_PYTHON to a Python that has it.`,
  );
}

async function startIn(python: string, { file, env }: Script, allowance: Allowance): Promise<Peer> {
  const child = spawn(python, ["-B", fileURLToPath(file)], {
    env: { ...process.env, ...env },
    signal: allowance.signal,
    killSignal: "SIGKILL",
  });
  const close = (): void => {
    clearTimeout(timer);
    if (child.pid !== undefined) child.kill("SIGKILL");
  };
  const timer = setTimeout(close, 1000 * (allowance.seconds + GRACE_SECONDS));
  let complaint = "";
  child.stderr.on("data", (text) => {
    complaint += text;
  });
  // Whatever goes wrong ends the output, which is where it is noticed.
  for (const emitter of [child, child.stdin]) emitter.on("error", () => undefined);
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const answer = async <Answer>(): Promise<Answer> => {
    const { value, done } = await lines.next();
    if (done) throw new Error(`${python} stopped: ${complaint.trim().split("\n").at(-1)}`);
    return JSON.parse(value);
  };
  const ask = <Answer>(request: object): Promise<Answer> => {
    child.stdin.write(`${JSON.stringify(request)}\n`);
    return answer();
  };
  try {
    return { versions: await answer(), ask, close };
  } catch (thrown) {
    close();
    throw thrown;
  }
}
