import { INPUT_LIMITS } from "@birkhoff/api/problem/limits";
import { SOLVER_LIMITS } from "@birkhoff/core";
import { type Command, Option } from "commander";
import { run as solve } from "../commands/solve.ts";
import { USUAL_WITHIN } from "../files/problem-arguments.ts";
import { examplesOf } from "./help.ts";
import { energy, finite, notNegative, positive, repeated, whole } from "./values.ts";

/** A file of `commands/`. All but `solve`, which must start soonest, are imported only when they run. */
type Loader<Argument, Flags> = () => Promise<{ run(argument: Argument, flags: Flags): Promise<number> }>;

const PROBLEM = "a problem file, JSON or YAML";
const RESULT = "a result, from solve --out result.json";
const seed = whole(0, 2 ** 32 - 1);
const jobs = whole(1, INPUT_LIMITS.jobs);

/** A problem file, or structure files with the flags that `readProblemArguments` reads. */
function withStructures(command: Command): Command {
  return command
    .usage(`PROBLEM [options]\n   or: birkhoff ${command.name()} FROM [TO] --engine NAME [options]`)
    .argument("<files...>", `${PROBLEM} (- for standard input), or one or two structure files`)
    .option("--engine <name>", "the program that gives the forces: xtb, ase or ipi")
    .option("--calculator <module:Class>", "the ASE calculator")
    .option("--charge <Q>", "the total charge", finite)
    .option("--spin <N>", "the number of unpaired electrons", whole(0))
    .option(
      "--within <distance>",
      `how far each end may be missed (default: ${USUAL_WITHIN} Å for structure files, else 0)`,
      notNegative,
    )
    .option("--calls <file>", "keep every force call in this XYZ file, and start from those in it")
    .option("--reorder", "match the atoms of the two ends, whatever their order")
    .option("--align", "shift and turn the end onto the start");
}

/** One of the flags that set the energy or the time, of which a problem takes one. */
function constraint(flags: string, description: string): Option {
  const option = new Option(flags, description);
  const keys = ["energy", "kineticEnergy", "aboveBarrier", "time"];
  return option.conflicts(keys.filter((key) => key !== option.attributeName()));
}

export function declareCommands(program: Command, onExitCode: (code: number) => void): void {
  const command = <Argument, Flags>(
    name: string,
    description: string,
    load: Loader<Argument, Flags>,
  ): Command =>
    program
      .command(name)
      .description(description)
      .addHelpText("after", examplesOf(name))
      .option("--json", "print one JSON object on standard output")
      .action(async (argument: Argument, flags: Flags) =>
        onExitCode(await (await load()).run(argument, flags)),
      );

  withStructures(
    command("solve", "find the trajectory that joins two configurations", async () => ({ run: solve })),
  )
    .addOption(constraint("--energy <E>", "the total energy").argParser(energy))
    .addOption(
      constraint(
        "--kinetic-energy <E>",
        'the kinetic energy at the start, as in 0.9 or "20 kcal/mol"',
      ).argParser(energy),
    )
    .addOption(constraint("--above-barrier <E>", "the energy above the highest saddle").argParser(energy))
    .addOption(
      constraint(
        "--time <T>",
        "a fixed flight time (with none of these four, an energy is chosen)",
      ).argParser(positive),
    )
    .option("-o, --out <file>", "write .json, .csv, .html, .svg or .xyz (may be repeated)", repeated)
    .option("--count <N>", "look for N distinct trajectories", whole(1, SOLVER_LIMITS.count))
    .addOption(new Option("--search <how>", "wide searches on for a lower action").choices(["auto", "wide"]))
    .option("--guess <file>", "start from a result, a saddle or a path (may be repeated)", repeated)
    .option("--tolerance <relative>", "the error allowed (default: 1e-8)", positive)
    .option("--seed <N>", "the seed of the search", seed)
    .option("--evaluations <N>", "stop after N evaluations of the potential", whole(1))
    .option("--seconds <S>", "stop after S seconds", positive)
    .option("--prove", "prove that an exact solution lies beside each trajectory")
    .option("--jobs <N>", "copies of a force engine to run at once", jobs)
    .option("--checkpoint <file>", "where a long run saves its work (default: beside the problem)")
    .option("--no-checkpoint", "save no work, and resume none");

  withStructures(command("scan", "solve over a range of energies", () => import("../commands/scan.ts")))
    .option("--energy <FROM:TO:COUNT>", "COUNT total energies, evenly spaced")
    .option("--kinetic-energy <FROM:TO:COUNT>", "the same for the kinetic energy at the start")
    .option("--above-barrier <FROM:TO:COUNT>", "the same for the energy above the highest saddle")
    .option("--time <FROM:TO:COUNT>", "the same for a fixed flight time")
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

  command(
    "explore",
    "write a live page on which to explore a surface",
    () => import("../commands/explore.ts"),
  )
    .argument("[file]", `${PROBLEM}, with two coordinates (default: Müller–Brown)`)
    .option("-o, --out <file>", "where to write it (default: explore.html, opened in a browser)");

  command("prove", "prove that an exact solution lies beside a result", () => import("../commands/prove.ts"))
    .argument("<result>", RESULT)
    .option("-o, --out <file>", "write the result with its proofs, as .json")
    .option("--seconds <S>", "give up on a trajectory after S seconds", positive);

  command("report", "draw a result, or write its samples", () => import("../commands/report.ts"))
    .argument("<result>", RESULT)
    .option(
      "-o, --out <file>",
      "write .html, .svg, .xyz or .csv (may be repeated; default: .html beside the result)",
      repeated,
    );

  command(
    "potentials",
    "list the built-in potentials and the force engines",
    () => import("../commands/potentials.ts"),
  ).argument("[name]", "show only this one");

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
    .option("--full", "add the reactions beside NEB and the other parts that take minutes")
    .option("--only <parts>", "measure just these parts, such as reactions,kernels, and print their tables");
}
