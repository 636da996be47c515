import { structurePaths } from "@birkhoff/api/files/paths";
import { messageOf } from "@birkhoff/core";
import { warn } from "../terminal/streams.ts";
import { requireWritable, writeAtomically } from "./output.ts";
import type { ProblemFile } from "./problem-file.ts";

/** Gives the text of one file, or nothing where the content has nothing for that format. */
export type Writer<T> = (content: T) => Promise<string | undefined>;

/**
 * Refuses now, before the work, any of `files` that could not be written afterwards. The function that it
 * returns writes them, and gives the faults: an output that fails does not take the others with it.
 */
export function prepareOutputs<T>(
  files: readonly string[],
  source: ProblemFile,
  writerFor: (file: string) => Writer<T>,
): (content: T) => Promise<string[]> {
  const inputs = [source.file, ...structurePaths(source.problem, source.directory)];
  const writers = files.map(writerFor);
  for (const file of files) requireWritable(file, inputs);
  return async (content) => {
    const faults: string[] = [];
    for (const [i, file] of files.entries()) {
      try {
        const text = await writers[i](content);
        if (text !== undefined) writeAtomically(file, text);
        warn(text === undefined ? `There is no trajectory to write to ${file}.` : `Wrote ${file}.`);
      } catch (error) {
        faults.push(messageOf(error));
      }
    }
    return faults;
  };
}
