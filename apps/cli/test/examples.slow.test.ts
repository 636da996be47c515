import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { lacks } from "../../../packages/molecules/test/programs.ts";
import { birkhoff, folderWith, ROOT } from "./command.ts";

const EXAMPLES = join(ROOT, "examples");
const PROGRAMS = { ase: "ASE", xtb: "xtb" };

const files = readdirSync(EXAMPLES, { recursive: true }).filter((name) => /\.\w+$/.test(name));
const problems = files
  .filter((name) => /\.(json|ya?ml)$/.test(name))
  .map((name) => ({ name, ...parse(readFileSync(join(EXAMPLES, name), "utf8")) }));

test.for(problems)("$name is solved", { timeout: 600_000 }, async ({ name, potential }, { skip }) => {
  skip(potential.engine in PROGRAMS && lacks(PROGRAMS[potential.engine]));
  const { code, json } = await birkhoff(["solve", join(EXAMPLES, name), "--json"], { cwd: folderWith() });
  expect([code, json.status, json.message]).toEqual([0, "solved", undefined]);
});

test("every other file is read by one of those problems", () => {
  const read = problems.flatMap(({ name, potential, from, to }) => [
    name,
    ...[potential.module, from, to]
      .filter((path) => typeof path === "string")
      .map((path) => join(dirname(name), path)),
  ]);
  expect(files.filter((name) => !read.includes(name) && !name.endsWith(".md"))).toEqual([]);
});
