import { statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { lacks, PYTHON, python } from "../../../packages/molecules/test/programs.ts";
import { birkhoff, folderWith, launch, start } from "./command.ts";
import { ABSTRACTION, AMMONIA, CYANIDE, FORMIC_ACID, xyz } from "./reactions.ts";

vi.setConfig({ testTimeout: 600_000 });

const SOLVE = ["solve", "ends.xyz", "--engine", "xtb", "--json"];
const WITHIN = 0.2;

/** Solves a reaction, and holds the barrier and every trajectory against ASE's integrator on xtb's library. */
async function solveAndReplay({ ends, barrier, spin = 0 }, flags = [], files = {}) {
  const cwd = folderWith({ "ends.xyz": xyz(...ends), ...files });
  const { json } = await birkhoff([...SOLVE, "--spin", String(spin), "--out", "path.xyz", ...flags], { cwd });
  expect(json.status, json.message).toBe("solved");
  const input = JSON.stringify({ ends: "ends.xyz", path: "path.xyz", spin, barrier: json.barrier.positions });
  const script = join(import.meta.dirname, "xtb_replay.py");
  const replay = await launch(PYTHON, [script], { cwd, input, env: { OMP_NUM_THREADS: "1" } }).finished;
  expect(replay.code, replay.stderr).toBe(0);
  const seen = replay.json;
  expect(json.barrier.height).toBeCloseTo(barrier, 2);
  expect(seen.barrier.height).toBeCloseTo(json.barrier.height, 3);
  expect(seen.barrier.force).toBeLessThan(0.05);
  expect(seen.flights).toHaveLength(json.trajectories.length);
  for (const [i, flight] of seen.flights.entries()) {
    const { gap } = json.trajectories[i];
    expect(Math.max(...gap)).toBeLessThanOrEqual(WITHIN);
    expect(flight.startOffset).toBeCloseTo(gap[0], 3);
    expect(flight.endDistanceChange).toBeLessThan(2 * gap[1] + 1e-6);
    expect(flight.energy).toBeCloseTo(json.energy, 2);
    expect(flight.miss).toBeLessThan(0.02);
    expect(Math.max(flight.momentum, flight.angularMomentum)).toBeLessThan(1e-3);
  }
  return json;
}

/** Positive if the last atom of formic acid lies above the plane of the first three. */
function sideOf(positions) {
  const [a, b, c] = [1, 2, 4].map((atom) => [0, 1, 2].map((k) => positions[3 * atom + k] - positions[k]));
  return Math.sign(
    c.reduce((sum, x, k) => sum + x * (a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]), 0),
  );
}

/** Debian ships the library apart from the program. */
function lacksLibrary() {
  if (process.env.CI || python("import ctypes.util; print(json.dumps(ctypes.util.find_library('xtb')))"))
    return false;
  console.warn("Skipping tests that need libxtb, which is not installed.");
  return true;
}

describe.skipIf(lacks("xtb", "ASE") || lacksLibrary())("with xtb, and replayed by ASE", () => {
  test("HCN becomes HNC, though the straight line runs atoms through one another", async () => {
    const { trajectories, system, barrier } = await solveAndReplay(CYANIDE);
    expect(trajectories).toHaveLength(1);
    expect(system.kineticEnergy).toBeGreaterThan(barrier.height);
  });

  test("a radical takes a hydrogen, at the energy that is given", async () => {
    const { system } = await solveAndReplay(ABSTRACTION, ["--kinetic-energy", "0.3"]);
    expect(system.kineticEnergy).toBeCloseTo(0.3, 9);
  });

  test("a product that is shifted and turned needs no aligning", async () => {
    const [from, to] = FORMIC_ACID.ends;
    const turned = to.map(([element, x, y, z]) => [element, 5 + z, 0.6 * x - 0.8 * y - 3, 0.8 * x + 0.6 * y]);
    await solveAndReplay({ ...FORMIC_ACID, ends: [from, turned] });
  });

  test.each([1, -1])("a rough saddle on side %i, as --guess, chooses the route", async (side) => {
    const saddle = FORMIC_ACID.saddle.map(([element, x, y, z]) => [element, x, y, side * z]);
    const files = { "saddle.xyz": xyz(saddle) };
    const { barrier, trajectories } = await solveAndReplay(FORMIC_ACID, ["--guess", "saddle.xyz"], files);
    const { positions } = trajectories[0];
    const wanted = sideOf(saddle.flatMap(([, ...position]) => position));
    expect([barrier.positions, positions[positions.length >> 1]].map(sideOf)).toEqual([wanted, wanted]);
  });

  test("--count 2 gives two ways for ammonia to invert", async () => {
    const { trajectories } = await solveAndReplay(AMMONIA, ["--count", "2", "--within", "0.1"]);
    expect(trajectories).toHaveLength(2);
    expect(trajectories[1].action).toBeGreaterThan(trajectories[0].action);
  });

  test("--time is kept", async () => {
    const { trajectories } = await solveAndReplay(AMMONIA, ["--time", "20", "--within", "0.1"]);
    expect(trajectories[0].time).toBeCloseTo(20, 9);
  });
});

describe.skipIf(lacks("xtb"))("with xtb and regions", () => {
  const folder = () => folderWith({ "ends.xyz": xyz(...FORMIC_ACID.ends) });

  test("the answer is the same with two jobs, and after a spent budget and Ctrl-C", async () => {
    const { json: whole } = await birkhoff(SOLVE, { cwd: folder() });
    expect(whole.status).toBe("solved");
    expect((await birkhoff([...SOLVE, "--jobs", "2"], { cwd: folder() })).json).toEqual(whole);

    const cwd = folder();
    const words = [...SOLVE, "--checkpoint", "saved"];
    const half = await birkhoff([...words, "--evaluations", String(whole.evaluations >> 1)], { cwd });
    expect(half.json.stoppedBy).toBe("evaluations");
    const savedBytes = () => statSync(join(cwd, "saved")).size;
    const before = savedBytes();
    const { child, finished } = start(words, { cwd });
    await vi.waitUntil(() => savedBytes() > before, {
      timeout: 120_000,
      interval: 5,
    });
    child.kill("SIGINT");
    expect(await finished).toMatchObject({ code: 130 });
    const { json, stderr } = await birkhoff(words, { cwd });
    expect(stderr).toMatch(/Resuming/);
    expect(json.trajectories).toEqual(whole.trajectories);
    expect(json.system).toEqual(whole.system);
    expect(json.evaluations - whole.evaluations).toBeLessThan(10);
  });

  test("an energy below the barrier is told with the height", async () => {
    const { json } = await birkhoff([...SOLVE, "--kinetic-energy", "0.5"], { cwd: folder() });
    expect(json).toMatchObject({
      status: "not-found",
      barrier: { height: expect.closeTo(FORMIC_ACID.barrier, 2) },
    });
    expect(json.message).toMatch(/\b0\.64/);
  });

  test("a model that swings wildly at a twisted double bond does not claim that there is no barrier", async () => {
    const ethylene = (side) => [
      ["C", -0.658, 0, 0],
      ["C", 0.658, 0, 0.001],
      ["H", -1.229, 0.916, 0.002],
      ["H", -1.229, -0.916, 0],
      ["H", 1.229, 0.916 * side, 0],
      ["H", 1.229, -0.916 * side, 0.003],
    ];
    const cwd = folderWith({ "ends.xyz": xyz(ethylene(1), ethylene(-1)) });
    const { json } = await birkhoff([...SOLVE, "--evaluations", "200"], { cwd });
    // The π bond is worth about 3 eV.
    expect(json.barrier?.height ?? Infinity).toBeGreaterThan(2.5);
  });

  test("a scan crosses faster with more energy", async () => {
    const cwd = folderWith({ "ends.xyz": xyz(...AMMONIA.ends) });
    const words = [
      "scan",
      "ends.xyz",
      "--engine",
      "xtb",
      "--above-barrier",
      "0.1:0.7:3",
      "--within",
      "0.1",
      "--json",
    ];
    const { json } = await birkhoff(words, { cwd });
    expect(json).toMatchObject({ status: "solved", barrier: { height: expect.closeTo(AMMONIA.barrier, 2) } });
    const times = json.points.map(({ time }) => time);
    expect(times).toEqual(times.toSorted((a, b) => b - a));
    expect(json.points[2].energy - json.points[0].energy).toBeCloseTo(0.6, 2);
    for (const { gap } of json.points) expect(gap).toBeLessThanOrEqual(0.1);
  });
});
