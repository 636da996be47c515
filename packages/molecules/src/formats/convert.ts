import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { InvalidInput } from "@birkhoff/core";
import { findPython } from "../engines/python.ts";
import type { StructureFile } from "../xyz/frames.ts";
import type { Format } from "./names.ts";

/** How ase_reader.py ends where it cannot import ASE. */
const NO_ASE = 78;
const MOST_SECONDS = 120;
const MOST_BYTES = 2 ** 28;

/** A structure file of any format that ASE reads, as extended XYZ. `text` is the file decoded, unless it is binary. */
export function convertWithAse(name: string, format: Format, text?: string): StructureFile {
  const python = findPython();
  const reader = fileURLToPath(new URL("./ase_reader.py", import.meta.url));
  const { status, stdout, stderr, error } = spawnSync(python, ["-B", reader], {
    input: JSON.stringify({ path: resolve(name), format: format.ase, text }),
    encoding: "utf8",
    timeout: 1000 * MOST_SECONDS,
    maxBuffer: MOST_BYTES,
  });
  const code = (error as NodeJS.ErrnoException | undefined)?.code;
  if (status === NO_ASE || code === "ENOENT" || code === "EACCES") {
    throw new InvalidInput(
      `${name} is ${format.title}. birkhoff reads only XYZ by itself, and other formats through ASE, which ${python} cannot import. Install ASE (pip install ase) or set BIRKHOFF_PYTHON to a Python that has it, or convert the file where ASE is: ase convert ${name} structure.xyz`,
    );
  }
  if (status === 0 && stdout.startsWith("{")) return { name, ...JSON.parse(stdout) };
  const cause = error ? `it takes over ${MOST_SECONDS} s or is too large` : stderr.trim().split("\n").at(-1);
  throw new InvalidInput(
    `${name} is ${format.title}, and could not be read through ASE: ${cause || "no reason was given"}. Mend it, or give the structure as extended XYZ.`,
  );
}
