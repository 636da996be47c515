import { spawn } from "node:child_process";
import { resolve } from "node:path";
import { isatty } from "node:tty";
import { cheapProblem } from "@birkhoff/api/problem/open";
import { InvalidInput, validateProblem } from "@birkhoff/core";
import { livePage } from "@birkhoff/web/file/live-page";
import type { PlaneProblem } from "@birkhoff/web/worker/plane-problem";
import { formatOf, requireWritable, writeAtomically } from "../files/output.ts";
import { withProblemFile } from "../files/problem-file.ts";
import { print, printJson, warn } from "../terminal/streams.ts";

interface ExploreFlags {
  readonly json?: boolean;
  readonly out?: string;
}

interface Page {
  readonly html: string;
  /** The module whose code it holds. */
  readonly plugin?: string;
}

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer" };

export async function run(file: string | undefined, flags: ExploreFlags): Promise<number> {
  const out = flags.out ?? "explore.html";
  formatOf(out, ["html", "htm"]);
  requireWritable(out, file === undefined ? [] : [file]);
  const { html, plugin } = file === undefined ? { html: livePage() } : await pageOf(file);
  writeAtomically(out, html);
  const note =
    plugin && `The page holds the code of ${plugin}: whoever gets the page can read it, and runs it.`;
  if (flags.json) {
    printJson({ format: 1, files: [out], ...(note && { notes: [note] }) });
    if (note) warn(note);
    return 0;
  }
  print(
    [`Wrote ${out}. Open it in a browser: it needs no server and no network.`, note]
      .filter(Boolean)
      .join("\n"),
  );
  if (flags.out === undefined && isatty(1)) openInBrowser(resolve(out));
  return 0;
}

function pageOf(file: string): Promise<Page> {
  return withProblemFile(file, async ({ boundary, atoms }, { problem, directory }) => {
    const { name, dimension } = boundary.potential;
    if (atoms || dimension !== 2) {
      const fault = atoms ? "this problem is one of atoms" : `${name} has ${dimension}`;
      throw new InvalidInput(
        `explore draws a surface of two coordinates, but ${fault}. For a page of its result, use solve --out result.html.`,
        [atoms ? "from" : "potential"],
      );
    }
    validateProblem(cheapProblem(boundary, "explore"));
    // A page can read no file, so guesses go in as paths. The waypoints are the last of them.
    const guesses = problem.guesses && boundary.guesses?.slice(0, problem.waypoints?.length ? -1 : undefined);
    const plane = { ...problem, guesses } as PlaneProblem;
    if (!("module" in plane.potential)) return { html: livePage(plane) };
    const { module } = plane.potential;
    const { bundlePlugin } = await import("@birkhoff/web/file/plugin");
    const code = await bundlePlugin(module, directory);
    return { html: livePage(plane, code), plugin: module };
  });
}

/** Where there is no desktop, the line that names the file is enough. */
function openInBrowser(file: string): void {
  spawn(OPENERS[process.platform] ?? "xdg-open", [file], { detached: true, stdio: "ignore" })
    .on("error", () => undefined)
    .unref();
}
