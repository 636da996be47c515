import { INPUT_LIMITS } from "@birkhoff/api/problem/limits";
import { SOLVER_LIMITS } from "@birkhoff/core";
import { type Command, Option } from "commander";
import { run as solve } from "../commands/solve.ts";
import { finite, positive, repeated, whole } from "./values.ts";

/** A file of `commands/`. All but `solve`, which must start soonest, are imported only when they run. */
type Loader<Argument, Flags> = () => Promise<{ run(argument: Argument, flags: Flags): Promise<number> }>;

const PROBLEM = "a problem file, JSON or YAML";
const RESULT = "a result, from solve --out result.json";
const seed = whole(0, 2 ** 32 - 1);
const jobs = whole(1, INPUT_LIMITS.jobs);

export function declareCommands(program: Command, onExitCode: (code: number) => void): void {
  const command = <Argument, Flags>(
    name: string,
    description: string,
    load: Loader<Argument, Flags>,
  ): Command =>
    program
      .command(name)
      .description(description)
      .option("--json", "print one JSON object on standard output")
      .action(async (argument: Argument, flags: Flags) =>
        onExitCode(await (await load()).run(argument, flags)),
      );

  command("solve", "find the trajectory that joins two configurations", async () => ({ run: solve }))
    .argument("<file>", `${PROBLEM}; - for standard input`)
    .option("-o, --out <file>", "write .json, .csv, .html, .svg or .xyz (may be repeated)", repeated)
    .option("--energy <E>", "the total energy, in place of the file's", finite)
    .option("--count <N>", "look for N distinct trajectories", whole(1, SOLVER_LIMITS.count))
    .addOption(new Option("--search <how>", "wide searches on for a lower action").choices(["auto", "wide"]))
    .option("--guess <result>", "start from an earlier result (may be repeated)", repeated)
    .option("--tolerance <relative>", "the error allowed (default: 1e-8)", positive)
    .option("--seed <N>", "the seed of the search", seed)
    .option("--evaluations <N>", "stop after N evaluations of the potential", whole(1))
    .option("--seconds <S>", "stop after S seconds", positive)
    .option("--prove", "prove that an exact solution lies beside each trajectory")
    .option("--jobs <N>", "copies of a force engine to run at once", jobs)
    .option("--checkpoint <file>", "where a long run saves its work (default: beside the problem)")
    .option("--no-checkpoint", "save no work, and resume none");

  command("scan", "solve over a range of energies", () => import("../commands/scan.ts"))
    .argument("<file>", PROBLEM)
    .option("--energy <FROM:TO:COUNT>", "COUNT total energies, evenly spaced")
    .option("--kinetic-energy <FROM:TO:COUNT>", "the same for the kinetic energy at the start")
    .option("-o, --out <file>", "write .csv, .json, .html, .svg or .xyz (may be repeated)", repeated)
    .option("--jobs <N>", "workers to run at once (default: one for each core)", jobs)
    .option("--checkpoint <file>", "where to keep the work (default: FILE.scan.checkpoint)")
    .option("--no-checkpoint", "neither resume nor keep the work")
    .option("--slurm", "run the work as Slurm job arrays")
    .addOption(
      new Option("--sbatch <option>", "pass an option to sbatch (may be repeated)")
        .argParser(repeated)
        .implies({ slurm: true }),
    );

  command("prove", "prove that an exact solution lies beside a result", () => import("../commands/prove.ts"))
    .argument("<result>", RESULT)
    .option("-o, --out <file>", "write the result with its proofs, as .json")
    .option("--seconds <S>", "give up on a trajectory after S seconds", positive);

  command("report", "draw a result", () => import("../commands/report.ts"))
    .argument("<result>", RESULT)
    .option(
      "-o, --out <file>",
      "write .html or .svg (may be repeated; default: .html beside the result)",
      repeated,
    );

  command("potentials", "list the built-in potentials", () => import("../commands/potentials.ts")).argument(
    "[name]",
    "show only this one",
  );

  command("verify", "test a potential and the method on it", () => import("../commands/verify.ts"))
    .argument("<potential>", "a module, the name of a built-in, or a problem file")
    .option("--seed <N>", "replay a run", seed);

  command("refine", "run the paper's lattice method, level by level", () => import("../commands/refine.ts"))
    .argument("<file>", PROBLEM)
    .option("--m0 <M>", "intervals on each half of the chord at level 0", whole(1), 1)
    .option("--levels <L>", "the last level", whole(0), 8)
    .option("--seconds <S>", "stop after S seconds", positive)
    .option("--evaluations <N>", "stop after N evaluations of the potential", whole(1));

  command("bench", "measure rates and effort for every potential", () => import("../commands/bench.ts"))
    .argument("[plugins...]", "modules or problem files to measure beside the built-ins")
    .requiredOption("-o, --out <folder>", "where to write index.html and report.json")
    .option("--seconds <S>", "the time that all its parts share", positive, 90)
    .option("--full", "add large clusters and 200 random problems, which take minutes");
}
