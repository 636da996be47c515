import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { openCheckpoint } from "../src/checkpoint/checkpoint.ts";
import { fingerprintOf } from "../src/checkpoint/fingerprint.ts";
import { folderWith } from "./command.ts";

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
