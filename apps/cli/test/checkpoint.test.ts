import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { example, lacks } from "../../../packages/molecules/test/programs.ts";
import { openCheckpoint } from "../src/checkpoint/checkpoint.ts";
import { fingerprintOf } from "../src/checkpoint/fingerprint.ts";
import { birkhoff, folderWith, start } from "./command.ts";
import { SLOWLY } from "./scans.ts";

describe("the checkpoint file", () => {
  let file: string;
  const log = vi.fn();
  const open = (options = {}) => openCheckpoint({ usual: file, fingerprint: "one", log, ...options });

  beforeEach(() => {
    file = join(folderWith(), "p.checkpoint");
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  });
  afterEach(vi.useRealTimers);

  test.each(["solved", "failed"])("is never made by a short run that ends %s", (status) => {
    const checkpoint = open();
    checkpoint.save({ step: 1 });
    checkpoint.finish(status);
    vi.runAllTimers();
    expect(readdirSync(join(file, ".."))).toEqual([]);
  });

  test("gets the newest state though no other follows, and goes when the run is over", () => {
    const checkpoint = open();
    for (const step of [1, 2, 3]) {
      checkpoint.save({ step: 0 });
      checkpoint.save({ step });
      vi.advanceTimersByTime(2000);
      expect(open().restored).toEqual({ step });
    }
    checkpoint.finish("not-found");
    expect(existsSync(file)).toBe(false);
  });

  test.each([
    ["a short run", 0, {}, false],
    ["a short run with force calls", 0, { forceCalls: {} }, true],
    ["a long run", 5000, {}, true],
  ])("of %s that ends on its budget", (_, milliseconds, state, kept) => {
    const checkpoint = open();
    checkpoint.save(state);
    vi.advanceTimersByTime(milliseconds);
    checkpoint.finish("solved", "seconds");
    expect(existsSync(file)).toBe(kept);
  });

  test("is refused, and left as it is, if it is another problem's, damaged, newer or something else", () => {
    const checkpoint = open();
    checkpoint.save({ step: 12345 });
    checkpoint.finish("interrupted");
    expect(() => open({ fingerprint: "two" })).toThrow(/p\.checkpoint belongs to a different problem/);
    const whole = readFileSync(file, "utf8");
    for (const [text, message] of [
      [whole.slice(0, -9), /is damaged\. Delete it/],
      [whole.replace("12345", "12346"), /is damaged\. Delete it/],
      ["\0\0\0\0", /is damaged/],
      [whole.replace('"format":2', '"format":3'), /is in format 3/],
      ['{ "potential": "leps" }', /is not a checkpoint/],
    ]) {
      writeFileSync(file, text);
      expect(open).toThrow(message);
      expect(readFileSync(file, "utf8")).toBe(text);
    }
    expect(open({ chosen: false }).restored).toBeUndefined();
  });

  test("that cannot be written stops a run that named it, and only warns one that did not", () => {
    const nowhere = join(file, "no/such/folder");
    expect(() => open({ chosen: nowhere })).toThrow(/Cannot write/);
    open({ usual: nowhere }).save({ step: 1 });
    vi.runAllTimers();
    expect(log).toHaveBeenLastCalledWith(expect.stringMatching(/Work is not being saved/));
  });
});

test("a fingerprint follows what decides the answer, and nothing else", () => {
  const files = { "a.xyz": "atoms", "mine.py": "code" };
  const potential = { engine: "ase", calculator: "mine:Mine" };
  const print = (changes = {}, edits = {}) =>
    fingerprintOf({
      problem: { potential, from: "a.xyz", energy: 1, ...changes },
      directory: folderWith({ ...files, ...edits }),
    });
  const patient = { timeout: 9, calculator: "mine:Mine", engine: "ase" };
  expect(print({ budget: { seconds: 5 }, potential: patient })).toBe(print());
  const others = [
    print({ energy: 2 }),
    print({ seed: 2 }),
    print({ potential: { ...potential, arguments: { xc: "PBE" } } }),
    print({}, { "a.xyz": "moved" }),
    print({}, { "mine.py": "mended" }),
  ];
  expect(new Set([print(), ...others]).size).toBe(6);
});

/** EMT that notes each call, and hangs at the call whose number is in STALL_AT. */
const COUNTED_EMT = `
import os, time
from ase.calculators.emt import EMT

class Counted(EMT):
    def calculate(self, *words):
        with open("calls", "a") as calls:
            calls.write("+")
        if str(os.path.getsize("calls")) == os.environ.get("STALL_AT"):
            time.sleep(600)
        super().calculate(*words)
`;

test.skipIf(lacks("ASE"))("a hop survives kill -9 and Ctrl-C, and repeats few force calls", async () => {
  const to = example("au-on-rigid-al100-to.xyz").text;
  const cwd = folderWith({
    "p.json": {
      potential: { engine: "ase", calculator: "counted:Counted" },
      from: "a.xyz",
      to: "b.xyz",
      kineticEnergy: 1.5,
    },
    "a.xyz": example("au-on-rigid-al100-from.xyz").text,
    "b.xyz": to,
    "counted.py": COUNTED_EMT,
    calls: "",
  });
  const words = ["solve", "p.json", "--json", "--jobs", "1"];
  const file = join(cwd, "p.json.checkpoint");
  const calls = () => readFileSync(join(cwd, "calls")).length;
  const stopAt = async (call, signal) => {
    const { child, finished } = start(words, { cwd, env: { STALL_AT: String(call) } });
    await vi.waitUntil(() => calls() === call && existsSync(file), SLOWLY);
    // Longer than the pause between two writes, so that the file holds the newest state.
    if (signal === "SIGKILL") await sleep(1500);
    child.kill(signal);
    return finished;
  };
  await stopAt(20, "SIGKILL");
  const interrupted = await stopAt(45, "SIGINT");
  expect([interrupted.code, interrupted.stderr]).toEqual([
    130,
    expect.stringMatching(/Resuming.*resumes it/s),
  ]);

  writeFileSync(join(cwd, "b.xyz"), to.replace("9.79565687", "9.8"));
  expect((await birkhoff(words, { cwd })).json.message).toMatch(/belongs to a different problem/);
  writeFileSync(join(cwd, "b.xyz"), to);

  const { json } = await birkhoff(words, { cwd });
  expect(json.trajectories[0].time).toBeCloseTo(292.766, 1);
  // The count goes on from run to run, so only calls that were lost can be missing from it.
  expect(calls() - json.evaluations).toBeLessThan(20);
  expect(existsSync(file)).toBe(false);
});
