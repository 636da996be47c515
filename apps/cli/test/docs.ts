import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect } from "vitest";
import { birkhoff, CLI, DIST, folderWith, launch, ROOT } from "./command.ts";

// The blocks of a page run from top to bottom in one folder, which holds examples/ and the built package.
//   title="name"   is written to that file        js         is run as a module
//   json, yaml     must solve, if it is a problem  sh         its commands are run, but not the installs
//   console        "$ " lines are run, and the lines under each must appear in its output, in order
//   python         is run by a Python that has ASE and can import the client. It counts as slow
//   slow           after the language: it takes long or needs ASE or xtb, so docs.slow.test.ts runs it
//   manual         it needs a cluster, a program of the user's or many minutes: only its flags are checked
// A command that should fail ends in "# exit N". A "$ cd" holds for the rest of its page.

const docs = readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`);
export const PAGES = ["README.md", "CONTRIBUTING.md", ...docs].filter((name) => name.endsWith(".md"));
const RUNNABLE = /^(\w+=\S+ )*(birkhoff|npm start|node|python3|npx (birkhoff|vitest))\b/;
const PYTHON = [process.env.BIRKHOFF_PYTHON, "/usr/bin/python3"].find((path) => path && existsSync(path));
const PYTHON_SCRIPT = `#!/bin/sh\nPYTHONPATH="${join(ROOT, "clients/python")}" exec "${PYTHON}" -B "$@"\n`;
const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/g;

export function blocksOf(name) {
  const page = readFileSync(join(ROOT, name), "utf8");
  return [...page.matchAll(/^( *)```(\w+)(.*)\n([\s\S]*?)^\1```$/gm)].map(
    ([, indent, language, info, body]) => ({
      language,
      title: /title="([^"]+)"/.exec(info)?.[1],
      slow: /\bslow\b/.test(info) || (language === "python" && !info.includes("title=")),
      manual: /\bmanual\b/.test(info),
      body: body.replace(new RegExp(`^${indent}`, "gm"), ""),
    }),
  );
}

function userFolder() {
  const folder = folderWith({
    "package.json": { type: "module" },
    "node_modules/birkhoff/package.json": readFileSync(join(ROOT, "package.json")),
  });
  cpSync(join(ROOT, "examples"), join(folder, "examples"), { recursive: true });
  mkdirSync(join(folder, "node_modules/.bin"));
  const links = {
    dist: DIST,
    "node_modules/birkhoff/dist": DIST,
    "node_modules/.bin/birkhoff": CLI,
    "node_modules/vitest": join(ROOT, "node_modules/vitest"),
    "node_modules/.bin/vitest": join(ROOT, "node_modules/vitest/vitest.mjs"),
  };
  if (PYTHON) writeFileSync(join(folder, "node_modules/.bin/python3"), PYTHON_SCRIPT, { mode: 0o755 });
  for (const [link, target] of Object.entries(links)) symlinkSync(target, join(folder, link));
  return folder;
}

const isShell = ({ language }) => ["sh", "console"].includes(language);

function commandsOf({ language, body }) {
  const joined = body.replaceAll("\\\n", " ");
  const steps =
    language === "sh"
      ? joined.split("\n").flatMap((line) => (RUNNABLE.test(line) ? [[line]] : []))
      : joined
          .split(/^\$ /m)
          .slice(1)
          .map((step) => step.split("\n"));
  return steps.map(([line, ...shown]) => ({
    line: line.replace(/^npm start( --silent| -s)? --|^npx birkhoff/, "birkhoff"),
    code: Number(/# exit (\d+)$/.exec(line)?.[1] ?? 0),
    shown: shown.filter((text) => !["", "..."].includes(text.trim())),
  }));
}

/** The same words, and the same numbers where six digits or more are shown. Counts and errors may move. */
function sameLine(shown, printed) {
  const words = (line) => line.replace(NUMBER, "#").replace(/\s+/g, " ").trim();
  const numbers = printed.match(NUMBER) ?? [];
  const agrees = (text, i) => {
    const precise = text.includes(".") && text.replace(/e.*|\D/g, "").replace(/^0+/, "").length >= 6;
    return !precise || Math.abs(numbers[i] / text - 1) < 1e-5;
  };
  return words(shown) === words(printed) && (shown.match(NUMBER) ?? []).every(agrees);
}

export function linesMissing(shown, output) {
  const printed = output.split("\n");
  let next = 0;
  return shown.filter((line) => {
    const at = printed.findIndex((candidate, i) => i >= next && sameLine(line, candidate));
    next = Math.max(next, at + 1);
    return at < 0;
  });
}

async function runCommand({ line, code, shown }, place) {
  const { root, cwd } = place;
  if (line.startsWith("cd ")) place.cwd = join(cwd, line.slice(3));
  const env = { PATH: join(root, "node_modules/.bin") + delimiter + process.env.PATH, NO_COLOR: "1" };
  const run = await launch("sh", ["-c", `exec 2>&1; ${line}`], { cwd, env }).finished;
  expect(run.code, `${line}\n${run.stdout}`).toBe(code);
  expect(linesMissing(shown, run.stdout), `${line}\n${run.stdout}`).toEqual([]);
}

async function checkFlags({ line }) {
  const [, command, rest] = /birkhoff (\w+)([^#|]*)/.exec(line) ?? [];
  if (!command) return;
  const { stdout } = await birkhoff([command, "--help"]);
  expect(stdout).toContain(`Usage: birkhoff ${command}`);
  for (const flag of rest.replace(/"[^"]*"|'[^']*'|=\S+/g, "").match(/(?<= )--[\w-]+/g) ?? []) {
    expect(stdout.match(/--[\w-]+/g), line).toContain(flag);
  }
  for (const path of rest.match(/examples\/\S+/g) ?? [])
    expect(existsSync(join(ROOT, path)), path).toBe(true);
}

async function runBlock(block, place) {
  const { cwd } = place;
  const { language, title, body } = block;
  const save = (name) => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), body);
    return name;
  };
  const plain = (line) => runCommand({ line, code: 0, shown: [] }, place);
  if (title) save(title);
  else if (language === "js") await plain(`node ${save("example.mjs")}`);
  else if (language === "python") await plain(`python3 ${save("example.py")}`);
  else if (["json", "yaml"].includes(language) && /\bpotential\b[\s\S]*\bfrom\b/.test(body)) {
    await plain(`birkhoff solve ${save(`example.${language}`)}`);
  } else if (isShell(block)) {
    for (const command of commandsOf(block)) await runCommand(command, place);
  }
}

/** Runs a page's blocks in order. Those that it does not run have their flags checked. */
export async function runPage(name, { slowToo = false } = {}) {
  const root = userFolder();
  const place = { root, cwd: root };
  for (const block of blocksOf(name)) {
    if (!block.manual && (slowToo || !block.slow)) await runBlock(block, place);
    else if (isShell(block)) for (const command of commandsOf(block)) await checkFlags(command);
  }
}
