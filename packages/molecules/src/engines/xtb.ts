import { closeSync, existsSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import type { MolecularSystem } from "../system/system.ts";
import { dot, rotationOf, scaled, transposed, triples } from "../system/vectors.ts";
import { symbolOf } from "../xyz/elements.ts";
import { wordsOf } from "../xyz/line.ts";
import type { Child } from "./child.ts";
import type { EngineOptions, XtbSettings } from "./settings.ts";
import { type Answer, BOHR, type Calculator, HARTREE, NoAnswer, type Source } from "./source.ts";
import type { Workspace } from "./workspace.ts";
import { xtbFlags } from "./xtb-flags.ts";

/** In eV/Å, at its tightest accuracy. A solvent's surface lies on a grid, which makes the forces rough. */
const NOISE = { vacuum: 1e-7, solvent: 5e-5 };
const TOPOLOGY = "gfnff_topo";
/** Stands in for the user's own .xtbrc, and saves the time of properties that nobody reads. */
const CONFIGURATION = `$write
${["mulliken", "charges", "wiberg", "dipole", "orbital energies"].map((part) => `  ${part}=false`).join("\n")}
$end
`;
/** For a second try at an SCF that swings to and fro, as it does where an ionic bond is stretched. */
const DAMPED = "$scc\n  broydamp=0.05\n$end\n";
const SCF_ADVICE =
  "If that stops the run, raise the potential's electronicTemperature (try 1000) or its iterations.";

/**
 * xtb 6.5.1 can return forces that are wrong by 0.4 eV/Å when atoms share a coordinate exactly, as in
 * most structures drawn with their symmetry. So it is shown every structure turned to a skew orientation.
 */
const SKEW = rotationOf([0.8231, 0.2719, -0.3673, 0.3389]);

class NotConverged extends NoAnswer {}

/** The xtb program, run once for each force call in a clean folder. */
export function xtbSource(
  system: MolecularSystem,
  settings: XtbSettings,
  { jobs = 1 }: EngineOptions,
  workspace: Workspace,
): Source {
  const command = ["xtb", "in.xyz", "--grad", "--input", "control", ...xtbFlags(system, settings)];
  let environment: Record<string, string> | undefined;
  // GFN-FF draws its bonds afresh for each structure, which would tear the surface. Keep those of the start.
  let topology: Promise<Buffer> | undefined;

  function calculator(): Calculator {
    let child: Child | undefined;

    async function run<T>(
      positions: ArrayLike<number>,
      read: (folder: string) => T,
      files: Readonly<Record<string, string | Buffer>> = {},
    ): Promise<T> {
      const folder = workspace.folder();
      try {
        const inputs = { "in.xyz": plainXyz(system, positions), control: "$end\n", ...files };
        for (const [name, content] of Object.entries(inputs)) writeFileSync(join(folder, name), content);
        environment ??= privateHome(workspace.folder());
        // Through a pipe, each of its hundreds of lines would wake us.
        const output = openSync(join(folder, "out"), "w");
        child = workspace.start({ command, directory: folder, environment, output });
        closeSync(output);
        const { unstarted, code, how } = await child.ended;
        if (unstarted) {
          throw new Error(
            `${how}. Install it (apt install xtb, or conda install -c conda-forge xtb) and put it on PATH.`,
          );
        }
        if (code !== 0) throw failureIn(folder, how);
        return read(folder);
      } finally {
        rmSync(folder, { recursive: true, force: true });
      }
    }

    return {
      async calculate(positions) {
        const read = (folder: string): Answer => readAnswer(folder, positions.length);
        if (command.includes("--gfnff")) {
          topology ??= run(system.from, (folder) => readFileSync(join(folder, TOPOLOGY)));
          return run(positions, read, { [TOPOLOGY]: await topology });
        }
        return run(positions, read).catch((error) => {
          if (error instanceof NotConverged) return run(positions, read, { control: DAMPED });
          throw error;
        });
      },
      async stop() {
        await child?.stop();
        return child?.lastWords() ?? "";
      },
    };
  }

  const noise = settings.solvent === undefined ? NOISE.vacuum : NOISE.solvent;
  return { name: "xtb", noise, precise: true, copies: jobs, open: async () => calculator() };
}

/** xtb looks for settings and parameters in the home folder, unless it is shown another. */
function privateHome(home: string): Record<string, string> {
  writeFileSync(join(home, ".xtbrc"), CONFIGURATION);
  const { XTBPATH, XTBHOME, OMP_STACKSIZE = "1G" } = process.env;
  const chosen = (XTBPATH ?? XTBHOME ?? "").split(delimiter).filter(Boolean);
  const kept = chosen.map((folder) => resolve(folder)).filter((folder) => folder !== resolve(homedir()));
  return { HOME: home, XTBHOME: home, XTBPATH: [home, ...kept].join(delimiter), OMP_STACKSIZE };
}

/** xtb explains itself on standard output. Without an explanation it has crashed, and is tried again. */
function failureIn(folder: string, how: string): Error {
  const complaint = /\[ERROR\][^#]*/.exec(readFileSync(join(folder, "out"), "utf8"))?.[0].trim();
  if (!complaint) return new Error(`${how}.`);
  const message = `${how}.\n${complaint}`;
  return /converge/.test(complaint) ? new NotConverged(`${message}\n${SCF_ADVICE}`) : new NoAnswer(message);
}

function plainXyz({ numbers }: MolecularSystem, positions: ArrayLike<number>): string {
  const atoms = triples(positions).map((position, atom) =>
    [symbolOf(numbers[atom]), ...SKEW.map((row) => dot(row, position).toFixed(14))].join(" "),
  );
  return `${numbers.length}\n\n${atoms.join("\n")}\n`;
}

/** ORCA's format: the count of atoms, the energy, then the gradient, in hartree and bohr. */
function readAnswer(folder: string, size: number): Answer {
  const file = join(folder, "in.engrad");
  if (!existsSync(file)) throw new Error("wrote no gradient.");
  const [atoms, energy, ...rest] = wordsOf(readFileSync(file, "utf8").replace(/^#.*/gm, "")).map(Number);
  if (3 * atoms !== size || rest.length < size) throw new Error("wrote a gradient that is cut short.");
  const back = transposed(SKEW);
  const gradient = triples(rest.slice(0, size)).flatMap((turned) => back.map((row) => dot(row, turned)));
  return { energy: energy * HARTREE, gradient: Float64Array.from(scaled(gradient, HARTREE / BOHR)) };
}
