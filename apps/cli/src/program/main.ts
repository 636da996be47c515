import { failureOf } from "@birkhoff/api/problem/run";
import { InvalidInput } from "@birkhoff/core";
import { Command, CommanderError } from "commander";
import { description, version } from "../../../../package.json";
import { print, reserveStandardOutput, warn } from "../terminal/streams.ts";
import { declareCommands } from "./commands.ts";
import { examplesOf } from "./help.ts";
import { EXIT_CODES, reportFailure } from "./outcome.ts";

/** Runs the command and ends the process, with one report of the outcome whatever a plugin does. */
export async function main(words: readonly string[]): Promise<void> {
  const json = words.includes("--json");
  let finished = false;
  const finish = (code: number): void => {
    finished = true;
    // A plugin may have left a timer running, so the process cannot be left to end by itself.
    process.exit(code);
  };
  const fail = (error: unknown): void => finish(reportFailure(failureOf(error), json));
  reserveStandardOutput();
  process.on("uncaughtException", fail);
  process.on("exit", (code) => {
    if (!finished) process.exitCode = reportFailure(cutShort(code), json);
  });
  await dispatch(words).then(finish, fail);
}

async function dispatch(words: readonly string[]): Promise<number> {
  let code = 0;
  const program = new Command("birkhoff")
    .description(`${description}.`)
    .version(version)
    .addHelpText("after", examplesOf(""))
    .exitOverride()
    .configureOutput({
      writeOut: (text) => print(text.trimEnd()),
      writeErr: (text) => warn(text.trimEnd()),
      outputError: () => undefined,
    });
  declareCommands(program, (exitCode) => {
    code = exitCode;
  });
  try {
    await program.parseAsync(words, { from: "user" });
    return code;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    if (error.exitCode === 0) return 0;
    const command = program.commands.find((known) => known.name() === words[0])?.name();
    const fault = error.code === "commander.help" ? "name a command" : error.message.replace(/^error: /, "");
    throw new InvalidInput(`${fault}\nSee: birkhoff ${command ? `${command} ` : ""}--help`);
  }
}

function cutShort(code: number): ReturnType<typeof failureOf> {
  if (code === EXIT_CODES.interrupted) {
    return { ...failureOf("Interrupted twice, so the run stopped at once."), status: "interrupted" };
  }
  return failureOf(
    "The run ended early: a plugin called process.exit, or waits for something that never comes.",
  );
}
