import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { readSystem } from "../src/index.ts";
import { engineFor, scratchFolder } from "./engines.ts";
import { example, lacks } from "./programs.ts";

const ammonia = readSystem(example("ammonia.xyz"));
const XTB = { engine: "xtb" };

afterEach(vi.unstubAllEnvs);

test("a missing xtb says how to install it", async () => {
  vi.stubEnv("PATH", scratchFolder());
  await expect(engineFor(ammonia, XTB).ask(ammonia.from)).rejects.toThrow(/apt install xtb/);
});

test.each([
  [ammonia, { method: "pm6" }, /Choose gfn2/],
  [{ ...ammonia, charge: 0.5 }, {}, /needs a whole number/],
  [{ ...ammonia, spin: 2 }, { method: "gfnff" }, /would ignore the spin of 2/],
  [ammonia, { solvent: "watter" }, /Did you mean "water"/],
  [ammonia, { solvent: "phenol", solvation: "gbsa" }, /gbsa has no solvent "phenol"/],
  [ammonia, { solvation: "gbsa" }, /needs a solvent/],
  [{ ...ammonia, pbc: [true, true, true] }, {}, /no periodic cell/],
])("settings that xtb would get wrong are refused: %#", (system, settings, message) => {
  expect(() => engineFor(system, { ...XTB, ...settings })).toThrow(message);
});

describe.skipIf(lacks("xtb"))("with xtb", () => {
  test.each([
    [{}, []],
    [{ method: "GFN1-xTB", charge: 1, spin: 3 }, ["--gfn", "1", "--chrg", "1", "--uhf", "3"]],
    [{ method: "GFN-FF" }, ["--gfnff"]],
    [{ solvent: "H2O" }, ["--alpb", "water"]],
    [{ solvent: "thf", solvation: "gbsa" }, ["--gbsa", "thf"]],
    [{ electronicTemperature: 20_000 }, ["--etemp", "20000"]],
  ])("the energy for %j is the one that xtb prints", async (settings, flags) => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, "a.xyz"), example("ammonia.xyz").text.split("\n").slice(0, 6).join("\n"));
    const printed = execFileSync("xtb", ["a.xyz", "-P", "1", ...flags], { cwd, stdio: "pipe" });
    const hartrees = Number(/TOTAL ENERGY\s+(\S+)/.exec(printed)[1]);
    const system = { ...ammonia, charge: settings.charge ?? 0, spin: settings.spin ?? 0 };
    const [{ energy }] = await engineFor(system, { ...XTB, ...settings }).ask(ammonia.from);
    // The surface of a solvent's cavity lies on a grid, which does not turn with the molecule.
    expect(energy).toBeCloseTo(hartrees * 27.211386, settings.solvent ? 2 : 4);
  });

  test("the gradient is the slope of the energy, even where atoms share a coordinate", async () => {
    const half = ["C 0.702581 1.820873 0", "C 0.702581 0.296325 0", "H 1.719809 2.22234 0"].concat(
      ["H 0.188154 2.210362 ", "H 1.247707 -0.07266 "].flatMap((atom) => [`${atom}0.88`, `${atom}-0.88`]),
    );
    const butane = [
      ...half,
      ...half.map((atom) => atom.replace(/ (\S+) (\S+)/, (_, x, y) => ` ${-x} ${-y}`)),
    ];
    const frame = `14\n\n${butane.join("\n")}\n`;
    const system = readSystem({ name: "a.xyz", text: frame + frame.replace("1.719809", "1.8") });
    const direction = system.from.map((_, k) => Math.sin(k * k + 1));
    const along = (step) => system.from.map((x, k) => x + step * direction[k]);
    const { ask } = engineFor(system, XTB, { jobs: 2 });
    const [here, ahead, behind, again] = await ask(...[0, 1e-4, -1e-4, 0].map(along));
    const slope = here.gradient.reduce((sum, entry, k) => sum + entry * direction[k], 0);
    expect(slope).toBeCloseTo((ahead.energy - behind.energy) / 2e-4, 4);
    expect(again).toEqual(here);
  });

  test("GFN-FF keeps the bonds of the start, whatever it is asked first", async () => {
    const torn = ammonia.from.with(3, 2.5);
    const settings = { ...XTB, method: "gfnff" };
    const [[first], [, second], [unbonded]] = await Promise.all([
      engineFor(ammonia, settings).ask(torn),
      engineFor(ammonia, settings).ask(ammonia.from, torn),
      engineFor({ ...ammonia, from: torn }, settings).ask(torn),
    ]);
    expect(first).toEqual(second);
    expect(Math.abs(first.energy - unbonded.energy)).toBeGreaterThan(0.01);
  });

  test("files in the home folder have no effect", async () => {
    const [clean] = await engineFor(ammonia, XTB).ask(ammonia.from);
    const home = scratchFolder();
    writeFileSync(join(home, ".xtbrc"), "$scc\n temp=30000\n$end\n");
    writeFileSync(join(home, "param_gfn2-xtb.txt"), "$info\n$end\n");
    vi.stubEnv("HOME", home);
    for (const path of [undefined, `/nowhere:${home}`]) {
      vi.stubEnv("XTBPATH", path);
      expect(await engineFor(ammonia, XTB).ask(ammonia.from)).toEqual([clean]);
    }
  });

  test("an SCF that needs damping gets it", async () => {
    const frame = (z) => `2\n\nLi 0 0 0\nF 0 0 ${z}\n`;
    const salt = readSystem({ name: "a.xyz", text: frame(1.6) + frame(4) });
    const { ask } = engineFor(salt, { ...XTB, electronicTemperature: 1000 });
    const answers = await ask(...[3.4, 3.6, 3.7, 3.8, 4].map((z) => [0, 0, 0, 0, 0, z]));
    expect(answers.map(({ gradient }) => Math.sign(gradient[5]))).toEqual([1, 1, 1, 1, 1]);
  });

  test("an SCF that runs out of iterations says what to raise", async () => {
    const { ask } = engineFor(ammonia, { ...XTB, iterations: 2 });
    await expect(ask(ammonia.from)).rejects.toThrow(/did not converge.*electronicTemperature/s);
  });

  test("a geometry that xtb gives up on fails alone, with its reason, and is not tried again", async () => {
    const fused = ammonia.from.map((x, k) => (k >= 3 && k < 6 ? ammonia.from[k - 3] : x));
    const log = vi.fn();
    const engine = engineFor(ammonia, XTB, { log });
    const [{ energy }] = await engine.ask(ammonia.from);
    const values = new Float64Array(2);
    const { reasons } = await engine
      .evaluateBatch(Float64Array.of(...fused, ...ammonia.from), values, new Float64Array(24))
      .catch((error) => error);
    expect([...reasons]).toEqual([[0, expect.stringMatching(/xtb exited .*\[ERROR\]/s)]]);
    expect(values[1]).toBe(energy);
    expect(log).not.toHaveBeenCalled();
  });
});
