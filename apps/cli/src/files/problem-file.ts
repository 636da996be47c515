import { dirname, resolve } from "node:path";
import { readText } from "@birkhoff/api/files/text";
import { nodeHost } from "@birkhoff/api/host/node";
import { checkProblem } from "@birkhoff/api/problem/check";
import { described, descriptionOf } from "@birkhoff/api/problem/described-error";
import { type Field, fieldName } from "@birkhoff/api/problem/lenient";
import { INPUT_LIMITS } from "@birkhoff/api/problem/limits";
import type { NodeSurroundings } from "@birkhoff/api/problem/open";
import { type OpenProblem, openProblem, requireEngineForCalls } from "@birkhoff/api/problem/open";
import type { PotentialSource, Problem } from "@birkhoff/api/problem/problem";
import { InvalidInput } from "@birkhoff/core";
import { decimalCommaHint, refuseDecimalCommas } from "./decimal-comma.ts";
import { type Document, SyntaxFault } from "./document.ts";
import { parseJson } from "./json.ts";

export interface ProblemFile {
  readonly file: string;
  /** There is no problem file: `file` is the first structure, and the rest came from flags. */
  readonly fromStructures?: boolean;
  /** What was settled for the user in making the problem. */
  readonly note?: string;
  /** What the paths in the problem are relative to. */
  readonly directory: string;
  readonly problem: Problem<PotentialSource>;
  /** `message`, led by the file, the line and the name of `field`. */
  locate(message: string, field: Field): string;
}

type Use<T> = (open: OpenProblem, source: ProblemFile) => Promise<T>;

export function readProblemFile(file: string): Promise<ProblemFile> {
  return parseProblem(readText(file, INPUT_LIMITS.problemBytes), file);
}

export async function parseProblem(text: string, file: string): Promise<ProblemFile> {
  const name = file === "-" ? "standard input" : file;
  const document = await parseDocument(text, name);
  const locate = (message: string, field: Field): string => {
    if (field.length === 0) return message;
    const line = document.lineOf(field);
    const label = message.includes(String(field.findLast((step) => typeof step === "string")))
      ? ""
      : `${fieldName(field)}: `;
    const doubtful = /coordinates|entries|number/.test(message) && !message.includes("decimal comma");
    return `${name}:${line}: ${label}${message}${doubtful ? decimalCommaHint(text, line) : ""}`;
  };
  try {
    const problem = checkProblem(document.value) as ProblemFile["problem"];
    return { file, directory: dirname(file), problem, locate };
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    const { message, field } = error;
    throw new InvalidInput(field.length > 0 ? locate(message, field) : `${name}: ${message}`, field);
  }
}

/** Reads a problem and hands it to `use`. Afterwards no engine is running, and a fault names its line. */
export async function withProblemFile<T>(
  file: string,
  use: Use<T>,
  surroundings: NodeSurroundings = {},
): Promise<T> {
  return withProblem(await readProblemFile(file), use, surroundings);
}

export async function withProblem<T>(
  source: ProblemFile,
  use: Use<T>,
  surroundings: NodeSurroundings,
): Promise<T> {
  let open: OpenProblem | undefined;
  try {
    requireEngineForCalls(source.problem, surroundings);
    // A flag's path starts where the command was given, not beside the problem.
    const calls = surroundings.calls === undefined ? undefined : resolve(surroundings.calls);
    open = await openProblem(
      source.problem,
      nodeHost({ ...surroundings, calls, directory: source.directory }),
    );
    if (source.note) {
      open = {
        ...open,
        description: { ...open.description, notes: [source.note, ...(open.description.notes ?? [])] },
      };
    }
    return await use(open, source);
  } catch (error) {
    const description = descriptionOf(error) ?? open?.description;
    if (!(error instanceof InvalidInput)) throw described(error, description);
    throw described(new InvalidInput(source.locate(error.message, error.field), error.field), description);
  } finally {
    await open?.close();
  }
}

/** The name decides between JSON and YAML, and where it does not, the first character. */
async function parseDocument(text: string, name: string): Promise<Document> {
  try {
    if (text.trim() === "")
      throw new SyntaxFault("The file is empty. A problem needs potential, from and to.");
    if (/^\s*```/.test(text))
      throw new SyntaxFault("The ``` lines are Markdown's, not part of a problem. Remove them.", 1);
    if (/\.(ext)?xyz$/i.test(name))
      throw new SyntaxFault('This is a structure. Name it as "from" in a problem file.');
    const isJson = /\.json[c5]?$/i.test(name) || (!/\.ya?ml$/i.test(name) && /^\s*[{/]/.test(text));
    const document = isJson ? parseJson(text) : (await import("./yaml.ts")).parseYaml(text);
    refuseDecimalCommas(text);
    return document;
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    // In these encodings, the second byte of a character may be that of a backslash.
    const asian = /\P{ASCII}\\/u.test(text.split("\n")[(error.line ?? 0) - 1] ?? "");
    const hint = asian ? " If the file is in Shift-JIS, GBK or Big5, save it as UTF-8 instead." : "";
    throw new InvalidInput(`${name}${error.line ? `:${error.line}` : ""}: ${error.message}${hint}`);
  }
}
