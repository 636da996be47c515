import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { readEnergies } from "../src/scan/energies.ts";
import { followPlan } from "../src/scan/plan.ts";
import { birkhoff, folderWith, start } from "./command.ts";
import { THROW } from "./problems.ts";
import { countedThrow, lowThrowTime, SLOWLY } from "./scans.ts";

describe("the energies", () => {
  test("are evenly spaced, free of rounding litter, and may be negative or fall", () => {
    expect(readEnergies({ energy: "−0.3:0.3:7" }).values).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
    expect(readEnergies({ kineticEnergy: "3d-20:1e-20:3" })).toEqual({
      key: "kineticEnergy",
      values: [3e-20, 2e-20, 1e-20],
    });
    expect(readEnergies({ energy: "5:5:1" }).values).toEqual([5]);
  });

  test("may carry units, with structures", () => {
    const flags = { aboveBarrier: "100 meV:0.3eV:3" };
    expect(readEnergies(flags, true).values).toEqual([0.1, 0.2, 0.3].map((x) => expect.closeTo(x, 12)));
    expect(() => readEnergies(flags)).toThrow(/Only the energy of structures/);
    for (const energy of ["1:20kcal/mol:3", "4:12:3 kcal/mol"])
      expect(() => readEnergies({ energy }, true)).toThrow(/a unit each/);
  });

  test.each([
    ["1:2", /FROM:TO:COUNT/],
    ["1,5:2:3", /decimal comma/],
    ["1:2:0.1", /COUNT is the number of energies/],
    ["1:2:1e9", /limit of 2000/],
    ["1:1:3", /FROM and TO that differ/],
    [undefined, /Give one of/],
  ])("%s is refused", (energy, message) => {
    expect(() => readEnergies({ energy })).toThrow(message);
  });
});

describe("the plan", () => {
  /** Each trajectory records its own index as its time, and all that seeded it as its action. */
  const solved = ({ index, neighbours }) => ({
    status: "solved",
    evaluations: 1,
    trajectory: { times: [index], action: neighbours.map(({ times }) => times[0]) },
  });

  test("seeds from both sides, in whatever order the answers arrive", async () => {
    const seeds = [[], [0, 2], [0, 4], [2, 4], [], [4, 6], [4, 7], []];
    for (const delay of [(i) => i, (i) => 8 - i]) {
      const attempt = (task) => new Promise((done) => setTimeout(done, delay(task.index), solved(task)));
      expect((await followPlan(8, attempt)).map(({ trajectory }) => trajectory.action)).toEqual(seeds);
    }
  });

  test("carries a branch down to energies that only a next-door seed can reach", async () => {
    const answers = await followPlan(9, async (task) => {
      const near = task.neighbours.some(({ times }) => times[0] === task.index + 1);
      return task.index === 8 || (near && task.index > 1)
        ? solved(task)
        : { status: "not-found", evaluations: 1 };
    });
    expect(answers.map(({ status }) => status)).toEqual([
      "not-found",
      "not-found",
      ...Array(7).fill("solved"),
    ]);
  });
});

test("a scan gives the closed form, the same on one worker as on two, as a table and a plot", async () => {
  const cwd = folderWith({ "throw.json": THROW });
  const words = ["scan", "throw.json", "--energy", "350:500:6"];
  const [one, two] = await Promise.all([
    birkhoff([...words, "--jobs", "1", "--json"], { cwd }),
    birkhoff([...words, "--jobs", "2"], { cwd }),
  ]);
  expect([one.code, two.code]).toEqual([0, 0]);
  const { points } = one.json;
  expect(points.map(({ energy }) => energy)).toEqual([350, 380, 410, 440, 470, 500]);
  for (const { energy, time } of points) expect(time).toBeCloseTo(lowThrowTime(energy), 7);
  const rows = points.map((p) => [p.energy, p.time, p.action, p.morseIndex, p.status, p.evaluations].join());
  const header = "energy,time,action,morseIndex,status,evaluations";
  expect(readFileSync(join(cwd, "throw-scan.csv"), "utf8")).toBe(`${[header, ...rows].join("\n")}\n`);
  expect(readFileSync(join(cwd, "throw-scan.html"), "utf8")).toContain("<svg");
  expect(two.stdout).toMatch(/^ +500 +1\.41\d+ /m);
  expect(readdirSync(cwd).sort()).toEqual(["throw-scan.csv", "throw-scan.html", "throw.json"]);
});

test("a scan over flight times gives the energies of the closed form", async () => {
  const cwd = folderWith({ "throw.json": THROW });
  const { json } = await birkhoff(["scan", "throw.json", "--time", "1:3:3", "--json", "--out", "t.csv"], {
    cwd,
  });
  const energy = (time) => expect.closeTo((30 / time) ** 2 + ((9.81 * time) / 2) ** 2, 5);
  expect(json.points).toMatchObject([1, 2, 3].map((time) => ({ time, energy: energy(time) })));
  expect(readFileSync(join(cwd, "t.csv"), "utf8")).toMatch(/^time,energy,action,/);
});

test("a scan above the barrier, between regions, counts from the saddle and tells the gaps", async () => {
  const potential = { formula: "(x^2 - 1)^2 + y^2", variables: ["x", "y"] };
  const cwd = folderWith({ "p.json": { potential, from: [-1, 0], to: [1, 0], energy: 7 } });
  const words = ["--above-barrier", "0.5:1.5:3", "--within", "0.1", "--jobs", "1", "--json"];
  const { json } = await birkhoff(["scan", "p.json", ...words], { cwd });
  expect(json.barrier.height).toBeCloseTo(1, 6);
  expect(json.points.map(({ energy }) => energy)).toEqual([1.5, 2, 2.5].map((x) => expect.closeTo(x, 6)));
  for (const { gap } of json.points) expect(gap).toBeLessThanOrEqual(0.1);
});

test("a point that spends its budget is kept open, and a higher budget solves it", async () => {
  const cwd = folderWith();
  const run = (evaluations) => {
    writeFileSync(join(cwd, "p.json"), JSON.stringify({ ...THROW, budget: { evaluations } }));
    return birkhoff(["scan", "p.json", "--energy", "400:400:1", "--checkpoint", "work", "--json"], { cwd });
  };
  expect((await run(40)).json).toMatchObject({ status: "not-found", stoppedBy: "evaluations" });
  const { json, stderr } = await run(10_000);
  expect(stderr).toContain("Resuming");
  expect(json.points[0].time).toBeCloseTo(lowThrowTime(400), 7);
});

test("an energy with no trajectory is a row that says why, and the rest are solved", async () => {
  const cwd = folderWith({ "p.json": { ...THROW, budget: { evaluations: 20_000 } } });
  const { code, json } = await birkhoff(["scan", "p.json", "--energy", "-200:400:3", "--json"], { cwd });
  expect(json.points.map(({ status }) => status)).toEqual(["invalid", "not-found", "solved"]);
  expect([code, json.status]).toEqual([1, "not-found"]);
  expect(json.message).toMatch(/2 of 3 energies.*\n {2}at -200: energy -200 is too low/);
});

test("a fault that every energy would meet is refused once, before any work", async () => {
  const cwd = folderWith({ "p.json": { ...THROW, to: [1, 2, 3] } });
  const { code, stderr } = await birkhoff(["scan", "p.json", "--energy", "350:500:6"], { cwd });
  expect([code, readdirSync(cwd)]).toEqual([2, ["p.json"]]);
  expect(stderr).toMatch(/p\.json:\d+: to has 3 coordinates/);
});

test.each(["SIGKILL", "SIGINT"])("after %s, the same command does only what is left", async (signal) => {
  const { cwd, tasksRun } = countedThrow({ stall: "4" });
  const words = ["scan", "p.json", "--energy", "350:500:6", "--jobs", "1", "--json"];
  const file = join(cwd, "p.json.scan.checkpoint");
  const saved = () => Object.keys(JSON.parse(readFileSync(file, "utf8")).state.answers);
  const { child, finished } = start(words, { cwd });
  await vi.waitFor(() => expect(saved()).toHaveLength(3), SLOWLY);
  child.kill(signal);
  const stopped = await finished;
  if (signal === "SIGINT") expect([stopped.code, stopped.json.status]).toEqual([130, "interrupted"]);
  rmSync(join(cwd, "stall"));
  const before = tasksRun();

  const other = await birkhoff(words.with(3, "350:500:7"), { cwd });
  expect([other.code, other.json.message]).toEqual([2, expect.stringMatching(/different problem/)]);

  const { json } = await birkhoff(words, { cwd });
  expect(tasksRun() - before).toBe(3);
  expect(json.points.map(({ time }) => time)).toEqual(
    json.points.map(({ energy }) => expect.closeTo(lowThrowTime(energy), 7)),
  );
  expect(existsSync(file)).toBe(false);
});

// The first release wrote this file, and every later one must resume it.
test("a scan's checkpoint of format 1 is resumed", async () => {
  const cwd = folderWith();
  cpSync(join(import.meta.dirname, "fixtures/format-1"), cwd, { recursive: true });
  const [saved] = Object.values(JSON.parse(readFileSync(join(cwd, "scan-checkpoint.json"))).state.answers);
  const words = ["scan", "problem.json", "--energy", "400:500:3", "--checkpoint", "scan-checkpoint.json"];
  const { json, stderr } = await birkhoff([...words, "--json"], { cwd });
  expect(stderr).toContain("Resuming");
  expect(json.points[0]).toMatchObject(saved);
  expect(json.points[1].time).toBeCloseTo(lowThrowTime(450), 7);
});
