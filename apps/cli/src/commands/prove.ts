import {
  readResultFile,
  resultText,
  type StoredResult,
  storedProblem,
} from "@birkhoff/api/files/result-file";
import {
  type BoundaryProblem,
  InvalidInput,
  type Potential,
  type Proof,
  type TrajectoryData,
} from "@birkhoff/core";
import { proveTrajectory } from "@birkhoff/proof";
import { formatOf, requireWritable, writeAtomically } from "../files/output.ts";
import { statusLine } from "../terminal/progress.ts";
import { print, printJson, warn } from "../terminal/streams.ts";
import { proofLines } from "../terminal/summary.ts";

interface ProveFlags {
  readonly json?: boolean;
  readonly out?: string;
  readonly seconds?: number;
}

type Prover = (trajectory: TrajectoryData) => Proof;

/** Far above the rounding in adding a kinetic energy to the potential. */
const ENERGY_SLACK = 1e-10;

/** Any proof that the file already holds is dropped and made again. Exits 1 unless all are proved. */
export async function run(file: string, flags: ProveFlags): Promise<number> {
  const stored = readResultFile(file);
  if (flags.out !== undefined) {
    formatOf(flags.out, ["json"]);
    requireWritable(flags.out);
  }
  const prover = await proverFor(file, stored, flags.seconds);
  const line = statusLine();
  const trajectories = stored.trajectories.map((trajectory, i, { length }) => {
    line.show(`proving trajectory ${i + 1} of ${length}`);
    return { ...trajectory, proof: prover(trajectory) };
  });
  line.clear();

  const result = { ...stored, trajectories };
  if (flags.out !== undefined) {
    writeAtomically(flags.out, resultText(result));
    warn(`Wrote ${flags.out}.`);
  }
  if (flags.json) printJson(result);
  else
    print(
      trajectories
        .map(({ proof }, i) => [`Trajectory ${i + 1}`, ...proofLines(proof)].join("\n"))
        .join("\n\n"),
    );
  return trajectories.every(({ proof }) => proof.proved) ? 0 : 1;
}

async function proverFor(file: string, stored: StoredResult, seconds?: number): Promise<Prover> {
  if (stored.trajectories.length === 0) {
    throw new InvalidInput(
      `${file} holds no trajectory to prove: its status is ${stored.status}. Give a solved result.`,
    );
  }
  if (!stored.problem) {
    throw new InvalidInput(
      `${file} does not say which problem it solves. Make it again with: birkhoff solve PROBLEM --out ${file}`,
    );
  }
  const problem = await storedProblem(stored);
  if (!problem) {
    return refusing(
      "The potential is a hand-written plugin, an engine or a molecule, whose errors cannot be bounded. A proof needs the potential as a formula.",
    );
  }
  if (misstatesEnergy(stored, problem)) {
    return refusing(
      `The result gives the energy as ${stored.energy}, which is not that of its problem. Solve the problem again.`,
    );
  }
  return (trajectory) => proveTrajectory(problem, trajectory, { seconds });
}

function refusing(reason: string): Prover {
  return () => ({ proved: false, reason });
}

/** A proof is about the problem's energy, and must not be shown beside another. */
function misstatesEnergy({ energy }: StoredResult, problem: BoundaryProblem<Potential>): boolean {
  if (energy === undefined) return false;
  if (problem.kineticEnergy === undefined) return energy !== problem.energy;
  const total = problem.potential.value(Float64Array.from(problem.from)) + problem.kineticEnergy;
  return Math.abs(energy - total) > ENERGY_SLACK * (Math.abs(total) + problem.kineticEnergy);
}
