import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import * as z from "zod";
import { readProblemFile } from "../src/files/problem-file.ts";
import { birkhoff, DIST, folderWith, ROOT } from "./command.ts";
import { HIGH_THROW_TIME, LOW_THROW_TIME } from "./problems.ts";

const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

// The first release wrote these files. Every later one must open them, so never write them again.
describe("files of format 1", () => {
  const FIXTURES = join(import.meta.dirname, "fixtures/format-1");
  const TIMES = [LOW_THROW_TIME, HIGH_THROW_TIME];

  function run(words, files) {
    const cwd = folderWith(files);
    cpSync(FIXTURES, cwd, { recursive: true });
    return birkhoff([...words, "--json"], { cwd });
  }

  test("a problem is solved", async () => {
    const { json } = await run(["solve", "problem.json"]);
    expect(json.trajectories.map(({ time }) => time)).toEqual(TIMES.map((time) => expect.closeTo(time, 7)));
  });

  test("a result is proved, drawn, and taken as a guess", async () => {
    const { json } = await run(["prove", "result.json"]);
    expect(json.trajectories.map(({ proof }) => proof.time[0])).toEqual(
      TIMES.map((time) => expect.closeTo(time, 9)),
    );
    expect((await run(["report", "result.json", "--out", "r.svg"])).code).toBe(0);
    expect((await run(["solve", "problem.json", "--guess", "result.json", "--energy", "401"])).code).toBe(0);
  });

  test("a checkpoint is resumed", async () => {
    const { json, stderr } = await run(["solve", "problem.json", "--checkpoint", "checkpoint.json"]);
    expect(stderr).toContain("Resuming");
    expect(json.trajectories.map(({ time }) => time)).toEqual(TIMES.map((time) => expect.closeTo(time, 7)));
  });

  test.each([
    ["problem.json", ["solve", "newer.json"]],
    ["result.json", ["report", "newer.json"]],
    ["checkpoint.json", ["solve", "problem.json", "--checkpoint", "newer.json"]],
  ])("a newer %s is refused by name", async (name, words) => {
    const { code, json } = await run(words, {
      "newer.json": { novelty: true, ...readJson(FIXTURES, name), format: 3 },
    });
    expect([code, json.message]).toEqual([2, expect.stringMatching(/format 3.*format 1/)]);
  });

  test("a damaged result is refused", async () => {
    const result = readJson(FIXTURES, "result.json");
    result.trajectories[1].positions.pop();
    expect((await run(["prove", "r.json"], { "r.json": result })).json.message).toContain(
      "r.json: trajectories[1] is damaged",
    );
    expect((await run(["prove", "problem.json"])).json.message).toContain("not a result");
    expect((await run(["solve", "result.json"])).json.message).toContain("not a problem");
  });
});

describe("the JSON Schema", () => {
  const schema = z.fromJSONSchema(readJson(DIST, "problem.schema.json"));
  const examples = readdirSync(join(ROOT, "examples"), { recursive: true }).filter((name) =>
    /\.(json|yaml)$/.test(name),
  );

  test.each(examples)("accepts examples/%s, as the reader does", async (name) => {
    const file = join(ROOT, "examples", name);
    const typed = parse(readFileSync(file, "utf8"));
    expect(schema.safeParse(typed).error).toBeUndefined();
    expect((await readProblemFile(file)).problem).toEqual(typed);
    expect(schema.safeParse({ ...typed, enrgy: 1 }).success).toBe(false);
    expect(schema.safeParse({ ...typed, potential: { formula: "x" } }).success).toBe(false);
  });
});

// What is exported is released for good. Add to these lists with care, and remove nothing.
describe("the exports", () => {
  const declared = (entry) =>
    [...readFileSync(join(DIST, `${entry}.d.ts`), "utf8").matchAll(/^export (?:type )?\{(.*)\}/gm)]
      .flatMap(([, names]) => names.split(",").map((name) => name.trim().split(" ").at(-1)))
      .sort();

  test("of the package", () => {
    expect(Object.keys(readJson(ROOT, "package.json").exports)).toEqual([
      ".",
      "./lattice",
      "./verify",
      "./problem.schema.json",
      "./package.json",
    ]);
  });

  test.each([
    [
      "index",
      ["solve"],
      [
        "Bounds",
        "Box",
        "Cell",
        "Evidence",
        "Pairs",
        "Potential",
        "Problem",
        "Progress",
        "Proof",
        "Result",
        "SolveOptions",
        "Trajectory",
      ],
    ],
    [
      "lattice",
      [
        "holderConstants",
        "interpolant",
        "largestBulge",
        "largestCurvature",
        "largestSlope",
        "positionsOf",
        "refine",
      ],
      [
        "Admissibility",
        "Constant",
        "HolderConstants",
        "HolderOptions",
        "Level",
        "Move",
        "Observer",
        "Polygon",
        "RefineOptions",
        "Refinement",
      ],
    ],
    ["browser", ["solve"], []],
    [
      "verify",
      ["potentialProperties", "verifyPotential"],
      ["Property", "PropertyOptions", "Verdict", "Verification", "VerifyOptions"],
    ],
  ])("of %s", async (entry, values, types) => {
    expect(Object.keys(await import(join(DIST, `${entry}.js`))).sort()).toEqual(values);
    expect(declared(entry)).toEqual([...types, ...values]);
  });
});
