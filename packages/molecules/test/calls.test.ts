import { expect, test } from "vitest";
import { callFrame, readCalls } from "../src/calls/call-frames.ts";
import { readBoth } from "./structures.ts";

const HEADER = 'Lattice="9 9 9" Properties=species:S:1:pos:R:3:move_mask:L:1';
const ATOMS = ["Cu 0 0 0 F", "Au 0 2 {z} T"];
const STAMP = { engine: "ase", calculator: "m:C", settings: "one" };
const system = readBoth(HEADER, ATOMS);
const calls = [1, 2].map((k) => ({
  positions: Float64Array.of(0, 0, 0, k / 3, Math.PI, 1e-9 / 7),
  energy: -k / 7,
  gradient: Float64Array.of(0.1, 0, -1 / 3, 2e-17, k, 5),
}));
const [first, second] = calls.map((call) => callFrame(system, STAMP, call));
const read = (text, other = system, stamp = STAMP) => readCalls(other, stamp, { name: "c.xyz", text });

test("calls read back to the last bit, and a file cut anywhere gives its whole frames", () => {
  const text = first + second;
  expect(read(text)).toEqual({ calls, length: text.length });
  expect(read(text.replaceAll("\n", "\r\n")).calls).toEqual(calls);
  for (let cut = 0; cut < text.length; cut++) {
    const whole = cut < first.length ? 0 : 1;
    expect(read(text.slice(0, cut))).toEqual({ calls: calls.slice(0, whole), length: whole * first.length });
  }
});

test.each([
  [system, { ...STAMP, engine: "xtb" }, /line 2: .*another engine: their engine is "ase", not "xtb"/],
  [system, { ...STAMP, settings: "two" }, /other settings/],
  [readBoth(`${HEADER} charge=1`, ATOMS), STAMP, /their charge is "0", not "1"/],
  [readBoth(HEADER.replace("9 9 9", "9 9 8"), ATOMS), STAMP, /another cell/],
  [readBoth(HEADER, ATOMS.with(0, "Ag 0 0 0 F")), STAMP, /line 3: .*atom 1 is "Cu", not Ag/],
  [readBoth(HEADER, ATOMS.with(0, "Cu 0.1 0 0 F")), STAMP, /fixed atom 1 lies elsewhere/],
  [readBoth(HEADER, ATOMS.slice(1)), STAMP, /"2" atoms, not 1/],
])("calls of another engine or system are refused: case %#", (other, stamp, message) => {
  expect(() => read(first, other, stamp)).toThrow(message);
});

test.each(["2\n\nCu 0 0 0\nAu 0 2 1", "2\nmy comment", "notes", "{}\n"])(
  "%j is not taken for calls cut short",
  (text) => {
    expect(() => read(text)).toThrow(/line 1: this is no force call/);
  },
);
