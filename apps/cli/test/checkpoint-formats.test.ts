import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unpack } from "@birkhoff/core/driver/packing";
import { expect, test } from "vitest";
import { fromFormat1 } from "../src/checkpoint/format-1.ts";
import { birkhoff, folderWith, ROOT } from "./command.ts";
import { HIGH_THROW_TIME, LOW_THROW_TIME } from "./problems.ts";

// Releases wrote these files, and every later one must resume them. The problems are those of format 1.
const FIXTURES = join(import.meta.dirname, "fixtures");
/** An eighth of the period of argon on a spring of one hartree per bohr². */
const SPRING_TIME = 5.12664;

const stateOf = (name) => JSON.parse(readFileSync(join(FIXTURES, name), "utf8")).state;

function resuming(problem, checkpoint) {
  const cwd = folderWith({
    "client.mjs": readFileSync(join(ROOT, "packages/molecules/test/client.mjs")),
    served: "",
  });
  cpSync(join(FIXTURES, "format-1"), cwd, { recursive: true });
  cpSync(join(FIXTURES, checkpoint), join(cwd, "saved"));
  return {
    run: (...words) => birkhoff(["solve", problem, "--checkpoint", "saved", "--json", ...words], { cwd }),
    served: () => readFileSync(join(cwd, "served"), "utf8").split("\n").length - 1,
    kept: () => existsSync(join(cwd, "saved")),
  };
}

test("the migration keeps every force call, trajectory and scan point", () => {
  const names = ["checkpoint.json", "spring-checkpoint.json", "scan-checkpoint.json"];
  const [formula, engine, scan] = names.map((name) => stateOf(`format-1/${name}`));
  const { answers, unfinished } = fromFormat1({ ...scan, unfinished: { formula, engine } });
  expect(answers).toEqual(scan.answers);
  expect(unfinished.formula.step.solutions).toMatchObject(formula.search.paths);
  const calls = unfinished.engine.forceCalls.answers;
  expect(
    calls.map((call) => ({ ...call, point: unpack(call.point), gradient: unpack(call.gradient) })),
  ).toEqual(engine.engine.answers);
  expect(unfinished.engine.step.state.candidate).toMatchObject({ path: engine.engine.state.candidate.path });
});

test.each([1, 2])(
  "an engine's run of format %i goes on as its budget is raised, and pays for no call twice",
  async (format) => {
    const { run, served, kept } = resuming("spring.json", `format-${format}/spring-checkpoint.json`);
    const short = await run("--evaluations", "25");
    expect(short.json).toMatchObject({ status: "not-found", stoppedBy: "evaluations", evaluations: 25 });
    expect([short.stderr, kept()]).toEqual([expect.stringContaining("higher budget"), true]);
    const { json } = await run();
    expect(json.trajectories[0].time).toBeCloseTo(SPRING_TIME, 3);
    expect([json.evaluations - served(), kept()]).toEqual([19, false]);
  },
);

test("a trajectory that an engine had checked in format 1 costs no further call", async () => {
  const { run, served } = resuming("spring.json", "format-1-more/spring-solved-checkpoint.json");
  const { json } = await run();
  expect([json.trajectories[0].time, served()]).toEqual([expect.closeTo(SPRING_TIME, 3), 0]);
});

test("a formula's run of format 2 is resumed", async () => {
  const { json, stderr } = await resuming("problem.json", "format-2/checkpoint.json").run();
  expect(stderr).toContain("Resuming");
  expect(json.trajectories.map(({ time }) => time)).toEqual(
    [LOW_THROW_TIME, HIGH_THROW_TIME].map((time) => expect.closeTo(time, 7)),
  );
});
