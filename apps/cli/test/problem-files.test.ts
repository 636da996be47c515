import { join } from "node:path";
import { decodeText, readText } from "@birkhoff/api/files/text";
import { InvalidInput } from "@birkhoff/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseProblem, readProblemFile } from "../src/files/problem-file.ts";
import { folderWith } from "./command.ts";

const PROBLEM = {
  description: "Müller’s “wells” – 5 €",
  potential: { name: "linear-h", parameters: { alpha: 0.5 } },
  from: [-1, 0],
  to: [1, 0.001],
  kineticEnergy: 20,
};
const JSON_TEXT = `{
  "description": "${PROBLEM.description}",
  "potential": { "name": "linear-h", "parameters": { "alpha": 0.5 } },
  "from": [-1, 0],
  "to": [1, 0.001],
  "kineticEnergy": 20
}
`;
const YAML_TEXT = `description: ${PROBLEM.description}
potential:
  name: linear-h
  parameters: { alpha: 0.5 }
from: [-1, 0]
to: [1, 0.001]
kineticEnergy: 20
`;
const TEXTS = { "p.json": JSON_TEXT, "p.yaml": YAML_TEXT };
const WINDOWS_BYTES = { "’": "\x92", "“": "\x93", "”": "\x94", "–": "\x96", "€": "\x80" };

const read = async (name, content) =>
  (await readProblemFile(join(folderWith({ [name]: content }), name))).problem;

async function refusal(name, text) {
  const error = await parseProblem(text, name).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InvalidInput);
  return error.message;
}

describe.each(Object.entries(TEXTS))("%s as people save and type it", (name, text) => {
  test.each([
    ["clean", text],
    ["a byte-order mark", `\uFEFF${text}`],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16, big-endian", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
    ["UTF-16 with no mark", Buffer.from(text, "utf16le")],
    [
      "Windows-1252",
      Buffer.from(
        text.replace(/[’“”–€]/g, (letter) => WINDOWS_BYTES[letter]),
        "latin1",
      ),
    ],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["tabs", text.replaceAll("  ", "\t").replaceAll(": ", ":\t")],
    ["no-break spaces", text.replaceAll(": ", ":\u00a0")],
    ["blank lines and no last newline", `\n\n${text.replaceAll("\n", "\n\n").trimEnd()}`],
    ["quoted numbers", text.replace("20", '"20"').replace("-1", '" -1"').replace("0.5", '"0.5"')],
    ["Fortran's exponents", text.replace("0.001", "1.0d-3").replace("20", "2D+1")],
    ["the Unicode minus", text.replace("-1", "−1").replace("0.001", "1e−3")],
    ["bare points and signs", text.replace("0.5", ".5").replace("20", "+20.")],
    [
      "keys in any case",
      text
        .replace("kineticEnergy", "KINETIC_ENERGY")
        .replace("potential", "Potential")
        .replace("name", "Name"),
    ],
    ["trailing commas", text.replace("0]", "0,]").replace("0.5 }", "0.5, }")],
    ["comments", text.replaceAll("\n", name === "p.json" ? ' /* "a */ // [1,5, 2]\n' : " # [1,5, 2]\n")],
  ])("%s", async (_, content) => {
    expect(await read(name, content)).toEqual(PROBLEM);
  });

  test("its content decides where its name does not", async () => {
    expect(await read("problem.txt", text)).toEqual(PROBLEM);
  });

  test.each([
    ["20", "20,5", "decimal comma"],
    ["20", '"20,5"', "decimal comma"],
    ["0.5", "0,5", "decimal comma"],
    ["[-1, 0]", "[-1,5, 0]", "decimal comma"],
    ["[-1, 0]", "[-1,05]", "decimal comma"],
    ["[-1, 0]", "[-1,5; 0]", "decimal comma"],
    ["20", "NaN", "kineticEnergy must be a finite number, but it is NaN"],
    ["20", "1e999", "kineticEnergy must be a finite number, but it is Infinity"],
    ["20", "null", "kineticEnergy must be a finite number"],
    ["20", '""', "kineticEnergy must be a finite number"],
    ["0.001", "true", "to[1] must be a finite number"],
    ["kineticEnergy", "kinetikEnergy", 'Did you mean "kineticEnergy"?'],
    ["parameters", "paramters", 'potential.paramters is not a known key. Did you mean "parameters"?'],
    ["kineticEnergy", "from", "duplicate"],
    ["kineticEnergy", "FROM", "duplicate"],
    ["kineticEnergy", "format", "in format 20"],
    ["kineticEnergy", "__proto__", "not a known key"],
  ])("%s typed as %s is refused at its line", async (clean, typed, cause) => {
    const line = text.split("\n").findIndex((content) => content.includes(clean)) + 1;
    const message = await refusal(name, text.replace(clean, typed));
    expect(message).toContain(`${name}:${line}: `);
    expect(message).toContain(cause);
  });

  test("any edit gives a problem or a refusal that names the file", async () => {
    const pieces = [
      ..."{}[],:\"'\\\n\t#&*-?|>!%@/.0e−",
      "/*",
      "*/",
      "- ",
      "<<: ",
      "&a ",
      "*a",
      "!!set ",
      "null",
      "---\n",
      "\ud800",
    ];
    const edit = fc.tuple(fc.nat(text.length), fc.nat(8), fc.oneof(fc.constantFrom(...pieces), fc.string()));
    const edited = fc
      .array(edit, { minLength: 1, maxLength: 5 })
      .map((edits) =>
        edits.reduce((sofar, [at, cut, piece]) => sofar.slice(0, at) + piece + sofar.slice(at + cut), text),
      );
    const decoded = fc.uint8Array().map((bytes) => decodeText(Buffer.from(bytes)));
    const property = fc.asyncProperty(
      fc.oneof({ arbitrary: edited, weight: 4 }, decoded, fc.json()),
      async (input) => {
        const outcome = await parseProblem(input, name).catch((error) => error);
        if (outcome instanceof InvalidInput) expect(outcome.message).toMatch(/^p\.\w+(:\d+)?: /);
        else expect(outcome).toHaveProperty("problem.potential");
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 800 });
  });
});

test("JSON is read as JSON.parse reads it", async () => {
  const parameters = fc.dictionary(
    fc.string().filter((key) => key !== "__proto__"),
    fc.jsonValue({ maxDepth: 3 }),
  );
  const property = fc.asyncProperty(parameters, fc.nat(2), async (given, indent) => {
    const text = JSON.stringify({ ...PROBLEM, potential: { module: "m", parameters: given } }, null, indent);
    expect((await parseProblem(text, "p.json")).problem).toEqual(JSON.parse(text));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

describe("limits", () => {
  const laughs = Array.from({ length: 9 }, (_, i) => `a${i + 1}: &a${i + 1} [${`*a${i}, `.repeat(9)}]`).join(
    "\n",
  );

  test.each([
    ["p.json", "nesting", "[".repeat(100_000)],
    ["p.json", "entries in one list", `{"from": [${"0,".repeat(200_000)}0]}`],
    ["p.yaml", "nesting", "[".repeat(100_000)],
    ["p.yaml", "nesting", "- ".repeat(10_000)],
    ["p.yaml", "nesting", Array.from({ length: 900 }, (_, i) => `${" ".repeat(i)}a:`).join("\n")],
    ["p.yaml", "aliases", `a0: &a0 [1]\n${laughs}`],
    ["p.json", "keys", JSON.stringify({ ...Array(60_000).fill(0) })],
    ["p.json", "characters", `"${"\\n".repeat(1_000_000)}"`],
    ["p.yaml", "tokens", `from: [${"0, ".repeat(100_000)}]`],
  ])("%s past the limit on %s", async (name, limit, text) => {
    expect(await refusal(name, text)).toMatch(new RegExp(`past the limit of \\d+ .*${limit}`));
  });

  test("a file is not read past its limit", () => {
    const file = join(folderWith({ "p.json": "x".repeat(2 ** 20 + 1) }), "p.json");
    expect(() => readText(file, 2 ** 20)).toThrow("size limit of 1 MB");
    expect(() => readText("/dev/zero", 2 ** 20)).toThrow("size limit of 1 MB");
  });

  test("a YAML alias cannot hold itself", async () => {
    expect(await refusal("p.yaml", "potential: { module: m, parameters: &a { b: *a } }")).toContain("alias");
  });

  test("the first of very many faults is reported", async () => {
    const waypoints = Array(400).fill(Array(1000).fill(null));
    expect(await refusal("p.json", JSON.stringify({ ...PROBLEM, waypoints }))).toContain(
      "waypoints[0][0] must be",
    );
  });

  test("a YAML alias within the limit is read", async () => {
    const { problem } = await parseProblem(
      `${YAML_TEXT.replace("[-1, 0]", "&start [-1, 0]")}waypoints: [*start]`,
      "p.yaml",
    );
    expect(problem.waypoints).toEqual([[-1, 0]]);
  });
});

test.each([
  ["```json\n{}\n```", /p.json:1: The ``` lines are Markdown's/],
  [Buffer.from('{ "description": "\x95\\\x8e\xa6" }', "latin1"), /p.json:1: .*Shift-JIS.*UTF-8/],
])("the true cause of a fault is named: case %#", async (content, message) => {
  await expect(async () =>
    readProblemFile(join(folderWith({ "p.json": content }), "p.json")),
  ).rejects.toThrow(message);
});
