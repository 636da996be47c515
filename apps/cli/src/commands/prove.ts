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
  requireProvable(file, stored);
  const prover = await proverFor(stored, flags.seconds);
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

/** A file can say anything, so what it calls proved is proved again before it is shown. */
export async function withProofsRechecked(stored: StoredResult): Promise<StoredResult> {
  if (!stored.trajectories.some(({ proof }) => proof?.proved)) return stored;
  const prover = await proverFor(stored);
  const recheck = (trajectory: TrajectoryData): TrajectoryData => {
    if (!trajectory.proof?.proved) return trajectory;
    const proof = prover(trajectory);
    if (proof.proved) return { ...trajectory, proof };
    const reason = `The file claims a proof, but it could not be made again. ${proof.reason}`;
    warn(reason);
    return { ...trajectory, proof: { proved: false, reason } };
  };
  return { ...stored, trajectories: stored.trajectories.map(recheck) };
}

function requireProvable(file: string, stored: StoredResult): void {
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
}

async function proverFor(stored: StoredResult, seconds?: number): Promise<Prover> {
  if (!stored.problem) return refusing("The result does not say which problem it solves.");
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
function misstatesEnergy(
  { energy, trajectories }: StoredResult,
  problem: BoundaryProblem<Potential>,
): boolean {
  if (energy === undefined) return false;
  const { potential, from, kineticEnergy } = problem;
  const atFrom = potential.value(Float64Array.from(from));
  const given = kineticEnergy === undefined ? problem.energy : atFrom + kineticEnergy;
  const total = given ?? trajectories[0].energy ?? energy;
  const slack =
    given === undefined ? Math.max(ENERGY_SLACK, trajectories[0].evidence.tolerance) : ENERGY_SLACK;
  return Math.abs(energy - total) > slack * (Math.abs(total) + Math.abs(atFrom));
}
